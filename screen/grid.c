#include "screen/grid.h"

#include <stdlib.h>
#include <string.h>

#include "fonts/metrics.h"

static struct grid_row new_row(int columns)
{
    const size_t cells = (size_t)columns + 1;
    uint16_t *text = calloc(cells, sizeof(uint16_t) + sizeof(colour_pair) + sizeof(uint8_t));
    if (!text)
        return (struct grid_row){ 0 };
    return (struct grid_row){ text, text + cells, (uint8_t *)(text + 2 * cells) };
}

static void set_row(struct grid *grid, int row, struct grid_row cells)
{
    grid->text[row] = cells.text;
    grid->colours[row] = cells.colours;
    grid->font[row] = cells.font;
}

void grid_release(struct grid *grid)
{
    for (int row = 0; row < grid->rows; row++)
        free(grid->text[row]);
    free(grid->text);
    free(grid->colours);
    free(grid->font);
}

bool grid_reserve(struct grid *grid, int columns, int rows)
{
    if (columns <= grid->columns && rows <= grid->rows)
        return true;
    rows = rows > grid->rows ? rows : grid->rows;
    struct grid larger = {
        .text = calloc((size_t)rows, sizeof *larger.text),
        .colours = calloc((size_t)rows, sizeof *larger.colours),
        .font = calloc((size_t)rows, sizeof *larger.font),
        .columns = columns > grid->columns ? columns : grid->columns,
        .failed = grid->failed,
    };
    while (larger.text && larger.colours && larger.font && larger.rows < rows) {
        const struct grid_row row = new_row(larger.columns);
        if (!row.text)
            break;
        set_row(&larger, larger.rows++, row);
    }
    if (larger.rows < rows) {
        grid_release(&larger);
        return false;
    }

    for (int row = 0; row < grid->rows && row < larger.rows; row++)
        grid_copy_row(&larger, row, grid_row(grid, row));
    grid_release(grid);
    *grid = larger;
    return true;
}

int grid_row_length(struct grid_row row)
{
    int length = 0;
    while (row.text[length] != 0)
        length++;
    return length;
}

/* Everything after a row's end is kept zero, so a cell is past the end exactly if it is zero. */
static void extend_to(struct grid_row row, int column)
{
    while (column > 0 && row.text[--column] == 0) {
        row.text[column] = ' ';
        row.colours[column] = TRANSPARENT_PAIR;
        row.font[column] = FONT_BLANK;
    }
}

void grid_put(struct grid *grid, int row, int column, uint16_t character, int cells, struct pen pen)
{
    const struct grid_row line = grid_row(grid, row);
    extend_to(line, column);

    /* Writing over either half of a wide character erases the other half. */
    if (line.text[column] == GRID_CONTINUATION)
        line.text[column - 1] = ' ';
    if (line.text[column + cells] == GRID_CONTINUATION)
        line.text[column + cells] = ' ';

    for (int i = 0; i < cells; i++) {
        line.text[column + i] = i == 0 ? character : GRID_CONTINUATION;
        line.colours[column + i] = pen.colours;
        line.font[column + i] = pen.font;
    }
}

void grid_cut_row(struct grid *grid, int row, int length)
{
    uint16_t *text = grid->text[row];
    if (text[length] == GRID_CONTINUATION)
        text[length - 1] = ' ';
    for (; text[length] != 0; length++)
        text[length] = 0;
}

void grid_clear_row(struct grid *grid, int row)
{
    memset(grid->text[row], 0, (size_t)grid_row_length(grid_row(grid, row)) * sizeof(uint16_t));
}

static void copy_into(struct grid_row to, struct grid_row from)
{
    const size_t length = from.text ? (size_t)grid_row_length(from) : 0;
    if (length == 0)
        return;
    memcpy(to.text, from.text, length * sizeof *from.text);
    memcpy(to.colours, from.colours, length * sizeof *from.colours);
    memcpy(to.font, from.font, length * sizeof *from.font);
}

void grid_copy_row(struct grid *grid, int row, struct grid_row from)
{
    grid_clear_row(grid, row);
    copy_into(grid_row(grid, row), from);
}

struct grid_row grid_row_copy(struct grid_row from, int columns)
{
    const struct grid_row copy = new_row(columns);
    if (copy.text)
        copy_into(copy, from);
    return copy;
}

struct grid_row grid_take_row(struct grid *grid, int row)
{
    const struct grid_row taken = grid_row(grid, row);
    if (taken.text[0] == 0)
        return (struct grid_row){ 0 };
    const struct grid_row empty = new_row(grid->columns);
    if (!empty.text) {
        grid->failed = true;
        grid_clear_row(grid, row);
        return empty;
    }
    set_row(grid, row, empty);
    return taken;
}

void grid_rotate(struct grid *grid, int top, int bottom)
{
    const struct grid_row first = grid_row(grid, top);
    const size_t moved = (size_t)(bottom - top - 1);
    memmove(grid->text + top, grid->text + top + 1, moved * sizeof *grid->text);
    memmove(grid->colours + top, grid->colours + top + 1, moved * sizeof *grid->colours);
    memmove(grid->font + top, grid->font + top + 1, moved * sizeof *grid->font);
    set_row(grid, bottom - 1, first);
}
