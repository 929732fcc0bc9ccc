#include "tests/fuzz/generated_story.h"

#include <stdlib.h>
#include <string.h>

#include "zmachine/bytes.h"
#include "zmachine/opcodes.h"
#include "zmachine/story/header_fields.h"

enum generated_place {
    GLOBALS = 0x40,
    OBJECTS = 0x220,
    PROPERTIES = 0x2E0,
    TEXT = 0x300,
    PARSE = 0x340,
    TABLE = 0x360,
    WORDS = 0x3C0,
    ABBREVIATIONS = 0x3D0,
    DICTIONARY = 0x3E0,
};

enum { LARGE, SMALL, VARIABLE, OMITTED };
enum { NOP = 0xB4, EXTENDED = 0xBE, JUMP = 0x8C, CALL = 0xE0, READ = 0xE4, FIRST_GLOBAL = 0x10 };

/* As a routine's header the first byte asks for 8 locals, and as an instruction it is a harmless
 * `or`. Before version 5 the locals' values take up the slot, and the routine starts in the next.
 */
enum { LOCALS = 8, SLOT_HEADER = 4, CALLED_SLOTS = 24 };

static const struct opcode {
    const char *name;
    enum zm_form form;
    int number, first, last, needs;
    enum zm_tail tail;
} opcodes[] = {
#define AS_ROW(name, form, number, first, last, needs, tail, ...) \
    { #name, ZM_##form, number, first, last, needs, ZM_##tail },
    ZM_OPCODES(AS_ROW)
#undef AS_ROW
};

static unsigned below(unsigned *seed, size_t limit)
{
    return (unsigned)rand_r(seed) % (unsigned)limit;
}

#define ONE_OF(seed, array) (array)[below(seed, sizeof(array) / sizeof *(array))]

static uint16_t packed_slot(int version, unsigned slot)
{
    return (uint16_t)((FIRST_SLOT + slot * SLOT_SIZE) / (version <= 3 ? 2 : version <= 7 ? 4 : 8));
}

static uint16_t any_constant(int version, unsigned *seed)
{
    static const int telling[] = { TEXT,   PARSE,  TABLE,  TABLE,  WORDS, -1,  -1,
                                   -2,     -3,     -999,   13,     'a',   255, 2000,
                                   0x0301, 0x05D0, 0x8A9E, 0x7FFF, 0x8000 };
    const unsigned kind = below(seed, 16);
    if (kind == 0)
        return packed_slot(version, below(seed, CALLED_SLOTS));
    return (uint16_t)(kind < 9    ? below(seed, 4)
                      : kind < 12 ? below(seed, 20)
                                  : (unsigned)ONE_OF(seed, telling));
}

static uint8_t any_variable(unsigned *seed)
{
    static const uint8_t variables[] = { 0, 1, 1, 2, 2, FIRST_GLOBAL, FIRST_GLOBAL + 1 };
    return ONE_OF(seed, variables);
}

/* Every form but the shortest is written with a byte of types. */
static uint8_t *add_operands(uint8_t *at, const struct opcode *opcode, int version, unsigned *seed)
{
    const bool calls = strncmp(opcode->name, "call", 4) == 0;
    const int most = opcode->form == ZM_OP1 ? 1 : opcode->form == ZM_OP2 ? 2 : 4;
    const int count = opcode->needs + (int)below(seed, (size_t)(most - opcode->needs) + 1);
    uint8_t *types = opcode->form == ZM_OP1 ? at - 1 : at++;
    if (opcode->form != ZM_OP1)
        *types = 0xFF;
    if (calls && strchr(opcode->name, '2') && opcode->form == ZM_VAR)
        *at++ = 0xFF;
    for (int i = 0; i < count; i++) {
        const bool is_routine = calls && i == 0;
        const int type = !is_routine && below(seed, 6) == 0 ? VARIABLE : LARGE;
        *types ^= (uint8_t)((OMITTED ^ type) << (opcode->form == ZM_OP1 ? 4 : 6 - 2 * i));
        if (type == VARIABLE) {
            *at++ = any_variable(seed);
        } else {
            write_be16(at, is_routine ? packed_slot(version, below(seed, CALLED_SLOTS))
                                      : any_constant(version, seed));
            at += 2;
        }
    }
    return at;
}

static void add_tail(uint8_t *at, const uint8_t *end, enum zm_tail tail, unsigned *seed)
{
    if (tail & ZM_STORE)
        *at++ = any_variable(seed);
    if (tail & ZM_BRANCH) /* Over the next slot, on either answer. */
        *at = (uint8_t)(below(seed, 2) << 7 | 0x40 | (unsigned)(end - at + SLOT_SIZE + 1));
    for (; tail & ZM_TEXT && at + 2 <= end; at += 2)
        write_be16(at, (uint16_t)(below(seed, 0x8000) | (at + 4 > end ? 0x8000 : 0)));
}

static void clear_slot(uint8_t slot[SLOT_SIZE])
{
    memset(slot, NOP, SLOT_SIZE);
    slot[0] = LOCALS;
}

/* Most opcodes only reckon, so those that have handlers come up more often. */
static const struct opcode *any_opcode(int version, unsigned *seed)
{
    for (;;) {
        const struct opcode *opcode = &ONE_OF(seed, opcodes);
        if (version >= opcode->first && version <= opcode->last &&
            (opcode->form >= ZM_VAR || opcode->tail == ZM_TEXT || below(seed, 2) == 0))
            return opcode;
    }
}

/* Where the tail varies, the `nop` that follows makes do as a variable. */
void improvise_slot(uint8_t slot[SLOT_SIZE], int version, unsigned *seed)
{
    static const uint8_t form_bits[] = {
        [ZM_OP0] = 0xB0, [ZM_OP1] = 0xB0, [ZM_OP2] = 0xC0, [ZM_VAR] = 0xE0, [ZM_EXT] = 0
    };
    const struct opcode *opcode = any_opcode(version, seed);
    uint8_t *at = slot + SLOT_HEADER;
    clear_slot(slot);
    if (opcode->form == ZM_EXT)
        *at++ = EXTENDED;
    *at++ = (uint8_t)(form_bits[opcode->form] | opcode->number);
    if (opcode->form != ZM_OP0)
        at = add_operands(at, opcode, version, seed);
    add_tail(at, slot + SLOT_SIZE, opcode->tail, seed);
}

/* A box that holds two things. All three have the same name and properties. */
static void add_objects(uint8_t *story, int version)
{
    static const uint8_t links[][3] = { { 0, 0, 2 }, { 1, 3, 0 }, { 1, 0, 0 } };
    static const uint8_t early[] = { 1, 0x9E, 0x9D, 0x23, 1, 2, 0x02, 3, 0x61, 4, 5, 6, 7, 0 };
    static const uint8_t late[] = { 1, 0x9E, 0x9D, 0x43, 1, 2, 0x02, 3, 0x81, 0x83, 4, 5, 6, 0 };
    const int link_size = version <= 3 ? 1 : 2;
    uint8_t *at = story + OBJECTS + 2 * (version <= 3 ? 31 : 63);
    for (int object = 0; object < 3; object++, at += 2) {
        at += version <= 3 ? 4 : 6;
        for (int link = 0; link < 3; link++, at += link_size)
            at[link_size - 1] = links[object][link];
        write_be16(at, PROPERTIES);
    }
    memcpy(story + PROPERTIES, version <= 3 ? early : late, sizeof early);
}

static void add_data(uint8_t *story, int version)
{
    static const uint8_t words[] = { 0x11, 0xAA, 0x46, 0x34, 0x80, 0xA7 };
    static const uint8_t dictionary[] = { 1, ',', 7, 0, 1, 0x18, 0xA5, 0x14, 0xA5, 0x94, 0xA5 };
    const uint16_t fields[][2] = {
        { ZM_HEADER_START, version == 6 ? packed_slot(6, 0) : FIRST_SLOT },
        { ZM_HEADER_DICTIONARY, DICTIONARY },
        { ZM_HEADER_OBJECTS, OBJECTS },
        { ZM_HEADER_GLOBALS, GLOBALS },
        { ZM_HEADER_STATIC_BASE, FIRST_SLOT },
        { ZM_HEADER_FLAGS2, ZM_FLAG_PICTURES | ZM_FLAG_MOUSE | ZM_FLAG_SOUND | ZM_FLAG_MENUS },
        { ZM_HEADER_ABBREVIATIONS, ABBREVIATIONS },
        { GLOBALS, 1 },
        { TEXT, 40 << 8 },
        { PARSE, 4 << 8 },
        { TABLE, 2 },
        { ABBREVIATIONS, WORDS / 2 },
    };
    story[ZM_HEADER_VERSION] = (uint8_t)version;
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++)
        write_be16(story + fields[i][0], fields[i][1]);
    memcpy(story + WORDS, words, sizeof words);
    memcpy(story + DICTIONARY, dictionary, sizeof dictionary);
    add_objects(story, version);
}

