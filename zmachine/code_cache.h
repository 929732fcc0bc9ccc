/* The cache of translated code. Only static and high memory are cached, and nothing can write
 * there, so no store, restart, restore or undo ever invalidates it. */
#pragma once

#include <stdbool.h>

#include "zmachine/translate.h"

/* A place where the steps can be entered. Those within the same few bytes of the story are chained,
 * since a table with a slot for every address would cost more in page faults than it saved. */
struct zm_entry {
    uint32_t address, step, next;
};

enum { ZM_BYTES_PER_CHAIN = 64, ZM_RECENT_ENTRIES = 512 };

struct zm_code {
    struct zm_step *steps;
    uint32_t used, capacity;
    uint32_t *chains;
    struct zm_entry *entries; /* The first is unused, so that 0 can end a chain. */
    uint32_t entry_count;

    /* The entry last found, for each remainder of an address. The run loop looks one up after every
     * handler, and a walk along a chain is a series of loads and hard-to-predict branches. */
    uint32_t recent[ZM_RECENT_ENTRIES];

    uint32_t generation;       /* Counts the times that a full cache was emptied. */
    const void *const *labels; /* The run loop's, for each kind of step; NULL with `switch`. */

    struct zm_step uncached[ZM_MAX_BLOCK_STEPS];

    /* A frame points here if it has no cached call step to return to: it was restored from a save,
     * or was called by a handler or from dynamic memory, or the cache has been emptied since. */
    struct zm_step uncached_call[ZM_CALL_STEPS + 1];
};

bool zm_code_init(struct zm_code *code, uint32_t story_size);
void zm_code_release(struct zm_code *code);

/* Returns NULL if there are no steps for this address, which must be inside the story. */
static inline struct zm_step *zm_code_find(struct zm_code *code, uint32_t address)
{
    uint32_t *recent = &code->recent[address % ZM_RECENT_ENTRIES], i = *recent;
    if (i == 0 || code->entries[i].address != address) {
        i = code->chains[address / ZM_BYTES_PER_CHAIN];
        while (i != 0 && code->entries[i].address != address)
            i = code->entries[i].next;
        if (i == 0)
            return NULL;
        *recent = i;
    }
    return code->steps + code->entries[i].step;
}

static inline void zm_code_set_kind(const struct zm_code *code, struct zm_step *step, uint8_t kind)
{
    step->kind = kind;
    step->label = code->labels ? code->labels[kind] : NULL;
}

/* For the translator: the instruction at `address` can be entered at `step`. */
void zm_code_add_entry(struct zm_code *code, uint32_t address, const struct zm_step *step);

/* Translates the block at `address`. This may empty the cache first: see `generation`. */
struct zm_step *zm_code_translate(struct zm_machine *zm, uint32_t address);
