/* A screen set in real fonts, as cells: one for each character, whatever its width. The view is as
 * wide as the longest line, which in proportional type may be more than the screen's columns. */
#ifndef FRONTENDS_REGRESS_VIEW_TYPESET_VIEW_H
#define FRONTENDS_REGRESS_VIEW_TYPESET_VIEW_H

#include "frontends/common/session/cell_view.h"

/* Leaves the screen's damage for the canvas. Release the view with cell_view_release(). */
void typeset_view_update(struct cell_view *view, const struct screen *screen);

#endif
