/* The metrics of a terminal, where every font is the same grid of cells. */
#pragma once

#include "fonts/metrics.h"

/* Nominally 12-point type at ten characters to the inch. */
enum { CELL_WIDTH = 7200, CELL_HEIGHT = 12000 };

enum { FIRST_COMBINING_MARK = 0x300 };

extern const struct font_metrics cell_metrics;

/* 0 for a combining mark, 2 for a wide East Asian character, otherwise 1. */
int cell_width_of(uint16_t character);
