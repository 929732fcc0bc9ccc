/* Turns evdev key codes into events. It touches no device. One serves every keyboard, since some
 * report their modifiers through a second device. */
#pragma once

#include "frontends/fb/device/input/event_queue.h"
#include "frontends/fb/device/input/keymap_settings.h"
#include "zmachine/error.h"

struct xkb_keyboard;

/* The values of an EV_KEY event. Repeats are the kernel's, so they come at the console's rate. */
enum key_stroke { STROKE_UP, STROKE_DOWN, STROKE_REPEAT };

/* Returns NULL with the cause and the remedy. */
struct xkb_keyboard *xkb_keyboard_new(struct keymap_files files, struct zm_error *err);
void xkb_keyboard_free(struct xkb_keyboard *keyboard); /* Accepts NULL. */

/* Returns the number of the console that the key asks for, or 0. The release or repeat of a key
 * that was not seen to go down is ignored. */
int xkb_keyboard_stroke(struct xkb_keyboard *keyboard, unsigned code, enum key_stroke stroke,
                        struct event_queue *events);

struct lock_keys {
    bool caps, number;
};

struct lock_keys xkb_keyboard_locks(const struct xkb_keyboard *keyboard);
