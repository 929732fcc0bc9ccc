/* Fits version 6's windows to a screen of another size, or with other fonts. Only the story can lay
 * its windows out properly, so this keeps things legible until it does. The windows' edges are
 * moved, what has been drawn is rescaled, and the prose is printed again at the new width. */
#include <string.h>

#include "screen/v6/v6_internal.h"

struct geometry v6_geometry_of(const struct screen *screen)
{
    const struct font_metrics *metrics = screen->metrics;
    const struct screen_graphics *graphics = screen->graphics;
    struct geometry g = {
        .unit_width = graphics ? graphics->unit_width : metrics->cell_width,
        .unit_height = graphics ? graphics->unit_height : metrics->line_height,
        .cell_width = metrics->cell_width,
    };
    g.size.font_width = clamp(units_for(metrics->cell_width, g.unit_width), 1, UINT8_MAX);
    g.size.font_height = clamp(units_for(metrics->line_height, g.unit_height), 1, UINT8_MAX);

    /* Stories count cells in a byte, and 255 rows would mean "infinite" (8.4.1). */
    const bool given = graphics && graphics->width > 0 && graphics->height > 0;
    const int width = given ? graphics->width : screen_width(screen) / g.unit_width;
    const int height =
        given ? graphics->height : screen->rows * metrics->line_height / g.unit_height;
    g.size.width = clamp(width, 1, graphics ? INT16_MAX : UINT8_MAX);
    g.size.height =
        clamp(height, 1,
              graphics ? smaller(INT16_MAX, SCREEN_MAX_ROWS * g.size.font_height) : UINT8_MAX - 1);
    return g;
}

/* Returns value * to / from, rounded to the nearest and kept within `most` of zero. */
static int scaled(int value, int from, int to, int most)
{
    const int64_t result = ((int64_t)value * to + (value < 0 ? -from : from) / 2) / from;
    return result < -most ? -most : result > most ? most : (int)result;
}

static int32_t rescale_across(const struct v6 *v6, const struct geometry *old, int32_t x)
{
    const struct geometry *new = &v6->geometry;
    if (old->cell_width == new->cell_width && old->unit_width == new->unit_width)
        return x;
    return across(
        v6, scaled(scaled(x, old->cell_width, new->cell_width, FAR), new->unit_width, 1, FAR));
}

static int32_t rescale_down(const struct v6 *v6, const struct geometry *old, int32_t y)
{
    return down(v6, scaled(y / old->unit_height, old->size.font_height,
                           v6->geometry.size.font_height, FAR));
}

static struct screen_box rescale_box(const struct v6 *v6, const struct geometry *old,
                                     struct screen_box box)
{
    return (struct screen_box){ rescale_across(v6, old, box.left), rescale_down(v6, old, box.top),
                                rescale_across(v6, old, box.right),
                                rescale_down(v6, old, box.bottom) };
}

/* One axis of the screen, before and after: its length, and the font's. */
struct refit_axis {
    int old_length, new_length, old_font, new_font;
};

static int rescale(const struct refit_axis *axis, int units)
{
    return scaled(units, axis->old_font, axis->new_font, INT16_MAX);
}

/* An edge in the left or top half of the screen keeps its distance from that side, measured in
 * characters. Any other keeps its distance from the right or the bottom. So side panels keep their
 * size, and the window between them takes up the change. */
static int move_edge(const struct refit_axis *axis, int edge)
{
    if (2 * edge <= axis->old_length)
        return rescale(axis, edge);
    return clamp(axis->new_length - rescale(axis, axis->old_length - edge), 0, INT16_MAX);
}

/* A window that holds prose is never squeezed out, or the story could not be read. */
static void refit_span(const struct refit_axis *axis, bool prose, int *start, int *length)
{
    const int end = move_edge(axis, *start + *length);
    const int least = prose && *length > 0 ? smaller(2 * axis->new_font, axis->new_length) : 0;
    *start = prose ? rescale(axis, *start) : move_edge(axis, *start);
    if (least > 0)
        *start = smaller(*start, axis->new_length - least);
    *length = clamp(end - *start, least, INT16_MAX);
}

static void refit_window(struct v6 *v6, const struct geometry *old, struct window *window)
{
    const struct v6_size *from = &old->size, *to = &v6->geometry.size;
    const struct refit_axis x = { from->width, to->width, from->font_width, to->font_width };
    const struct refit_axis y = { from->height, to->height, from->font_height, to->font_height };
    refit_span(&x, holds_prose(window), &window->x, &window->width);
    refit_span(&y, holds_prose(window), &window->y, &window->height);
    window->left_margin = rescale(&x, window->left_margin);
    window->right_margin = rescale(&x, window->right_margin);
    window->cursor_y = rescale(&y, window->cursor_y);
    window->cursor_x = rescale_across(v6, old, window->cursor_x);
}

