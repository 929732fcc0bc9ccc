/* Whatever fills the panel: one story, or a kiosk. It takes events and the passing of time, and
 * gives pictures. It knows no device and has no clock, so a test drives it just as loop.c does. */
#pragma once

#include "frontends/fb/player/compositor.h"

enum app_state { APP_BUSY, APP_WAITING, APP_DONE };

/* The first member of each kind of app. */
struct app {
    struct compositor *compositor; /* It has the picture, and the story if one is being played. */

    /* Works for a millisecond or so at most. Do this between one event and the next. */
    enum app_state (*run)(struct app *app);
    void (*take)(struct app *app, const struct event *event);
    void (*resize)(struct app *app, struct panel_size size);

    /* Milliseconds until something is due, or -1. Report the time spent busy too. */
    int (*timeout)(const struct app *app);
    void (*pass_time)(struct app *app, int milliseconds);
};
