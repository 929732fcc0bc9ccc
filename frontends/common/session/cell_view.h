/* A screen with cell metrics as a terminal would show it, drawn through the walker. */
#pragma once

#include "screen/paint.h"
#include "zmachine/buffer.h"

enum { CELL_MARKS = 3 };

struct cell {
    uint16_t character; /* 0 in the second half of a wide one. Font 3 is turned into Unicode. */
    uint16_t marks[CELL_MARKS]; /* Combining marks, then zeroes. */
    struct screen_ink ink;
};

/* The cell that shows a character, which may be of font 3. */
struct cell cell_view_cell_of(uint16_t character, struct screen_ink ink);

/* Starts zeroed. It takes the screen's damage, so nothing else may be redrawing that screen. */
struct cell_view {
    int columns, rows;
    struct cell **cells; /* By row, then column. */
};

/* Its context is a cell_view, and its boxes are in cell metrics. */
extern const struct screen_painter cell_view_painter;

/* These two return false when out of memory. Allocating discards the cells that the view had. */
bool cell_view_allocate(struct cell_view *view, int columns, int rows);
bool cell_view_update(struct cell_view *view, struct screen *screen);
void cell_view_release(struct cell_view *view);

/* Appends a row as UTF-8, without its trailing blanks. */
void cell_view_row_text(const struct cell_view *view, int row, struct zm_buffer *out);
