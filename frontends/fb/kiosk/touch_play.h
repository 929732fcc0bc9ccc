/* Playing a story by touch: the pad, the row of things to try and the on-screen keyboard, kept in
 * step with the story, and what a touch on each of them or on a word does. */
#pragma once

#include "frontends/fb/kiosk/offer_row.h"
#include "frontends/fb/kiosk/onscreen_keyboard.h"
#include "frontends/fb/kiosk/touch_controls.h"
#include "frontends/fb/player/dialogs.h"

struct touch_setup {
    enum choice keyboard; /* Whether it starts open. */
    enum help_level help;
    enum dialog menu;
    const char *suggestions; /* Borrowed, or NULL. */
    int version;             /* Of the story. */
};

struct touch_play {
    struct compositor *compositor;
    enum help_level help;
    enum session_state state;
    struct touch_controls controls;
    struct onscreen_keyboard keyboard;
    struct offer_row row;

    unsigned prompt; /* The world's number for the one that the controls are about. */
    bool has_offers; /* Its trials are over, and the row is filled. */
    bool is_stale;   /* The forms must be built again. */
    int refusals;    /* In a row. */
};

/* The options that such a story must be opened with. */
void touch_play_prepare(struct play_options *options, enum help_level help);

/* The compositor must have the player already. */
void touch_play_start(struct touch_play *touch, struct compositor *compositor,
                      const struct touch_setup *setup);
void touch_play_show(struct touch_play *touch);

/* Call it after each run of the story. Returns whether it has given the story something to do. */
bool touch_play_follow(struct touch_play *touch, enum session_state state);
void touch_play_handle_action(struct touch_play *touch, struct ui_action action);