/* Returns whether the area holds something that printing the prose again would wipe out, such as a
 * picture that the text flows round, or a menu in a window that lies over it. */
static bool has_more_than_prose(const struct v6 *v6, struct screen_box area)
{
    for (int i = 0; i < v6->marks.count; i++) {
        const struct mark *mark = v6->marks.at[i];
        if (mark->kind == MARK_PICTURE && v6->screen->graphics && box_holds(area, mark->shown))
            return true;
        if (mark->kind == MARK_TEXT && !mark->prose && box_holds(area, mark->shown))
            return true;
    }
    return false;
}

static void replay_line(struct v6 *v6, const struct line *line)
{
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s))
        v6_flow_add(v6, (struct pen){ .font = s->font }, s->text, s->length);
    for (uint32_t i = 0; i < line->dropped; i++)
        v6_flow_add(v6, (struct pen){ .font = line->dropped_pen.font }, u" ", 1);
    if (line->ending == LINE_ENDED)
        v6_flow_add(v6, (struct pen){ .font = FONT_TEXT }, u"\n", 1);
}

/* Clears a window, and prints into it the unfinished line and up to `lines` before it. They come
 * from the screen's lower window, which keeps a copy of all the prose (see v6_prose.c). */
static void replay_prose(struct v6 *v6, int number, int lines)
{
    struct window *window = &v6->windows[number];
    const int selected = v6->selected;
    for (int i = 0; i < v6->marks.count; i++)
        if (v6->marks.at[i]->prose)
            v6->marks.at[i]->shown = (struct screen_box){ 0 };
    v6_draw_fill(v6, v6_window_box(v6, window), window->background);
    v6_window_home(v6, window);

    v6->selected = number;
    v6->flow.replaying = true;
    for (int back = smaller(lines, 2 * v6->screen->rows); back >= 0; back--)
        if (back <= screen_lines_back(v6->screen))
            replay_line(v6, screen_line_back(v6->screen, back));
    v6->flow.replaying = false;
    v6_select(v6, selected);
}

/* Wraps the prose to its window's new size. That is not possible while text is waiting for a MORE
 * or a newline routine, or if the window holds more than prose. Then the window is only scrolled,
 * to keep its cursor inside it. */
static void refit_prose(struct v6 *v6)
{
    const int number = v6_is_prose(v6) ? v6->selected : 0;
    struct window *window = &v6->windows[number];
    if (!(window->attributes & V6_SCROLLS))
        return;
    const int excess = window->cursor_y + v6->geometry.size.font_height - window->height;
    if (!v6->flow.needs_more && !v6_is_interrupted(v6) &&
        !has_more_than_prose(v6, v6_window_box(v6, window))) {
        replay_prose(v6, number, v6->screen->lower.row + v6->screen->lower.page_length);
    } else if (excess > 0 && excess <= window->cursor_y) {
        struct window as_it_was = *window;
        as_it_was.height += excess;
        v6_draw_scroll(v6, &as_it_was, excess);
        window->cursor_y -= excess;
    }
}

void v6_recall_prose(struct v6 *v6)
{
    const struct window *window = &v6->windows[v6->selected];
    v6_flow_close(v6);
    screen_settle(v6->screen);
    for (int i = 0; i < v6->marks.count; i++) /* The story could not erase what was out of sight. */
        v6->marks.at[i]->shown = box_overlap(v6->marks.at[i]->shown, v6_bounds(v6));
    if (!(window->attributes & V6_SCROLLS) || has_more_than_prose(v6, v6_window_box(v6, window)))
        return;
    replay_prose(v6, v6->selected, screen_lines_back(v6->screen));

    /* The clear is undone, so the next resize must not stop at it either. */
    v6->screen->lower.page_length = v6->screen->lower.history.count;
}

void v6_refit(struct v6 *v6)
{
    const struct geometry old = v6->geometry, new = v6_geometry_of(v6->screen);
    v6->marks.failed |= !grid_reserve(&v6->captions, v6->screen->columns, v6->screen->rows);
    v6->captions_stale = true;
    if (memcmp(&old, &new, sizeof old) != 0) {
        v6_flow_close(v6);
        v6->geometry = new;
        v6->disturbed |= memcmp(&old.size, &new.size, sizeof old.size) != 0;
        for (int i = 0; i < v6->marks.count; i++) {
            v6->marks.at[i]->box = rescale_box(v6, &old, v6->marks.at[i]->box);
            v6->marks.at[i]->shown = rescale_box(v6, &old, v6->marks.at[i]->shown);
        }
        for (int i = 0; i < V6_WINDOW_COUNT; i++)
            refit_window(v6, &old, &v6->windows[i]);
        refit_prose(v6);
    }
}

bool v6_take_disturbance(struct v6 *v6)
{
    const bool disturbed = v6->disturbed;
    v6->disturbed = false;
    return disturbed;
}
