/* Tells the keeper of each failure once, however often a device comes back to repeat it. */
#pragma once

#include <libevdev/libevdev.h>

#include "zmachine/error.h"

enum { MAX_INPUT_FAILURES = 32 };

/* All zeros is an empty one. A full one forgets its oldest line. */
struct input_log {
    struct zm_error lines[MAX_INPUT_FAILURES];
    int next;
};

void input_log_line(struct input_log *log, const char *message);

/* Puts the device's name first. Unlike its path, that is the same each time it is plugged in. */
void input_log_device(struct input_log *log, const struct libevdev *device, const char *message);
