/* Follows the contacts on a touch screen, and tells fingers from palms and from what only hovers.
 * The protocol is the kernel's Documentation/input/multi-touch-protocol.rst. */
#pragma once

#include "frontends/fb/device/input/touch_order.h"

enum { MAX_TOUCH_SLOTS = 64 };

struct touch_panel {
    bool has_slots; /* Without them, the one contact uses the first. */
    struct pointer_axis x_axis, y_axis;
    double palm_size; /* In the units of ABS_MT_TOUCH_MAJOR. */

    /* The kernel sends only what has changed, even from one contact to the next in a slot. */
    struct touch_slot {
        int id; /* Negative when the slot is empty. */
        int x, y, size, pressure, distance, tool;
        enum { SLOT_CLEAR, SLOT_FINGER, SLOT_IGNORED } state;
    } slots[MAX_TOUCH_SLOTS];
    int slot; /* The one being reported on. */
    bool touch_key, left_button;

    /* Panels list measures that they never send, or that never vary. Believing those would reject
     * every finger, so each counts only once it has described one. */
    bool trusts_size, trusts_pressure, trusts_touch_key;

    struct touch_order order;
};

void touch_panel_init(struct touch_panel *panel, const struct libevdev *device);
void touch_panel_feed(struct touch_panel *panel, const struct input_event *input,
                      const struct pointer_target *target);
