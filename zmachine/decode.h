/* Takes one instruction apart (Standard 4). */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "zmachine/opcodes.h"

enum { ZM_MAX_OPERANDS = 8, ZM_NUMBERS_PER_FORM = 32 };

struct zm_opcode_info {
    const char *name;
    enum zm_form form;
    uint8_t number, first_version, last_version, needs;
    enum zm_tail tail;
    zm_handler *handler; /* NULL for an opcode that is translated into steps. */
};

extern const struct zm_opcode_info zm_opcodes[ZM_OPCODE_COUNT];

/* Which opcode each number means in one version. */
struct zm_opcode_map {
    uint8_t opcode[ZM_FORM_COUNT][ZM_NUMBERS_PER_FORM];
};

struct zm_branch {
    bool when;
    bool returns; /* `target` is then the value to return (4.7.1). */
    uint32_t target;
};

struct zm_instruction {
    enum zm_opcode opcode;
    int count;
    struct {
        bool is_variable;
        uint16_t value;
    } operands[ZM_MAX_OPERANDS];
    uint32_t tail; /* The address after the operands. */

    /* These three hold only for an opcode with no handler. */
    uint8_t store;
    struct zm_branch branch;
    uint32_t next;
};

/* `next` is the address after the instruction (4.7.2). */
static inline uint32_t zm_jump_target(uint32_t next, int32_t offset)
{
    return next + (uint32_t)(offset - 2);
}

void zm_map_opcodes(struct zm_opcode_map *map, int version);

/* Returns NULL, or why the bytes at `address` cannot be run. */
const char *zm_decode(const struct zm_machine *zm, uint32_t address, struct zm_instruction *out);

/* Returns the address after the branch data. */
uint32_t zm_decode_branch(const uint8_t *memory, uint32_t address, struct zm_branch *out);
