/* The painter that draws on curses' standard screen. Its context points to an int: the column of
 * the terminal where the story's screen starts. */
#pragma once

#include "screen/paint.h"

extern const struct screen_painter curses_painter;
