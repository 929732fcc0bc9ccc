/* One axis of anything that slides: a slider, a list, a collection or a window's content. */
#pragma once

#include "frontends/fb/desktop/desk_painter.h"

enum { BAR_WIDTH = 8 };
enum scroll_axis { AXIS_X, AXIS_Y, AXES };

struct scroller {
    int *value; /* NULL if nothing slides this way. */
    int maximum;
    int page; /* How much is in view; 0 for a slider that sets a value. */
    int increase, decrease;
    int pitch; /* Record units that the content moves for each 1 of value; 0 if it has none. */
    enum scroll_axis axis;
    struct desk_rect bar; /* Empty if none is shown. */
};

static inline int along(enum scroll_axis axis, struct desk_point point)
{
    return axis == AXIS_X ? point.x : point.y;
}

/* For content of size `full`, seen through `view`. */
struct scroller scroller_for_view(enum scroll_axis axis, struct desk_point *offset,
                                  struct desk_size full, struct desk_rect view,
                                  struct desk_rect bar);

/* These keep the value in range, and return whether it changed. */
bool scroller_set(const struct scroller *scroller, int value);
bool scroller_step(const struct scroller *scroller, int steps);
bool scroller_reveal(const struct scroller *scroller, int start, int length);

/* A press on the bar. Returns false for an arrow; otherwise the thumb is now under the finger. */
bool scroller_press(const struct painter *painter, const struct scroller *scroller,
                    struct desk_point at);

/* How much the value changes when the thumb moves so far. */
int scroller_travel(const struct painter *painter, const struct scroller *scroller, int distance);

void scroller_paint(const struct painter *painter, const struct scroller *scroller);
