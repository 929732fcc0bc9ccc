#include "screen/legible.h"

#include <stdlib.h>

enum { WHITE = 0xFFFFFF, MIDDLE = 128, MIN_CHANNEL_DIFFERENCE = 40 };

/* In brightness. Two shades of one hue need more, since nothing else tells them apart. */
enum { MIN_CONTRAST = 64, MIN_SHADE_CONTRAST = 96 };

/* Luma, from 0 to 255 (Rec. 601). */
static int brightness(uint32_t rgb)
{
    return (int)((rgb >> 16 & 0xFF) * 299 + (rgb >> 8 & 0xFF) * 587 + (rgb & 0xFF) * 114) / 1000;
}

static uint32_t halfway(uint32_t a, uint32_t b)
{
    return (a >> 1 & 0x7F7F7F) + (b >> 1 & 0x7F7F7F);
}

static struct screen_colour showing_on(struct screen_colour text, uint32_t paper, int contrast)
{
    while (abs(brightness(text.rgb) - brightness(paper)) < contrast)
        text = (struct screen_colour){
            COLOUR_FIRST_TRUE,
            halfway(text.rgb, brightness(paper) >= MIDDLE ? 0 : WHITE),
        };
    return text;
}

bool screen_colours_look_alike(uint32_t a, uint32_t b)
{
    for (int shift = 0; shift < 24; shift += 8)
        if (abs((int)(a >> shift & 0xFF) - (int)(b >> shift & 0xFF)) >= MIN_CHANNEL_DIFFERENCE)
            return false;
    return true;
}

struct screen_ink screen_contrasting_ink(struct screen_ink ink)
{
    if (ink.font & FONT_REVERSE)
        ink.background = showing_on(ink.background, ink.foreground.rgb, MIN_SHADE_CONTRAST);
    else
        ink.foreground = showing_on(ink.foreground, ink.background.rgb, MIN_SHADE_CONTRAST);
    return ink;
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
        ink.foreground = showing_on(ink.foreground, paper, MIN_CONTRAST);
    } else if (!default_text && ink.font & FONT_BOLD &&
               screen_colours_look_alike(ink.foreground.rgb, ink.background.rgb)) {
        ink = screen_contrasting_ink(ink);
    }
    return ink;
}
