#include "tests/zmachine/assemble.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/support.h"
#include "zmachine/bytes.h"
#include "zmachine/decode.h"
#include "zmachine/story/header_fields.h"

enum { LARGEST_STORY = 0x10000, MAX_LABELS = 256, MAX_WORDS = 64 };
enum { LARGE_CONSTANT = 0, VARIABLE = 2, OMITTED = 3 };

struct label {
    char name[16];
    int address;
};

struct assembler {
    uint8_t *image;
    int version, at, end;
    bool in_code, last_pass;
    struct label labels[MAX_LABELS];
    size_t label_count;
};

static bool is(const char *word, const char *wanted)
{
    return strcmp(word, wanted) == 0;
}

static void define(struct assembler *a, const char *name, int address)
{
    if (a->last_pass)
        return;
    struct label *label = &a->labels[a->label_count++];
    memcpy(label->name, name, strcspn(name, ":"));
    label->address = address;
}

static int address_of(const struct assembler *a, const char *name)
{
    for (size_t i = 0; i < a->label_count; i++)
        if (is(a->labels[i].name, name))
            return a->labels[i].address;
    if (a->last_pass)
        ck_abort_msg("no label %s", name);
    return 0;
}

static bool is_variable(const char *word)
{
    return islower(word[0]);
}

static int value_of(const struct assembler *a, const char *word)
{
    word += word[0] == '&';
    if (is_variable(word))
        return is(word, "sp") ? 0 : (int)strtol(word + 1, NULL, 10) + (word[0] == 'g' ? 16 : 0);
    if (word[0] == '*')
        return address_of(a, word + 1) / (a->version <= 3 ? 2 : a->version <= 7 ? 4 : 8);
    if (word[0] == '\'')
        return word[1];
    return isupper(word[0]) ? address_of(a, word) : (int)strtol(word, NULL, 0);
}

static void put_byte(struct assembler *a, int value)
{
    a->image[a->at++] = (uint8_t)value;
    a->end = a->at > a->end ? a->at : a->end;
}

static void put_word(struct assembler *a, int value)
{
    put_byte(a, value >> 8);
    put_byte(a, value);
}

static void put_zchars(struct assembler *a, char **words, int count)
{
    for (int i = 0, packed = 0; i < count || i % 3 != 0; i++) {
        packed = (packed << 5 | (i < count ? value_of(a, words[i]) : 5)) & 0x7FFF;
        if (i % 3 == 2)
            put_word(a, packed | (i + 1 >= count ? 0x8000 : 0));
    }
}

static void put_branch(struct assembler *a, const char *word)
{
    const bool when = word[0] != '~';
    const char *to = word + !when;
    const int offset = is(to, "true") ? 1 : is(to, "false") ? 0 : address_of(a, to) - a->at;
    put_word(a, when << 15 | (offset & 0x3FFF));
}

static const struct zm_opcode_info *opcode_named(const struct assembler *a, const char *name)
{
    const size_t length = strlen(name);
    for (const struct zm_opcode_info *op = zm_opcodes; op < zm_opcodes + ZM_OPCODE_COUNT; op++)
        if (a->version >= op->first_version && a->version <= op->last_version &&
            strncmp(op->name, name, length) == 0 &&
            (op->name[length] == '\0' || is(op->name + length, "_v1")))
            return op;
    ck_abort_msg("no opcode %s in version %d", name, a->version);
    abort();
}

static void put_instruction(struct assembler *a, const char *name, char **words, int count)
{
    const struct zm_opcode_info *op = opcode_named(a, name);
    int given = 0, types = 0;
    while (given < count && !is(words[given], "->") && words[given][0] != '?')
        given++;
    for (int i = 0; i < ZM_MAX_OPERANDS; i++)
        types = types << 2 | (i >= given              ? OMITTED
                              : is_variable(words[i]) ? VARIABLE
                                                      : LARGE_CONSTANT);

    if (op->form == ZM_OP0 || op->form == ZM_OP1) {
        put_byte(a, 0x80 | types >> 14 << 4 | op->number);
    } else {
        if (op->form == ZM_EXT)
            put_byte(a, 0xBE);
        put_byte(a, (op->form == ZM_OP2 ? 0xC0 : op->form == ZM_VAR ? 0xE0 : 0) | op->number);
        put_byte(a, types >> 8);
        if (is(name, "call_vs2") || is(name, "call_vn2"))
            put_byte(a, types);
    }
    for (int i = 0; i < count; i++) {
        if (words[i][0] == '?')
            put_branch(a, words[i] + 1);
        else if (is_variable(words[i]))
            put_byte(a, value_of(a, words[i]));
        else if (is(name, "jump") && isupper(words[i][0]))
            put_word(a, value_of(a, words[i]) - a->at);
        else if (i < given)
            put_word(a, value_of(a, words[i]));
    }
    a->in_code = true;
}

