/* Writes a sheet's values as CSV. */
#include <csv.h>
#include <math.h>
#include <string.h>

#include "frontends/common/formats/sheet/csv_dialect.h"
#include "frontends/common/formats/sheet/sheet_csv.h"

/* Other separators are quoted too, so that no reader takes one for ours. */
static bool needs_quotes(const char *text, size_t length)
{
    return strpbrk(text, ",;\t\"\r\n") || text[0] == ' ' || text[length - 1] == ' ' ||
           strncmp(text, "sep=", strlen("sep=")) == 0;
}

static void write_field(const char *text, size_t length, struct zm_buffer *out)
{
    if (length == 0 || !needs_quotes(text, length)) {
        zm_buffer_append_text(out, text);
        return;
    }
    const size_t size = csv_write(NULL, 0, text, length);
    uint8_t *room = zm_buffer_extend(out, size);
    if (room)
        csv_write(room, size, text, length);
}

static void write_text(const char *text, struct zm_buffer *out)
{
    if (!csv_dialect_needs_guard(text)) {
        write_field(text, strlen(text), out);
        return;
    }
    struct zm_buffer guarded = { 0 };
    zm_buffer_append_text(&guarded, "'");
    zm_buffer_append(&guarded, text, strlen(text) + 1);
    if (!guarded.failed)
        write_field((const char *)guarded.bytes, guarded.size - 1, out);
    out->failed |= guarded.failed;
    zm_buffer_free(&guarded);
}

static void write_cell(const struct sheet *sheet, const struct sheet_cell *cell,
                       struct zm_buffer *out)
{
    if (!sheet_holds_number(cell))
        write_text(sheet_string(sheet, cell->text), out);
    else if (isfinite(fpa_value(cell->number)))
        zm_buffer_append_text(out, sheet_number_text(cell).digits);
    else
        write_text(sheet_number_text(cell).digits, out);
}

static bool is_ascii(const struct sheet *sheet)
{
    for (size_t i = 0; i < sheet_cell_count(sheet); i++)
        for (const char *at = sheet_string(sheet, sheet->cells[i].text); *at != '\0'; at++)
            if (*at & 0x80)
                return false;
    return true;
}

void sheet_write_csv(const struct sheet *sheet, struct zm_buffer *out)
{
    /* Without a byte-order mark, Excel reads UTF-8 as the local code page. */
    zm_buffer_append_text(out, is_ascii(sheet) ? "" : "\xEF\xBB\xBF");
    for (uint32_t row = 0; row < sheet->rows.count; row++) {
        for (uint32_t column = 0; column < sheet->columns.count; column++) {
            zm_buffer_append_text(out, column > 0 ? "," : "");
            write_cell(sheet, sheet_cell_at(sheet, column, row), out);
        }
        zm_buffer_append_text(out, "\r\n");
    }
}
