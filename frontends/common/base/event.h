/* What the player does, and what happens to the display. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum event_kind {
    EVENT_NONE, /* The wait timed out. */
    EVENT_KEY,  /* Ctrl with +, =, - or 0 is EVENT_ZOOM instead. */
    EVENT_ZOOM, /* `amount` is 1 for larger, -1 for smaller and 0 for the usual size. */
    EVENT_DOWN, /* The main button, or a finger. Fingers that overlap come one after another. */
    EVENT_MOVE,
    EVENT_UP,
    EVENT_CANCEL,  /* Ends a press in place of EVENT_UP, with no tap: it was a palm, or was lost. */
    EVENT_WHEEL,   /* `amount` is in notches, positive away from the player. */
    EVENT_EXPOSED, /* The display has lost its picture, and may have a new size. */
    EVENT_QUIT,    /* `amount` is the signal that asked for it, or 0. `key` is set if a key did. */
};

struct event {
    enum event_kind kind;
    uint32_t key; /* Of frontends/common/base/key_codes.h. */
    int amount;
    int x, y;           /* In the picture's pixels, whatever its rotation. */
    bool on_keypad;     /* The key is the keypad's for the digit `amount`, with Num Lock off. */
    bool needs_pointer; /* It came from a mouse, and nothing else draws an arrow for it. */

    /* A touch panel's events also say where the panel itself felt the finger,
     * from 0 to 1 along its own axes and before any calibration. */
    bool is_touch;
    float raw_x, raw_y;
};
