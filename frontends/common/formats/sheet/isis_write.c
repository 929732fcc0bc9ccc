/* Writes an Isis file, a block at a time. */
#include <string.h>

#include "frontends/common/formats/sheet/isis.h"
#include "frontends/common/formats/sheet/isis_records.h"
#include "frontends/common/formats/sheet/squash.h"

enum { MEMORY_LEEWAY = 4096 };

struct isis_writer {
    const struct sheet *sheet;
    struct zm_buffer *file;
    struct zm_error *err;
    enum sheet_protection protection;
    uint32_t key; /* 0 until the words that it applies to. */
    uint32_t unpacked_size;
    struct squash_writer stream;
};

static void put_word(struct isis_writer *out, uint32_t word)
{
    uint8_t *room = zm_buffer_extend(out->file, WORD_SIZE);
    if (room)
        write_word(room, word ^ out->key);
}

static void begin_block(struct isis_writer *out, size_t length)
{
    put_word(out, (uint32_t)length);
    out->unpacked_size += (uint32_t)length;
    squash_begin(&out->stream, out->file);
}

static void end_with_mark(struct isis_writer *out)
{
    squash_end(&out->stream);
    put_word(out, ISIS_END);
}

static void pack_word(struct isis_writer *out, uint32_t word)
{
    uint8_t bytes[WORD_SIZE];
    write_word(bytes, word);
    squash_write(&out->stream, bytes, sizeof bytes);
}

static void begin_list(struct isis_writer *out, uint32_t count, uint32_t item_size)
{
    begin_block(out, ISIS_LIST_HEADER_SIZE + (size_t)count * item_size);
    pack_word(out, count);
    pack_word(out, item_size);
}

static bool write_header(struct isis_writer *out, const struct sheet_keys *keys)
{
    if (!isis_protection_choose(keys, &out->protection, out->err))
        return false;
    put_word(out, ISIS_MAGIC);
    put_word(out, ISIS_VERSION);
    put_word(out, out->protection);
    if (!isis_protection_word(keys, out->protection, &out->key, out->err))
        return false;
    put_word(out, ISIS_TEST);
    put_word(out, out->sheet->columns.count);
    put_word(out, out->sheet->rows.count);
    put_word(out, 0); /* The memory estimate, once it is known. */
    return true;
}

static bool write_fonts(struct isis_writer *out)
{
    const struct sheet *sheet = out->sheet;
    begin_list(out, sheet->font_count, ISIS_FONT_SIZE);
    for (uint32_t i = 0; i < sheet->font_count; i++) {
        uint8_t name[ISIS_FONT_SIZE];
        if (!riscos_encode(sheet_string(sheet, sheet->fonts[i]), name, sizeof name, out->err))
            return zm_blame(out->err, "a font's name");
        squash_write(&out->stream, name, sizeof name);
    }
    end_with_mark(out);
    return true;
}

static void write_words(struct isis_writer *out, const uint32_t *words, uint32_t count)
{
    begin_block(out, (size_t)count * WORD_SIZE);
    for (uint32_t i = 0; i < count; i++)
        pack_word(out, words[i]);
    squash_end(&out->stream);
}

static void write_axis(struct isis_writer *out, const struct sheet_axis *axis)
{
    write_words(out, axis->sizes, axis->count);
    write_words(out, axis->minimums, axis->count);
}

static bool write_title(struct isis_writer *out)
{
    const char *title = sheet_string(out->sheet, out->sheet->title);
    struct zm_buffer block = { 0 };
    const bool ok = zm_buffer_extend(&block, (strlen(title) / WORD_SIZE + 1) * WORD_SIZE)
                        ? riscos_encode(title, block.bytes, block.size, out->err)
                        : zm_fail_no_memory(out->err);
    if (ok) {
        begin_block(out, block.size);
        squash_write(&out->stream, block.bytes, block.size);
        end_with_mark(out);
    }
    zm_buffer_free(&block);
    return ok || zm_blame(out->err, "the title");
}

static void pack_grid_header(struct isis_writer *out)
{
    uint8_t header[ISIS_GRID_SIZE] = { 0 };
    write_word(header + ISIS_GRID_COLUMNS, out->sheet->columns.count);
    write_word(header + ISIS_GRID_ROWS, out->sheet->rows.count);
    write_word(header + ISIS_GRID_FLAGS, out->sheet->flags);
    write_word(header + ISIS_GRID_PROTECTION, out->protection);
    squash_write(&out->stream, header, sizeof header);
}

static bool write_cells(struct isis_writer *out)
{
    const struct sheet *sheet = out->sheet;
    begin_block(out, ISIS_GRID_SIZE + sheet_cell_count(sheet) * ISIS_CELL_SIZE);
    pack_grid_header(out);
    for (size_t i = 0; i < sheet_cell_count(sheet); i++) {
        uint8_t record[ISIS_CELL_SIZE] = { 0 };
        if (!isis_pack_cell(sheet, &sheet->cells[i], record, out->err)) {
            sheet_name_cell(sheet, i, out->err);
            return false;
        }
        squash_write(&out->stream, record, sizeof record);
    }
    end_with_mark(out);
    return true;
}

static bool write_constants(struct isis_writer *out)
{
    const struct sheet *sheet = out->sheet;
    begin_list(out, sheet->constant_count, ISIS_CONSTANT_SIZE);
    for (uint32_t i = 0; i < sheet->constant_count; i++) {
        uint8_t record[ISIS_CONSTANT_SIZE] = { 0 };
        if (!isis_pack_constant(sheet, &sheet->constants[i], record, out->err))
            return zm_blame(out->err, "a constant");
        squash_write(&out->stream, record, sizeof record);
    }
    end_with_mark(out);
    return true;
}

static void write_overlay(struct isis_writer *out, const struct sheet_overlay *overlay)
{
#define PUT(name) put_word(out, overlay->name);
    SHEET_OVERLAY_WORDS(PUT)
    begin_block(out, overlay->data.size);
    squash_write(&out->stream, overlay->data.bytes, overlay->data.size);
    squash_end(&out->stream);
}

bool isis_write(const struct sheet *sheet, const struct sheet_keys *keys, struct zm_buffer *out,
                struct zm_error *err)
{
    struct isis_writer output = { .sheet = sheet, .file = out, .err = err };
    const size_t start = out->size;
    if (!write_header(&output, keys) || !write_fonts(&output))
        return false;
    write_axis(&output, &sheet->columns);
    write_axis(&output, &sheet->rows);
    if (!write_title(&output) || !write_cells(&output) || !write_constants(&output))
        return false;
    put_word(&output, sheet->overlay_count);
    for (uint32_t i = 0; i < sheet->overlay_count; i++)
        write_overlay(&output, &sheet->overlays[i]);

    if (out->failed || sheet->texts.failed)
        return zm_fail_no_memory(err);
    write_word(out->bytes + start + ISIS_HEADER_MEMORY,
               (output.unpacked_size + MEMORY_LEEWAY) ^ output.key);
    return true;
}
