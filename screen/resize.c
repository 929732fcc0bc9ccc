/* Changes the size or the fonts of the upper and lower windows.
 *
 * line_list_take() moves the scrollback and the lower window into one list of lines. reflow() joins
 * the lines of each paragraph and wraps them to the new width. line_list_put_back() fills the new
 * rows from the end of the list, and returns the rest to the scrollback. The upper window is never
 * wrapped, and its grid never shrinks, so what a narrow screen hides comes back on a wide one.
 *
 * An overlay is a row of cells that the upper window left over a line when it shrank, such as part
 * of a quote box. It moves with the text that it was level with. */
#include <stdlib.h>
#include <string.h>

#include "screen/line_list.h"

/* A place in the text, followed from the old lines to the new. */
struct text_place {
    int line;
    size_t offset;
};

bool line_list_append(struct screen *screen, struct line_list *lines, struct line *line)
{
    if (line && lines->count == lines->capacity) {
        const int capacity = 2 * lines->capacity + 64;
        struct line **at = realloc(lines->at, (size_t)capacity * sizeof(struct line *));
        lines->at = at ? at : lines->at;
        lines->capacity = at ? capacity : lines->capacity;
    }
    if (!line || lines->count == lines->capacity) {
        line_free(line);
        screen->lower.tail.failed = true;
        return false;
    }
    lines->at[lines->count++] = line;
    return true;
}

int line_list_cursor_rows(const struct screen *screen)
{
    return screen->input.showing && screen->selected == SCREEN_LOWER ? screen->input.rows : 1;
}

struct line_list line_list_take(struct screen *screen)
{
    struct lower_window *lower = &screen->lower;
    lower_keep_covered(screen);
    struct line_list old = { .page_start = lower->history.count - lower->page_length };
    while (lower->history.count > 0)
        line_list_append(screen, &old, scrollback_take_oldest(&lower->history));

    int end = screen->rows;
    while (end > lower->row + line_list_cursor_rows(screen) && screen->upper.text[end - 1][0] == 0)
        end--;
    for (int row = lower_top(screen); row < end; row++) {
        struct line *line = lower->lines[row];
        lower->lines[row] = NULL;
        if (row >= top_rows(screen))
            line->overlay = grid_take_row(&screen->upper, row);
        if (row == lower->row)
            old.cursor = old.count;

        /* A line that the upper window once covered is in the list already, as its copy in the
         * scrollback. Padding is the blank rows above text that starts at the bottom. Neither is
         * kept unless it carries an overlay. */
        const bool is_copy = line->archived;
        if (is_copy)
            line_clear_text(line);
        const bool is_padding = starts_at_bottom(screen) && old.count == old.page_start &&
                                row < lower->row && line->ending == LINE_OPEN;
        if ((is_copy || is_padding) && !line->overlay.text)
            line_free(line);
        else
            line_list_append(screen, &old, line);
    }
    old.first_unread = larger(0, old.cursor - lower->unread);
    return old;
}

/* Wraps old lines `first` to `last`, which are one paragraph, onto the end of `new`. For each of
 * them, `moved` gets the new line and offset of its anchor: the character that was at its start
 * before any resize. */
static void rewrap(struct screen *screen, const struct line_list *old, int first, int last,
                   struct text_place *moved, struct line_list *new)
{
    struct paragraph *paragraph = &screen->lower.tail;
    paragraph->length = 0;
    for (int i = first; i <= last; i++) {
        moved[i].offset = paragraph->length + old->at[i]->anchor;
        paragraph_append_line(paragraph, old->at[i]);
    }
    paragraph_measure(paragraph, screen->metrics);

    /* A split can leave a blank row after a wrapped one. Only the cursor's text may stay open, as
     * any other open line is taken for padding. */
    const bool ends =
        old->at[last]->ending != LINE_OPEN || (paragraph->length > 0 && last != old->cursor);
    struct span span = { 0 };
    int next = first;
    do {
        span = paragraph_fit(paragraph, span.end, screen_width(screen), true);
        struct line *line =
            line_new(screen->columns, line_background(old->at[smaller(next, last)]));
        if (!line_list_append(screen, new, line))
            return;
        paragraph_pack(paragraph, span, line);
        line_trim(line);
        if (!span.wraps && ends)
            line->ending = LINE_ENDED;
        for (; next <= last && (moved[next].offset < span.end || !span.wraps); next++)
            moved[next] = (struct text_place){ new->count - 1, moved[next].offset - span.start };
    } while (span.wraps);
}

/* Gives each overlay to a new line. The first row of a box goes to the line that has its anchor,
 * and the other rows follow directly, so that wrapping never pulls a box apart. */
static void move_overlays(struct screen *screen, const struct line_list *old,
                          const struct text_place *moved, struct line_list *new)
{
    int previous = -1;
    bool in_box = false;
    for (int i = 0; i < old->count; i++) {
        struct line *from = old->at[i];
        const bool continues = in_box;
        in_box = from->overlay.text != NULL;
        if (!in_box)
            continue;
        previous = continues ? previous + 1 : larger(previous + 1, moved[i].line);
        while (previous >= new->count)
            if (!line_list_append(screen, new, line_new(screen->columns, line_background(from))))
                return;
        new->at[previous]->overlay = from->overlay;
        new->at[previous]->anchor = previous == moved[i].line ? (uint32_t)moved[i].offset : 0;
        from->overlay = (struct grid_row){ 0 };
    }
}

