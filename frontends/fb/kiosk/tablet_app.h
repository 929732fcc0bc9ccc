/* One story with the kiosk's touch controls, for a tablet. */
#pragma once

#include "frontends/fb/kiosk/touch_play.h"
#include "frontends/fb/player/story_app.h"

struct tablet_app {
    struct app app;
    struct story_app *story;
    struct touch_play touch;
};

/* Borrows `story`, whose player must have had its options from touch_play_prepare(). */
void tablet_app_init(struct tablet_app *tablet, struct story_app *story, int version);
