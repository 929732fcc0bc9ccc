/* The cache of translated code. Only static and high memory are cached, and nothing can write
 * there, so no store, restart, restore or undo ever invalidates it. */
#ifndef ZMACHINE_CODE_H
#define ZMACHINE_CODE_H

#include <stdbool.h>

#include "zmachine/translate.h"

struct zm_code {
    struct zm_step *steps;
    uint32_t used, capacity;
    uint32_t *entries;   /* For each story address, its index in `steps`; 0 for none. */
    uint32_t generation; /* Counts the times that a full cache was emptied. */

    struct zm_step uncached[ZM_MAX_BLOCK_STEPS];

    /* Stands in for the call of a frame that has no cached steps to go back to. */
    struct zm_step uncached_call[ZM_CALL_STEPS + 1];
};

bool zm_code_init(struct zm_code *code, uint32_t story_size);
void zm_code_release(struct zm_code *code);

/* Translates the block at `address`. This may empty the cache first: see `generation`. */
struct zm_step *zm_code_translate(struct zm_machine *zm, uint32_t address);

#endif
