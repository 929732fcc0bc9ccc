/* Changes the size or the fonts of the upper and lower windows.
 *
 * take_lines() moves the scrollback and the lower window into one list of lines. reflow() joins the
 * lines of each paragraph and wraps them to the new width. put_back() fills the new rows from the
 * end of the list, and returns the rest to the scrollback. The upper window is never wrapped, and
 * its grid never shrinks, so what a narrow screen hides comes back on a wide one.
 *
 * An overlay is a row of cells that the upper window left over a line when it shrank, such as part
 * of a quote box. It moves with the text that it was level with. The same list serves to set such a
 * box apart from the text, with no change of size. */
#include <stdlib.h>
#include <string.h>

#include "screen/screen_internal.h"

/* A place in the text, followed from the old lines to the new. */
struct text_place {
    int line;
    size_t offset;
};

struct lines {
    struct line **at;
    int count, capacity;

    /* These are the indexes of the cursor's line, of the first line since the window was last
     * cleared, and of the first line that the player has not read. */
    int cursor, page_start, first_unread;
};

/* Appends a line, which the list then owns. When out of memory it frees the line, marks the screen
 * as failed and returns false. */
static bool append_line(struct screen *screen, struct lines *lines, struct line *line)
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

/* The rows taken by the cursor's line, with anything that is being typed on it. */
static int cursor_rows(const struct screen *screen)
{
    return screen->input.showing && screen->selected == SCREEN_LOWER ? screen->input.rows : 1;
}

/* Moves the scrollback and the lower window's lines into one list, oldest first, each with its
 * overlay. The rows that it takes are left NULL. */
static struct lines take_lines(struct screen *screen)
{
    struct lower_window *lower = &screen->lower;
    lower_keep_covered(screen);
    struct lines old = { .page_start = lower->history.count - lower->page_length };
    while (lower->history.count > 0)
        append_line(screen, &old, scrollback_take_oldest(&lower->history));

    int end = screen->rows;
    while (end > lower->row + cursor_rows(screen) && screen->upper.text[end - 1][0] == 0)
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
            append_line(screen, &old, line);
    }
    old.first_unread = larger(0, old.cursor - lower->unread);
    return old;
}

/* Wraps old lines `first` to `last`, which are one paragraph, onto the end of `new`. For each of
 * them, `moved` gets the new line and offset of its anchor: the character that was at its start
 * before any resize. */
static void rewrap(struct screen *screen, const struct lines *old, int first, int last,
                   struct text_place *moved, struct lines *new)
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
        if (!append_line(screen, new, line))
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
static void move_overlays(struct screen *screen, const struct lines *old,
                          const struct text_place *moved, struct lines *new)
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
            if (!append_line(screen, new, line_new(screen->columns, line_background(from))))
                return;
        new->at[previous]->overlay = from->overlay;
        new->at[previous]->anchor = previous == moved[i].line ? (uint32_t)moved[i].offset : 0;
        from->overlay = (struct grid_row){ 0 };
    }
}

static struct lines reflow(struct screen *screen, const struct lines *old)
{
    struct lines new = { 0 };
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

/* Shows the end of the list in the lower window, and moves the earlier lines to the scrollback.
 * Text from before the last clear stays out of sight, and the cursor's line is always shown. */
static void put_back(struct screen *screen, struct lines *new)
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

static struct line **new_rows(int columns, int rows, colour_pair background)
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

/* Installs the new rows. Lines under the upper window stay as they are. */
static void swap_rows(struct screen *screen, struct line **lines, int rows)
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
    struct line **lines = new_rows(columns, rows, background);
    bool *damage = calloc((size_t)rows, sizeof *damage);
    if (!lines || !damage || !grid_reserve(&screen->upper, columns, rows)) {
        line_free_all(lines, rows);
        free(damage);
        return false;
    }

    struct lines old = { 0 };
    if (!is_new) {
        upper_end_run(screen);
        screen_settle(screen);
        quote_box_choose(screen);
        old = take_lines(screen);
        scrollback_renumber(&screen->lower.history);
    }
    swap_rows(screen, lines, rows);
    free(screen->damage.rows);
    screen->damage.rows = damage;
    screen->columns = columns;
    screen->metrics = metrics;
    screen->lower.row = lower_top(screen);
    measure_covered(screen);

