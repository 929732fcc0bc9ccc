#include "frontends/common/formats/sheet/isis_records.h"

#include <string.h>

/* clang-format off */
#define STYLE_WORDS(X)   \
    X(4,  background)    \
    X(8,  foreground)    \
    X(12, font)          \
    X(16, font_size)     \
    X(20, unit_flags)    \
    X(28, justification) \
    X(32, borders)       \
    X(36, places)        \
    X(40, number_flags)
/* clang-format on */

struct isis_field {
    size_t at, size;
};

static const struct isis_field cell_unit = { 24, 4 }, cell_value = { 44, 212 };
static const struct isis_field formula_value = { 44, 104 }, formula_text = { 148, 108 };
static const struct isis_field constant_name = { 4, 16 }, constant_value = { 20, 76 };

sheet_text isis_unpack_name(struct sheet *sheet, const uint8_t *field, size_t size)
{
    size_t length = 0;
    while (length < size && field[length] >= ' ')
        length++;
    return sheet_keep_latin1(sheet, field, length);
}

static sheet_text unpack_string(struct sheet *sheet, const uint8_t *record, struct isis_field field)
{
    const uint8_t *text = record + field.at;
    return sheet_keep_latin1(sheet, text, strnlen((const char *)text, field.size));
}

static bool pack_string(const struct sheet *sheet, sheet_text text, uint8_t *record,
                        struct isis_field field, struct zm_error *err)
{
    return riscos_encode(sheet_string(sheet, text), record + field.at, field.size, err);
}

static struct fpa unpack_number(const uint8_t *bytes)
{
    struct fpa number;
    for (size_t i = 0; i < FPA_WORDS; i++)
        number.words[i] = read_word(bytes + i * WORD_SIZE);
    return number;
}

static void pack_number(struct fpa number, uint8_t *bytes)
{
    for (size_t i = 0; i < FPA_WORDS; i++)
        write_word(bytes + i * WORD_SIZE, number.words[i]);
}

static struct isis_field value_field(const struct sheet_cell *cell)
{
    return sheet_holds_formula(cell) ? formula_value : cell_value;
}

bool isis_unpack_cell(struct sheet *sheet, const uint8_t *record, struct sheet_cell *cell,
                      struct zm_error *err)
{
    const uint32_t type = read_word(record);
    if (type > SHEET_NUMBER_FORMULA)
        return zm_fail(err, "damaged: its type is %u, not 0 to 3", type);
    cell->type = type;

#define UNPACK(at, name) cell->style.name = read_word(record + (at));
    STYLE_WORDS(UNPACK)
    cell->style.unit = isis_unpack_name(sheet, record + cell_unit.at, cell_unit.size);
    if (sheet_holds_number(cell))
        cell->number = unpack_number(record + cell_value.at);
    else
        cell->text = unpack_string(sheet, record, value_field(cell));
    if (sheet_holds_formula(cell))
        cell->formula = unpack_string(sheet, record, formula_text);
    return true;
}

bool isis_pack_cell(const struct sheet *sheet, const struct sheet_cell *cell, uint8_t *record,
                    struct zm_error *err)
{
    write_word(record, cell->type);
#define PACK(at, name) write_word(record + (at), cell->style.name);
    STYLE_WORDS(PACK)
    if (sheet_holds_number(cell))
        pack_number(cell->number, record + cell_value.at);
    else if (!pack_string(sheet, cell->text, record, value_field(cell), err))
        return false;
    if (sheet_holds_formula(cell) && !pack_string(sheet, cell->formula, record, formula_text, err))
        return false;
    return pack_string(sheet, cell->style.unit, record, cell_unit, err);
}

bool isis_unpack_constant(struct sheet *sheet, const uint8_t *record,
                          struct sheet_constant *constant, struct zm_error *err)
{
    /* The type is a letter, which may have been stored as a byte and left the rest as it was. */
    constant->type = record[0];
    constant->name = isis_unpack_name(sheet, record + constant_name.at, constant_name.size);
    const uint8_t *value = record + constant_value.at;
    switch (constant->type) {
    case SHEET_CONSTANT_CELL:
        constant->column = read_word(value);
        constant->row = read_word(value + WORD_SIZE);
        return true;
    case SHEET_CONSTANT_NUMBER:
        constant->number = unpack_number(value);
        return true;
    case SHEET_CONSTANT_STRING:
        constant->text = unpack_string(sheet, record, constant_value);
        return true;
    }
    return zm_fail(err, "damaged: a constant's type is %u, not 'c', 'n' or 's'", record[0]);
}

bool isis_pack_constant(const struct sheet *sheet, const struct sheet_constant *constant,
                        uint8_t *record, struct zm_error *err)
{
    uint8_t *value = record + constant_value.at;
    write_word(record, constant->type);
    if (constant->type == SHEET_CONSTANT_CELL) {
        write_word(value, constant->column);
        write_word(value + WORD_SIZE, constant->row);
    } else if (constant->type == SHEET_CONSTANT_NUMBER) {
        pack_number(constant->number, value);
    } else if (!pack_string(sheet, constant->text, record, constant_value, err)) {
        return false;
    }
    return pack_string(sheet, constant->name, record, constant_name, err);
}
