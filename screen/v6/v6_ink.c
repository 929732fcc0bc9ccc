/* Each window's font, style and colours (Standard 8.3). */
#include "screen/v6/v6_internal.h"

enum { UNDER_CURSOR = -1 };
enum { TRUE_DEFAULT = -1, TRUE_UNDER_CURSOR = -3, TRUE_TRANSPARENT = -4 };

void v6_set_style(struct v6 *v6, unsigned style)
{
    struct window *window = window_of(v6, V6_SELECTED);
    window->style = style == 0 ? 0 : (uint8_t)(window->style | (style & 0x0F));
}

int v6_set_font(struct v6 *v6, int window, int font)
{
    struct window *changed = window_of(v6, window);
    const int previous = changed->font;
    if (font == FONT_TEXT || font == FONT_GRAPHICS || font == FIXED_FONT)
        changed->font = (uint8_t)font;
    else if (font != 0)
        return 0;
    return previous;
}

/* The colours are the window's, since changing them closes the open line. */
struct pen v6_window_pen(const struct v6 *v6, const struct window *window)
{
    const bool fixed = v6->screen->force_fixed || window->font != FONT_TEXT;
    const unsigned font = window->font == FONT_GRAPHICS ? FONT_GRAPHICS : FONT_TEXT;
    return (struct pen){
        .font = (uint8_t)(font | (unsigned)window->style << 4 | (fixed ? FONT_FIXED : 0U)),
    };
}

int v6_text_width(const struct v6 *v6, const uint16_t *text, size_t length)
{
    const struct font_metrics *metrics = v6->screen->metrics;
    const uint8_t font = v6_window_pen(v6, &v6->windows[v6->selected]).font;
    int32_t advances[MAX_MARK_LENGTH], width = 0;
    for (size_t at = 0; at < length; at += MAX_MARK_LENGTH) {
        const size_t count = length - at < MAX_MARK_LENGTH ? length - at : MAX_MARK_LENGTH;
        metrics->measure(metrics, font, text + at, count, advances);
        for (size_t i = 0; i < count; i++)
            width = smaller(width + advances[i], FAR);
    }
    return units_for(width, v6->geometry.unit_width);
}

static struct screen_colour numbered(int number)
{
    return (struct screen_colour){ (uint8_t)number,
                                   colours_rgb_of_true(colours_standard_true(number)) };
}

static bool is_in_use(const struct v6 *v6, int number)
{
    for (int i = 0; i < V6_WINDOW_COUNT; i++)
        if (v6->windows[i].foreground.number == number ||
            v6->windows[i].background.number == number)
            return true;
    return false;
}

/* The oldest that no window is using. */
static int spare_entry(struct v6 *v6)
{
    int entry = v6->next_true_colour;
    while (is_in_use(v6, COLOUR_FIRST_TRUE + entry))
        entry = (entry + 1) % TRUE_COLOUR_COUNT;
    v6->next_true_colour = (entry + 1) % TRUE_COLOUR_COUNT;
    return entry;
}

/* Numbers from 16 up stand for the last 240 other colours that were used (8, remarks). */
static struct screen_colour colour_for(struct v6 *v6, uint32_t rgb)
{
    for (int number = COLOUR_BLACK; number <= COLOUR_DARK_GREY; number++)
        if (numbered(number).rgb == rgb)
            return numbered(number);
    int entry = 0;
    while (entry < TRUE_COLOUR_COUNT && v6->true_colours[entry] != rgb)
        entry++;
    if (entry == TRUE_COLOUR_COUNT) {
        entry = spare_entry(v6);
        v6->true_colours[entry] = rgb;
    }
    return (struct screen_colour){ (uint8_t)(COLOUR_FIRST_TRUE + entry), rgb };
}

static bool sample(const struct v6 *v6, const struct mark *mark, int32_t x, int32_t y,
                   uint32_t *rgb)
{
    const struct screen_graphics *graphics = v6->screen->graphics;
    return graphics && graphics->sample &&
           graphics->sample(graphics->context, mark->picture,
                            (x - mark->box.left) / v6->geometry.unit_width,
                            (y - mark->box.top) / v6->geometry.unit_height, rgb);
}

