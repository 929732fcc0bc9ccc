/* Paints a band of the screen: the backdrop, the marks in order, and then the things that are not
 * kept as marks, such as the line being typed. */
#include <string.h>

#include "screen/v6/v6_internal.h"

struct v6_walk {
    const struct v6 *v6;
    const struct screen_painter *painter;
    void *context;
    struct screen_box area;
};

static int band_count(const struct v6 *v6)
{
    return units_for(v6_bounds(v6).bottom, line_height(v6));
}

void v6_damage(struct v6 *v6, struct screen_box box)
{
    const int end = smaller(units_for(box.bottom, line_height(v6)), band_count(v6));
    for (int band = larger(0, box.top / line_height(v6)); band < end; band++)
        v6->damaged[band] = true;
}

static void paint_whole_characters(const struct v6_walk *walk, const struct mark *mark,
                                   const uint16_t *text)
{
    struct shown_text shown;
    v6_find_shown_text(walk->v6, mark, text, &shown);
    struct screen_box box = mark->box;
    box.left = shown.lefts[shown.first];
    box.right = shown.lefts[shown.end];
    if (shown.first < shown.end && box_holds(mark->shown, box))
        walk->painter->text(walk->context, box, &mark->ink, text + shown.first,
                            shown.end - shown.first);
}

/* A letter may overhang either end of its text, unless that end has been cut. */
static struct screen_box with_overhang(const struct v6 *v6, const struct mark *mark)
{
    struct screen_box box = mark->shown;
    const int32_t overhang = v6->geometry.cell_width / 2;
    if (mark->kind == MARK_TEXT) {
        box.left -= box.left == mark->box.left ? overhang : 0;
        box.right += box.right == mark->box.right ? overhang : 0;
    }
    return box;
}

static void paint_mark(void *context, const struct mark *mark, const uint16_t *text)
{
    const struct v6_walk *walk = context;
    const struct screen_painter *painter = walk->painter;
    const struct screen_box clip = box_overlap(with_overhang(walk->v6, mark), walk->area);
    if (box_is_empty(clip))
        return;
    if (painter->clip)
        painter->clip(walk->context, clip);

    if (mark->kind == MARK_FILL) {
        painter->background(walk->context, clip, &mark->ink);
    } else if (mark->kind == MARK_PICTURE) {
        if (painter->picture)
            painter->picture(walk->context, mark->box, mark->picture);
    } else if (painter->clip) {
        painter->text(walk->context, mark->box, &mark->ink, text, mark->length);
    } else {
        struct mark cut = *mark;
        cut.shown = box_overlap(mark->shown, walk->area);
        paint_whole_characters(walk, &cut, text);
    }
}

/* MORE goes on the empty line that the cursor has reached, and any other notice at the bottom. */
static struct screen_box notice_box(const struct v6 *v6)
{
    const struct screen *screen = v6->screen;
    const struct window *window = &v6->windows[v6->flow.window];
    const struct screen_box bounds = v6_bounds(v6);
    if (screen->notice_length == 0)
        return (struct screen_box){ 0 };
    int32_t advances[MAX_NOTICE_LENGTH], width = 0;
    screen->metrics->measure(screen->metrics, FONT_TEXT, screen->notice, screen->notice_length,
                             advances);
    for (size_t i = 0; i < screen->notice_length; i++)
        width += advances[i];

    struct screen_box box = v6_window_line(v6, window, window->cursor_x);
    box.right = box.left + width;
    if (v6->flow.needs_more && box_holds(bounds, box))
        return box;
    return (struct screen_box){ 0, bounds.bottom - line_height(v6), width, bounds.bottom };
}

