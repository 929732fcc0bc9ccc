/* A touchpad: one finger moves the cursor, two scroll, and a tap clicks. It reads the single
 * contact and the count of fingers that the kernel gives for every pad. */
#pragma once

#include "frontends/fb/device/input/pointer_target.h"

struct touchpad {
    struct pointer_axis x_axis;
    struct pad_contact {
        int x, y;
        bool touching;
    } now, reported, start;
    unsigned extra_fingers; /* A bit for each BTN_TOOL_ key that counts two or more. */
    bool may_jump;          /* The contact may have become another finger since the last report. */
    bool may_tap, saw_palm;
    int64_t landed_at;
    double scrolled; /* The part of a notch that is left over. */
};

void touchpad_init(struct touchpad *pad, const struct libevdev *device);
void touchpad_note(struct touchpad *pad, const struct input_event *input);

/* Acts on what has been noted. Returns whether that was the end of a tap. */
bool touchpad_report(struct touchpad *pad, const struct pointer_target *target);