static void add_instruction(struct zm_buffer *out, const uint8_t *bytes, size_t size)
{
    uint8_t *slot = zm_buffer_extend(out, SLOT_SIZE);
    clear_slot(slot);
    memcpy(slot + SLOT_HEADER, bytes, size);
}

#define BE16(word) (uint8_t)((word) >> 8), (uint8_t)(word)
#define ADD(out, ...) \
    add_instruction(out, (uint8_t[]){ __VA_ARGS__ }, sizeof((uint8_t[]){ __VA_ARGS__ }))

void improvise_story(int version, int slots, unsigned *seed, struct zm_buffer *out)
{
    add_data(memset(zm_buffer_extend(out, FIRST_SLOT), 0, FIRST_SLOT), version);
    /* The rest runs as a routine, so that it has locals. */
    ADD(out, NOP);
    ADD(out, CALL, 0x3F, BE16(packed_slot(version, 2)), FIRST_GLOBAL + 2);
    ADD(out, NOP);
    for (int i = 0; i < slots; i++)
        improvise_slot(zm_buffer_extend(out, SLOT_SIZE), version, seed);
    ADD(out, READ, 0x0F, BE16(TEXT), BE16(PARSE));
    const uint16_t back = (uint16_t)(-(slots + 1) * SLOT_SIZE - SLOT_HEADER - 1);
    ADD(out, JUMP, BE16(back));
}
