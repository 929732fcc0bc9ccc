/* Font 3, the character graphics font (Standard 16), drawn to fit a cell of any size. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* An 8-bit mask of one cell, in which 255 is ink. */
struct cell_mask {
    uint8_t *coverage;
    int width, height;
    size_t stride;
};

static inline bool font3_has_shape(uint16_t character)
{
    return character >= 32 && character <= 126;
}

/* Draws a character that has a shape into a mask that starts clear. */
void font3_draw(uint16_t character, const struct cell_mask *mask);
