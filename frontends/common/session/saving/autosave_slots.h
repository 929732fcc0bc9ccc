/* Where autosaves are kept. A story's folder has numbered slots, each with two generations, and a
 * running copy locks one slot for itself. A file is a snapshot followed by its checksum. */
#pragma once

#include "frontends/common/base/files.h"

enum { MAX_AUTOSAVE = 64 * 1024 * 1024 };

enum generation { GENERATION_LAST, GENERATION_BEFORE, GENERATION_COUNT };

struct slot {
    struct path stem; /* The files' names, less their endings. */
    int lock;
};

/* Takes the free slot that was used last. `prefix` is the path up to a slot's number. A slot that
 * is empty starts from the newest game of another copy. */
bool slot_take(struct slot *slot, const char *prefix, struct zm_error *err);
void slot_release(struct slot *slot);

/* False if it was never taken, or if its folder has been removed since. */
bool slot_is_held(const struct slot *slot);

bool slot_has(const struct slot *slot, enum generation generation);

/* The caller frees `snapshot` in any case. */
bool slot_read(const struct slot *slot, enum generation generation, struct zm_buffer *snapshot,
               struct zm_error *err);

/* Makes the last generation the one before. A failure leaves both as they were. `file` has its
 * checksum already. */
bool slot_write(const struct slot *slot, const struct zm_buffer *file, struct zm_error *err);

/* Renames a generation that is no good, so that it is neither used nor lost. */
void slot_set_aside(const struct slot *slot, enum generation generation);

/* When the story ends, its last generation is put away, and can be made the last again. */
void slot_end(const struct slot *slot);
bool slot_has_ended(const struct slot *slot); /* And has not been used since. */
bool slot_undo_ending(const struct slot *slot, struct zm_error *err);

/* Keeps a copy of the last generation, for when another game is about to take the slot over. */
void slot_keep_old(const struct slot *slot);

struct path slot_path(const struct slot *slot, enum generation generation);