static struct line_list reflow(struct screen *screen, const struct line_list *old)
{
    struct line_list new = { 0 };
    struct text_place *moved =
        old->count > old->cursor ? calloc((size_t)old->count, sizeof *moved) : NULL;
    if (!moved) {
        screen->lower.tail.failed = true;
        return new;
    }
    for (int first = 0, last; first < old->count; first = last + 1) {
        for (last = first; last + 1 < old->count && old->at[last]->ending == LINE_WRAPPED;)
            last++;
        rewrap(screen, old, first, last, moved, &new);
        if (first <= old->cursor)
            new.cursor = new.count - 1;
    }
    new.page_start = moved[smaller(old->page_start, old->cursor)].line;
    new.first_unread = moved[old->first_unread].line;
    move_overlays(screen, old, moved, &new);
    free(moved);
    return new;
}

void line_list_put_back(struct screen *screen, struct line_list *new)
{
    struct lower_window *lower = &screen->lower;
    const int top = lower_top(screen), height = screen->rows - top;
    const int first = smaller(new->cursor, larger(new->page_start, new->count - height));
    const int shown = smaller(new->count - first, height);
    const int first_row = starts_at_bottom(screen) ? screen->rows - shown : top;

    for (int i = 0; i < new->count &&i < first + shown; i++) {
        struct line *line = new->at[i];
        new->at[i] = NULL;
        if (i < first) {
            line_free(scrollback_push(&lower->history, line));
            continue;
        }
        const int row = first_row + i - first;
        if (row >= top_rows(screen))
            grid_copy_row(&screen->upper, row, line->overlay);
        free(line->overlay.text);
        line->overlay = (struct grid_row){ 0 };
        line_free(lower->lines[row]);
        lower->lines[row] = line;
    }
    lower->row = first_row + new->cursor - first;
    lower->page_length = smaller(larger(0, first - new->page_start), lower->history.count);
    lower->unread = new->cursor - new->first_unread;
    lower->looked_back = lower->unread_box = 0;
}

struct line **line_list_new_rows(int columns, int rows, colour_pair background)
{
    struct line **lines = calloc((size_t)rows, sizeof(struct line *));
    for (int row = 0; lines && row < rows; row++) {
        lines[row] = line_new(columns, background);
        if (!lines[row]) {
            line_free_all(lines, rows);
            return NULL;
        }
    }
    return lines;
}

void line_list_swap_rows(struct screen *screen, struct line **lines, int rows)
{
    struct line **old = screen->lower.lines;
    for (int row = 0; row < smaller(lower_top(screen), rows - 1); row++) {
        line_free(lines[row]);
        lines[row] = old[row];
        old[row] = NULL;
    }
    line_free_all(old, screen->rows);
    screen->lower.lines = lines;
    screen->rows = rows;
    for (int row = status_rows(screen) + screen->split; row < screen->upper.rows; row++)
        grid_clear_row(&screen->upper, row);
}

/* Lines under the upper window are not wrapped again, but they can show through it, and the fonts
 * may have changed. */
static void measure_covered(struct screen *screen)
{
    struct paragraph *text = &screen->lower.tail;
    for (int row = 0; row < lower_top(screen); row++) {
        struct line *line = screen->lower.lines[row];
        const struct line before = *line;
        text->length = 0;
        paragraph_append_line(text, line);
        if (text->failed)
            return;
        paragraph_measure(text, screen->metrics);
        const struct span all = { .shown = text->length - line->dropped, .end = text->length };
        paragraph_pack(text, all, line);
        line->ending = before.ending;
        line->archived = before.archived;
        line->right_to_left = before.right_to_left;
    }
    text->length = 0;
}

bool resize_windows(struct screen *screen, int columns, int rows,
                    const struct font_metrics *metrics)
{
    columns = larger(1, smaller(columns, SCREEN_MAX_COLUMNS));
    rows = larger(1, smaller(rows, SCREEN_MAX_ROWS));
    const bool is_new = screen->rows == 0;
    const colour_pair background =
        is_new ? current_colours(screen) : line_background(screen->lower.lines[screen->rows - 1]);
    /* Allocate the new rows first, so that a failure here leaves the screen as it was. */
    struct line **lines = line_list_new_rows(columns, rows, background);
    bool *damage = calloc((size_t)rows, sizeof *damage);
    if (!lines || !damage || !grid_reserve(&screen->upper, columns, rows)) {
        line_free_all(lines, rows);
        free(damage);
        return false;
    }

    struct line_list old = { 0 };
    if (!is_new) {
        upper_end_run(screen);
        screen_settle(screen);
        quote_box_choose(screen);
        old = line_list_take(screen);
        scrollback_renumber(&screen->lower.history);
    }
    line_list_swap_rows(screen, lines, rows);
    free(screen->damage.rows);
    screen->damage.rows = damage;
    screen->columns = columns;
    screen->metrics = metrics;
    screen->lower.row = lower_top(screen);
    measure_covered(screen);

    struct line_list new = is_new ? old : reflow(screen, &old);
    if (new.count > 0) {
        line_list_put_back(screen, &new);
        screen->lower.tail.length = 0;
        paragraph_append_line(&screen->lower.tail, screen->lower.lines[screen->lower.row]);
    }
    paging_refit(screen);
    line_free_all(new.at, new.count);
    line_free_all(old.at, old.count);
    status_draw(screen);
    quote_box_place(screen);
    return true;
}