/* A picture's colours all have the first true colour's number. */
struct screen_colour v6_colour_at(const struct v6 *v6, int32_t x, int32_t y)
{
    for (int i = v6->marks.count - 1; i >= 0; i--) {
        const struct mark *mark = v6->marks.at[i];
        uint32_t rgb;
        if (!box_holds(mark->shown, (struct screen_box){ x, y, x + 1, y + 1 }))
            continue;
        if (mark->kind == MARK_FILL)
            return mark->ink.font & FONT_REVERSE ? mark->ink.foreground : mark->ink.background;
        if (mark->kind == MARK_PICTURE && sample(v6, mark, x, y, &rgb))
            return (struct screen_colour){ COLOUR_FIRST_TRUE, rgb };
    }
    return v6->backdrop;
}

static struct screen_colour under_cursor(struct v6 *v6, const struct window *window)
{
    const struct screen_box line = v6_window_line(v6, window, window->cursor_x);
    const struct screen_colour colour = v6_colour_at(v6, line.left, line.top);
    return colour.number < COLOUR_FIRST_TRUE ? colour : colour_for(v6, colour.rgb);
}

static struct screen_colour by_number(struct v6 *v6, const struct window *window, int number,
                                      struct screen_colour current)
{
    if (number == UNDER_CURSOR)
        return under_cursor(v6, window);
    if (number >= COLOUR_FIRST_TRUE && number <= UINT8_MAX)
        return colour_for(v6, v6->true_colours[number - COLOUR_FIRST_TRUE]);
    const bool exists =
        (number >= COLOUR_DEFAULT && number <= COLOUR_DARK_GREY) || number == COLOUR_TRANSPARENT;
    return exists ? numbered(number) : current;
}

static struct screen_colour by_value(struct v6 *v6, const struct window *window, int value,
                                     struct screen_colour current)
{
    switch (value) {
    case TRUE_DEFAULT:
        return numbered(COLOUR_DEFAULT);
    case TRUE_UNDER_CURSOR:
        return under_cursor(v6, window);
    case TRUE_TRANSPARENT:
        return numbered(COLOUR_TRANSPARENT);
    default:
        return value < 0 ? current : colour_for(v6, colours_rgb_of_true((uint16_t)value));
    }
}

static void use_colours(struct window *window, struct screen_colour foreground,
                        struct screen_colour background)
{
    if (foreground.number != COLOUR_TRANSPARENT) /* 8.3.6 */
        window->foreground = foreground;
    window->background = background;
}

void v6_set_colours(struct v6 *v6, int window, int foreground, int background)
{
    struct window *w = window_of(v6, window);
    v6_flow_close(v6);
    const struct screen_colour ink = by_number(v6, w, foreground, w->foreground);
    use_colours(w, ink, by_number(v6, w, background, w->background));
}

void v6_set_true_colours(struct v6 *v6, int window, int foreground, int background)
{
    struct window *w = window_of(v6, window);
    v6_flow_close(v6);
    const struct screen_colour ink = by_value(v6, w, foreground, w->foreground);
    use_colours(w, ink, by_value(v6, w, background, w->background));
}

/* Stories swap the two numbers to reverse their text, so the defaults must be told apart. */
int v6_colour_number(const struct v6 *v6, const struct window *window, bool background)
{
    const int number = (background ? window->background : window->foreground).number;
    if (number != COLOUR_DEFAULT)
        return number;
    return background == v6->quirks.light ? COLOUR_WHITE : COLOUR_BLACK;
}

int v6_true_colour(const struct v6 *v6, const struct window *window, bool background)
{
    const int number = v6_colour_number(v6, window, background);
    if (number < COLOUR_FIRST_TRUE)
        return number == COLOUR_TRANSPARENT ? TRUE_TRANSPARENT : colours_standard_true(number);
    const uint32_t rgb = (background ? window->background : window->foreground).rgb;
    return (int)((rgb >> 19 & 31) | (rgb >> 11 & 31) << 5 | (rgb >> 3 & 31) << 10);
}
