#include "frontends/regress/script/row_notation.h"

#include <string.h>
#include <unicode/utf8.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/utf.h"
#include "frontends/regress/script/tokens.h"

enum { MAX_CELL_BYTES = 3 * (1 + CELL_MARKS) };

uint16_t row_character(const struct cell *cells, int count, int column)
{
    const uint16_t character = cells[column].character;
    const bool is_half =
        (column == 0 && character == 0) || (column == count - 1 && cell_width_of(character) == 2);
    return is_half ? ' ' : character;
}

static void write_frame(const struct cell *cells, int count, struct zm_buffer *out)
{
    uint8_t bytes[SCREEN_MAX_COLUMNS * MAX_CELL_BYTES + 2];
    size_t size = 0;
    bytes[size++] = '|';
    for (int column = 0; column < count; column++) {
        const struct cell *cell = &cells[column];
        if (cell->character >= ' ' && cell->character < 0x80)
            bytes[size++] = (uint8_t)cell->character;
        else if (row_character(cells, count, column) != 0)
            U8_APPEND_UNSAFE(bytes, size, row_character(cells, count, column));
        for (int i = 0; i < CELL_MARKS && cell->marks[i] != 0; i++)
            U8_APPEND_UNSAFE(bytes, size, cell->marks[i]);
    }
    bytes[size++] = '|';
    zm_buffer_append(out, bytes, size);
}

static void write_spans(const struct cell *cells, int count, struct zm_buffer *out)
{
    const char *separator = " ";
    for (int start = 0, end; start < count; start = end) {
        const struct screen_ink ink = cells[start].ink;
        for (end = start + 1; end < count && same_ink(&ink, &cells[end].ink);)
            end++;
        if (same_ink(&ink, &style_plain_ink))
            continue;
        if (end > start + 1)
            zm_buffer_format(out, "%s%d-%d ", separator, start + 1, end);
        else
            zm_buffer_format(out, "%s%d ", separator, end);
        style_write(&ink, out);
        separator = ", ";
    }
}

void row_write(const struct cell *cells, int count, bool styled, struct zm_buffer *out)
{
    write_frame(cells, count, out);
    if (styled)
        write_spans(cells, count, out);
}

static int used_width(const struct cell *cells, int count, bool styled)
{
    while (count > 0 && cells[count - 1].character == ' ' && cells[count - 1].marks[0] == 0 &&
           (!styled || same_ink(&cells[count - 1].ink, &style_plain_ink)))
        count--;
    return count;
}

void row_write_all(const struct cell_view *view, struct area area, bool styled,
                   struct zm_buffer *out)
{
    struct cell *const *rows = view->cells + area.row;
    int count = area.rows;
    while (count > 1 && used_width(rows[count - 1] + area.column, area.columns, styled) == 0)
        count--;
    for (int row = 0; row < count; row++) {
        row_write(rows[row] + area.column, area.columns, styled, out);
        zm_buffer_append_text(out, "\n");
    }
}

static bool parse_frame(const char *text, const char *end, struct cell *cells, struct zm_error *err)
{
    struct cell *last = NULL;
    for (int column = 0, marks = 0; text < end;) {
        const uint32_t character = string_next_character(&text);
        if (character > UINT16_MAX)
            return zm_fail(err, "U+%X is beyond what a story can print", character);
        const int width = cell_width_of((uint16_t)character);
        if (column + width > SCREEN_MAX_COLUMNS)
            return zm_fail(err, "a row has at most %d columns", SCREEN_MAX_COLUMNS);
        if (width == 0 && last && marks < CELL_MARKS)
            last->marks[marks++] = (uint16_t)character;
        if (width == 0)
            continue;
        last = &cells[column];
        last->character = (uint16_t)character;
        if (width == 2)
            last[1].character = 0;
        column += width;
        marks = 0;
    }
    return true;
}

static bool parse_span(const char **rest, struct cell *cells, struct zm_error *err)
{
    struct token range = token_take_word(rest);
    char *dash = strchr(range.text, '-');
    const char *from = range.text, *to = dash ? dash + 1 : range.text;
    if (dash)
        *dash = '\0';

    int first, last;
    struct screen_ink ink;
    if (!token_take_number(&from, "a span's first column", 1, SCREEN_MAX_COLUMNS, &first, err) ||
        !token_take_number(&to, "a span's last column", first, SCREEN_MAX_COLUMNS, &last, err) ||
        !style_parse(rest, &ink, err))
        return false;
    for (int column = first - 1; column < last; column++)
        cells[column].ink = ink;
    return token_take_keyword(rest, ",") || token_expect_end(*rest, err);
}

bool row_parse(const char *line, struct cell cells[SCREEN_MAX_COLUMNS], int *used,
               struct zm_error *err)
{
    for (int column = 0; column < SCREEN_MAX_COLUMNS; column++)
        cells[column] = (struct cell){ .character = ' ', .ink = style_plain_ink };

    /* No style has a bar in it, so the story's own bars need no escape. */
    const char *open = strchr(line, '|'), *close = strrchr(line, '|');
    if (open == close)
        return zm_fail(err, "expected a '|' to end the row");
    if (!parse_frame(open + 1, close, cells, err))
        return false;
    for (const char *rest = string_skip_blanks(close + 1); *rest;)
        if (!parse_span(&rest, cells, err))
            return false;
    *used = used_width(cells, SCREEN_MAX_COLUMNS, true);
    return true;
}
