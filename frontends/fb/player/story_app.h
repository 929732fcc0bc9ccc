/* One story that has the panel to itself, with dialogs for saves and settings. */
#pragma once

#include "frontends/fb/player/app.h"
#include "frontends/fb/player/dialogs.h"

struct story_app {
    struct app app;
    struct compositor compositor;
    struct dialogs dialogs;
    enum session_state state; /* How the story last stopped. */
};

/* Borrows the player, whose options should have `chooses_saves`. Returns NULL on failure. */
struct story_app *story_app_new(struct player *player, const struct preferences *preferences,
                                struct panel_size size, struct zm_error *err);
void story_app_free(struct story_app *story_app); /* Accepts NULL. */

/* As the app's `take`, but returns the action of any control that is not its own. */
struct ui_action story_app_take(struct story_app *story_app, const struct event *event);
