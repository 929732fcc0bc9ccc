#include "frontends/fb/device/input/pointer_target.h"

struct pointer_axis pointer_axis_of(const struct libevdev *device, unsigned code)
{
    return (struct pointer_axis){ libevdev_get_abs_minimum(device, code),
                                  libevdev_get_abs_maximum(device, code) };
}

double pointer_axis_fraction(struct pointer_axis axis, int value)
{
    const double steps = (double)axis.most - axis.least + 1;
    return steps > 0 ? ((double)value - axis.least + 0.5) / steps : 0;
}

void pointer_target_place(const struct pointer_target *target, struct raw_place place)
{
    const float *m = target->matrix->m;
    cursor_place(target->cursor, m[0] * place.x + m[1] * place.y + m[2],
                 m[3] * place.x + m[4] * place.y + m[5]);
}

void pointer_target_send(const struct pointer_target *target, enum event_kind kind,
                         bool needs_pointer, const struct raw_place *felt)
{
    struct event event = cursor_event(target->cursor, kind, needs_pointer);
    if (felt) {
        event.is_touch = true;
        event.raw_x = (float)felt->x;
        event.raw_y = (float)felt->y;
    }
    if (kind != EVENT_MOVE)
        target->cursor->pressed = kind == EVENT_DOWN;
    event_queue_push(target->events, event);
}

void pointer_target_scroll(const struct pointer_target *target, int notches)
{
    struct event event = cursor_event(target->cursor, notches ? EVENT_WHEEL : EVENT_NONE, true);
    event.amount = notches;
    event_queue_push(target->events, event);
}
