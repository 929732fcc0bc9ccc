/* Each item of a list is built, printed on its line and freed in turn: a tree of a whole sheet
 * would take many times the memory that the sheet does. */
#include "frontends/files/sheet_json.h"

#include <cJSON.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/formats/sheet/isis.h"
#include "frontends/common/formats/sheet/riscos_encoding.h"

struct writer {
    const struct sheet *sheet;
    struct zm_buffer *out;
    cJSON *object; /* The item being built. */
};

/* The names of bits from the lowest up, and then NULL. */
static const char *const sheet_flags[] = { "automatic", "grid",  "labels",
                                           "formulas",  "tools", "fill_updates_references",
                                           NULL };
static const char *const unit_flags[] = { "after", "on", NULL };
static const char *const borders[] = { "left", "bottom", "right", "top", NULL };
static const char *const number_flags[] = { "fixed", "minus_sign", NULL };

/* The names of values from 0 up, likewise. */
static const char *const justifications[] = { "left", "centre", "right", NULL };
static const char *const overlay_types[] = { "graphic", "text", NULL };

static void put(struct writer *writer, const char *text)
{
    zm_buffer_append_text(writer->out, text);
}

static void put_and_delete(struct writer *writer, cJSON *item)
{
    char *text = cJSON_PrintUnformatted(item);
    put(writer, text ? text : "");
    writer->out->failed |= !text;
    cJSON_free(text);
    cJSON_Delete(item);
}

static void add(struct writer *writer, const char *name, cJSON *item)
{
    if (!cJSON_AddItemToObjectCS(writer->object, name, item)) {
        writer->out->failed = true;
        cJSON_Delete(item);
    }
}

/* cJSON would take each whole number through a double, and scan it back to check. */
static cJSON *integer(int64_t value)
{
    char digits[24];
    snprintf(digits, sizeof digits, "%lld", (long long)value);
    return cJSON_CreateRaw(digits);
}

static cJSON *string(const struct writer *writer, sheet_text text)
{
    return cJSON_CreateString(sheet_string(writer->sheet, text));
}

static cJSON *choice(uint32_t value, const char *const *names)
{
    for (uint32_t i = 0; names[i]; i++)
        if (i == value)
            return cJSON_CreateString(names[i]);
    return integer(value);
}

/* The bits that are set, by name, or by number if they have none. */
static cJSON *flags(struct writer *writer, uint32_t word, const char *const *names)
{
    cJSON *list = cJSON_CreateArray();
    for (uint32_t bit = 0; list && word != 0; bit++, word >>= 1)
        if (word & 1)
            writer->out->failed |= !cJSON_AddItemToArray(list, choice(bit, names));
    return list;
}

/* A word that is no palette entry is given as it is. */
static cJSON *colour(uint32_t word)
{
    char text[8];
    snprintf(text, sizeof text, "#%06x", riscos_rgb(word));
    return riscos_colour(riscos_rgb(word)) == word ? cJSON_CreateString(text) : integer(word);
}

/* Most readers round a number to a double, so the exact words go beside it. */
static void add_number(struct writer *writer, struct fpa number)
{
    const struct fpa_text text = fpa_shortest(number);
    char words[32];
    snprintf(words, sizeof words, "%08X %08X %08X", number.words[0], number.words[1],
             number.words[2]);
    add(writer, "value",
        isfinite(fpa_value(number)) ? cJSON_CreateRaw(text.digits)
                                    : cJSON_CreateString(text.digits));
    add(writer, "extended", cJSON_CreateString(words));
}

static void build_font(struct writer *writer, size_t index)
{
    add(writer, "name", string(writer, writer->sheet->fonts[index]));
}

static void build_column(struct writer *writer, size_t index)
{
    add(writer, "width", integer(writer->sheet->columns.sizes[index]));
    add(writer, "minimum", integer(writer->sheet->columns.minimums[index]));
}

static void build_row(struct writer *writer, size_t index)
{
    add(writer, "height", integer(writer->sheet->rows.sizes[index]));
    add(writer, "minimum", integer(writer->sheet->rows.minimums[index]));
}

static void add_style(struct writer *writer, const struct sheet_style *style)
{
    add(writer, "foreground", colour(style->foreground));
    add(writer, "background", colour(style->background));
    add(writer, "font", integer(style->font));
    add(writer, "font_size", integer(style->font_size));
    add(writer, "justification", choice(style->justification, justifications));
    add(writer, "borders", flags(writer, style->borders, borders));
    add(writer, "unit", string(writer, style->unit));
    add(writer, "unit_flags", flags(writer, style->unit_flags, unit_flags));
    add(writer, "places", integer(style->places));
    add(writer, "number_flags", flags(writer, style->number_flags, number_flags));
}

