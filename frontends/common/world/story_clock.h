/* Tells whether a command took time, and so whether the parser took it, without reading the reply.
 * Some bytes of memory go up each time that the player waits, and stay as they are after nonsense.
 */
#pragma once

#include "frontends/common/world/object_tree.h"

enum { MAX_CLOCK_BYTES = 16 };

/* Starts zeroed, with no such bytes known. */
struct story_clock {
    uint32_t addresses[MAX_CLOCK_BYTES];
    int count;
};

/* From memory before and after two waits. It keeps what it knew if it finds nothing. */
void story_clock_find(struct story_clock *clock, const struct object_tree *tree,
                      const uint8_t *before, const uint8_t *once, const uint8_t *twice);

/* Forgets any byte that a refused command has changed. */
void story_clock_narrow(struct story_clock *clock, const uint8_t *before, const uint8_t *refused);

bool story_clock_has_moved(const struct story_clock *clock, const uint8_t *before,
                           const uint8_t *after);
