/* Writes snapshots to a slot on a thread of its own, since syncing a file can take a second on a
 * memory card and the player is typing meanwhile. Only the newest snapshot waits its turn: one that
 * has been overtaken is never written. The thread exists only while there is something to write,
 * and neither allocates nor touches the session. */
#pragma once

#include <pthread.h>

#include "frontends/common/session/saving/autosave_slots.h"

/* Start it as AUTOSAVE_WRITER_IDLE. The fields are autosave_writer.c's. */
struct autosave_writer {
    pthread_t thread;
    bool joinable;

    pthread_mutex_t lock; /* It guards all that follows. */
    bool busy, failed;
    int64_t started_at; /* Of the write in hand, by clock_now(). */
    const struct slot *slot;
    struct zm_buffer waiting, writing;
    struct zm_error trouble;
};

#define AUTOSAVE_WRITER_IDLE ((struct autosave_writer){ .lock = PTHREAD_MUTEX_INITIALIZER })

/* Takes the bytes of `file`, and leaves it empty. The slot must not change until a wait. */
void autosave_writer_submit(struct autosave_writer *writer, const struct slot *slot,
                            struct zm_buffer *file);

/* Call this before each command. Pasted commands outrun any disk, and a kill would then lose them
 * all, so it waits until no snapshot is queued. It does not wait for a write that has taken a
 * quarter of a second already, so a slow disk never holds up a person. */
void autosave_writer_keep_up(struct autosave_writer *writer);

/* Returns once all that was submitted is on the disk or has failed, and frees what was held. */
void autosave_writer_wait(struct autosave_writer *writer);

bool autosave_writer_is_busy(struct autosave_writer *writer);

/* Whether the latest write to finish failed. If so, gives the cause. */
bool autosave_writer_has_failed(struct autosave_writer *writer, struct zm_error *err);
