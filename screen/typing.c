/* The line that the player is typing. It is only ever shown: hiding it leaves no trace, and the
 * session prints it like any other text once it is entered. */
#include <stdlib.h>
#include <string.h>
#include <unicode/uchar.h>

#include "screen/bidi.h"
#include "screen/screen_internal.h"
#include "screen/typography.h"

bool typing_same_text(const uint16_t *a, const uint16_t *b, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (a[i] != b[i] && u_tolower(typography_plain(a[i])) != u_tolower(typography_plain(b[i])))
            return false;
    return true;
}

static int upper_cursor_row(const struct screen *screen)
{
    return smaller(status_rows(screen) + screen->upper_row, screen->rows - 1);
}

static bool cells_match_text(const struct screen *screen, const uint16_t *cells,
                             const uint16_t *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        const int width = upper_width(screen, text + i, 1);
        if (width > 0 && !typing_same_text(cells, text + i, 1))
            return false;
        cells += width;
    }
    return true;
}

void typing_cut_upper(struct screen *screen, const uint16_t *text, size_t length)
{
    const int row = upper_cursor_row(screen);
    const int start = screen->upper_column - upper_width(screen, text, length);
    uint16_t *cells = screen->upper.text[row];
    if (start < 0 || screen->upper_column > upper_columns(screen) ||
        !cells_match_text(screen, cells + start, text, length))
        return;
    for (int column = start; column < screen->upper_column; column++)
        cells[column] = ' ';
    screen->upper_column = start;
    damage_rows(screen, row, row + 1);
}

/* Makes the row above part of the tail again, if the tail was wrapped from it. */
static bool reopen_previous_line(struct screen *screen)
{
    struct lower_window *lower = &screen->lower;
    if (lower->row <= lower_top(screen) || lower->lines[lower->row - 1]->ending != LINE_WRAPPED)
        return false;
    struct line *below = lower->lines[lower->row--];
    struct paragraph *tail = &lower->tail;
    paragraph_measure(tail, screen->metrics);
    paragraph_pack(tail, (struct span){ .shown = tail->length, .end = tail->length }, below);

    tail->length = 0;
    paragraph_append_line(tail, lower->lines[lower->row]);
    paragraph_append_line(tail, below);
    line_clear_text(below);
    damage_rows(screen, lower->row, lower->row + 2);
    return true;
}

void typing_cut_lower(struct screen *screen, const uint16_t *text, size_t length)
{
    struct paragraph *tail = &screen->lower.tail;
    screen_settle(screen);
    while (tail->length < length &&
           typing_same_text(tail->text, text + length - tail->length, tail->length))
        if (!reopen_previous_line(screen))
            break;
    if (tail->length >= length &&
        typing_same_text(tail->text + tail->length - length, text, length))
        tail->length -= length;
    screen->lower.settled = false;
}

/* A line too long for the row slides left, to keep the caret in sight. */
static void show_upper(struct screen *screen, const uint16_t *text, size_t length, size_t caret)
{
    struct input_line *input = &screen->input;
    const int row = upper_cursor_row(screen);
    const int column = smaller(screen->upper_column, upper_columns(screen) - 1);
    if (row >= top_rows(screen)) /* The row may be part of a box that is shown elsewhere. */
        quote_box_release(screen);
    if (!input->showing)
        input->covered = grid_take_row(&screen->upper, row);
    grid_copy_row(&screen->upper, row, input->covered);

    size_t first = 0;
    while (column + upper_width(screen, text + first, caret - first) >= upper_columns(screen))
        first++;
    upper_write(screen, row, column, screen_current_pen(screen), text + first, length - first);
    input->caret_row = row;
    input->caret_x =
        (column + upper_width(screen, text + first, caret - first)) * screen->metrics->cell_width;
}

static struct span fit_tail(struct screen *screen, size_t start)
{
    struct lower_window *lower = &screen->lower;
    return paragraph_fit(&lower->tail, start, screen_width(screen), lower->whole_words);
}

