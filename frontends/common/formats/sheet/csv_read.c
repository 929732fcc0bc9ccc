/* Reads CSV into a sheet. */
#include <csv.h>
#include <string.h>

#include "frontends/common/base/text_reader.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/formats/sheet/csv_dialect.h"
#include "frontends/common/formats/sheet/sheet_csv.h"

enum { GROWTH = 1 << 20 }; /* Of libcsv's field buffer, which would grow by 128 bytes at a time. */

/* The text is walked twice: to measure the sheet, and then to fill it. */
struct csv_reader {
    struct sheet *sheet; /* NULL the first time. */
    uint32_t column, row;
    uint32_t columns, rows; /* As far as there is anything in them. */
};

static bool decode(const uint8_t *bytes, size_t size, struct zm_buffer *text, struct zm_error *err)
{
    struct text_reader *reader = text_reader_from_memory(bytes, size, "CSV", err);
    if (!reader)
        return false;
    text_reader_skip_zeros(reader); /* Databases export them, and one must not cost every row. */
    const char *line;
    enum text_result result;
    while ((result = text_reader_next(reader, &line, err)) == TEXT_LINE) {
        zm_buffer_append_text(text, line);
        zm_buffer_append(text, "\n", 1);
    }
    text_reader_close(reader);
    utf8_string(text);
    return result == TEXT_END && (!text->failed || zm_fail_no_memory(err));
}

/* Excel lets a first line such as "sep=;" name the separator. */
static char take_separator(const char **text)
{
    static const char prefix[] = "sep=";
    if (strncmp(*text, prefix, strlen(prefix)) == 0) {
        const char *named = *text + strlen(prefix);
        if (named[0] != '\n' && named[1] == '\n') {
            *text = named + 2;
            return *named;
        }
    }
    return csv_dialect_separator(*text);
}

static void take_field(void *field, size_t length, void *context)
{
    struct csv_reader *walk = context;
    const uint32_t column = walk->column++;
    if (length == 0)
        return;
    walk->columns = walk->column > walk->columns ? walk->column : walk->columns;
    walk->rows = walk->row + 1;
    if (walk->sheet)
        sheet_cell_at(walk->sheet, column, walk->row)->text = sheet_keep(walk->sheet, field);
}

static void end_row(int ending, void *context)
{
    (void)ending;
    struct csv_reader *walk = context;
    walk->column = 0;
    walk->row++;
}

static bool parse(const char *text, char separator, struct csv_reader *walk, struct zm_error *err)
{
    struct csv_parser parser;
    csv_init(&parser, CSV_REPALL_NL | CSV_APPEND_NULL);
    csv_set_delim(&parser, (unsigned char)separator);
    csv_set_blk_size(&parser, GROWTH);
    const size_t size = strlen(text);
    const bool parsed = csv_parse(&parser, text, size, take_field, end_row, walk) == size;

    /* A stray quote, as in 3" disc, is harmless. One left open has swallowed the rest. */
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI | CSV_APPEND_NULL);
    const bool closed = parsed && csv_fini(&parser, take_field, end_row, walk) == 0;
    csv_free(&parser);
    if (!parsed)
        return zm_fail_no_memory(err);
    return closed || zm_fail(err, "CSV row %u, field %u: its quotation mark is never closed",
                             walk->row + 1, walk->column + 1);
}

static void remove_guards(struct sheet *sheet)
{
    for (size_t i = 0; i < sheet_cell_count(sheet); i++) {
        const char *text = sheet_string(sheet, sheet->cells[i].text);
        if (*text == '\'' && csv_dialect_needs_guard(text))
            sheet->cells[i].text = sheet_without_first_byte(sheet->cells[i].text);
    }
}

static bool read_text(const char *text, struct sheet *sheet, struct zm_error *err)
{
    const char separator = take_separator(&text);
    if (separator == '\0')
        return zm_fail(err, "its commas could part two columns or mark decimals; add a first line "
                            "of 'sep=,' for columns, or 'sep=;' for decimals");
    struct csv_reader size = { 0 };
    if (!parse(text, separator, &size, err))
        return false;
    if (size.rows == 0)
        return zm_fail(err, "there is nothing in it");
    if (!sheet_create(sheet, size.columns, size.rows, err) ||
        !parse(text, separator, &(struct csv_reader){ .sheet = sheet }, err))
        return false;
    csv_dialect_find_numbers(sheet, separator);
    remove_guards(sheet);
    return !sheet->texts.failed || zm_fail_no_memory(err);
}

bool sheet_read_csv(const uint8_t *bytes, size_t size, struct sheet *sheet, struct zm_error *err)
{
    struct zm_buffer text = { 0 };
    const bool ok = decode(bytes, size, &text, err) && read_text(utf8_string(&text), sheet, err);
    zm_buffer_free(&text);
    return ok;
}
