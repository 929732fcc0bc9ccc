/* What the keeper of a kiosk has chosen. */
#pragma once

#include "frontends/common/settings/setting_table.h"

enum desktop_style { DESKTOP_STYLE_MODERN, DESKTOP_STYLE_SYMBOS };
enum help_level { HELP_FULL, HELP_SOME, HELP_NONE };
enum { SHORTEST_PIN = 4, LONGEST_PIN = 12 };

/* The strings are borrowed. */
struct kiosk_preferences {
    int idle_seconds;    /* Without a touch or a key, before it asks whether anyone is there. */
    int warning_seconds; /* From then until it forgets the visitor. */
    uint32_t exit_key;   /* Of frontends/common/base/key_codes.h. It asks for the PIN. */
    const char *pin;     /* Digits. With NULL, the exit key does nothing. */
    enum desktop_style desktop;
    const char *desktop_font;    /* A family or a font file; NULL for the style's own. */
    const char *title, *welcome; /* For the shelf and the attract screen. */
    enum choice keyboard;        /* Whether the on-screen keyboard starts open. */
    int sleep_minutes;           /* Without a touch or a key, before the screen sleeps; or 0. */
    const char *opening_hours;   /* For opening_hours_include(). With NULL, it is always open. */
    enum help_level help;        /* With playing. */
    const char *language;        /* The code of the one that each visit starts in. */
    const char *languages;       /* Codes of those to offer; NULL for all. */
    const char *speech;          /* A program and its arguments, which reads its input aloud. */
    const char *logo, *attract_picture, *help_text, *credits; /* Files, or NULL. */
    struct chosen_colour accent;
};

extern const struct kiosk_preferences kiosk_defaults;
extern const struct setting kiosk_keys[];
