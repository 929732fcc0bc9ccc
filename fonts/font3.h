/* Font 3, the character graphics font (Standard 16), as the nearest Unicode characters. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Any character that the font lacks stands for itself. */
uint16_t font3_to_unicode(uint16_t character);

/* For a display that has nothing but ASCII. */
char font3_to_ascii(uint16_t character);

/* The last four characters are drawn light on dark. */
static inline bool font3_is_inverted(uint16_t character)
{
    return character >= 123 && character <= 126;
}
