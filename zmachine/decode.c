#include "zmachine/decode.h"

#include "zmachine/machine.h"

#define HANDLER_OF_STEPS(name) NULL
#define HANDLER_OF_HANDLER(name) zm_op_##name
#define AS_INFO(name, form, number, first, last, needs, tail, run_as) \
    [ZM_OP_##name] = { #name, ZM_##form, number,    first,            \
                       last,  needs,     ZM_##tail, HANDLER_OF_##run_as(name) },

const struct zm_opcode_info zm_opcodes[ZM_OPCODE_COUNT] = { [ZM_OP_ILLEGAL] = { .name = "unknown" },
                                                            [ZM_OP_RESERVED] = { .name =
                                                                                     "reserved" },
                                                            ZM_OPCODES(AS_INFO) };

enum operand_type { LARGE_CONSTANT, SMALL_CONSTANT, VARIABLE, OMITTED };
enum { EXTENDED_PREFIX = 0xBE, FIRST_RESERVED_EXT = 30 };

void zm_map_opcodes(struct zm_opcode_map *map, int version)
{
    *map = (struct zm_opcode_map){ 0 };
    for (int opcode = 0; opcode < ZM_OPCODE_COUNT; opcode++) {
        const struct zm_opcode_info *info = &zm_opcodes[opcode];
        if (version >= info->first_version && version <= info->last_version)
            map->opcode[info->form][info->number] = (uint8_t)opcode;
    }
}

uint32_t zm_decode_branch(const uint8_t *memory, uint32_t address, struct zm_branch *out)
{
    const uint8_t first = memory[address++];
    int32_t offset = first & 0x3F;
    if (!(first & 0x40))
        offset = ((offset << 8 | memory[address++]) ^ 0x2000) - 0x2000;

    out->when = first & 0x80;
    out->returns = offset == 0 || offset == 1;
    out->target = out->returns ? (uint32_t)offset : zm_jump_target(address, offset);
    return address;
}

/* Finds the opcode, and its operand types as eight two-bit fields. Returns the next address. */
static uint32_t decode_opcode(const struct zm_machine *zm, uint32_t at, enum zm_opcode *opcode,
                              unsigned *types)
{
    const struct zm_opcode_map *map = &zm->opcode_map;
    const unsigned byte = zm->memory[at++];

    if (byte < 0x80) {
        *opcode = map->opcode[ZM_OP2][byte & 0x1F];
        *types = (byte & 0x40 ? 0x8000U : 0x4000U) | (byte & 0x20 ? 0x2000U : 0x1000U) | 0x0FFF;
        return at;
    }
    if (byte == EXTENDED_PREFIX && zm->version >= 5) {
        const uint8_t number = zm->memory[at++];
        *opcode = number >= FIRST_RESERVED_EXT ? ZM_OP_RESERVED : map->opcode[ZM_EXT][number];
    } else if (byte < 0xC0) {
        const unsigned type = byte >> 4 & 3;
        *opcode = map->opcode[type == OMITTED ? ZM_OP0 : ZM_OP1][byte & 0x0F];
        *types = type << 14 | 0x3FFF;
        return at;
    } else {
        *opcode = map->opcode[byte & 0x20 ? ZM_VAR : ZM_OP2][byte & 0x1F];
    }

    const bool two_type_bytes = *opcode == ZM_OP_call_vs2 || *opcode == ZM_OP_call_vn2;
    *types = (unsigned)zm->memory[at++] << 8;
    *types |= two_type_bytes ? zm->memory[at++] : 0xFFU;
    return at;
}

static uint32_t decode_operands(const uint8_t *memory, uint32_t at, unsigned types,
                                struct zm_instruction *out)
{
    for (; out->count < ZM_MAX_OPERANDS; out->count++, types <<= 2) {
        const enum operand_type type = types >> 14 & 3;
        if (type == OMITTED)
            break;
        out->operands[out->count].is_variable = type == VARIABLE;
        out->operands[out->count].value =
            type == LARGE_CONSTANT ? read_be16(memory + at) : memory[at];
        at += type == LARGE_CONSTANT ? 2 : 1;
    }
    return at;
}

const char *zm_decode(const struct zm_machine *zm, uint32_t address, struct zm_instruction *out)
{
    *out = (struct zm_instruction){ 0 };
    if (address >= zm->size)
        return "execution has left the story";

    /* An instruction may overrun the story into its padding; that is caught below. */
    unsigned types;
    uint32_t at = decode_opcode(zm, address, &out->opcode, &types);
    at = out->tail = decode_operands(zm->memory, at, types, out);

    const struct zm_opcode_info *info = &zm_opcodes[out->opcode];
    if (info->tail & ZM_STORE)
        out->store = zm->memory[at++];
    if (info->tail & ZM_BRANCH)
        at = zm_decode_branch(zm->memory, at, &out->branch);
    out->next = at;

    if (out->opcode == ZM_OP_ILLEGAL)
        return "illegal opcode";
    if (at > zm->size)
        return "the story ends in the middle of an instruction";
    return out->count < info->needs ? "too few operands" : NULL;
}
