/* A checkpoint is one block: the registers, and then the frames, the stack and dynamic memory. */
#include <stdlib.h>

#include "zmachine/machine.h"

struct saved_frame {
    uint16_t slots[ZM_SLOT_COUNT];
    uint32_t stack_base;
    struct zm_linkage linkage;
};

struct zm_checkpoint {
    size_t capacity;
    uint32_t frame_count, stack_words;
    uint32_t pc, address;
    enum zm_state state;
    struct zm_random random;
    struct zm_display display;
    bool screen_selected;
    int memory_stream_count, interrupted_count;
    struct zm_memory_stream memory_streams[ZM_MAX_MEMORY_STREAMS];
    struct zm_read read, interrupted[ZM_MAX_NESTED_TIMERS];
    struct saved_frame frames[];
};

static size_t stack_offset(size_t frame_count)
{
    return offsetof(struct zm_checkpoint, frames) + frame_count * sizeof(struct saved_frame);
}

static size_t memory_offset(size_t frame_count, size_t stack_words)
{
    return stack_offset(frame_count) + stack_words * sizeof(uint16_t);
}

const uint8_t *zm_checkpoint_memory(const struct zm_checkpoint *checkpoint)
{
    return (const uint8_t *)checkpoint +
           memory_offset(checkpoint->frame_count, checkpoint->stack_words);
}

static bool make_room(struct zm_checkpoint **checkpoint, size_t size)
{
    enum { SPARE = 1024 }; /* So that a slightly deeper stack needs no new block. */
    if (*checkpoint && (*checkpoint)->capacity >= size)
        return true;
    struct zm_checkpoint *larger = malloc(size + SPARE);
    if (!larger)
        return false;
    larger->capacity = size + SPARE;
    free(*checkpoint);
    *checkpoint = larger;
    return true;
}

bool zm_checkpoint_take(const struct zm_machine *zm, struct zm_checkpoint **checkpoint)
{
    const uint32_t frame_count = (uint32_t)(zm->frame - zm->frames) + 1;
    const uint32_t stack_words = (uint32_t)(zm->sp - zm->stack);
    if (!make_room(checkpoint, memory_offset(frame_count, stack_words) + zm->dynamic_size))
        return false;
    struct zm_checkpoint *to = *checkpoint;
    to->frame_count = frame_count;
    to->stack_words = stack_words;
    to->pc = zm->pc;
    to->address = zm->address;
    to->state = zm->state;
    to->random = zm->random;
    to->display = zm->setup.display;
    to->screen_selected = zm->screen_selected;
    to->memory_stream_count = zm->memory_stream_count;
    memcpy(to->memory_streams, zm->memory_streams, sizeof to->memory_streams);
    to->read = zm->read;
    to->interrupted_count = zm->interrupted_count;
    memcpy(to->interrupted, zm->interrupted, (size_t)zm->interrupted_count * sizeof zm->read);
    for (uint32_t i = 0; i < frame_count; i++) {
        memcpy(to->frames[i].slots, zm->frames[i].slots, sizeof to->frames[i].slots);
        to->frames[i].stack_base = (uint32_t)(zm->frames[i].stack_base - zm->stack);
        to->frames[i].linkage = zm->frames[i].linkage;
    }
    memcpy((uint8_t *)to + stack_offset(frame_count), zm->stack, stack_words * sizeof *zm->stack);
    memcpy((uint8_t *)to + memory_offset(frame_count, stack_words), zm->memory, zm->dynamic_size);
    return true;
}

/* The steps that made the calls may be another machine's, so each frame returns by its linkage. */
void zm_rollback(struct zm_machine *zm, const struct zm_checkpoint *checkpoint)
{
    const struct zm_checkpoint *from = checkpoint;
    zm->pc = from->pc;
    zm->resume = NULL;
    zm->address = from->address;
    zm->state = from->state;
    zm->random = from->random;
    zm->setup.display = from->display;
    zm->screen_selected = from->screen_selected;
    zm->memory_stream_count = from->memory_stream_count;
    memcpy(zm->memory_streams, from->memory_streams, sizeof zm->memory_streams);
    zm->read = from->read;
    zm->interrupted_count = from->interrupted_count;
    memcpy(zm->interrupted, from->interrupted, (size_t)from->interrupted_count * sizeof zm->read);
    for (uint32_t i = 0; i < from->frame_count; i++) {
        memcpy(zm->frames[i].slots, from->frames[i].slots, sizeof from->frames[i].slots);
        zm->frames[i].call = zm->code.uncached_call;
        zm->frames[i].stack_base = zm->stack + from->frames[i].stack_base;
        zm->frames[i].linkage = from->frames[i].linkage;
    }
    zm->frame = zm->frames + from->frame_count - 1;
    zm->sp = zm->stack + from->stack_words;
    memcpy(zm->stack, (const uint8_t *)from + stack_offset(from->frame_count),
           from->stack_words * sizeof *zm->stack);
    memcpy(zm->memory, zm_checkpoint_memory(from), zm->dynamic_size);
}

void zm_forget_undo(struct zm_machine *zm)
{
    zm_undo_release(&zm->undo);
}

void zm_checkpoint_free(struct zm_checkpoint *checkpoint)
{
    free(checkpoint);
}
