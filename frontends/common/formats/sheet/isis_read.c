/* Reads an Isis file, a block at a time. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/formats/sheet/isis.h"
#include "frontends/common/formats/sheet/isis_records.h"
#include "frontends/common/formats/sheet/squash.h"

enum { MAX_PADDING = WORD_SIZE - 1 };

struct isis_reader {
    const uint8_t *bytes;
    size_t size, at;
    uint32_t key;
    struct sheet *sheet;
    struct zm_error *err;
    size_t allowance; /* How much more may be unpacked. */

    struct squash_reader stream;
    uint32_t length, unread; /* Of the open block, unpacked. */
};

static bool blame_block(const char *name, size_t offset, struct zm_error *err)
{
    char subject[80];
    snprintf(subject, sizeof subject, "%s at offset %zu", name, offset);
    return zm_blame(err, subject);
}

static bool has_word_at(const struct isis_reader *in, size_t offset, uint32_t word)
{
    return offset + WORD_SIZE <= in->size && (read_word(in->bytes + offset) ^ in->key) == word;
}

static bool take_word(struct isis_reader *in, uint32_t *word)
{
    if (in->at + WORD_SIZE > in->size)
        return zm_fail(in->err, "cut short: the file ends at offset %zu", in->size);
    *word = read_word(in->bytes + in->at) ^ in->key;
    in->at += WORD_SIZE;
    return true;
}

/* The format leaves open whether streams are padded to a word, and which blocks have an end mark.
 * With no mark, the next stream, `lead` bytes into whatever follows, shows where that starts. */
static void skip_trailer(struct isis_reader *in, size_t lead)
{
    for (size_t at = in->at; at <= in->at + MAX_PADDING; at++) {
        if (has_word_at(in, at, ISIS_END)) {
            in->at = at + WORD_SIZE;
            return;
        }
    }
    for (size_t at = in->at; at <= in->at + MAX_PADDING; at++) {
        const bool is_last_word = at + WORD_SIZE == in->size && has_word_at(in, at, 0);
        if (is_last_word || squash_starts_at(in->bytes, in->size, at + lead)) {
            in->at = at;
            break;
        }
    }
}

static bool open_block(struct isis_reader *in)
{
    if (!take_word(in, &in->length))
        return false;
    if (in->length > in->allowance)
        return zm_fail(in->err, "claims %u bytes, and the limit leaves room for %zu", in->length,
                       in->allowance);
    in->allowance -= in->length;
    in->unread = in->length;
    return squash_check_claim(in->size, in->at, in->length, in->err) &&
           squash_open(&in->stream, in->bytes, in->size, in->at, in->err);
}

static bool unpack(struct isis_reader *in, uint8_t *out, uint32_t count)
{
    if (count > in->unread)
        return zm_fail(in->err, "damaged: %u bytes are too few for its contents", in->length);
    in->unread -= count;
    return squash_read(&in->stream, out, count, in->err);
}

static bool unpack_word(struct isis_reader *in, uint32_t *word)
{
    uint8_t bytes[WORD_SIZE];
    if (!unpack(in, bytes, sizeof bytes))
        return false;
    *word = read_word(bytes);
    return true;
}

static bool unpack_rest(struct isis_reader *in, struct zm_buffer *out)
{
    uint8_t *room = zm_buffer_extend(out, in->unread);
    return room ? unpack(in, room, in->unread) : zm_fail_no_memory(in->err);
}

/* Blocks were saved straight from the heap, so any of them may have room to spare. */
static bool close_block(struct isis_reader *in)
{
    return unpack(in, NULL, in->unread) && squash_close(&in->stream, &in->at, in->err);
}

static bool check_count(struct isis_reader *in, uint32_t count, uint32_t limit)
{
    return count <= limit || zm_fail(in->err, "claims %u items; the limit is %u", count, limit);
}

static bool open_list(struct isis_reader *in, uint32_t item_size, uint32_t limit, uint32_t *count)
{
    uint32_t size;
    if (!unpack_word(in, count) || !unpack_word(in, &size))
        return false;
    if (*count > 0 && size != item_size)
        return zm_fail(in->err, "damaged: its items have %u bytes, not %u", size, item_size);
    return check_count(in, *count, limit);
}

