/* The operations that add marks: text, pictures, erasing and scrolling. Each is clipped to a
 * window. */
#include "screen/v6/v6_internal.h"

enum { ERASE_AND_UNSPLIT = -1, ERASE_SCREEN = -2 };

static bool is_opaque(const struct v6 *v6, const struct mark *mark)
{
    struct picture_facts facts;
    if (mark->kind == MARK_PICTURE)
        return v6_describe_picture(v6, mark->picture.number, &facts) && facts.opaque;
    return mark->kind == MARK_FILL;
}

static void note_change(struct v6 *v6, struct screen_box box)
{
    v6_damage(v6, box);
    v6->captions_stale = true;
}

void draw_mark(void *context, const struct mark *mark, const uint16_t *text)
{
    struct v6 *v6 = context;
    if (box_is_empty(mark->shown))
        return;
    if (is_opaque(v6, mark))
        v6_marks_cover(&v6->marks, mark->shown);
    else
        v6_marks_drop_repeats(&v6->marks, mark, text);
    v6_marks_add(&v6->marks, mark, text);
    note_change(v6, mark->shown);
}

void v6_draw_fill(struct v6 *v6, struct screen_box box, struct screen_colour colour)
{
    const struct screen_ink ink = { FONT_TEXT, { .number = COLOUR_DEFAULT }, colour, false };
    if (colour.number != COLOUR_TRANSPARENT) /* 8.3.6 */
        draw_mark(v6, &(struct mark){ .kind = MARK_FILL, .box = box, .shown = box, .ink = ink },
                  NULL);
}

/* Transparent text still names what is behind it, for a display that can only fill whole cells. */
static struct screen_ink ink_at(const struct v6 *v6, const struct window *window, uint8_t font,
                                struct screen_box box)
{
    if (window->background.number != COLOUR_TRANSPARENT)
        return (struct screen_ink){ font, window->foreground, window->background, false };
    return (struct screen_ink){ (uint8_t)(font & ~FONT_REVERSE), window->foreground,
                                v6_colour_at(v6, box.left, box.top), false };
}

/* All backgrounds come first, so that none cuts off the overhang of an italic letter. */
void v6_draw_text(const struct v6 *v6, const struct window *window, int32_t x,
                  const struct paragraph *text, size_t length, mark_visitor *visit, void *context)
{
    const bool transparent = window->background.number == COLOUR_TRANSPARENT;
    for (enum mark_kind kind = transparent ? MARK_TEXT : MARK_FILL; kind <= MARK_TEXT; kind++) {
        struct mark mark = { .kind = kind, .box = v6_window_line(v6, window, x) };
        mark.prose = holds_prose(window);
        for (size_t start = 0, end; start < length; start = end, mark.box.left = mark.box.right) {
            end = paragraph_end_of_run(
                text, start, length - start < MAX_MARK_LENGTH ? length : start + MAX_MARK_LENGTH);
            mark.box.right = mark.box.left;
            for (size_t i = start; i < end; i++)
                mark.box.right += text->advances[i];
            mark.shown = box_overlap(mark.box, v6_window_box(v6, window));
            mark.ink = ink_at(v6, window, text->pens[start].font, mark.box);
            mark.length = kind == MARK_TEXT ? (uint8_t)(end - start) : 0;
            visit(context, &mark, text->text + start);
        }
    }
}

static void erase_screen(struct v6 *v6, struct screen_colour colour)
{
    if (colour.number == COLOUR_TRANSPARENT)
        return;
    v6_marks_release(&v6->marks);
    v6->backdrop = colour;
    note_change(v6, v6_bounds(v6));
}

static void start_afresh(struct v6 *v6, struct window *window)
{
    v6_window_home(v6, window);
    if (window->line_count != NEVER_MORE)
        window->line_count = 0;
}