static void paint_notice(struct v6_walk *walk)
{
    const struct screen *screen = walk->v6->screen;
    const struct screen_colour plain = { .number = COLOUR_DEFAULT };
    struct mark mark = { .kind = MARK_FILL,
                         .ink = { FONT_TEXT | FONT_REVERSE, plain, plain, false } };
    mark.box = mark.shown = notice_box(walk->v6);
    paint_mark(walk, &mark, NULL);
    mark.kind = MARK_TEXT;
    mark.length = (uint8_t)smaller((int)screen->notice_length, MAX_MARK_LENGTH);
    paint_mark(walk, &mark, screen->notice);
}

static void paint_backdrop(struct v6_walk *walk, struct screen_colour colour)
{
    const struct screen_ink ink = { FONT_TEXT, { .number = COLOUR_DEFAULT }, colour, false };
    paint_mark(walk, &(struct mark){ .kind = MARK_FILL, .shown = walk->area, .ink = ink }, NULL);
}

static void paint_area(struct v6_walk *walk)
{
    const struct v6 *v6 = walk->v6;
    const struct flow *flow = &v6->flow;
    const struct window *selected = &v6->windows[v6->selected];
    paint_backdrop(walk, v6->backdrop);
    for (int i = 0; i < v6->marks.count; i++)
        paint_mark(walk, v6->marks.at[i], v6->marks.at[i]->text);
    v6_draw_text(v6, &v6->windows[flow->window], flow->origin, &flow->text, flow->placed,
                 paint_mark, walk);
    if (v6->typing.showing)
        v6_draw_text(v6, selected, selected->cursor_x, &v6->typing.text, v6->typing.text.length,
                     paint_mark, walk);
    if (v6->screen->notice_length > 0)
        paint_notice(walk);
}

/* A painter that cannot clip is one of cells, which takes a row at a time. */
void v6_paint(const struct v6 *v6, struct screen_box area, const struct screen_painter *painter,
              void *context)
{
    struct v6_walk walk = { v6, painter, context, box_overlap(area, v6_bounds(v6)) };
    if (painter->clip) {
        paint_area(&walk);
        painter->clip(context, v6_bounds(v6));
        return;
    }
    const int32_t height = line_height(v6), bottom = walk.area.bottom;
    for (walk.area.top -= walk.area.top % height; walk.area.top < bottom; walk.area.top += height) {
        walk.area.bottom = walk.area.top + height;
        paint_area(&walk);
    }
}

bool v6_is_in_view(const struct v6 *v6)
{
    return screen_view_offset(v6->screen) == 0 && !v6->screen->search.highlighted;
}

/* The scrollback's rows may not reach the edges of a screen of pixels. */
static void clear_for_scrollback(struct v6 *v6, const struct screen_painter *painter, void *context)
{
    screen_damage_all(v6->screen);
    if (painter->clip)
        paint_backdrop(&(struct v6_walk){ v6, painter, context, v6_bounds(v6) },
                       (struct screen_colour){ .number = COLOUR_DEFAULT });
}

static void paint_damage(struct v6 *v6, const struct screen_painter *painter, void *context)
{
    const int count = band_count(v6);
    for (int first = 0, end; first < count; first = end + 1) {
        for (end = first; end < count && v6->damaged[end];)
            end++;
        const struct screen_box bands = { 0, first * line_height(v6), FAR, end * line_height(v6) };
        if (end > first)
            v6_paint(v6, bands, painter, context);
    }
    memset(v6->damaged, 0, sizeof v6->damaged);
}

bool v6_redraw(struct v6 *v6, const struct screen_painter *painter, void *context)
{
    const bool was_hidden = v6->hidden;
    v6->hidden = !v6_is_in_view(v6);
    if (v6->hidden && !was_hidden)
        clear_for_scrollback(v6, painter, context);
    if (v6->hidden)
        return false;

    v6_damage(v6, was_hidden ? v6_bounds(v6) : v6->notice);
    v6->notice = notice_box(v6);
    v6_damage(v6, v6->notice);
    paint_damage(v6, painter, context);
    v6->screen->damage.refresh_wanted = false;
    return true;
}
