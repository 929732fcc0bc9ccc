#include "frontends/common/formats/sheet/sheet.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/formats/sheet/riscos_encoding.h"

/* The format names no units. These suppose the desktop's: 180 to the inch, and 16 to the point. */
enum { COLUMN_WIDTH = 200, ROW_HEIGHT = 40, FONT_SIZE = 12 * 16 };
enum { LETTERS = 26 };

bool sheet_check_size(uint32_t columns, uint32_t rows, struct zm_error *err)
{
    if (columns > SHEET_MOST_COLUMNS)
        return zm_fail(err, "%u columns are too many; the limit is %d", columns,
                       SHEET_MOST_COLUMNS);
    if (rows > SHEET_MOST_CELLS || (uint64_t)columns * rows > SHEET_MOST_CELLS)
        return zm_fail(err, "%u columns by %u rows are too many cells; the limit is %d", columns,
                       rows, SHEET_MOST_CELLS);
    return true;
}

/* One spare item, here and for the cells, since calloc() may refuse to give none. */
static bool create_axis(struct sheet_axis *axis, uint32_t count, uint32_t size)
{
    axis->count = count;
    axis->sizes = calloc(count + 1, sizeof *axis->sizes);
    axis->minimums = calloc(count + 1, sizeof *axis->minimums);
    if (!axis->sizes || !axis->minimums)
        return false;
    for (uint32_t i = 0; i < count; i++)
        axis->sizes[i] = axis->minimums[i] = size;
    return true;
}

bool sheet_create(struct sheet *sheet, uint32_t columns, uint32_t rows, struct zm_error *err)
{
    if (!sheet_check_size(columns, rows, err))
        return false;
    sheet->cells = calloc((size_t)columns * rows + 1, sizeof *sheet->cells);
    if (!sheet->cells || !create_axis(&sheet->columns, columns, COLUMN_WIDTH) ||
        !create_axis(&sheet->rows, rows, ROW_HEIGHT))
        return zm_fail_no_memory(err);

    const struct sheet_style plain = {
        .background = riscos_colour(0xFFFFFF),
        .font_size = FONT_SIZE,
        .number_flags = SHEET_MINUS_SIGN,
    };
    for (size_t i = 0; i < sheet_cell_count(sheet); i++)
        sheet->cells[i].style = plain;
    sheet->flags = SHEET_AUTOMATIC | SHEET_SHOW_GRID | SHEET_SHOW_LABELS;
    sheet->fonts[0] = sheet_keep(sheet, "Homerton.Medium");
    sheet->font_count = 1;
    return true;
}

void sheet_release(struct sheet *sheet)
{
    for (uint32_t i = 0; i < sheet->overlay_count; i++)
        zm_buffer_free(&sheet->overlays[i].data);
    free(sheet->overlays);
    free(sheet->constants);
    free(sheet->cells);
    free(sheet->columns.sizes);
    free(sheet->columns.minimums);
    free(sheet->rows.sizes);
    free(sheet->rows.minimums);
    zm_buffer_free(&sheet->texts);
    *sheet = (struct sheet){ 0 };
}

/* A string's name is one more than its offset. */
static sheet_text end_string(struct sheet *sheet, size_t start)
{
    if (sheet->texts.size == start)
        return 0;
    zm_buffer_append(&sheet->texts, "", 1);
    return sheet->texts.failed ? 0 : (sheet_text)start + 1;
}

sheet_text sheet_keep(struct sheet *sheet, const char *utf8)
{
    const size_t start = sheet->texts.size;
    zm_buffer_append_text(&sheet->texts, utf8);
    return end_string(sheet, start);
}

sheet_text sheet_keep_latin1(struct sheet *sheet, const uint8_t *text, size_t length)
{
    const size_t start = sheet->texts.size;
    riscos_decode(text, length, &sheet->texts);
    return end_string(sheet, start);
}

const char *sheet_string(const struct sheet *sheet, sheet_text text)
{
    return text ? (const char *)sheet->texts.bytes + text - 1 : "";
}

void sheet_name_cell(const struct sheet *sheet, size_t index, struct zm_error *err)
{
    char letters[8] = "", name[48];
    char *first = letters + sizeof letters - 1;
    for (size_t rest = index % sheet->columns.count + 1; rest > 0; rest = (rest - 1) / LETTERS)
        *--first = (char)('A' + (rest - 1) % LETTERS);
    snprintf(name, sizeof name, "cell %s%zu", first, index / sheet->columns.count + 1);
    zm_name_subject(err, name);
}
