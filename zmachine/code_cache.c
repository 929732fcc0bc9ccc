/* Keeps translated blocks in one array, which is filled from the start and emptied when it is
 * full. */
#include "zmachine/code_cache.h"

#include <stdlib.h>

#include "zmachine/machine.h"

static size_t chain_count(uint32_t story_size)
{
    return story_size / ZM_BYTES_PER_CHAIN + 1;
}

bool zm_code_init(struct zm_code *code, uint32_t story_size)
{
    /* A whole game uses well under this, and pages that it leaves alone cost nothing. */
    code->capacity = story_size / 2 + 4 * ZM_MAX_BLOCK_STEPS;
    code->steps = malloc(code->capacity * sizeof *code->steps);
    code->chains = calloc(chain_count(story_size), sizeof *code->chains);
    code->entries = malloc((story_size + 1) * sizeof *code->entries);

    /* A RETURN step stores its value as the call step says, and goes on ZM_CALL_STEPS later. So
     * this imitation of a call leaves the value in a temporary, where RETURNED finds it.
     * zm_run() gives that step its kind, since only it knows the label. */
    code->uncached_call[0].result = ZM_FIRST_TEMPORARY;
    code->uncached_call[ZM_CALL_STEPS].operands[0].slot = ZM_FIRST_TEMPORARY;
    return code->steps && code->chains && code->entries;
}

void zm_code_release(struct zm_code *code)
{
    free(code->steps);
    free(code->chains);
    free(code->entries);
}

/* An address has one entry at most, so there is always room. */
void zm_code_add_entry(struct zm_code *code, uint32_t address, const struct zm_step *step)
{
    if (zm_code_find(code, address))
        return;
    uint32_t *chain = &code->chains[address / ZM_BYTES_PER_CHAIN];
    code->entries[++code->entry_count] =
        (struct zm_entry){ address, (uint32_t)(step - code->steps), *chain };
    *chain = code->entry_count;
}

/* Every pointer to a step becomes invalid. The frames of calls in progress hold such pointers, so
 * they are changed to return by way of the story address in their linkage. */
static void empty_cache(struct zm_machine *zm)
{
    struct zm_code *code = &zm->code;
    memset(code->chains, 0, chain_count(zm->size) * sizeof *code->chains);
    memset(code->recent, 0, sizeof code->recent);
    code->used = code->entry_count = 0;
    code->generation++;
    for (struct zm_frame *frame = zm->frames; frame <= zm->frame; frame++)
        frame->call = code->uncached_call;
}

struct zm_step *zm_code_translate(struct zm_machine *zm, uint32_t address)
{
    struct zm_code *code = &zm->code;
    /* The story can rewrite code in dynamic memory, so that is translated each time it is run. */
    if (address < zm->dynamic_size || address >= zm->size) {
        zm_translate(zm, address, code->uncached);
        return code->uncached;
    }
    if (code->capacity - code->used < ZM_MAX_BLOCK_STEPS)
        empty_cache(zm);

    struct zm_step *block = code->steps + code->used;
    zm_code_add_entry(code, address, block);
    code->used += (uint32_t)zm_translate(zm, address, block);
    return block;
}
