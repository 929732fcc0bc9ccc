/* The line being typed. It is only shown, at the selected window's cursor. */
#include "screen/v6/v6_internal.h"

enum { MIN_ROOM = 10 }; /* In cells. */

/* Steps `*x` back over a character that ends there, if it is the one wanted. The story may have
 * put the cursor back itself, to the nearest unit. */
static bool step_back(const struct v6 *v6, int32_t top, uint16_t wanted, int32_t *x)
{
    for (int i = v6->marks.count - 1; i >= 0; i--) {
        const struct mark *mark = v6->marks.at[i];
        if (mark->kind != MARK_TEXT || mark->box.top != top)
            continue;
        struct shown_text shown;
        v6_find_shown_text(v6, mark, mark->text, &shown);
        for (size_t at = shown.end; at > shown.first; at--) {
            const int32_t gap = *x - shown.lefts[at];
            if (gap >= 0 && gap < v6->geometry.unit_width) {
                *x = shown.lefts[at - 1];
                return typing_same_text(mark->text + at - 1, &wanted, 1);
            }
        }
    }
    return false;
}

void v6_take_back(struct v6 *v6, const uint16_t *text, size_t length)
{
    struct window *window = window_of(v6, V6_SELECTED);
    v6_flow_close(v6);
    struct screen_box box = v6_window_line(v6, window, window->cursor_x);
    box.right = box.left;
    while (length > 0)
        if (!step_back(v6, box.top, text[--length], &box.left))
            return;
    if (box.right - box.left > window->cursor_x)
        return;
    window->cursor_x -= box.right - box.left;
    v6_draw_fill(v6, box, window->background);
}

static int32_t room_to_type(const struct v6 *v6, const struct window *window)
{
    const struct screen_box line = v6_window_line(v6, window, window->cursor_x);
    return line.right - line.left - v6->geometry.cell_width; /* The caret needs one. */
}

static void begin_typing(struct v6 *v6, struct window *window)
{
    const unsigned needed = V6_WRAPS | V6_SCROLLS;
    const int32_t least = MIN_ROOM * v6->geometry.cell_width;
    v6_flow_close(v6);
    if ((window->attributes & needed) == needed && room_to_type(v6, window) < least &&
        window->cursor_x > across(v6, window->left_margin) + least)
        v6_flow_next_row(v6, window);
    v6->typing.showing = true;
}

/* A line too long for the window slides left, to keep the caret in sight. */
void v6_show_input(struct v6 *v6, const uint16_t *text, size_t length, size_t caret)
{
    struct window *window = window_of(v6, V6_SELECTED);
    struct paragraph *typed = &v6->typing.text;
    if (!v6->typing.showing)
        begin_typing(v6, window);
    v6_damage(v6, v6_window_line(v6, window, window->cursor_x));
    typed->length = 0;
    paragraph_append(typed, v6_window_pen(v6, window), text, length);
    paragraph_measure(typed, v6->screen->metrics);

    const int32_t room = room_to_type(v6, window);
    size_t first = caret < typed->length ? caret : typed->length, end = first;
    int32_t width = 0;
    while (first > 0 && width + typed->advances[first - 1] <= room)
        width += typed->advances[--first];
    v6->typing.caret = width;
    while (end < typed->length && width + typed->advances[end] <= room + v6->geometry.cell_width)
        width += typed->advances[end++];
    typed->length = end;
    paragraph_remove_start(typed, first);
}

void v6_hide_input(struct v6 *v6)
{
    const struct window *window = window_of(v6, V6_SELECTED);
    if (v6->typing.showing)
        v6_damage(v6, v6_window_line(v6, window, window->cursor_x));
    v6->typing.showing = false;
}

bool v6_caret(const struct v6 *v6, struct screen_box *cell)
{
    const struct window *window = &v6->windows[v6->selected];
    const bool typing = v6->typing.showing;
    *cell = v6_window_line(v6, window, window->cursor_x + (typing ? v6->typing.caret : 0));
    cell->right = cell->left + v6->geometry.cell_width;
    if (box_holds(v6_bounds(v6), *cell))
        return (typing || !v6->cursor_hidden) && v6->screen->notice_length == 0;
    *cell = (struct screen_box){ 0, 0, v6->geometry.cell_width, line_height(v6) };
    return false;
}
