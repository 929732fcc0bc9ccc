/* Writes a screen as bytes, and reads it back. Autosaves hold these bytes, so any change to them
 * needs a new version of that format. */
#include "screen/capture.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "screen/screen_internal.h"
#include "screen/serialiser.h"

enum { MAX_SEGMENTS = 8192, MAX_DROPPED = 8192, MAX_SCROLLBACK = 1 << 20 };

/* Returns a number that depends on the fonts' widths. If it differs from the stored one, the stored
 * lines have to be wrapped again. */
static int fingerprint(const struct font_metrics *metrics)
{
    static const uint16_t sample[] = u"Waltz";
    int32_t advances[5], sum = metrics->cell_width;
    metrics->measure(metrics, FONT_TEXT, sample, 5, advances);
    for (int i = 0; i < 5; i++)
        sum += advances[i];
    return sum;
}

static void serialise_pen(struct serialiser *serialiser, struct pen *pen)
{
    SERIALISE(serialiser, pen->colours, 0, UINT16_MAX);
    SERIALISE(serialiser, pen->font, 0, UINT8_MAX);
}

static void serialise_pen_state(struct serialiser *serialiser, struct screen *screen)
{
    SERIALISE(serialiser, screen->selected, SCREEN_LOWER, SCREEN_UPPER);
    SERIALISE(serialiser, screen->style, 0, 15);
    SERIALISE(serialiser, screen->foreground, 0, UINT8_MAX);
    SERIALISE(serialiser, screen->background, 0, UINT8_MAX);
    SERIALISE(serialiser, screen->fonts[SCREEN_LOWER], 1, 4);
    SERIALISE(serialiser, screen->fonts[SCREEN_UPPER], 1, 4);
    SERIALISE(serialiser, screen->force_fixed, 0, 1);
    SERIALISE(serialiser, screen->lower.whole_words, 0, 1);

    struct true_colours *table = &screen->true_colours;
    SERIALISE(serialiser, table->count, 0, TRUE_COLOUR_COUNT);
    SERIALISE(serialiser, table->next_reused, 0, TRUE_COLOUR_COUNT - 1);
    for (int i = 0; i < table->count; i++)
        SERIALISE(serialiser, table->values[i], 0, INT16_MAX);
}

static void serialise_windows(struct serialiser *serialiser, struct screen *screen)
{
    SERIALISE(serialiser, screen->split, 0, SCREEN_MAX_ROWS);
    SERIALISE(serialiser, screen->upper_row, 0, UINT16_MAX);
    SERIALISE(serialiser, screen->upper_column, 0, UINT16_MAX);
    SERIALISE(serialiser, screen->bar_width, 0, SCREEN_MAX_COLUMNS);
    SERIALISE(serialiser, screen->lower.row, lower_top(screen), screen->rows - 1);
    SERIALISE(serialiser, screen->lower.page_length, 0, MAX_SCROLLBACK);
    SERIALISE(serialiser, screen->lower.history.serial, 0, SERIAL_MASK);

    struct status_line *status = &screen->status;
    SERIALISE(serialiser, status->shown, 0, 1);
    SERIALISE(serialiser, status->is_time, 0, 1);
    SERIALISE(serialiser, status->first, INT16_MIN, UINT16_MAX);
    SERIALISE(serialiser, status->second, INT16_MIN, UINT16_MAX);
    SERIALISE(serialiser, status->place_length, 0, MAX_PLACE_LENGTH);
    serialiser_text(serialiser, status->place, status->place_length);
}

/* `row` has room for `columns` cells, and when reading starts clear. */
static void serialise_cells(struct serialiser *serialiser, struct grid_row row, int columns)
{
    const int length =
        serialiser_number(serialiser, row.text ? grid_row_length(row) : 0, 0, columns);
    if (!row.text)
        return;
    serialiser_text(serialiser, row.text, (size_t)length);
    for (int i = 0; i < length; i++) {
        SERIALISE(serialiser, row.colours[i], 0, UINT16_MAX);
        SERIALISE(serialiser, row.font[i], 0, UINT8_MAX);
        serialiser->failed |=
            row.text[i] == GRID_CONTINUATION && (i == 0 || row.text[i - 1] == GRID_CONTINUATION);
    }
}

static void serialise_line_details(struct serialiser *serialiser, struct line *line)
{
    const int background = serialiser_number(serialiser, line_background(line), 0, UINT16_MAX);
    if (serialiser->in)
        line_set_background(line, (colour_pair)background);
    SERIALISE(serialiser, line->ending, LINE_OPEN, LINE_ENDED);
    SERIALISE(serialiser, line->dropped, 0, MAX_DROPPED);
    if (line->dropped > 0)
        serialise_pen(serialiser, &line->dropped_pen);
    SERIALISE(serialiser, line->right_to_left, 0, 1);
    SERIALISE(serialiser, line->archived, 0, 1);
    SERIALISE(serialiser, line->anchor, 0, INT_MAX);
}

static void write_line(struct serialiser *serialiser, struct line *line)
{
    int count = 0;
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s))
        count++;
    serialiser_number(serialiser, count, 0, 0);
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s)) {
        struct pen pen = segment_pen(s);
        serialise_pen(serialiser, &pen);
        serialiser_number(serialiser, s->length, 0, 0);
        serialiser_text(serialiser, (uint16_t *)s->text, s->length);
    }
    serialise_line_details(serialiser, line);
}

