/* Arithmetic on rectangles. */
#pragma once

#include "screen/arithmetic.h"
#include "screen/paint.h"

static inline bool box_is_empty(struct screen_box box)
{
    return box.left >= box.right || box.top >= box.bottom;
}

static inline struct screen_box box_overlap(struct screen_box a, struct screen_box b)
{
    return (struct screen_box){ larger(a.left, b.left), larger(a.top, b.top),
                                smaller(a.right, b.right), smaller(a.bottom, b.bottom) };
}

static inline bool box_touches(struct screen_box a, struct screen_box b)
{
    return !box_is_empty(box_overlap(a, b));
}

static inline bool box_holds(struct screen_box outer, struct screen_box inner)
{
    return inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top &&
           inner.bottom <= outer.bottom;
}

static inline struct screen_box box_raised(struct screen_box box, int32_t distance)
{
    return (struct screen_box){ box.left, box.top - distance, box.right, box.bottom - distance };
}
