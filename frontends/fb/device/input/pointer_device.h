/* Turns what one mouse, tablet, touchpad or touch screen reports into events. It does no I/O. */
#pragma once

#include "frontends/fb/device/input/touch_panel.h"
#include "frontends/fb/device/input/touchpad.h"

enum pointer_kind {
    POINTER_NONE,
    POINTER_MOUSE, /* Relative, absolute as virtual machines have, or both by turns. */
    POINTER_TOUCHPAD,
    POINTER_TOUCH,
};

struct pointer_device {
    enum pointer_kind kind;
    bool is_panel; /* A touch screen, even if it poses as a mouse, as resistive ones often do. */
    struct touch_panel panel;
    struct touchpad pad;

    struct pointer_axis x_axis, y_axis;
    int x, y;
    bool is_absolute;       /* Its last movement was to `x` and `y`. */
    int right, down, wheel; /* Since the last report. */
    bool button, was_pressed, has_cursor;
};

/* Reads only the description of `device`. */
void pointer_device_init(struct pointer_device *pointer, const struct libevdev *device);

/* False for a touch screen whose driver gives its axes no length. */
bool pointer_device_has_range(const struct pointer_device *pointer);

void pointer_device_feed(struct pointer_device *pointer, const struct input_event *input,
                         const struct pointer_target *target);

/* Sends the taps that were waiting for time to pass. Returns when to call again, or INT64_MAX. */
int64_t pointer_device_pass_time(struct pointer_device *pointer,
                                 const struct pointer_target *target);

/* Cancels the press of a device that has gone, or is no longer ours. */
void pointer_device_let_go(struct pointer_device *pointer, const struct pointer_target *target);