static void read_line(struct serialiser *serialiser, struct screen *screen, struct line *line)
{
    struct paragraph *text = &screen->lower.tail;
    text->length = 0;
    for (int count = serialiser_number(serialiser, 0, 0, MAX_SEGMENTS); count > 0; count--) {
        struct pen pen = { 0 };
        uint16_t characters[UINT8_MAX];
        serialise_pen(serialiser, &pen);
        const size_t length = (size_t)serialiser_number(serialiser, 0, 0, UINT8_MAX);
        serialiser_text(serialiser, characters, length);
        serialiser->failed |= text->length + length > MAX_SEGMENTS;
        if (!serialiser->failed)
            paragraph_append(text, pen, characters, length);
    }
    paragraph_measure(text, screen->metrics);
    paragraph_pack(text, (struct span){ .shown = text->length, .end = text->length }, line);
    serialise_line_details(serialiser, line);
}

uint8_t *screen_serialise(struct screen *screen, bool with_scrollback, size_t *size)
{
    struct serialiser out = { 0 };
    screen_settle(screen);
    const int scrollback = with_scrollback ? screen->lower.history.count : -1;
    const int sizes[] = { screen->columns,
                          screen->rows,
                          screen->upper.columns,
                          screen->upper.rows,
                          fingerprint(screen->metrics),
                          scrollback };
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++)
        serialiser_number(&out, sizes[i], 0, 0);

    for (int age = scrollback; age > 0; age--) {
        write_line(&out, scrollback_line(&screen->lower.history, age));
        serialise_cells(&out, scrollback_line(&screen->lower.history, age)->overlay, 0);
    }
    for (int row = 0; row < screen->rows; row++)
        write_line(&out, screen->lower.lines[row]);
    for (int row = 0; row < screen->upper.rows; row++)
        serialise_cells(&out, grid_row(&screen->upper, row), 0);
    serialise_pen_state(&out, screen);
    serialise_windows(&out, screen);

    *size = out.at;
    out.failed |= screen_failed(screen); /* Some of its text is missing. */
    if (out.failed)
        free(out.out);
    return out.failed ? NULL : out.out;
}

static void read_scrollback(struct serialiser *in, struct screen *screen, int count)
{
    for (; count > 0 && !in->failed; count--) {
        struct line *line = line_new(screen->columns, 0);
        if (!line) {
            in->failed = screen->lower.tail.failed = true;
            return;
        }
        read_line(in, screen, line);
        serialise_cells(in, grid_row(&screen->upper, 0), screen->upper.columns);
        line->overlay = grid_take_row(&screen->upper, 0);
        line_free(scrollback_push(&screen->lower.history, line));
    }
}

static void read_contents(struct serialiser *in, struct screen *screen, int scrollback)
{
    struct lower_window *lower = &screen->lower;
    read_scrollback(in, screen, scrollback);
    for (int row = 0; row < screen->rows; row++)
        read_line(in, screen, lower->lines[row]);
    for (int row = 0; row < screen->upper.rows; row++)
        serialise_cells(in, grid_row(&screen->upper, row), screen->upper.columns);
    serialise_pen_state(in, screen);
    serialise_windows(in, screen);
    for (int age = lower->history.count; age > 0; age--)
        scrollback_line(&lower->history, age)->number =
            ((lower->history.serial - age) & SERIAL_MASK) + 1;

    /* Nothing is printed below the cursor. */
    for (int row = lower->row; row < screen->rows; row++)
        in->failed |= lower->lines[row]->ending != LINE_OPEN;
    lower->tail.length = 0;
    paragraph_append_line(&lower->tail, lower->lines[lower->row]);
    lower->settled = true;
    lower->borrows_history = scrollback < 0;
    if (scrollback >= 0)
        lower->page_length = smaller(lower->page_length, lower->history.count);
}

struct screen *screen_deserialise(const struct screen *like, const uint8_t *bytes, size_t size,
                                  bool *damaged)
{
    struct serialiser in = { .in = bytes, .size = size };
    struct screen_setup setup = {
        .metrics = like->metrics,
        .version = like->version,
        .scrollback = like->lower.history.capacity,
        .graphics = like->graphics,
    };
    setup.columns = serialiser_number(&in, 0, 1, SCREEN_MAX_COLUMNS);
    setup.rows = serialiser_number(&in, 0, 1, SCREEN_MAX_ROWS);
    const int grid_columns = serialiser_number(&in, 0, setup.columns, SCREEN_MAX_COLUMNS);
    const int grid_rows = serialiser_number(&in, 0, setup.rows, SCREEN_MAX_ROWS);
    const bool same_fonts = serialiser_number(&in, 0, 0, INT_MAX) == fingerprint(like->metrics);
    const int scrollback = serialiser_number(&in, 0, -1, MAX_SCROLLBACK);

    struct screen *screen = in.failed ? NULL : screen_new(&setup);
    *damaged = in.failed;
    if (screen && grid_reserve(&screen->upper, grid_columns, grid_rows)) {
        read_contents(&in, screen, scrollback);
        screen->lower.needs_reflow =
            !same_fonts || setup.columns != like->columns || setup.rows != like->rows;
        if (!in.failed && !screen_failed(screen))
            return screen;
        *damaged = !screen_failed(screen);
    }
    screen_free(screen);
    return NULL;
}
