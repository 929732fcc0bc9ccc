/* Gives a quote box that lies over text, or upper rows that are too wide, lines of their own among
 * the prose, so that the player can read both. */
#include <stdlib.h>
#include <string.h>

#include "screen/line_list.h"

/* Adds the rows of a box that are below the foot of the screen to the end of the list. */
static void take_rows_below(struct screen *screen, struct line_list *lines)
{
    for (int row = larger(screen->rows, status_rows(screen) + screen->split);
         row < screen->unread_upper; row++)
        if (line_list_append(screen, lines, line_new(screen->columns, current_colours(screen))))
            lines->at[lines->count - 1]->overlay = grid_take_row(&screen->upper, row);
}

static struct grid_row copy_cells(struct screen *screen, struct grid_row cells)
{
    const struct grid_row copy = grid_row_copy(cells, screen->upper.columns);
    screen->upper.failed |= !copy.text;
    return copy;
}

/* Adds the rows of the upper window that cannot be read there to the end of the list. */
static void take_wide_rows(struct screen *screen, struct line_list *lines)
{
    enum wide_row_fate fates[SCREEN_MAX_ROWS];
    const int top = top_rows(screen);
    for (int row = 0; row < top; row++)
        fates[row] = wide_row_fate(screen, row);
    for (int row = 0; row < top; row++) {
        if (fates[row] != WIDE_ROW_LEFT &&
            line_list_append(screen, lines, line_new(screen->columns, current_colours(screen))))
            lines->at[lines->count - 1]->overlay =
                copy_cells(screen, grid_row(&screen->upper, row));
        if (fates[row] == WIDE_ROW_MOVED)
            grid_clear_row(&screen->upper, row);
    }
}

/* Puts a blank line before line `at`, which is not after the cursor's. Returns NULL when out of
 * memory. */
static struct line *insert_line(struct screen *screen, struct line_list *lines, int at)
{
    struct line *blank = line_new(screen->columns, line_background(lines->at[at]));
    if (!line_list_append(screen, lines, blank))
        return NULL;
    blank->ending = LINE_ENDED;
    memmove(lines->at + at + 1, lines->at + at,
            (size_t)(lines->count - 1 - at) * sizeof(struct line *));
    lines->at[at] = blank;
    lines->cursor++;
    lines->page_start += lines->page_start > at;
    lines->first_unread += lines->first_unread >= at;
    return blank;
}

/* Wraps each cut row of the boxes, which by now have lines of their own. */
static void wrap_boxes(struct screen *screen, struct line_list *lines)
{
    for (int i = 0; i < lines->cursor; i++) {
        struct line *line = lines->at[i];
        const struct grid_row whole = line->overlay;
        if (!wide_row_is_cut(screen, whole))
            continue;
        for (int start = 0; line;) {
            struct fitted_bar part;
            start = wide_row_wrap(screen, whole, start, &part);
            line->overlay =
                copy_cells(screen, (struct grid_row){ part.text, part.colours, part.font });
            line = start > 0 ? insert_line(screen, lines, i + 1) : NULL;
            if (line) {
                lines->page_start += lines->page_start == i + 1;
                line->number = lines->at[i++]->number;
            }
        }
        free(whole.text);
    }
}

/* Moves the overlays of `height` lines from `first` onto new blank lines, which go before line
 * `at`. Returns false when out of memory. */
static bool move_box(struct screen *screen, struct line_list *lines, int first, int height, int at)
{
    for (int i = 0; i < height; i++) {
        struct line *from = lines->at[first + i < at ? first + i : first + 2 * i];
        struct line *blank = insert_line(screen, lines, at + i);
        if (!blank)
            return false;
        blank->overlay = from->overlay;
        from->overlay = (struct grid_row){ 0 };
    }
    return true;
}

/* Puts each box that lies over text before the paragraph that it starts in. A box that ends after
 * line `unread_box` has not been seen, so it goes among the unread lines. */
static void move_boxes(struct screen *screen, struct line_list *lines, int unread_box)
{
    for (int first = 0, end; first < lines->count; first = end + 1) {
        bool is_on_text = false;
        for (end = first; end < lines->count && lines->at[end]->overlay.text; end++)
            is_on_text |= lines->at[end]->used > 0 || end >= lines->cursor;
        const bool is_unread = end > first && end > unread_box;
        int at = first;
        if (is_on_text) {
            at = smaller(is_unread ? larger(first, lines->first_unread) : first, lines->cursor);
            while (at > 0 && lines->at[at - 1]->ending == LINE_WRAPPED)
                at--;
            const int height = end - first;
            if (!move_box(screen, lines, first, height, at))
                return;
            unread_box += is_unread ? 0 : height;
            end += at <= end ? height - 1 : 0;
        }
        if (is_unread)
            lines->first_unread = smaller(lines->first_unread, at);
    }
}

/* Drops the rows that were never printed on, but only skipped to make room for a box. */
static void drop_skipped(const struct screen *screen, struct line_list *lines)
{
    const struct line_list old = *lines;
    lines->count = 0;
    for (int i = 0; i < old.count; i++) {
        struct line *line = old.at[i];
        if (line->ending != LINE_OPEN || line->used > 0 || line->overlay.text ||
            (i >= old.cursor && i < old.cursor + line_list_cursor_rows(screen))) {
            lines->at[lines->count++] = line;
            continue;
        }
        line_free(line);
        lines->cursor -= i < old.cursor;
        lines->page_start -= i < old.page_start;
        lines->first_unread -= i < old.first_unread;
    }
}

static void set_apart(struct screen *screen, bool with_wide_rows)
{
    struct lower_window *lower = &screen->lower;
    struct line **rows = line_list_new_rows(screen->columns, screen->rows,
                                            line_background(lower->lines[screen->rows - 1]));
    if (!rows) {
        lower->tail.failed = true;
        return;
    }
    const int old_row = lower->row;
    quote_box_release(screen);
    struct line_list lines = line_list_take(screen);
    take_rows_below(screen, &lines);
    if (with_wide_rows)
        take_wide_rows(screen, &lines);
    line_list_swap_rows(screen, rows, screen->rows);
    if (lines.cursor < lines.count && !lower->tail.failed) {
        move_boxes(screen, &lines,
                   lower->unread_box > 0 ? lines.cursor + 1 - lower->unread_box : lines.count);
        wrap_boxes(screen, &lines);
        drop_skipped(screen, &lines);
        line_list_put_back(screen, &lines);
    }
    line_free_all(lines.at, lines.count);

    if (screen->selected == SCREEN_LOWER)
        screen->input.caret_row += lower->row - old_row;
    lower->needs_more |= paging_page_is_full(screen);
    screen_damage_all(screen);
}

void set_apart_boxes(struct screen *screen)
{
    set_apart(screen, false);
}

void set_apart_wide_rows(struct screen *screen)
{
    int row = 0;
    while (row < top_rows(screen) && wide_row_fate(screen, row) == WIDE_ROW_LEFT)
        row++;
    if (row == top_rows(screen))
        return;
    screen->lower.unread_box = larger(screen->lower.unread_box, 1);
    set_apart(screen, true);
}
