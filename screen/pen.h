/* The font and colours of a character, as both windows store them. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* The Standard's colour numbers (8.3.1). Those from 16 up index the screen's true colours. */
enum screen_colour_number {
    COLOUR_CURRENT,
    COLOUR_DEFAULT,
    COLOUR_BLACK,
    COLOUR_WHITE = 9,
    COLOUR_DARK_GREY = 12,
    COLOUR_TRANSPARENT = 15,
    COLOUR_FIRST_TRUE,
};

/* Two colour numbers. The low byte is 0xBF: the low nibbles of Background and Foreground. The high
 * byte has their high nibbles in the same way, and is zero unless one is a true colour. */
typedef uint16_t colour_pair;

enum { TRANSPARENT_PAIR = 0x00FF };

static inline colour_pair pair_of(unsigned foreground, unsigned background)
{
    return (colour_pair)((foreground & 0x0F) | (background & 0x0F) << 4 | (foreground & 0xF0) << 4 |
                         (background & 0xF0) << 8);
}

static inline uint8_t foreground_of(colour_pair pair)
{
    return (uint8_t)((pair & 0x0F) | (pair >> 4 & 0xF0));
}

static inline uint8_t background_of(colour_pair pair)
{
    return foreground_of(pair >> 4);
}

struct pen {
    colour_pair colours;
    uint8_t font; /* enum font_code */
};

static inline bool same_pen(struct pen a, struct pen b)
{
    return a.colours == b.colours && a.font == b.font;
}
