/* A stack of saved states that forgets its oldest when it outgrows its limits. */
#pragma once

#include "zmachine/buffer.h"

enum { ZM_UNDO_LEVELS = 200, ZM_UNDO_BYTES = 4 * 1024 * 1024 };

struct zm_undo_state {
    uint8_t *bytes;
    size_t size;
};

/* Starts zeroed. */
struct zm_undo {
    struct zm_undo_state ring[ZM_UNDO_LEVELS + 1];
    size_t oldest, count, total_size;
    bool holds_present; /* The newest is where play is, so one more is kept. */
};

/* Keeps a copy of `state`. Returns false when out of memory. */
bool zm_undo_push(struct zm_undo *undo, const struct zm_buffer *state);

/* Returns NULL when there is none. */
const struct zm_undo_state *zm_undo_newest(const struct zm_undo *undo);

/* `age` runs from 1, the newest, to `count`. */
const struct zm_undo_state *zm_undo_at(const struct zm_undo *undo, size_t age);
void zm_undo_drop_newest(struct zm_undo *undo);

void zm_undo_release(struct zm_undo *undo);
