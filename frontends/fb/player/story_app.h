/* One story that has the panel to itself, with the kiosk's dialogs for saves and settings. */
#ifndef FRONTENDS_FB_PLAYER_STORY_APP_H
#define FRONTENDS_FB_PLAYER_STORY_APP_H

#include "frontends/fb/player/app.h"
#include "frontends/fb/player/dialogs.h"

struct solo {
    struct app app;
    struct stage stage;
    struct dialogs dialogs;
    enum session_state state; /* How the story last stopped. */
};

/* Borrows the player, whose options should have `chooses_saves`. Returns NULL on failure. */
struct solo *solo_new(struct player *player, const struct preferences *preferences,
                      struct panel_size size, struct zm_error *err);
void solo_free(struct solo *solo); /* Accepts NULL. */

#endif
