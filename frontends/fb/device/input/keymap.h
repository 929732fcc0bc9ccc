/* Finds the keyboard layout and the compose table that the machine is set up for. */
#pragma once

#include <xkbcommon/xkbcommon-compose.h>
#include <xkbcommon/xkbcommon.h>

#include "zmachine/error.h"

struct keymap {
    struct xkb_keymap *keys;
    struct xkb_compose_table *compose; /* NULL if none is installed. */
};

/* The XKB_DEFAULT_* variables come first, and then `settings_path`, a keyboard(5) file that need
 * not exist. The caller unrefs both results. */
bool keymap_load(struct keymap *keymap, const char *settings_path, struct zm_error *err);
