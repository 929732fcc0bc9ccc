/* A story being played at the kiosk, with its touch controls and on-screen keyboard. */
#pragma once

#include "frontends/fb/kiosk/touch_play.h"

/* Starts zeroed, but for `dialogs`. */
struct play_screen {
    struct dialogs *dialogs;
    struct story_file file;
    struct settings settings; /* The story's own. */
    struct canvas *canvas;
    struct player *player; /* NULL between stories. */
    enum session_state state;
    int64_t played, busy; /* Milliseconds: in all, and since the story last waited. */
    int questions;        /* Saves and restores that it has asked for since its last prompt. */
    struct touch_play touch;
};

struct play_setup {
    const char *path; /* NULL for the demo. */
    struct play_options options;
    enum choice keyboard; /* Whether it starts open. */

    /* Each may be NULL or empty. The lists have a semicolon or a newline between commands. */
    const char *language;    /* Its code. Otherwise the story's dictionary decides. */
    const char *opening;     /* Commands to give before the visitor sees anything. */
    const char *suggestions; /* The first things to try. */

    /* Loads the settings for one story. With NULL, every story has the compositor's. */
    void (*load_settings)(void *context, struct settings *settings, const struct story_file *file);
    void *context;
};

enum play_outcome { PLAY_BUSY, PLAY_WAITING, PLAY_ENDED, PLAY_BROKE };

bool play_screen_start(struct play_screen *play, const struct play_setup *setup,
                       struct zm_error *err);
void play_screen_stop(struct play_screen *play);
void play_screen_show(struct play_screen *play);

/* PLAY_BROKE is a fault or an endless loop, and has been logged. */
enum play_outcome play_screen_run(struct play_screen *play);
void play_screen_pass_time(struct play_screen *play, int milliseconds);

/* Opens the menu or the help if that is what the key is for. Returns whether it was. */
bool play_screen_press(struct play_screen *play, uint32_t key);
void play_screen_handle_action(struct play_screen *play, struct ui_action action);
