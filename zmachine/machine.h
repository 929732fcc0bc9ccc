/* The machine's state and its checked memory, shared by the files of zmachine/ and no others.
 *
 * A fault does not unwind. The first one is recorded, the access that caused it reads as zero or
 * writes nothing, and the run loop stops after the instruction. */
#pragma once

#include <string.h>

#include "zmachine/bytes.h"
#include "zmachine/code_cache.h"
#include "zmachine/decode.h"
#include "zmachine/random.h"
#include "zmachine/save/undo.h"
#include "zmachine/zmachine.h"

enum {
    ZM_STACK_WORDS = 65535, /* The most that Quetzal can record in one frame. */
    ZM_MAX_FRAMES = 16384,
    ZM_MAX_MEMORY_STREAMS = 16,
    ZM_MAX_NESTED_TIMERS = 8,

    /* Zeroes after the story, and after the first 64K if that is more. They end any walk through
     * an instruction, a routine header or a property list, which then needs no test per byte. */
    ZM_MEMORY_PADDING = 1024,

    ZM_STACK_VARIABLE = 0,
    ZM_FIRST_GLOBAL = 16,
};

struct zm_objects {
    uint32_t defaults; /* The table of property defaults. */
    uint32_t origin;   /* Where the entry of object 0 would be. */
    uint32_t count, entry_size, attribute_count;
    bool wide; /* The layout of version 4 and later. */
};

/* A read or read_char that is waiting for its input. */
struct zm_read {
    enum zm_state wants;
    uint16_t text, parse, routine;
    uint32_t address; /* Of the instruction. */
    struct zm_input input;
    bool held_by_sound; /* What interrupted it is an end routine, whose result means nothing. */
};

struct zm_memory_stream {
    uint16_t table;
    uint32_t length;
    int form_width; /* In units, or 0 for text that is not to be formatted. */
};

struct zm_machine {
    uint8_t *memory;
    uint32_t size, dynamic_size;
    uint8_t version;
    enum zm_state state;

    /* Header fields, which a story may not change (11.1.1). */
    uint32_t globals, dictionary, abbreviations, extension, unicode_table;
    uint32_t packing, routine_offset, string_offset;
    const uint8_t *alphabets;
    bool own_alphabets;
    bool has_unreported_tables;         /* See zm_warn_of_early_tables(). */
    uint8_t last_places[UINT8_MAX + 1]; /* Where each code was last found in them. */
    struct zm_objects objects;

    /* The run loop keeps these in locals, and writes them back before it calls out. */
    struct zm_frame *frame;
    uint16_t *sp;
    uint32_t pc;
    struct zm_step *resume; /* Where a slice ran out. While this is set, `pc` is stale. */

    uint32_t address; /* Of the instruction being run, for messages. */
    uint16_t operands[4];
    int operand_count;
    int64_t spent;       /* See zm_spent(). */
    uint32_t slice_cost; /* See zm_charge(). */

    struct zm_frame *frames; /* The first cannot return: Quetzal's dummy, or version 6's main. */
    uint16_t *stack;

    bool screen_selected;
    struct zm_memory_stream memory_streams[ZM_MAX_MEMORY_STREAMS];
    int memory_stream_count;

    struct zm_read read;
    struct zm_read interrupted[ZM_MAX_NESTED_TIMERS]; /* Reads whose timer routine is running. */
    int interrupted_count;
    struct zm_file_request file;

    struct zm_story story;
    struct zm_setup setup;
    struct zm_random random;
    struct zm_undo undo;
    struct zm_opcode_map opcode_map;
    struct zm_code code;
    struct zm_error fault;

    /* Where the fault was. A handler runs on to its end, and may leave that routine. */
    const struct zm_frame *fault_frame;
    uint32_t fault_address;
};

/* Stops the story for good. */
void zm_fault(struct zm_machine *zm, const char *format, ...) ZM_PRINTF(2) __attribute__((cold));

/* Reports something illegal that real stories get away with. */
void zm_warn(struct zm_machine *zm, const char *format, ...) ZM_PRINTF(2) __attribute__((cold));

/* Replaces dynamic memory, keeping what a restart, restore or undo must keep (6.1.2, 6.1.3), and
 * leaves the machine running with an empty stack. */
void zm_reset(struct zm_machine *zm, const uint8_t *dynamic_memory);

/* Counts a handler's bulk work against the slice, as so many instructions. Otherwise a loop of
 * slow opcodes could keep a frontend from its keys for minutes. */
static inline void zm_charge(struct zm_machine *zm, size_t instructions)
{
    zm->slice_cost += (uint32_t)instructions;
}

/* See `counts` in struct zm_setup. */
static inline void zm_count(const struct zm_machine *zm, uint32_t address)
{
    if (zm->setup.counts && address < zm->size && zm->setup.counts[address] < UINT32_MAX)
        zm->setup.counts[address]++;
}

static inline uint32_t zm_routine_address(const struct zm_machine *zm, uint16_t routine)
{
    return routine * zm->packing + zm->routine_offset;
}

enum { ZM_BYTES_PER_INSTRUCTION = 16, ZM_WINDOW_COST = 200, ZM_PICTURE_COST = 2000 };

/* These return NULL, having faulted, unless all `count` bytes can be read or written. */
static inline const uint8_t *zm_readable(struct zm_machine *zm, uint32_t address, uint32_t count)
{
    if (address + count <= zm->size)
        return zm->memory + address;
    zm_fault(zm, "read past the end of the story, at 0x%x", address + count - 1);
    return NULL;
}

static inline uint8_t *zm_writable(struct zm_machine *zm, uint32_t address, uint32_t count)
{
    if (address + count <= zm->dynamic_size)
        return zm->memory + address;
    zm_fault(zm, "write outside dynamic memory, at 0x%x", address + count - 1);
    return NULL;
}

static inline uint8_t zm_byte(struct zm_machine *zm, uint32_t address)
{
    const uint8_t *byte = zm_readable(zm, address, 1);
    return byte ? *byte : 0;
}

static inline uint16_t zm_word(struct zm_machine *zm, uint32_t address)
{
    const uint8_t *word = zm_readable(zm, address, 2);
    return word ? read_be16(word) : 0;
}

static inline void zm_set_byte(struct zm_machine *zm, uint32_t address, uint8_t value)
{
    uint8_t *byte = zm_writable(zm, address, 1);
    if (byte)
        *byte = value;
}

static inline void zm_set_word(struct zm_machine *zm, uint32_t address, uint16_t value)
{
    uint8_t *word = zm_writable(zm, address, 2);
    if (word)
        write_be16(word, value);
}

static inline uint32_t zm_global_address(const struct zm_machine *zm, uint32_t variable)
{
    return zm->globals + 2 * (variable - ZM_FIRST_GLOBAL);
}

static inline int zm_signed_operand(const struct zm_machine *zm, int index)
{
    return (int16_t)zm->operands[index];
}
