/* The upper window's cells: three arrays of row pointers, so that scrolling copies no cell. */
#pragma once

#include "screen/pen.h"

/* Stands in the second cell of a double-width character. */
enum { GRID_CONTINUATION = 0xFFFF };

/* One row's part of each array. They are one allocation, which starts at `text`. */
struct grid_row {
    uint16_t *text;       /* 0 ends the line. */
    colour_pair *colours; /* TRANSPARENT_PAIR lets the lower window show through. */
    uint8_t *font;        /* FONT_BLANK in a cell that was never written. */
};

/* Starts zeroed. */
struct grid {
    uint16_t **text;
    colour_pair **colours;
    uint8_t **font;
    int columns, rows;
    bool failed; /* Memory ran out, so a row has been lost. */
};

/* Grows to at least this size. It never shrinks, so a screen that narrows loses nothing. Returns
 * false, with the grid as it was, when out of memory. */
bool grid_reserve(struct grid *grid, int columns, int rows);
void grid_release(struct grid *grid);

static inline struct grid_row grid_row(const struct grid *grid, int row)
{
    return (struct grid_row){ grid->text[row], grid->colours[row], grid->font[row] };
}

int grid_row_length(struct grid_row row);

/* Returns a copy with room for `columns` cells, whose `text` the caller frees. It is NULL when out
 * of memory. */
struct grid_row grid_row_copy(struct grid_row from, int columns);

/* Writes a character `cells` wide, which must fit. */
void grid_put(struct grid *grid, int row, int column, uint16_t character, int cells,
              struct pen pen);
void grid_cut_row(struct grid *grid, int row, int length);
void grid_clear_row(struct grid *grid, int row);

/* `from` must be no wider than the grid. */
void grid_copy_row(struct grid *grid, int row, struct grid_row from);

/* Hands a row's cells to the caller, who frees `text`, and leaves the row empty. `text` is NULL if
 * there was nothing in it, or no memory, which sets `failed`. */
struct grid_row grid_take_row(struct grid *grid, int row);

/* Moves rows `top + 1` to `bottom - 1` up by one, and row `top` to the end. */
void grid_rotate(struct grid *grid, int top, int bottom);
