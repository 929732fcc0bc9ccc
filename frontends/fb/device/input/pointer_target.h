/* What every kind of pointing device acts on. */
#pragma once

#include <libevdev/libevdev.h>

#include "frontends/fb/device/input/cursor.h"
#include "frontends/fb/device/input/event_queue.h"
#include "frontends/fb/device/input/touch_matrix.h"

/* Times are the kernel's stamps, in milliseconds, so a busy player judges a touch no differently
 * from an idle one. */
struct pointer_target {
    struct cursor *cursor;
    struct event_queue *events;
    const struct touch_matrix *matrix; /* Never NULL. */
    int64_t now, typed_at;
};

struct pointer_axis {
    int least, most;
};

/* From 0 to 1 along each of a device's own axes. */
struct raw_place {
    double x, y;
};

struct pointer_axis pointer_axis_of(const struct libevdev *device, unsigned code);
double pointer_axis_fraction(struct pointer_axis axis, int value);

/* Moves the cursor to where the matrix puts `place`. */
void pointer_target_place(const struct pointer_target *target, struct raw_place place);

/* Queues an event at the cursor. `felt` is NULL unless it comes from a touch panel. */
void pointer_target_send(const struct pointer_target *target, enum event_kind kind,
                         bool needs_pointer, const struct raw_place *felt);

void pointer_target_scroll(const struct pointer_target *target, int notches);
