/* Finds the compass that some stories draw in letters at the right of their status lines. Read row
 * by row, it is a scatter of letters among the words. */
#pragma once

#include "screen/screen.h"

/* Returns the column where a row's part of the compass starts, or else the row's length. Adds the
 * directions in that part to `points`, as bits. */
int compass_rose_in_row(const struct screen *screen, int row, unsigned *points);

/* The direction that a bit stands for, such as "north". NULL after the last. */
const char *compass_rose_point_name(int bit);
