#include "zmachine/code.h"

#include <stdlib.h>

#include "zmachine/machine.h"

enum { FIRST_INDEX = 1 };

bool zm_code_init(struct zm_code *code, uint32_t story_size)
{
    /* A whole game uses well under this, and pages that it leaves alone cost nothing. */
    code->capacity = story_size / 2 + 4 * ZM_MAX_BLOCK_STEPS;
    code->used = FIRST_INDEX;
    code->steps = malloc(code->capacity * sizeof *code->steps);
    code->entries = calloc(story_size, sizeof *code->entries);

    code->uncached_call[0].result = ZM_FIRST_TEMPORARY;
    code->uncached_call[ZM_CALL_STEPS] = (struct zm_step){
        .kind = ZM_STEP_RETURNED,
        .operands = { { .slot = ZM_FIRST_TEMPORARY } },
    };
    return code->steps && code->entries;
}

void zm_code_release(struct zm_code *code)
{
    free(code->steps);
    free(code->entries);
}

static void empty_cache(struct zm_machine *zm)
{
    struct zm_code *code = &zm->code;
    memset(code->entries, 0, zm->size * sizeof *code->entries);
    code->used = FIRST_INDEX;
    code->generation++;
    for (struct zm_frame *frame = zm->frames; frame <= zm->frame; frame++)
        frame->call = code->uncached_call;
}

struct zm_step *zm_code_translate(struct zm_machine *zm, uint32_t address)
{
    struct zm_code *code = &zm->code;
    if (address < zm->dynamic_size || address >= zm->size) {
        zm_translate(zm, address, code->uncached);
        return code->uncached;
    }
    if (code->capacity - code->used < ZM_MAX_BLOCK_STEPS)
        empty_cache(zm);

    struct zm_step *block = code->steps + code->used;
    code->entries[address] = code->used;
    code->used += (uint32_t)zm_translate(zm, address, block);
    return block;
}
