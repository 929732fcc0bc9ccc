/* The painter that draws on curses' standard screen. Its context points to an int: the column of
 * the terminal where the story's screen starts. */
#ifndef FRONTENDS_CURSES_CURSES_PAINTER_H
#define FRONTENDS_CURSES_CURSES_PAINTER_H

#include "screen/paint.h"

extern const struct screen_painter curses_painter;

#endif
