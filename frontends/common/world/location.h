/* Finds the global variable that holds the player's room, by watching what changes in a move.
 *
 * In a move, one global keeps the same object, the player, and another goes from something that
 * held that object to something else that holds it now. Each global that behaves so gets a vote. */
#pragma once

#include "frontends/common/world/object_tree.h"

/* Starts zeroed. */
struct location {
    uint8_t as_room[MAX_GLOBALS], as_player[MAX_GLOBALS]; /* Votes. */
};

/* `idle` is NULL, or memory as it would be had the player only waited, so that other people's moves
 * can be told from theirs. */
void location_learn(struct location *location, const struct object_tree *tree,
                    const uint8_t *before, const uint8_t *after, const uint8_t *idle);

/* The room's object, or 0 if that is not known. */
int location_room(const struct location *location, const struct object_tree *tree,
                  const uint8_t *memory);
