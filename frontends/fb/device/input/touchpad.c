#include "frontends/fb/device/input/touchpad.h"

#include <math.h>

/* A tap soon after a key is the heel of a typing hand. */
enum { TAP_MILLISECONDS = 200, TYPING_MILLISECONDS = 500 };

/* As parts of the pad's width. */
static const double tap_travel = 0.03, notch_travel = 0.04;

void touchpad_init(struct touchpad *pad, const struct libevdev *device)
{
    *pad = (struct touchpad){ .x_axis = pointer_axis_of(device, ABS_X),
                              .now = { libevdev_get_event_value(device, EV_ABS, ABS_X),
                                       libevdev_get_event_value(device, EV_ABS, ABS_Y), false } };
}

static void note_key(struct touchpad *pad, unsigned code, bool down)
{
    if (code == BTN_TOUCH) {
        pad->now.touching = down;
    } else if (code == BTN_LEFT) {
        pad->may_tap = false;
    } else if (code == BTN_TOOL_QUINTTAP ||
               (code >= BTN_TOOL_DOUBLETAP && code <= BTN_TOOL_QUADTAP)) {
        const unsigned bit = 1U << (code - BTN_TOOL_QUINTTAP);
        pad->extra_fingers = down ? pad->extra_fingers | bit : pad->extra_fingers & ~bit;
        pad->may_jump = true;
    }
}

void touchpad_note(struct touchpad *pad, const struct input_event *input)
{
    if (input->type == EV_KEY)
        note_key(pad, input->code, input->value != 0);
    else if (input->type == EV_ABS && input->code == ABS_X)
        pad->now.x = input->value;
    else if (input->type == EV_ABS && input->code == ABS_Y)
        pad->now.y = input->value;
    else if (input->type == EV_ABS && input->code == ABS_MT_TOOL_TYPE)
        pad->saw_palm = input->value == MT_TOOL_PALM;
}

/* Both ways use the scale of the width, to keep circles round. */
static double travel(const struct touchpad *pad, int from, int to)
{
    return pointer_axis_fraction(pad->x_axis, to) - pointer_axis_fraction(pad->x_axis, from);
}

/* A stroke across the pad crosses the picture. Each end is rounded, so that slow strokes add up. */
static int pixels(const struct touchpad *pad, const struct cursor *cursor, int from, int to)
{
    const double moved = floor(pointer_axis_fraction(pad->x_axis, to) * cursor->width) -
                         floor(pointer_axis_fraction(pad->x_axis, from) * cursor->width);
    return (int)fmax(-cursor->width, fmin(moved, cursor->width));
}

static void stroke(struct touchpad *pad, const struct pointer_target *target)
{
    const struct pad_contact from = pad->reported, to = pad->now;
    struct cursor *cursor = target->cursor;
    if (!pad->extra_fingers || cursor->pressed) {
        cursor_nudge(cursor, pixels(pad, cursor, from.x, to.x), pixels(pad, cursor, from.y, to.y));
        return;
    }
    pad->scrolled += fmax(-1, fmin(travel(pad, from.y, to.y), 1)) / notch_travel;
    const int notches = (int)pad->scrolled;
    pad->scrolled -= notches;
    pointer_target_scroll(target, notches);
}

bool touchpad_report(struct touchpad *pad, const struct pointer_target *target)
{
    const bool was_touching = pad->reported.touching, touching = pad->now.touching;
    if (touching && !was_touching) {
        pad->start = pad->now;
        pad->landed_at = target->now;
        pad->may_tap = target->now - target->typed_at >= TYPING_MILLISECONDS;
    } else if (touching && !pad->may_jump) {
        stroke(pad, target);
    }
    const double strayed =
        hypot(travel(pad, pad->start.x, pad->now.x), travel(pad, pad->start.y, pad->now.y));
    if (pad->extra_fingers || pad->saw_palm || (touching && strayed > tap_travel))
        pad->may_tap = false;
    pad->reported = pad->now;
    pad->may_jump = false;
    pad->saw_palm &= touching;
    return was_touching && !touching && pad->may_tap &&
           target->now - pad->landed_at <= TAP_MILLISECONDS;
}
