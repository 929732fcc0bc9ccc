/* Gives version 6's screen as text. Prose is copied to the screen's lower window, which gives
 * version 6 its scrollback, search, completion and plain mode. All other text is offered as rows of
 * cells. */
#include "screen/v6/v6_internal.h"

static void copy_prose(struct v6 *v6, struct pen pen, const uint16_t *text, size_t length)
{
    struct screen *screen = v6->screen;
    if (v6->prose_jumped && screen->lower.tail.length > 0)
        lower_print(screen, u"\n", 1);
    v6->prose_jumped = false;
    screen->style = pen.font >> 4;
    screen->fonts[SCREEN_LOWER] = pen.font & FONT_NUMBER;
    lower_print(screen, text, length);
}

void v6_print(struct v6 *v6, const uint16_t *text, size_t length)
{
    const struct pen pen = v6_window_pen(v6, window_of(v6, V6_SELECTED));
    if (length == 0)
        return;
    if (v6_is_prose(v6))
        copy_prose(v6, pen, text, length);
    v6_flow_add(v6, pen, text, length);
}

bool v6_is_blank_below(const struct v6 *v6, int32_t top)
{
    for (int i = 0; i < v6->marks.count; i++)
        for (size_t at = 0; at < v6->marks.at[i]->length; at++)
            if (v6->marks.at[i]->text[at] != ' ' && v6->marks.at[i]->box.bottom > top)
                return false;
    return true;
}

bool v6_is_blank(const struct v6 *v6)
{
    return v6_is_blank_below(v6, INT32_MIN) && v6->flow.text.length == 0;
}

void v6_find_shown_text(const struct v6 *v6, const struct mark *mark, const uint16_t *text,
                        struct shown_text *shown)
{
    const struct font_metrics *metrics = v6->screen->metrics;
    int32_t *lefts = shown->lefts;
    metrics->measure(metrics, mark->ink.font, text, mark->length, lefts + 1);
    lefts[0] = mark->box.left;
    for (size_t i = 0; i < mark->length; i++)
        lefts[i + 1] += lefts[i];

    shown->first = 0;
    while (shown->first < mark->length && lefts[shown->first] < mark->shown.left)
        shown->first++;
    shown->end = shown->first;
    while (shown->end < mark->length && lefts[shown->end + 1] <= mark->shown.right)
        shown->end++;
}

static void read_caption(void *context, const struct mark *mark, const uint16_t *text)
{
    struct v6 *v6 = context;
    if (mark->kind != MARK_TEXT || mark->prose || !box_touches(mark->shown, v6_bounds(v6)))
        return;
    struct shown_text shown;
    v6_find_shown_text(v6, mark, text, &shown);
    const struct pen pen = { pair_of(COLOUR_DEFAULT, COLOUR_DEFAULT), mark->ink.font };
    const int row = clamp(mark->box.top / line_height(v6), 0, v6->screen->rows - 1);
    int column = shown.lefts[shown.first] / v6->geometry.cell_width;
    for (size_t i = shown.first; i < shown.end; i++) {
        const int cells = upper_width(v6->screen, text + i, 1);
        if (cells > 0 && column >= 0 && column + cells <= v6->screen->columns)
            grid_put(&v6->captions, row, column, text[i], cells, pen);
        column += cells;
    }
}

void v6_read_captions(struct v6 *v6)
{
    const struct flow *flow = &v6->flow;
    if (!v6->captions_stale && flow->placed == 0)
        return;
    v6->captions_stale = false;
    for (int row = 0; row < v6->captions.rows; row++)
        grid_clear_row(&v6->captions, row);
    for (int i = 0; i < v6->marks.count; i++)
        read_caption(v6, v6->marks.at[i], v6->marks.at[i]->text);
    v6_draw_text(v6, &v6->windows[flow->window], flow->origin, &flow->text, flow->placed,
                 read_caption, v6);
}
