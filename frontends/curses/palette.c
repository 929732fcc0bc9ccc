#include "frontends/curses/palette.h"

#include <curses.h>
#include <stdlib.h>

#include "frontends/curses/terminal.h"
#include "screen/legible.h"

enum { TERMINAL_DEFAULT = -1, CUBE = 16, GREYS = 232, DIRECT = 1 << 24 };

/* What a story's default colours stand for. With COLOUR_DEFAULT they are the terminal's own. */
static struct {
    struct screen_colour ink, paper, bar, bar_ink;
    bool light;
} page;

static int channel(uint32_t rgb, int index)
{
    return (int)(rgb >> (16 - 8 * index) & 0xFF);
}

/* The eight colours are the corners of a cube: bit 0 is red, bit 1 green and bit 2 blue. */
static int nearest_of_8(struct screen_colour colour)
{
    if (colour.number <= COLOUR_WHITE)
        return colour.number - COLOUR_BLACK;
    int brightest = 0, corner = 0;
    for (int i = 0; i < 3; i++)
        brightest = channel(colour.rgb, i) > brightest ? channel(colour.rgb, i) : brightest;
    for (int i = 0; i < 3 && brightest >= 0x50; i++)
        corner |= (channel(colour.rgb, i) * 3 >= brightest * 2) << i;
    return corner;
}

/* xterm's 256 are a cube with levels 0, 95, 135 ... 255, and greys 8, 18 ... 238. */
static int nearest_of_256(uint32_t rgb)
{
    const int mean = (channel(rgb, 0) + channel(rgb, 1) + channel(rgb, 2)) / 3;
    const int grey = mean < 8 ? 0 : mean > 238 ? 23 : (mean - 3) / 10;
    int cube = 0, cube_error = 0, grey_error = 0;
    for (int i = 0; i < 3; i++) {
        const int value = channel(rgb, i);
        const int step = value < 48 ? 0 : value < 115 ? 1 : (value - 35) / 40;
        const int from_cube = value - (step ? 55 + 40 * step : 0),
                  from_grey = value - 8 - 10 * grey;
        cube = cube * 6 + step;
        cube_error += from_cube * from_cube;
        grey_error += from_grey * from_grey;
    }
    return cube_error <= grey_error ? CUBE + cube : GREYS + grey;
}

static int terminal_colour(struct screen_colour colour)
{
    if (colour.number == COLOUR_DEFAULT)
        return TERMINAL_DEFAULT;
    if (COLORS >= DIRECT) /* The lowest numbers still mean the palette, so black is not quite. */
        return colour.rgb < 0x100 ? (int)colour.rgb | 0x100 : (int)colour.rgb;
    return COLORS >= 256 ? nearest_of_256(colour.rgb) : nearest_of_8(colour);
}

/* Of a small palette's black and white, the one that shows on `paper`. */
static int contrasting(int paper)
{
    return paper & COLOR_GREEN ? COLOR_BLACK : COLOR_WHITE;
}

/* With eight colours, two that the story tells apart can come out the same. */
static int distinct_text(const struct screen_ink *ink, int text, int paper)
{
    if (paper == TERMINAL_DEFAULT)
        paper = page.light ? COLOR_WHITE : COLOR_BLACK;
    else if (ink->foreground.rgb == ink->background.rgb)
        return text;
    return text == paper ? contrasting(paper) : text;
}

/* So can two shades with 256, and there a lighter or darker shade is to be had. */
static struct screen_ink distinct_shades(struct screen_ink ink)
{
    const bool merged = COLORS >= 256 && ink.foreground.rgb != ink.background.rgb &&
                        ink.foreground.number != COLOUR_DEFAULT &&
                        terminal_colour(ink.foreground) == terminal_colour(ink.background);
    return merged ? screen_contrasting_ink(ink) : ink;
}

static struct screen_colour exactly(uint32_t rgb)
{
    return (struct screen_colour){ COLOUR_FIRST_TRUE, rgb };
}

static bool is_default(struct screen_colour colour)
{
    return colour.number == COLOUR_DEFAULT;
}

static void use_look(const struct look *look)
{
    const struct look_colours *chosen = &look->colours;
    const struct theme theme = look_theme(look);
    if (look->theme || chosen->paper.given) {
        page.paper = exactly(theme.paper);
        page.light = theme.light;
    }
    if (look->theme || chosen->paper.given || chosen->ink.given)
        page.ink = exactly(theme.ink);

    /* A theme's bar is too subtle for eight colours, where plain reverse does better. */
    if ((look->theme && COLORS >= 256) || chosen->bar.given || chosen->bar_ink.given) {
        page.bar = exactly(theme.bar);
        page.bar_ink = exactly(theme.bar_ink);
    }
}

bool palette_start(const struct look *look)
{
    page.light = terminal_is_light();
    page.paper = (struct screen_colour){ COLOUR_DEFAULT, page.light ? 0xFFFFFF : 0 };
    page.ink = page.bar = page.bar_ink = (struct screen_colour){ COLOUR_DEFAULT, 0 };

    const char *no_colour = getenv("NO_COLOR");
    if ((no_colour && *no_colour) || !has_colors() || start_color() == ERR || COLORS < 8)
        return false;
    use_look(look);
    page.ink =
        distinct_shades((struct screen_ink){ .foreground = page.ink, .background = page.paper })
            .foreground;
    const int text = terminal_colour(page.ink), paper = terminal_colour(page.paper);
    const bool merged = COLORS < 256 && text == paper && text != TERMINAL_DEFAULT;
    assume_default_colors(merged ? contrasting(paper) : text, paper);
    return true;
}

bool palette_is_light(void)
{
    return page.light;
}

/* Curses swaps reversed colours itself. Font 3's blocks must match the bars that they join. */
static struct screen_ink on_page(struct screen_ink ink)
{
    if (is_default(ink.foreground) && is_default(ink.background)) {
        ink.foreground = page.bar;
        ink.background = (ink.font & FONT_NUMBER) == FONT_GRAPHICS ? page.paper : page.bar_ink;
        return ink;
    }
    ink = screen_legible_ink(ink, page.paper.rgb);
    if (is_default(ink.background))
        ink.background = page.paper;
    return ink;
}

int palette_pair(const struct screen_ink *ink)
{
    const bool is_bar = !is_default(page.bar) &&
                        (ink->font & FONT_REVERSE || (ink->font & FONT_NUMBER) == FONT_GRAPHICS);
    if (is_default(ink->foreground) && is_default(ink->background) && !is_bar)
        return 0;
    const struct screen_ink legible = distinct_shades(on_page(*ink));
    const int text = terminal_colour(legible.foreground),
              paper = terminal_colour(legible.background);
    const int pair = alloc_pair(COLORS < 256 ? distinct_text(&legible, text, paper) : text, paper);
    return pair < 0 ? 0 : pair;
}
