/* Finds the keyboard layout and the compose table that the machine is set up for. */
#pragma once

#include <xkbcommon/xkbcommon-compose.h>
#include <xkbcommon/xkbcommon.h>

#include "frontends/fb/device/input/keymap_settings.h"
#include "zmachine/error.h"

struct keymap {
    struct xkb_keymap *keys;
    struct xkb_compose_table *compose; /* NULL if none is installed. */
};

/* The caller unrefs both results. */
bool keymap_load(struct keymap *keymap, struct keymap_files files, struct zm_error *err);