static void end_code(struct assembler *a)
{
    if (a->in_code)
        put_instruction(a, "quit", NULL, 0);
    a->in_code = false;
}

static void put_statement(struct assembler *a, const char *name, char **words, int count)
{
    if (is(name, "at") && count == 1) {
        end_code(a);
        a->at = value_of(a, words[0]);
    } else if (is(name, "routine") && count == 2) {
        end_code(a);
        a->at = (a->at + 7) / 8 * 8;
        define(a, words[0], a->at);
        put_byte(a, value_of(a, words[1]));
    } else if (is(name, "zchars")) {
        put_zchars(a, words, count);
    } else if (is(name, "text") && count == 1) {
        for (const char *c = words[0]; *c; c++)
            put_byte(a, *c);
    } else if (is(name, "bytes") || is(name, "words")) {
        for (int i = 0; i < count; i++)
            (is(name, "bytes") ? put_byte : put_word)(a, value_of(a, words[i]));
    } else if (is(name, "show")) {
        for (int i = 0; i < count; i++) {
            put_instruction(a, "print_num", words + i, 1);
            put_instruction(a, "print_char", (char *[]){ "32" }, 1);
        }
    } else {
        put_instruction(a, name, words, count);
    }
}

static void put_source(struct assembler *a, const char *source)
{
    char *copy = strdup(source), *rest = copy;
    a->at = CODE;
    for (char *statement; (statement = strsep(&rest, ";"));) {
        char *words[MAX_WORDS];
        int count = 0;
        for (char *word; count < MAX_WORDS && (word = strsep(&statement, " "));)
            if (strchr(word, ':') && count == 0)
                define(a, word, a->at);
            else if (*word)
                words[count++] = word;
        if (count > 0)
            put_statement(a, words[0], words + 1, count - 1);
    }
    end_code(a);
    free(copy);
}

static void lay_out(uint8_t *image, int version)
{
    image[ZM_HEADER_VERSION] = (uint8_t)version;
    write_be16(image + ZM_HEADER_RELEASE, 7);
    memcpy(image + ZM_HEADER_SERIAL, "250102", ZM_SERIAL_LENGTH + 1);
    write_be16(image + ZM_HEADER_START, CODE);
    write_be16(image + ZM_HEADER_STATIC_BASE, CODE);
    write_be16(image + ZM_HEADER_GLOBALS, GLOBALS);
    write_be16(image + ZM_HEADER_OBJECTS, OBJECTS);
    write_be16(image + ZM_HEADER_DICTIONARY, DICTIONARY);
    write_be16(image + ZM_HEADER_ABBREVIATIONS, ABBREVIATIONS);
    image[TEXT] = 20;
    image[PARSE] = 4;

    const int first = OBJECTS + (version <= 3 ? 62 : 126), size = version <= 3 ? 9 : 14;
    for (int object = 1; object <= 2; object++)
        write_be16(image + first + object * size - 2, (uint16_t)(first + 2 * size));
}

#define PLACE(name) define(&a, #name, name)

struct zm_buffer assemble(int version, const char *source)
{
    struct assembler a = { .image = calloc(LARGEST_STORY, 1), .version = version, .end = CODE + 1 };
    PLACE(TEXT), PLACE(PARSE), PLACE(TABLE), PLACE(SPARE), PLACE(CODE);
    PLACE(GLOBALS), PLACE(ABBREVIATIONS), PLACE(DICTIONARY);
    lay_out(a.image, version);
    put_source(&a, source);
    a.last_pass = true;
    put_source(&a, source);
    return (struct zm_buffer){ .bytes = a.image, .size = a.end, .capacity = LARGEST_STORY };
}
