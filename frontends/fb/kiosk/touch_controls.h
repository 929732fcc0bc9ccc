/* The controls beside or below a story: a compass and verbs, or arrows when it wants one key. */
#pragma once

#include "frontends/fb/player/form.h"

struct phrase {
    const char *label, *words;
    bool complete; /* It is a whole command, and needs no noun. */
};

extern const struct phrase touch_controls_phrases[];

struct touch_controls {
    bool single_keys, keyboard_open;
    bool has_real_keys;
};

/* Controls whose area is taller than it is wide are laid out as a column. */
void touch_controls_form(struct form *form, struct desk_rect where, struct touch_controls state);
