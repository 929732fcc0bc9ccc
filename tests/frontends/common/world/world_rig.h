/* Plays a story unseen, with a world that has all the time it wants at each prompt. */
#pragma once

#include "frontends/common/session/session.h"
#include "tests/support/support.h"

#define MANSION STORY("world/mansion.z5")

extern struct world_rig {
    struct story_file file;
    struct session *session;
    struct world *world;
    bool is_hasty; /* No trials are run. */
} played;

void world_rig_open(const char *story);
void world_rig_close(void);

/* Each line is a command. */
void world_rig_play(const char *lines);

/* "Hall: south>Porch ?down" is a room with one way taken and one that is only open. The player's
 * has a star. Both results last until the next call. */
const char *map_text(void);
const char *offers_text(void);
