/* The upper window: its size, its cursor and printing to it. It never wraps and never scrolls. */
#include "screen/screen_internal.h"

enum { FIRST_IRREGULAR_WIDTH = 0x300, REPLACEMENT_CHARACTER = 0xFFFD };

static void report_leaving(const struct screen *screen, int first, int end)
{
    if (screen->observer.upper_row_leaving)
        for (int row = first; row < end; row++)
            screen->observer.upper_row_leaving(screen->observer.context, row);
}

/* Whatever the window gives up stays where it is, and later scrolls away with the lower one. */
static void set_split(struct screen *screen, int rows)
{
    const int old_top = top_rows(screen);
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

int upper_write(struct screen *screen, int row, int column, struct pen pen, const uint16_t *text,
                size_t length)
{
    for (size_t i = 0; i < length && column < upper_columns(screen); i++) {
        /* Combining marks are for the lower window only (3.8.5.4.4). */
        const int cells = upper_cells(screen, text[i]);
        const uint16_t character = text[i] == GRID_CONTINUATION ? REPLACEMENT_CHARACTER : text[i];
        if (cells > 0 && column + cells <= upper_columns(screen))
            grid_put(&screen->upper, row, column, character, cells, pen);
        column += cells;
    }
    damage_rows(screen, row, row + 1);
    return column;
}

/* The story knows the present width, so what a narrowed screen was hiding is out of date. */
static void reach_edge(struct screen *screen, int row)
{
    grid_cut_row(&screen->upper, row, upper_columns(screen));
    if (screen->bar_width != upper_columns(screen))
        damage_rows(screen, 0, top_rows(screen));
    screen->bar_width = upper_columns(screen);
}

void upper_print(struct screen *screen, const uint16_t *text, size_t length)
{
    const struct pen pen = screen_current_pen(screen);
    for (size_t start = 0, end; start < length; start = end + 1) {
        for (end = start; end < length && text[end] != '\n';)
            end++;
        const int row = status_rows(screen) + screen->upper_row;
        if (row < top_rows(screen) && screen->upper_column < upper_columns(screen)) {
            screen->upper_column =
                upper_write(screen, row, screen->upper_column, pen, text + start, end - start);
            if (screen->upper_column >= upper_columns(screen))
                reach_edge(screen, row);
        }
        if (end < length) {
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
