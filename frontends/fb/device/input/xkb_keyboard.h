/* Turns evdev key codes into events. It touches no device. One serves every keyboard, since some
 * report their modifiers through a second device. */
#ifndef FRONTENDS_FB_DEVICE_INPUT_XKB_KEYBOARD_H
#define FRONTENDS_FB_DEVICE_INPUT_XKB_KEYBOARD_H

#include "frontends/fb/device/input/event_queue.h"
#include "zmachine/error.h"

struct keyboard;

/* The values of an EV_KEY event. Repeats are the kernel's, so they come at the console's rate. */
enum stroke { STROKE_UP, STROKE_DOWN, STROKE_REPEAT };

/* `settings_path` is as for keymap_load(). Returns NULL with the cause and the remedy. */
struct keyboard *keyboard_new(const char *settings_path, struct zm_error *err);
void keyboard_free(struct keyboard *keyboard); /* Accepts NULL. */

/* Returns the number of the console that the key asks for, or 0. The release or repeat of a key
 * that was not seen to go down is ignored. */
int keyboard_stroke(struct keyboard *keyboard, unsigned code, enum stroke stroke,
                    struct event_queue *events);

struct locks {
    bool caps, number;
};

struct locks keyboard_locks(const struct keyboard *keyboard);

#endif
