/* The event loop that joins a player to a panel. */
#ifndef FRONTENDS_FB_LOOP_H
#define FRONTENDS_FB_LOOP_H

#include "frontends/fb/player.h"

/* Plays until the story ends or the player leaves. `signal` is what ended it, or 0. */
enum session_state play_on_panel(struct player *player, struct panel *panel, int *signal);

#endif
