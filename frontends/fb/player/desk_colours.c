#include "frontends/fb/player/desk_colours.h"

#include <math.h>

#include "frontends/fb/render/picture.h"

enum { BLACK = 0x000000, WHITE = 0xFFFFFF, SHADES = 50 };

static double linear(uint32_t channel)
{
    const double value = (channel & 0xFF) / 255.0;
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static double luminance(uint32_t rgb)
{
    return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
}

double desk_colours_contrast(uint32_t a, uint32_t b)
{
    const double first = luminance(a) + 0.05, second = luminance(b) + 0.05;
    return fmax(first, second) / fmin(first, second);
}

static uint32_t black_or_white_on(uint32_t rgb)
{
    return desk_colours_contrast(rgb, BLACK) > desk_colours_contrast(rgb, WHITE) ? BLACK : WHITE;
}

/* The nearest shade of a colour that can be read on the theme's paper and on its windows. */
static uint32_t legible(const struct desk_theme *theme, uint32_t rgb)
{
    const uint32_t paper = theme->pens[PEN_PAPER], face = theme->pens[PEN_FACE];
    for (int shade = 0; shade < SHADES; shade++) {
        const uint32_t tried =
            picture_mix_rgb(rgb, black_or_white_on(paper), (double)shade / SHADES);
        if (desk_colours_contrast(tried, paper) >= MIN_TEXT_CONTRAST &&
            desk_colours_contrast(tried, face) >= MIN_TEXT_CONTRAST)
            return tried;
    }
    return black_or_white_on(paper);
}

/* Buttons are lighter than the window that they are on, in a dark theme too. */
static void follow_story_theme(struct desk_theme *desk, const struct theme *story)
{
    const uint32_t paper = story->paper, ink = story->ink;
    desk->pens[PEN_PAPER] = picture_mix_rgb(paper, WHITE, story->light ? 0.5 : 0.12);
    desk->pens[PEN_FACE] = picture_mix_rgb(paper, ink, 0.05);
    desk->pens[PEN_RULE] = picture_mix_rgb(paper, ink, 0.28);
    desk->pens[PEN_INK] = legible(desk, ink);
    desk->pens[PEN_MUTED] = legible(desk, picture_mix_rgb(paper, ink, 0.7));
    desk->pens[PEN_ACCENT] = legible(desk, story->accent);
}

/* The original's orange suits its small windows, but ours fill most of the panel. So they are
 * cream, on blue. */
static struct desk_theme symbos_for_panel(void)
{
    struct desk_theme desk = desk_symbos;
    desk.pens[PEN_PAPER] = 0xFFFFF4;
    desk.pens[PEN_FACE] = 0xFFF6CC;
    desk.pens[PEN_MUTED] = 0x5A4A3A;
    desk.pens[PEN_DESKTOP] = 0x30489C;
    desk.unveiled = false; /* Or a dialog's buttons would be lost among the keys behind it. */
    return desk;
}

struct desk_theme desk_colours_theme(const struct preferences *preferences)
{
    const struct kiosk_preferences *kiosk = &preferences->kiosk;
    struct desk_theme desk =
        kiosk->desktop == DESKTOP_STYLE_SYMBOS ? symbos_for_panel() : desk_modern;
    if (preferences->look.theme) {
        const struct theme story = look_theme(&preferences->look);
        follow_story_theme(&desk, &story);
    }
    if (kiosk->accent.given)
        desk.pens[PEN_ACCENT] = legible(&desk, kiosk->accent.rgb);
    return desk;
}
