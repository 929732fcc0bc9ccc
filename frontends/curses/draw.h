/* The painter that draws on curses' standard screen. It needs no context. */
#ifndef FRONTENDS_CURSES_DRAW_H
#define FRONTENDS_CURSES_DRAW_H

#include "screen/paint.h"

extern const struct screen_painter curses_painter;

#endif