static bool read_fonts(struct isis_reader *in)
{
    struct sheet *sheet = in->sheet;
    uint32_t count;
    if (!open_list(in, ISIS_FONT_SIZE, SHEET_MOST_FONTS, &count))
        return false;
    for (sheet->font_count = 0; sheet->font_count < count; sheet->font_count++) {
        uint8_t name[ISIS_FONT_SIZE];
        if (!unpack(in, name, sizeof name))
            return false;
        sheet->fonts[sheet->font_count] = isis_unpack_name(sheet, name, sizeof name);
    }
    return true;
}

static bool read_words(struct isis_reader *in, uint32_t *words, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        if (!unpack_word(in, &words[i]))
            return false;
    return true;
}

static bool read_widths(struct isis_reader *in)
{
    return read_words(in, in->sheet->columns.sizes, in->sheet->columns.count);
}

static bool read_least_widths(struct isis_reader *in)
{
    return read_words(in, in->sheet->columns.minimums, in->sheet->columns.count);
}

static bool read_heights(struct isis_reader *in)
{
    return read_words(in, in->sheet->rows.sizes, in->sheet->rows.count);
}

static bool read_least_heights(struct isis_reader *in)
{
    return read_words(in, in->sheet->rows.minimums, in->sheet->rows.count);
}

static bool read_title(struct isis_reader *in)
{
    struct zm_buffer title = { 0 };
    const bool ok = unpack_rest(in, &title);
    if (ok)
        in->sheet->title = isis_unpack_name(in->sheet, title.bytes, title.size);
    zm_buffer_free(&title);
    return ok;
}

static bool read_grid_header(struct isis_reader *in)
{
    uint8_t header[ISIS_GRID_SIZE];
    if (!unpack(in, header, sizeof header))
        return false;
    struct sheet *sheet = in->sheet;
    const uint32_t columns = read_word(header + ISIS_GRID_COLUMNS);
    const uint32_t rows = read_word(header + ISIS_GRID_ROWS);
    sheet->flags = read_word(header + ISIS_GRID_FLAGS);
    return (columns == sheet->columns.count && rows == sheet->rows.count) ||
           zm_fail(in->err, "damaged: it has %u columns by %u rows, but the header says %u by %u",
                   columns, rows, sheet->columns.count, sheet->rows.count);
}

static bool read_cells(struct isis_reader *in)
{
    if (!read_grid_header(in))
        return false;
    for (size_t i = 0; i < sheet_cell_count(in->sheet); i++) {
        uint8_t record[ISIS_CELL_SIZE];
        if (!unpack(in, record, sizeof record) ||
            !isis_unpack_cell(in->sheet, record, &in->sheet->cells[i], in->err)) {
            sheet_name_cell(in->sheet, i, in->err);
            return false;
        }
    }
    return true;
}

static bool read_constants(struct isis_reader *in)
{
    struct sheet *sheet = in->sheet;
    uint32_t count;
    if (!open_list(in, ISIS_CONSTANT_SIZE, SHEET_MOST_CONSTANTS, &count))
        return false;
    if (count > 0 && !(sheet->constants = calloc(count, sizeof *sheet->constants)))
        return zm_fail_no_memory(in->err);
    while (sheet->constant_count < count) {
        uint8_t record[ISIS_CONSTANT_SIZE];
        struct sheet_constant *constant = &sheet->constants[sheet->constant_count++];
        if (!unpack(in, record, sizeof record) ||
            !isis_unpack_constant(sheet, record, constant, in->err))
            return false;
    }
    return true;
}

static bool read_block(struct isis_reader *in, const char *name,
                       bool (*read_contents)(struct isis_reader *))
{
    skip_trailer(in, WORD_SIZE);
    const size_t start = in->at;
    return (open_block(in) && read_contents(in) && close_block(in)) ||
           blame_block(name, start, in->err);
}

static bool read_sheet_block(struct isis_reader *in)
{
    /* The cells have a limit of their own. */
    in->allowance += sheet_cell_count(in->sheet) * ISIS_CELL_SIZE;
    return read_block(in, "sheet block", read_cells);
}

static bool take_description(struct isis_reader *in, struct sheet_overlay *overlay)
{
    bool ok = true;
#define TAKE(name) ok = ok && take_word(in, &overlay->name);
    SHEET_OVERLAY_WORDS(TAKE)
    return ok;
}

static bool read_overlay(struct isis_reader *in, struct sheet_overlay *overlay)
{
    skip_trailer(in, ISIS_OVERLAY_SIZE + WORD_SIZE);
    const size_t start = in->at;
    return (take_description(in, overlay) && open_block(in) && unpack_rest(in, &overlay->data) &&
            close_block(in)) ||
           blame_block("overlay", start, in->err);
}

