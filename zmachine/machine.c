/* Creates, restarts and frees a machine, and records its faults and warnings. */
#include "zmachine/machine.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "zmachine/control_flow.h"
#include "zmachine/header.h"
#include "zmachine/objects.h"

static bool allocate(struct zm_machine *zm)
{
    const size_t addressable = zm->size > 0x10000 ? zm->size : 0x10000;
    zm->memory = calloc(addressable + ZM_MEMORY_PADDING, 1);
    zm->frames = malloc(ZM_MAX_FRAMES * sizeof *zm->frames);
    zm->stack = malloc(ZM_STACK_WORDS * sizeof *zm->stack);
    return zm_code_init(&zm->code, zm->size) && zm->memory && zm->frames && zm->stack;
}

static void start(struct zm_machine *zm)
{
    zm_reset(zm, zm->story.bytes);
    zm_random_restart(&zm->random);
    zm->screen_selected = true;
    zm->pc = read_be16(zm->story.bytes + ZM_HEADER_START);
    if (zm->version == 6) /* 5.4 */
        zm->pc = zm_enter_routine(zm, zm->frame, (uint16_t)zm->pc);
}

struct zm_machine *zm_new(const struct zm_story *story, const struct zm_setup *setup,
                          struct zm_error *err)
{
    struct zm_machine *zm = calloc(1, sizeof *zm);
    if (zm)
        zm->size = story->size;
    if (!zm || !allocate(zm)) {
        zm_free(zm);
        zm_set_no_memory(err);
        return NULL;
    }

    zm->story = *story;
    zm->setup = *setup;
    memcpy(zm->memory, story->bytes, story->size);
    zm->memory[ZM_HEADER_FLAGS2_LOW] &= (uint8_t)~ZM_FLAG_TRANSCRIPT;
    zm_read_header(zm);
    zm_find_objects(zm);
    zm_map_opcodes(&zm->opcode_map, zm->version);
    zm_random_init(&zm->random, setup->repeatable, setup->seed);
    start(zm);
    return zm;
}

void zm_free(struct zm_machine *zm)
{
    if (!zm)
        return;
    zm_undo_release(&zm->undo);
    zm_code_release(&zm->code);
    free(zm->stack);
    free(zm->frames);
    free(zm->memory);
    free(zm);
}

void zm_reset(struct zm_machine *zm, const uint8_t *dynamic_memory)
{
    const unsigned lasting = ZM_FLAG_TRANSCRIPT | ZM_FLAG_FIXED_PITCH;
    uint8_t *flags = &zm->memory[ZM_HEADER_FLAGS2_LOW];
    const unsigned kept = *flags & lasting;
    memcpy(zm->memory, dynamic_memory, zm->dynamic_size);
    zm_charge(zm, zm->dynamic_size / ZM_BYTES_PER_INSTRUCTION);
    *flags = (uint8_t)((*flags & ~lasting) | kept);
    zm_write_header(zm);

    zm->sp = zm->stack;
    zm->frame = zm->frames;
    *zm->frame = (struct zm_frame){ .call = zm->code.uncached_call, .stack_base = zm->stack };
    zm->resume = NULL;
    zm->interrupted_count = 0;
    zm->memory_stream_count = 0;
    zm->state = ZM_RUNNING;
}

void zm_restart(struct zm_machine *zm)
{
    start(zm);
    zm->setup.host->restarted(zm->setup.context);
}

void zm_op_restart(struct zm_machine *zm)
{
    zm_charge(zm, ZM_WINDOW_COST);
    zm_restart(zm);
}

const uint8_t *zm_dynamic_memory(const struct zm_machine *zm, size_t *size)
{
    *size = zm->dynamic_size;
    return zm->memory;
}

void zm_op_quit(struct zm_machine *zm)
{
    zm->state = ZM_QUIT;
}

int64_t zm_spent(const struct zm_machine *zm)
{
    return zm->spent;
}

void zm_pause(struct zm_machine *zm)
{
    if (zm->state == ZM_RUNNING)
        zm->state = ZM_PAUSED;
}

/* The table marks other forms of some opcodes with a suffix that the Standard does not use. */
static int standard_length(const char *name)
{
    const char *suffix = strstr(name, "_v");
    return (int)(suffix ? (size_t)(suffix - name) : strlen(name));
}

__attribute__((format(printf, 3, 0))) static void
describe(const struct zm_machine *zm, struct zm_error *out, const char *format, va_list arguments)
{
    char cause[200];
    vsnprintf(cause, sizeof cause, format, arguments);

    struct zm_instruction instruction;
    zm_decode(zm, zm->address, &instruction);
    const char *name = zm_opcodes[instruction.opcode].name;
    if (instruction.opcode != ZM_OP_ILLEGAL)
        zm_set_error(out, "%s (@%.*s at 0x%x)", cause, standard_length(name), name, zm->address);
    else if (zm->address < zm->size)
        zm_set_error(out, "%s (byte 0x%02x at 0x%x)", cause, zm->memory[zm->address], zm->address);
    else
        zm_set_error(out, "%s (at 0x%x)", cause, zm->address);
}

void zm_fault(struct zm_machine *zm, const char *format, ...)
{
    if (zm->state == ZM_FAULTED)
        return;
    zm->state = ZM_FAULTED;
    zm->fault_frame = zm->frame;
    zm->fault_address = zm->address;

    va_list arguments;
    va_start(arguments, format);
    describe(zm, &zm->fault, format, arguments);
    va_end(arguments);
}

void zm_warn(struct zm_machine *zm, const char *format, ...)
{
    if (!zm->setup.host->warn)
        return;

    struct zm_error warning;
    va_list arguments;
    va_start(arguments, format);
    describe(zm, &warning, format, arguments);
    va_end(arguments);
    zm->setup.host->warn(zm->setup.context, zm->address, warning.message);
}

const struct zm_error *zm_fault_error(const struct zm_machine *zm)
{
    return &zm->fault;
}
