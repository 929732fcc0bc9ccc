/* Judges a state of play from dynamic memory alone: whether it is new, and how far it has got. */
#pragma once

#include "frontends/common/world/object_tree.h"

struct state_measures {
    uint8_t *start; /* Dynamic memory at the first prompt. */
    size_t size;
    uint8_t *seen; /* For each address, a bit for each value modulo 8 that a kept state has had. */
    struct object_tree tree;
};

void state_measures_init(struct state_measures *measures, const struct zm_story *story,
                         const uint8_t *memory, size_t size);
void state_measures_release(struct state_measures *measures);

/* Whether a byte that differs from `before` has a value that it has not had. Clocks and the
 * parser's buffers soon run through theirs, so they stop counting. */
bool state_is_new(const struct state_measures *measures, const uint8_t *memory,
                  const uint8_t *before);
void state_note_seen(struct state_measures *measures, const uint8_t *memory);

/* Grows with each attribute and parent that has changed since the start, and most with what the
 * player has brought to the room, which is an object or 0. */
int state_progress(const struct state_measures *measures, const uint8_t *memory, int room);
