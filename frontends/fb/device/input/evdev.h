/* One open keyboard or pointing device. */
#pragma once

#include <sys/types.h>

#include "frontends/fb/device/input/pointer_device.h"
#include "frontends/fb/device/input/xkb_keyboard.h"

struct evdev {
    struct evdev *next;
    ino_t node; /* Names are reused at once when a device is unplugged. */
    dev_t number;
    int fd;
    struct libevdev *state;
    struct pointer_device pointer;
    struct touch_matrix own_matrix;
    int64_t matrix_due; /* When to ask udev for that again. */
    bool has_keys, is_grabbed, is_catching_up;
    int failure; /* The errno that ended reading, or 0. */
    struct input_event upcoming;
    bool has_upcoming;
    struct lock_keys lights;
};

/* Returns NULL and sets errno, to ENOTSUP for a device that is no use to a player. */
struct evdev *evdev_open(const char *path);
void evdev_close(struct evdev *device);

/* Sets `has_upcoming` and `upcoming`, or `failure`. If the kernel has dropped events, it gives
 * others that lead to the same state. */
void evdev_advance(struct evdev *device);

enum evdev_grab { GRAB_NONE, GRAB_WHEN_SAFE, GRAB_AT_ONCE };

/* A grab keeps keys from the console. Unless it is wanted at once, it changes hands only at a safe
 * moment, so call this again after each read. Returns false if another program has the device. */
bool evdev_seek_grab(struct evdev *device, enum evdev_grab wanted);

/* The console sets the lights of a keyboard that is not grabbed. */
void evdev_show_locks(struct evdev *device, struct lock_keys locks);

bool evdev_is_down(const struct evdev *device, unsigned code);