void v6_erase_window(struct v6 *v6, int window)
{
    struct window *erased = window_of(v6, window == ERASE_AND_UNSPLIT ? 0 : window);
    const bool whole = window == ERASE_AND_UNSPLIT || window == ERASE_SCREEN;
    v6_flow_close(v6);
    if (whole)
        erase_screen(v6, erased->background);
    else
        v6_draw_fill(v6, v6_window_box(v6, erased), erased->background);
    if (window == ERASE_AND_UNSPLIT) {
        v6_split(v6, 0);
        v6_select(v6, 0);
    }
    if (window != ERASE_SCREEN)
        start_afresh(v6, erased);
    if (whole || holds_prose(erased))
        lower_erase(v6->screen);
    v6->screen->damage.refresh_wanted = true;
}

void v6_erase_line(struct v6 *v6, int width)
{
    const struct window *window = window_of(v6, V6_SELECTED);
    v6_flow_close(v6);
    struct screen_box box = v6_window_line(v6, window, window->cursor_x);
    box.right = smaller(box.right, box.left + across(v6, width));
    v6_draw_fill(v6, box_overlap(box, v6_window_box(v6, window)), window->background);
}

void v6_draw_scroll(struct v6 *v6, const struct window *window, int distance)
{
    const struct screen_box area = v6_window_box(v6, window);
    const int32_t rise = down(v6, distance);
    struct screen_box gap = area;
    if (rise > 0)
        gap.top = area.bottom - rise;
    else
        gap.bottom = area.top - rise;
    v6_marks_scroll(&v6->marks, area, rise);
    v6_draw_fill(v6, box_overlap(gap, area), window->background);
    note_change(v6, area);
    v6->screen->damage.refresh_wanted = true;
}

void v6_scroll_window(struct v6 *v6, int window, int distance)
{
    v6_flow_close(v6);
    v6_draw_scroll(v6, window_of(v6, window), distance);
}

bool v6_describe_picture(const struct v6 *v6, uint16_t number, struct picture_facts *facts)
{
    const struct screen_graphics *graphics = v6->screen->graphics;
    *facts = (struct picture_facts){ 0 };
    return graphics && graphics->describe && graphics->describe(graphics->context, number, facts);
}

static struct mark place_picture(struct v6 *v6, const struct picture_facts *facts, int y, int x)
{
    const struct window *window = window_of(v6, V6_SELECTED);
    v6_flow_close(v6);
    y = window->y + (y != 0 ? y : v6_property(v6, V6_SELECTED, V6_CURSOR_Y)) - 1;
    x = window->x + (x != 0 ? x : v6_property(v6, V6_SELECTED, V6_CURSOR_X)) - 1;
    const struct screen_box box = { across(v6, x), down(v6, y), across(v6, x + facts->width),
                                    down(v6, y + facts->height) };
    return (struct mark){ .kind = MARK_PICTURE,
                          .box = box,
                          .shown = box_overlap(box, v6_window_box(v6, window)) };
}

/* Arthur draws its frame once and counts on each view to recolour it, as on a display with one
 * palette. Blorb's "The Adaptive Palette Chunk" allows that. */
static void change_palette(struct v6 *v6, uint16_t number)
{
    v6->palette = number;
    for (int i = 0; i < v6->marks.count; i++) {
        struct mark *mark = v6->marks.at[i];
        if (mark->kind == MARK_PICTURE && mark->picture.palette != 0) {
            mark->picture.palette = number;
            v6_damage(v6, mark->shown);
        }
    }
}

void v6_draw_picture(struct v6 *v6, uint16_t number, int y, int x)
{
    struct picture_facts facts;
    if (!v6_describe_picture(v6, number, &facts) || facts.placeholder)
        return;
    if (!facts.adaptive)
        change_palette(v6, number);
    struct mark mark = place_picture(v6, &facts, y, x);
    mark.picture = (struct screen_picture){ number, facts.adaptive ? v6->palette : 0 };
    draw_mark(v6, &mark, NULL);
    v6->screen->damage.refresh_wanted = true;
}

void v6_erase_picture(struct v6 *v6, uint16_t number, int y, int x)
{
    struct picture_facts facts;
    if (v6_describe_picture(v6, number, &facts))
        v6_draw_fill(v6, place_picture(v6, &facts, y, x).shown,
                     window_of(v6, V6_SELECTED)->background);
}
