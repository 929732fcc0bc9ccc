#include "screen/legible.h"

#include <stdlib.h>

enum { WHITE = 0xFFFFFF, MIDDLE = 128, MIN_CONTRAST = 64 };

/* Luma, from 0 to 255 (Rec. 601). */
static int brightness(uint32_t rgb)
{
    return (int)((rgb >> 16 & 0xFF) * 299 + (rgb >> 8 & 0xFF) * 587 + (rgb & 0xFF) * 114) / 1000;
}

static uint32_t halfway(uint32_t a, uint32_t b)
{
    return (a >> 1 & 0x7F7F7F) + (b >> 1 & 0x7F7F7F);
}

struct screen_ink screen_legible_ink(struct screen_ink ink, uint32_t paper)
{
    const bool default_text = ink.foreground.number == COLOUR_DEFAULT;
    const bool default_paper = ink.background.number == COLOUR_DEFAULT;
    if (default_text && !default_paper) {
        const bool on_light = brightness(ink.background.rgb) >= MIDDLE;
        ink.foreground = on_light ? (struct screen_colour){ COLOUR_BLACK, 0 }
                                  : (struct screen_colour){ COLOUR_WHITE, WHITE };
    } else if (!default_text && default_paper) {
        while (abs(brightness(ink.foreground.rgb) - brightness(paper)) < MIN_CONTRAST)
            ink.foreground = (struct screen_colour){
                COLOUR_FIRST_TRUE,
                halfway(ink.foreground.rgb, brightness(paper) >= MIDDLE ? 0 : WHITE),
            };
    }
    return ink;
}
