/* Turns what one mouse, tablet, touchpad or touch screen reports into events. It does no I/O. */
#pragma once

#include <libevdev/libevdev.h>

#include "frontends/fb/device/input/cursor.h"
#include "frontends/fb/device/input/event_queue.h"

enum pointer_kind {
    POINTER_NONE,
    POINTER_MOUSE,
    POINTER_TABLET, /* An absolute mouse, as virtual machines have. */
    POINTER_TOUCHPAD,
    POINTER_TOUCH,
    POINTER_MULTI_TOUCH,
};

enum { POINTER_SLOTS = 32 };

struct pointer_device {
    enum pointer_kind kind;
    struct pointer_axis {
        int least, most;
    } x_axis, y_axis;

    /* The kernel sends only what has changed, so every finger's last place is needed. A device
     * without slots uses the first. */
    struct contact {
        int x, y;
        bool touching;
    } contacts[POINTER_SLOTS];
    int slot;    /* The one being reported on. */
    int leading; /* The one that moves the cursor. */

    struct contact reported; /* The leading contact at the last report. */
    bool button, was_pressed;
    int right, down, wheel; /* Since the last report. */
};

/* Reads only the description of `device`. */
struct pointer_device pointer_device_for(const struct libevdev *device);

void pointer_device_feed(struct pointer_device *pointer, const struct input_event *input,
                         struct cursor *cursor, struct event_queue *events);

/* Ends the press of a device that has gone, or is no longer ours. */
void pointer_device_let_go(const struct pointer_device *pointer, struct cursor *cursor,
                           struct event_queue *events);
