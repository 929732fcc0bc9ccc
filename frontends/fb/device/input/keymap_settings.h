/* Reads which keyboard layout the machine is set up for. */
#pragma once

#include <stdbool.h>

/* None of them need exist. */
struct keymap_files {
    const char *keyboard;      /* Debian's keyboard(5). */
    const char *vconsole;      /* systemd's vconsole.conf(5), for when that names no layout. */
    const char *console_names; /* systemd's table from the console's keymaps to layouts. */
};

enum keymap_setting {
    KEYMAP_MODEL,
    KEYMAP_LAYOUT,
    KEYMAP_VARIANT,
    KEYMAP_OPTIONS,
    KEYMAP_CONSOLE,
    KEYMAP_SETTINGS
};
enum { MAX_KEYMAP_LINE = 512, MAX_KEYMAP_LINES = 10000 };

struct keymap_settings {
    char values[KEYMAP_SETTINGS][MAX_KEYMAP_LINE];
    bool is_from_vconsole; /* The layout is. */
};

/* The XKB_DEFAULT_* variables come before the files. With `files.vconsole` NULL, it is not read. */
void keymap_settings_read(struct keymap_settings *settings, struct keymap_files files);