static void clear_input_rows(struct screen *screen)
{
    struct lower_window *lower = &screen->lower;
    for (int i = 0; i < screen->input.rows; i++)
        line_clear_text(lower->lines[lower->row + i]);
    damage_rows(screen, lower->row, lower->row + screen->input.rows);
}

/* Returns how many lines the tail makes, and finds the caret among them. */
static int count_lines(struct screen *screen, size_t caret, int *caret_line)
{
    int count = 0;
    struct span span = { 0 };
    do {
        span = fit_tail(screen, span.end);
        if (caret >= span.start && (caret < span.end || !span.wraps)) {
            *caret_line = count;
            screen->input.caret_x = 0;
            for (size_t i = span.start; i < caret; i++)
                screen->input.caret_x += screen->lower.tail.advances[i];
        }
        count++;
    } while (span.wraps);
    return count;
}

/* A line too long for the whole window shows the part that has the caret. */
static void show_lower(struct screen *screen, const uint16_t *text, size_t length, size_t caret)
{
    struct lower_window *lower = &screen->lower;
    struct input_line *input = &screen->input;
    if (!input->showing) {
        screen_settle(screen);
        input->start = lower->tail.length;
        input->rows = 1;
    }
    clear_input_rows(screen);
    lower->tail.length = input->start;
    paragraph_append(&lower->tail, screen_current_pen(screen), text, length);
    paragraph_measure(&lower->tail, screen->metrics);

    int caret_line = 0;
    caret = input->start + caret <= lower->tail.length ? input->start + caret : input->start;
    input->rows =
        smaller(count_lines(screen, caret, &caret_line), screen->rows - lower_top(screen));
    while (lower->row + input->rows > screen->rows) {
        lower_scroll(screen);
        lower->row--;
        quote_box_place(screen);
    }

    const int hidden = larger(0, caret_line + 1 - input->rows);
    struct span span = { 0 };
    for (int line = 0; line < hidden + input->rows; line++) {
        span = fit_tail(screen, span.end);
        if (line >= hidden)
            paragraph_pack(&lower->tail, span, lower->lines[lower->row + line - hidden]);
    }
    damage_rows(screen, lower->row, lower->row + input->rows);
    input->caret_row = lower->row + caret_line - hidden;
}

void typing_show(struct screen *screen, const uint16_t *text, size_t length, size_t caret)
{
    (screen->selected == SCREEN_UPPER ? show_upper : show_lower)(screen, text, length, caret);
    screen->input.showing = true;
}

void typing_hide(struct screen *screen)
{
    struct input_line *input = &screen->input;
    if (!input->showing)
        return;
    input->showing = false;

    if (screen->selected == SCREEN_UPPER) {
        grid_copy_row(&screen->upper, input->caret_row, input->covered);
        damage_rows(screen, input->caret_row, input->caret_row + 1);
        free(input->covered.text);
        input->covered = (struct grid_row){ 0 };
    } else {
        clear_input_rows(screen);
        screen->lower.tail.length = input->start;
        screen->lower.settled = false;
    }
}

bool typing_caret(const struct screen *screen, struct screen_box *cell)
{
    const struct font_metrics *metrics = screen->metrics;
    int row = screen->lower.row;
    int32_t x = line_end(screen_open_line(screen))->left;
    if (screen->input.showing) {
        row = screen->input.caret_row;
        x = screen->input.caret_x;
    } else if (screen->selected == SCREEN_UPPER) {
        row = upper_cursor_row(screen);
        x = smaller(screen->upper_column, upper_columns(screen)) * metrics->cell_width;
    }
    const struct line *line = screen->lower.lines[row];
    if (screen->selected == SCREEN_LOWER && bidi_needed(line, metrics))
        x = larger(0, bidi_position(line, metrics, screen_width(screen), x));
    x = smaller(x - larger(0, upper_fit_slide(screen, row)) * metrics->cell_width,
                screen_width(screen));
    row = upper_fit_shown_row(screen, row);
    *cell = (struct screen_box){ x, row * metrics->line_height, x + metrics->cell_width,
                                 (row + 1) * metrics->line_height };
    return screen->notice_length == 0 && screen_view_offset(screen) == 0;
}
