#include "zmachine/save/undo.h"

#include <stdlib.h>
#include <string.h>

static size_t index_of(const struct zm_undo *undo, size_t position)
{
    return (undo->oldest + position) % (ZM_UNDO_LEVELS + 1);
}

static void forget(struct zm_undo *undo, size_t index)
{
    undo->total_size -= undo->ring[index].size;
    undo->count--;
    free(undo->ring[index].bytes);
    undo->ring[index] = (struct zm_undo_state){ 0 };
}

static void drop_oldest(struct zm_undo *undo)
{
    forget(undo, undo->oldest);
    undo->oldest = index_of(undo, 1);
}

bool zm_undo_push(struct zm_undo *undo, const struct zm_buffer *state)
{
    uint8_t *copy = state->failed ? NULL : malloc(state->size);
    if (!copy)
        return false;
    memcpy(copy, state->bytes, state->size);

    while (undo->count == (size_t)ZM_UNDO_LEVELS + undo->holds_present ||
           (undo->count > 0 && undo->total_size + state->size > ZM_UNDO_BYTES))
        drop_oldest(undo);
    undo->ring[index_of(undo, undo->count++)] = (struct zm_undo_state){ copy, state->size };
    undo->total_size += state->size;
    return true;
}

const struct zm_undo_state *zm_undo_at(const struct zm_undo *undo, size_t age)
{
    return &undo->ring[index_of(undo, undo->count - age)];
}

const struct zm_undo_state *zm_undo_newest(const struct zm_undo *undo)
{
    return undo->count > 0 ? zm_undo_at(undo, 1) : NULL;
}

void zm_undo_drop_newest(struct zm_undo *undo)
{
    forget(undo, index_of(undo, undo->count - 1));
}

/* Oldest first, since the other order has the C library shrink its heap again and again. */
void zm_undo_release(struct zm_undo *undo)
{
    while (undo->count > 0)
        drop_oldest(undo);
}
