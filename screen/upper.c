/* The upper window: its size, its cursor and printing to it. It never wraps and never scrolls. */
#include "screen/screen_internal.h"

enum { FIRST_IRREGULAR_WIDTH = 0x300, REPLACEMENT_CHARACTER = 0xFFFD };

enum { MAX_WIDE_ROW = 255 }; /* The widest screen that a header can describe. */

enum { BAR_MARGIN = 1 }; /* The cells that a story may leave alone at either end of a status bar. */

static void report_leaving(const struct screen *screen, int first, int end)
{
    if (screen->observer.upper_row_leaving)
        for (int row = first; row < end; row++)
            screen->observer.upper_row_leaving(screen->observer.context, row);
}

/* Whatever the window gives up stays where it is, and later scrolls away with the lower one. */
static void set_split(struct screen *screen, int rows)
{
    const int old_top = top_rows(screen), old_end = status_rows(screen) + screen->split;
    upper_end_run(screen);
    rows = larger(0, smaller(rows, SCREEN_MAX_ROWS));
    report_leaving(screen, status_rows(screen) + rows, old_top);
    screen_settle(screen);
    quote_box_release(screen);

    screen->split = rows;
    if (screen->upper_row >= rows) /* 8.7.2.1.1 */
        screen->upper_row = screen->upper_column = 0;
    lower_avoid_split(screen);

    /* A row that changes hands is painted by different rules. */
    damage_rows(screen, smaller(old_top, top_rows(screen)), larger(old_top, top_rows(screen)));
    if (screen_view_offset(screen) > 0)
        screen_damage_all(screen);

    if (status_rows(screen) + rows >= old_end)
        return;
    quote_box_note_left(screen, old_end);
    for (int row = larger(screen->rows, status_rows(screen) + rows); row < screen->upper.rows;
         row++)
        grid_clear_row(&screen->upper, row);
}

void screen_split(struct screen *screen, int rows)
{
    set_split(screen, rows);
    if (screen->version == 3) /* 8.6.1.1.2 */
        upper_erase(screen);
}

void screen_move_cursor(struct screen *screen, int row, int column)
{
    if (screen->selected != SCREEN_UPPER) /* 8.7.2.3.1 */
        return;
    upper_end_run(screen);
    /* A box that is wider than the screen gets a negative column. */
    row = larger(row, 0);
    column = larger(column, 0);
    if (row >= screen->split && status_rows(screen) + row < screen->rows)
        set_split(screen, row + 1);

    if (row < screen->upper_row || (row == screen->upper_row && column < screen->upper_column))
        screen->damage.refresh_wanted = true;
    screen->upper_row = row;
    screen->upper_column = column;
}

void screen_get_cursor(const struct screen *screen, int *row, int *column)
{
    *row = screen->upper_row;
    *column = screen->upper_column;
}

static int upper_cells(const struct screen *screen, uint16_t character)
{
    if (character < FIRST_IRREGULAR_WIDTH)
        return 1;
    int32_t advance;
    screen->metrics->measure(screen->metrics, FONT_TEXT | FONT_FIXED, &character, 1, &advance);
    return advance == 0 ? 0 : advance > screen->metrics->cell_width ? 2 : 1;
}

int upper_width(const struct screen *screen, const uint16_t *text, size_t length)
{
    int cells = 0;
    for (size_t i = 0; i < length; i++)
        cells += upper_cells(screen, text[i]);
    return cells;
}

static int write_cells(struct screen *screen, int row, int column, int limit, struct pen pen,
                       const uint16_t *text, size_t length)
{
    for (size_t i = 0; i < length && column < limit; i++) {
        /* Combining marks are for the lower window only (3.8.5.4.4). */
        const int cells = upper_cells(screen, text[i]);
        const uint16_t character = text[i] == GRID_CONTINUATION ? REPLACEMENT_CHARACTER : text[i];
        if (cells > 0 && column + cells <= limit)
            grid_put(&screen->upper, row, column, character, cells, pen);
        column += cells;
    }
    damage_rows(screen, row, smaller(row + 1, screen->rows));
    return column;
}

