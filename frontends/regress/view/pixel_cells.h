/* A version 6 screen in real fonts, as cells. Text keeps its order along each row, and starts in
 * the cell where it is drawn unless narrow letters before it have used that up. */
#ifndef FRONTENDS_REGRESS_VIEW_PIXEL_CELLS_H
#define FRONTENDS_REGRESS_VIEW_PIXEL_CELLS_H

#include "frontends/common/session/cell_view.h"

void pixel_cells_update(struct cell_view *view, const struct screen *screen,
                        const struct font_metrics *metrics);

#endif
