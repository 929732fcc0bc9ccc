#include "frontends/regress/view/typeset_view.h"

#include "fonts/cell_metrics.h"
#include "frontends/regress/strings.h"

static int line_cells(const struct line *line)
{
    int cells = 0;
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s))
        for (int i = 0; i < s->length; i++)
            cells += cell_width_of(s->text[i]);
    return cells;
}

static int widest_row(const struct screen *screen)
{
    int widest = screen_columns(screen);
    for (int row = 0; row < screen_rows(screen); row++) {
        const int cells = line_cells(screen_lower_line(screen, row));
        widest = cells > widest ? cells : widest;
    }
    return widest < SCREEN_MAX_COLUMNS ? widest : SCREEN_MAX_COLUMNS;
}

static void add_mark(struct cell *cell, uint16_t mark)
{
    int used = 0;
    while (used < CELL_MARKS && cell->marks[used] != 0)
        used++;
    if (used < CELL_MARKS && mark >= FIRST_COMBINING_MARK)
        cell->marks[used] = mark;
}

static void lay_line(const struct screen *screen, const struct line *line, struct cell *cells,
                     int columns)
{
    int column = 0;
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s)) {
        for (int i = 0; i < s->length; i++) {
            const int width = cell_width_of(s->text[i]);
            if (width == 0 && column > 0)
                add_mark(&cells[column - 1], s->text[i]);
            for (int half = 0; half < width && column < columns; half++)
                cells[column++] =
                    cell_view_cell_of(half ? 0 : s->text[i], screen_ink(screen, segment_pen(s)));
        }
    }
    while (column < columns)
        cells[column++] = cell_view_cell_of(' ', screen_ink(screen, segment_pen(line_end(line))));
}

static void lay_overlay(const struct screen *screen, struct grid_row row, struct cell *cells)
{
    for (int column = 0; column < screen_columns(screen) && row.text[column] != 0; column++) {
        const uint16_t character = row.text[column] == GRID_CONTINUATION ? 0 : row.text[column];
        if (row.colours[column] != TRANSPARENT_PAIR)
            cells[column] = cell_view_cell_of(
                character,
                screen_ink(screen, (struct pen){ row.colours[column], row.font[column] }));
    }
}

void typeset_view_update(struct cell_view *view, const struct screen *screen)
{
    cell_view_release(view);
    view->columns = widest_row(screen);
    view->rows = screen_rows(screen);
    view->cells = array_new((size_t)view->rows, sizeof(struct cell *));
    for (int row = 0; row < view->rows; row++) {
        view->cells[row] = array_new((size_t)view->columns, sizeof(struct cell));
        lay_line(screen, screen_lower_line(screen, row), view->cells[row], view->columns);
        lay_overlay(screen, screen_upper_row(screen, row), view->cells[row]);
    }
}