static bool read_overlays(struct isis_reader *in)
{
    skip_trailer(in, WORD_SIZE + ISIS_OVERLAY_SIZE + WORD_SIZE);
    struct sheet *sheet = in->sheet;
    const size_t start = in->at;
    uint32_t count;
    if (!take_word(in, &count) || !check_count(in, count, SHEET_MOST_OVERLAYS))
        return blame_block("overlays block", start, in->err);
    if (count > 0 && !(sheet->overlays = calloc(count, sizeof *sheet->overlays)))
        return zm_fail_no_memory(in->err);
    while (sheet->overlay_count < count)
        if (!read_overlay(in, &sheet->overlays[sheet->overlay_count++]))
            return false;
    return true;
}

/* A CSV file may begin with the word too, but goes on as text. */
bool isis_recognise(const uint8_t *bytes, size_t size)
{
    return size >= WORD_SIZE && read_word(bytes) == ISIS_MAGIC &&
           (size == WORD_SIZE || bytes[ISIS_HEADER_VERSION] < '\t' ||
            memchr(bytes, 0, size < ISIS_HEADER_TEST ? size : ISIS_HEADER_TEST));
}

bool isis_read_protection(const uint8_t *bytes, size_t size, enum sheet_protection *protection,
                          struct zm_error *err)
{
    if (!isis_recognise(bytes, size))
        return zm_fail(err, "not an Isis sheet");
    if (size >= ISIS_HEADER_PROTECTION && read_word(bytes + ISIS_HEADER_VERSION) != ISIS_VERSION)
        return zm_fail(err, "an Isis sheet of version %u; only version %d can be read",
                       read_word(bytes + ISIS_HEADER_VERSION), ISIS_VERSION);
    if (size < ISIS_HEADER_SIZE)
        return zm_fail(err, "header at offset 0: cut short: the file ends at offset %zu", size);

    const uint32_t type = read_word(bytes + ISIS_HEADER_PROTECTION);
    if (type > SHEET_BY_PASSWORD)
        return zm_fail(err, "header at offset %d: damaged: the protection is %u, not 0 to 2",
                       ISIS_HEADER_PROTECTION, type);
    *protection = type;
    return true;
}

static bool unlock(struct isis_reader *in, const struct sheet_keys *keys)
{
    const enum sheet_protection protection = in->sheet->protection;
    if (!isis_protection_word(keys, protection, &in->key, in->err))
        return false;
    if (has_word_at(in, ISIS_HEADER_TEST, ISIS_TEST))
        return true;
    if (protection != SHEET_UNPROTECTED)
        return zm_fail(in->err, "wrong %s", isis_protection_name(protection));
    return zm_fail(in->err, "header at offset %d: damaged: the word TEST is missing",
                   ISIS_HEADER_TEST);
}

static bool read_header(struct isis_reader *in, const struct sheet_keys *keys)
{
    struct sheet *sheet = in->sheet;
    if (!isis_read_protection(in->bytes, in->size, &sheet->protection, in->err) ||
        !unlock(in, keys))
        return false;
    uint32_t columns, rows;
    in->at = ISIS_HEADER_COLUMNS;
    return (take_word(in, &columns) && take_word(in, &rows) &&
            take_word(in, &sheet->memory_estimate) && sheet_check_size(columns, rows, in->err) &&
            squash_check_claim(in->size, in->at, (uint64_t)columns * rows * ISIS_CELL_SIZE,
                               in->err) &&
            sheet_create(sheet, columns, rows, in->err)) ||
           blame_block("header", ISIS_HEADER_COLUMNS, in->err);
}

bool isis_read(const uint8_t *bytes, size_t size, const struct sheet_keys *keys,
               struct sheet *sheet, struct zm_error *err)
{
    struct isis_reader in = {
        .bytes = bytes,
        .size = size,
        .sheet = sheet,
        .err = err,
        .allowance = SHEET_MOST_BYTES,
    };
    return read_header(&in, keys) && read_block(&in, "fonts block", read_fonts) &&
           read_block(&in, "columns block", read_widths) &&
           read_block(&in, "column minimums block", read_least_widths) &&
           read_block(&in, "rows block", read_heights) &&
           read_block(&in, "row minimums block", read_least_heights) &&
           read_block(&in, "title block", read_title) && read_sheet_block(&in) &&
           read_block(&in, "constants block", read_constants) && read_overlays(&in) &&
           (!sheet->texts.failed || zm_fail_no_memory(err));
}