static void build_cell(struct writer *writer, size_t index)
{
    const struct sheet *sheet = writer->sheet;
    const struct sheet_cell *cell = &sheet->cells[index];
    add(writer, "column", integer((int64_t)(index % sheet->columns.count)));
    add(writer, "row", integer((int64_t)(index / sheet->columns.count)));
    add(writer, "type", cJSON_CreateString(sheet_holds_number(cell) ? "number" : "string"));
    if (sheet_holds_number(cell))
        add_number(writer, cell->number);
    else
        add(writer, "value", string(writer, cell->text));
    if (sheet_holds_formula(cell))
        add(writer, "formula", string(writer, cell->formula));
    add_style(writer, &cell->style);
}

static void build_constant(struct writer *writer, size_t index)
{
    const struct sheet_constant *constant = &writer->sheet->constants[index];
    add(writer, "name", string(writer, constant->name));
    switch (constant->type) {
    case SHEET_CONSTANT_CELL:
        add(writer, "type", cJSON_CreateString("cell"));
        add(writer, "column", integer(constant->column));
        add(writer, "row", integer(constant->row));
        break;
    case SHEET_CONSTANT_NUMBER:
        add(writer, "type", cJSON_CreateString("number"));
        add_number(writer, constant->number);
        break;
    case SHEET_CONSTANT_STRING:
        add(writer, "type", cJSON_CreateString("string"));
        add(writer, "value", string(writer, constant->text));
        break;
    }
}

static void encode_hex(const uint8_t *bytes, size_t size, struct zm_buffer *out)
{
    static const char digits[] = "0123456789abcdef";
    for (size_t i = 0; i < size; i++)
        zm_buffer_append(out, (char[]){ digits[bytes[i] >> 4], digits[bytes[i] & 0xF] }, 2);
}

static void add_data(struct writer *writer, const char *name, const struct zm_buffer *data,
                     void (*encode)(const uint8_t *, size_t, struct zm_buffer *))
{
    struct zm_buffer text = { 0 };
    encode(data->bytes, data->size, &text);
    add(writer, name, cJSON_CreateString(utf8_string(&text)));
    writer->out->failed |= text.failed;
    zm_buffer_free(&text);
}

static void build_overlay(struct writer *writer, size_t index)
{
    const struct sheet_overlay *overlay = &writer->sheet->overlays[index];
    add(writer, "type", choice(overlay->type, overlay_types));
    add(writer, "x", integer((int32_t)overlay->x));
    add(writer, "y", integer((int32_t)overlay->y));
    add(writer, "width", integer(overlay->width));
    add(writer, "height", integer(overlay->height));
    add(writer, "scale", integer(overlay->scale));
    add(writer, "font", integer(overlay->font));
    add(writer, "font_size", integer(overlay->font_size));
    add(writer, "flags", integer(overlay->flags));
    add(writer, "foreground", colour(overlay->foreground));
    add(writer, "background", colour(overlay->background));
    if (overlay->type == SHEET_TEXT_OVERLAY)
        add_data(writer, "text", &overlay->data, riscos_decode);
    add_data(writer, "data", &overlay->data, encode_hex);
}

static void put_name(struct writer *writer, const char *name)
{
    put(writer, ",\n  \"");
    put(writer, name);
    put(writer, "\": ");
}

static void put_member(struct writer *writer, const char *name, cJSON *item)
{
    put_name(writer, name);
    put_and_delete(writer, item);
}

static void put_list(struct writer *writer, const char *name, size_t count,
                     void (*build)(struct writer *, size_t index))
{
    put_name(writer, name);
    put(writer, "[");
    for (size_t i = 0; i < count && !writer->out->failed; i++) {
        put(writer, i > 0 ? ",\n    " : "\n    ");
        writer->object = cJSON_CreateObject();
        build(writer, i);
        put_and_delete(writer, writer->object);
    }
    put(writer, count > 0 ? "\n  ]" : "]");
}

void sheet_write_json(const struct sheet *sheet, struct zm_buffer *out)
{
    struct writer *writer = &(struct writer){ .sheet = sheet, .out = out };
    put(writer, "{\n  \"format\": \"Isis\"");
    put_member(writer, "version", integer(ISIS_VERSION));
    put_member(writer, "protection", cJSON_CreateString(isis_protection_name(sheet->protection)));
    put_member(writer, "memory_estimate", integer(sheet->memory_estimate));
    put_member(writer, "title", string(writer, sheet->title));
    put_member(writer, "flags", flags(writer, sheet->flags, sheet_flags));
    put_list(writer, "fonts", sheet->font_count, build_font);
    put_list(writer, "columns", sheet->columns.count, build_column);
    put_list(writer, "rows", sheet->rows.count, build_row);
    put_list(writer, "cells", sheet_cell_count(sheet), build_cell);
    put_list(writer, "constants", sheet->constant_count, build_constant);
    put_list(writer, "overlays", sheet->overlay_count, build_overlay);
    put(writer, "\n}\n");
}