int upper_write(struct screen *screen, int row, int column, struct pen pen, const uint16_t *text,
                size_t length)
{
    return write_cells(screen, row, column, upper_columns(screen), pen, text, length);
}

/* After a screen narrows, some stories draw to the new width and others keep to the old one. A run
 * of printing that stops at the edge, or that crosses most of the screen and gets that far, has
 * drawn the row afresh, so whatever lies beyond it is out of date. */
void upper_end_run(struct screen *screen)
{
    const int row = status_rows(screen) + screen->upper_row, length = screen->run_length;
    const int end = smaller(screen->upper_column, screen->upper.columns);
    const int edge = upper_columns(screen);
    screen->run_length = 0;
    if (length == 0 || row >= top_rows(screen))
        return;
    if (end == edge || (end - length <= BAR_MARGIN && end >= edge - BAR_MARGIN))
        grid_cut_row(&screen->upper, row, larger(end, edge));
    else if (end < edge)
        return;

    const int width = larger(edge, grid_row_length(grid_row(&screen->upper, row)));
    if (screen->bar_width != width || screen->upper.columns > edge)
        damage_rows(screen, 0, top_rows(screen));
    screen->bar_width = width;
}

/* With paging, rows below the foot of the screen are kept too, as they may be part of a box. */
static bool has_row(struct screen *screen, int row)
{
    const int end = smaller(status_rows(screen) + screen->split, SCREEN_MAX_ROWS);
    if (row < top_rows(screen))
        return true;
    if (row >= end || !screen->lower.paging)
        return false;
    screen->upper.failed |= !grid_reserve(&screen->upper, screen->columns, end);
    return row < screen->upper.rows;
}

void screen_keep_wide_rows(struct screen *screen)
{
    screen->keeps_wide_rows = true;
}

/* Widens the grid for text that would run past it. The first row is a status bar's, which stories
 * pad beyond the edge. */
static void make_room(struct screen *screen, int row, const uint16_t *text, size_t length)
{
    if (row == 0 || length == 0 || !(screen->lower.paging || screen->keeps_wide_rows))
        return;
    const int end = screen->upper_column + upper_width(screen, text, length);
    screen->has_new_wide_row |= end > screen->columns;
    if (end > screen->upper.columns)
        screen->upper.failed |= !grid_reserve(&screen->upper, MAX_WIDE_ROW, screen->upper.rows);
}

/* The grid is as wide as the screen has ever been, and a story may still write to all of it. */
void upper_print(struct screen *screen, const uint16_t *text, size_t length)
{
    const struct pen pen = screen_current_pen(screen);
    for (size_t start = 0, end; start < length; start = end + 1) {
        for (end = start; end < length && text[end] != '\n';)
            end++;
        const int row = status_rows(screen) + screen->upper_row, column = screen->upper_column;
        make_room(screen, row, text + start, end - start);
        if (column < screen->upper.columns && has_row(screen, row)) {
            screen->upper_column = write_cells(screen, row, column, screen->upper.columns, pen,
                                               text + start, end - start);
            screen->run_length += screen->upper_column - column;
            screen->unread_upper = larger(screen->unread_upper, row + 1);
        }
        if (end < length) {
            upper_end_run(screen);
            screen->upper_row = smaller(screen->upper_row + 1, SCREEN_MAX_ROWS);
            screen->upper_column = 0;
        }
    }
}

void upper_erase(struct screen *screen)
{
    const int first = status_rows(screen);
    report_leaving(screen, first, top_rows(screen));
    for (int row = first; row < smaller(first + screen->split, screen->upper.rows); row++)
        grid_clear_row(&screen->upper, row);
    lower_erase_covered(screen);
    damage_rows(screen, first, top_rows(screen));
    screen->upper_row = screen->upper_column = 0;
}

void upper_erase_line(struct screen *screen)
{
    const int row = status_rows(screen) + screen->upper_row;
    if (row >= top_rows(screen))
        return;
    const struct pen blank = { current_colours(screen), FONT_TEXT | FONT_FIXED }; /* 8.7.3.4 */
    for (int column = screen->upper_column; column < screen->upper.columns; column++)
        grid_put(&screen->upper, row, column, ' ', 1, blank);
    damage_rows(screen, row, row + 1);
}
