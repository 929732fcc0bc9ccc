/* Tells whether a command took time, and so whether the parser took it, without reading the reply.
 * Some global goes up each time that the player waits, and stays as it is after nonsense. */
#pragma once

#include "frontends/common/world/object_tree.h"

/* Starts zeroed, with no such global known. */
struct story_clock {
    uint8_t globals[MAX_GLOBALS];
    int count;
};

/* From memory before and after two waits. It keeps what it knew if it finds nothing. */
void story_clock_find(struct story_clock *clock, const struct object_tree *tree,
                      const uint8_t *before, const uint8_t *once, const uint8_t *twice);

/* Forgets any global that a refused command has changed. */
void story_clock_narrow(struct story_clock *clock, const struct object_tree *tree,
                        const uint8_t *before, const uint8_t *refused);

bool story_clock_has_moved(const struct story_clock *clock, const struct object_tree *tree,
                           const uint8_t *before, const uint8_t *after);
