/* What Ctrl and Alt do to a key, which is the same in a window and on a console. */
#pragma once

#include "frontends/common/base/event.h"

struct key_chord {
    uint32_t
        key; /* Of frontends/common/base/key_codes.h, as it would be without Ctrl or Alt; or 0. */
    bool ctrl, alt;
};

/* Gives EVENT_NONE for a chord that means nothing. */
struct event key_chord_event(struct key_chord chord);

/* The same for the keypad's key for a digit, with Num Lock off. */
struct event key_chord_keypad_event(struct key_chord chord, int digit);
