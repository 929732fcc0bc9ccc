/* The painter that draws on curses' standard screen. Its context is a struct curses_place. */
#pragma once

#include "screen/paint.h"

struct curses_place {
    int left;          /* The column of the terminal where the screen starts. */
    bool has_scrolled; /* Set by the painter. Whatever is beside the screen has moved too. */
};

extern const struct screen_painter curses_painter;
