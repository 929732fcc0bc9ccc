#include "frontends/common/session/cell_view.h"

#include <stdlib.h>
#include <string.h>

#include "fonts/cell_metrics.h"
#include "fonts/font3.h"
#include "frontends/common/base/utf.h"

struct cell cell_view_cell_of(uint16_t character, struct screen_ink ink)
{
    struct cell cell = { .character = character, .ink = ink };
    if ((ink.font & FONT_NUMBER) != FONT_GRAPHICS)
        return cell;
    cell.character = font3_to_unicode(character);
    if (font3_is_inverted(character))
        cell.ink.font ^= FONT_REVERSE;
    return cell;
}

void cell_view_release(struct cell_view *view)
{
    for (int row = 0; row < view->rows; row++)
        free(view->cells[row]);
    free(view->cells);
    *view = (struct cell_view){ 0 };
}

bool cell_view_allocate(struct cell_view *view, int columns, int rows)
{
    cell_view_release(view);
    view->cells = calloc((size_t)rows, sizeof(struct cell *));
    for (; view->cells && view->rows < rows; view->rows++)
        if (!(view->cells[view->rows] = calloc((size_t)columns, sizeof(struct cell))))
            return false;
    view->columns = columns;
    return view->cells != NULL;
}

static void scroll(void *context, struct screen_box area, int32_t distance)
{
    const struct cell_view *view = context;
    struct cell **rows = view->cells + area.top / CELL_HEIGHT;
    const size_t kept = (size_t)((area.bottom - area.top - distance) / CELL_HEIGHT);
    const size_t gone = (size_t)(distance / CELL_HEIGHT);
    struct cell *reused[SCREEN_MAX_ROWS];
    memcpy(reused, rows, gone * sizeof(struct cell *));
    memmove(rows, rows + gone, kept * sizeof(struct cell *));
    memcpy(rows + kept, reused, gone * sizeof(struct cell *));
}

static void draw_background(void *context, struct screen_box box, const struct screen_ink *ink)
{
    const struct cell_view *view = context;
    struct cell *row = view->cells[box.top / CELL_HEIGHT];
    const int left = box.left / CELL_WIDTH, right = box.right / CELL_WIDTH;
    if (left >= right)
        return;
    /* Half of a wide character is no character. */
    if (left > 0 && row[left].character == 0 && cell_width_of(row[left - 1].character) == 2)
        row[left - 1].character = ' ';
    if (right < view->columns && row[right].character == 0)
        row[right].character = ' ';
    const struct cell blank = { .character = ' ', .ink = *ink };
    for (int column = left; column < right; column++)
        row[column] = blank;
}

static void draw_text(void *context, struct screen_box box, const struct screen_ink *ink,
                      const uint16_t *text, size_t length)
{
    const struct cell_view *view = context;
    struct cell *cell = view->cells[box.top / CELL_HEIGHT] + box.left / CELL_WIDTH;
    const struct cell *end = cell + (box.right - box.left) / CELL_WIDTH;
    if ((ink->font & FONT_NUMBER) == FONT_GRAPHICS)
        draw_background(context, box, ink);

    for (size_t i = 0; i < length;) {
        const int width = cell_width_of(text[i]);
        if (width > end - cell)
            break;
        if (width == 0) {
            i++;
            continue;
        }
        const struct cell shown = cell_view_cell_of(text[i], *ink);
        cell->character = shown.character;
        cell->ink.font ^= shown.ink.font ^ ink->font; /* Font 3 may turn reverse on or off. */
        for (int marks = 0;
             ++i < length && text[i] >= FIRST_COMBINING_MARK && cell_width_of(text[i]) == 0;)
            if (marks < CELL_MARKS)
                cell->marks[marks++] = text[i];
        if (width == 2)
            cell[1].character = 0;
        cell += width;
    }
}

const struct screen_painter cell_view_painter = {
    .scroll = scroll,
    .background = draw_background,
    .text = draw_text,
};

bool cell_view_update(struct cell_view *view, struct screen *screen)
{
    if (view->columns != screen_columns(screen) || view->rows != screen_rows(screen)) {
        if (!cell_view_allocate(view, screen_columns(screen), screen_rows(screen)))
            return false;
        screen_damage_all(screen);
    }
    screen_redraw(screen, &cell_view_painter, view);
    return !screen_failed(screen);
}

void cell_view_row_text(const struct cell_view *view, int row, struct zm_buffer *out)
{
    const struct cell *cells = view->cells[row];
    uint16_t text[SCREEN_MAX_COLUMNS * (1 + CELL_MARKS)];
    size_t length = 0;
    for (const struct cell *cell = cells; cell < cells + view->columns; cell++) {
        if (cell->character != 0)
            text[length++] = cell->character;
        for (int i = 0; i < CELL_MARKS && cell->marks[i] != 0; i++)
            text[length++] = cell->marks[i];
    }
    while (length > 0 && text[length - 1] == ' ')
        length--;
    utf8_append(out, text, length);
}
