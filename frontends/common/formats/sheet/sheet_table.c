#include "frontends/common/formats/sheet/sheet_table.h"

#include <stdlib.h>

#include "frontends/common/base/files.h"
#include "frontends/common/formats/sheet/sheet_load.h"

struct sheet_table {
    struct sheet sheet;
};

static bool spell_numbers(struct sheet *sheet, struct zm_error *err)
{
    for (size_t i = 0; i < sheet_cell_count(sheet); i++) {
        struct sheet_cell *cell = &sheet->cells[i];
        if (sheet_holds_number(cell) && !cell->text)
            cell->text = sheet_keep(sheet, sheet_number_text(cell).digits);
    }
    return !sheet->texts.failed || zm_fail_no_memory(err);
}

static bool fill(struct sheet *sheet, const char *path, const struct sheet_keys *keys,
                 struct zm_error *err)
{
    struct zm_buffer file = { 0 };
    const bool ok =
        file_read(path, SHEET_MOST_BYTES, &file, err) &&
        ((sheet_load(file.bytes, file.size, keys, sheet, err) && spell_numbers(sheet, err)) ||
         zm_blame(err, path));
    zm_buffer_free(&file);
    return ok;
}

struct sheet_table *sheet_table_load(const char *path, const struct sheet_keys *keys,
                                     struct zm_error *err)
{
    struct sheet_table *table = calloc(1, sizeof *table);
    if (table ? fill(&table->sheet, path, keys, err) : fail_with_errno(err, path))
        return table;
    sheet_table_free(table);
    return NULL;
}

void sheet_table_free(struct sheet_table *table)
{
    if (table)
        sheet_release(&table->sheet);
    free(table);
}

size_t sheet_table_rows(const struct sheet_table *table)
{
    return table->sheet.rows.count;
}

size_t sheet_table_columns(const struct sheet_table *table)
{
    return table->sheet.columns.count;
}

const char *sheet_table_text(const struct sheet_table *table, size_t row, size_t column)
{
    if (row >= sheet_table_rows(table) || column >= sheet_table_columns(table))
        return "";
    const struct sheet *sheet = &table->sheet;
    return sheet_string(sheet, sheet_cell_at(sheet, (uint32_t)column, (uint32_t)row)->text);
}