    struct lines new = is_new ? old : reflow(screen, &old);
    if (new.count > 0) {
        put_back(screen, &new);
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

/* Adds the rows of a box that are below the foot of the screen to the end of the list. */
static void take_rows_below(struct screen *screen, struct lines *lines)
{
    for (int row = larger(screen->rows, status_rows(screen) + screen->split);
         row < screen->unread_upper; row++)
        if (append_line(screen, lines, line_new(screen->columns, current_colours(screen))))
            lines->at[lines->count - 1]->overlay = grid_take_row(&screen->upper, row);
}

static struct grid_row copy_cells(struct screen *screen, struct grid_row cells)
{
    const struct grid_row copy = grid_row_copy(cells, screen->upper.columns);
    screen->upper.failed |= !copy.text;
    return copy;
}

/* Adds the rows of the upper window that cannot be read there to the end of the list. */
static void take_wide_rows(struct screen *screen, struct lines *lines)
{
    enum wide_row_fate fates[SCREEN_MAX_ROWS];
    const int top = top_rows(screen);
    for (int row = 0; row < top; row++)
        fates[row] = wide_row_fate(screen, row);
    for (int row = 0; row < top; row++) {
        if (fates[row] != WIDE_ROW_LEFT &&
            append_line(screen, lines, line_new(screen->columns, current_colours(screen))))
            lines->at[lines->count - 1]->overlay =
                copy_cells(screen, grid_row(&screen->upper, row));
        if (fates[row] == WIDE_ROW_MOVED)
            grid_clear_row(&screen->upper, row);
    }
}

/* Puts a blank line before line `at`, which is not after the cursor's. Returns NULL when out of
 * memory. */
static struct line *insert_line(struct screen *screen, struct lines *lines, int at)
{
    struct line *blank = line_new(screen->columns, line_background(lines->at[at]));
    if (!append_line(screen, lines, blank))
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
static void wrap_boxes(struct screen *screen, struct lines *lines)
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
static bool move_box(struct screen *screen, struct lines *lines, int first, int height, int at)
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
static void move_boxes(struct screen *screen, struct lines *lines, int unread_box)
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
static void drop_skipped(const struct screen *screen, struct lines *lines)
{
    const struct lines old = *lines;
    lines->count = 0;
    for (int i = 0; i < old.count; i++) {
        struct line *line = old.at[i];
        if (line->ending != LINE_OPEN || line->used > 0 || line->overlay.text ||
            (i >= old.cursor && i < old.cursor + cursor_rows(screen))) {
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
    struct line **rows =
        new_rows(screen->columns, screen->rows, line_background(lower->lines[screen->rows - 1]));
    if (!rows) {
        lower->tail.failed = true;
        return;
    }
    const int old_row = lower->row;
    quote_box_release(screen);
    struct lines lines = take_lines(screen);
    take_rows_below(screen, &lines);
    if (with_wide_rows)
        take_wide_rows(screen, &lines);
    swap_rows(screen, rows, screen->rows);
    if (lines.cursor < lines.count && !lower->tail.failed) {
        move_boxes(screen, &lines,
                   lower->unread_box > 0 ? lines.cursor + 1 - lower->unread_box : lines.count);
        wrap_boxes(screen, &lines);
        drop_skipped(screen, &lines);
        put_back(screen, &lines);
    }
    line_free_all(lines.at, lines.count);

    if (screen->selected == SCREEN_LOWER)
        screen->input.caret_row += lower->row - old_row;
    lower->needs_more |= paging_page_is_full(screen);
    screen_damage_all(screen);
}

void resize_set_boxes_apart(struct screen *screen)
{
    set_apart(screen, false);
}

void resize_set_wide_rows_apart(struct screen *screen)
{
    int row = 0;
    while (row < top_rows(screen) && wide_row_fate(screen, row) == WIDE_ROW_LEFT)
        row++;
    if (row == top_rows(screen))
        return;
    screen->lower.unread_box = larger(screen->lower.unread_box, 1);
    set_apart(screen, true);
}
