/* A row of cells as one line of text: its characters in a frame, then each span of columns that is
 * not plain.
 *
 *     | Attic        Score: 0 | 1-23 reverse
 *     |A red herring.         | 3-5 red, 7-13 bold on blue */
#pragma once

#include "frontends/common/session/cell_view.h"
#include "frontends/regress/script/style_notation.h"

/* Half of a wide character, cut off by either end of the run, counts as a blank. */
uint16_t row_character(const struct cell *cells, int count, int column);

void row_write(const struct cell *cells, int count, bool styled, struct zm_buffer *out);

/* Fills all of `cells`, with blanks beyond the frame. `used` is the width that is not blank. */
bool row_parse(const char *line, struct cell cells[SCREEN_MAX_COLUMNS], int *used,
               struct zm_error *err);

/* A rectangle of cells, counted from 0. */
struct area {
    int row, column, columns, rows;
};

/* A line for each row, down to the last that has anything in it. */
void row_write_all(const struct cell_view *view, struct area area, bool styled,
                   struct zm_buffer *out);

static inline bool area_holds(struct area area, int row, int column)
{
    return row >= area.row && row < area.row + area.rows && column >= area.column &&
           column < area.column + area.columns;
}

static inline struct area whole_view(const struct cell_view *view)
{
    return (struct area){ 0, 0, view->columns, view->rows };
}
