/* Turns a screen in real fonts into cells, one for each character whatever its width. The view is
 * as wide as the longest row, which in proportional type may be more than the screen's columns. */
#pragma once

#include "frontends/common/session/cell_view.h"

/* The first is for versions 1 to 5, 7 and 8. Both leave the screen's damage for the canvas, and
 * return false when out of memory. */
bool pixel_cells_from_rows(struct cell_view *view, const struct screen *screen,
                           const struct font_metrics *metrics);
bool pixel_cells_from_v6(struct cell_view *view, const struct screen *screen,
                         const struct font_metrics *metrics);
