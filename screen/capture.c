/* Autosaves hold these bytes, so any change to them needs a new version of that format. */
#include "screen/capture.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "screen/screen_internal.h"
#include "screen/serialiser.h"
#include "screen/v6/v6_internal.h"

enum { MOST_SEGMENTS = 8192, MOST_DROPPED = 8192, MOST_SCROLLBACK = 1 << 20 };

/* Lines need wrapping again if this changes. */
static int fingerprint(const struct font_metrics *metrics)
{
    static const uint16_t sample[] = u"Waltz";
    int32_t advances[5], sum = metrics->cell_width;
    metrics->measure(metrics, FONT_TEXT, sample, 5, advances);
    for (int i = 0; i < 5; i++)
        sum += advances[i];
    return sum;
}

static void archive_pen(struct archive *archive, struct pen *pen)
{
    ARCHIVE(archive, pen->colours, 0, UINT16_MAX);
    ARCHIVE(archive, pen->font, 0, UINT8_MAX);
}

static void archive_pen_state(struct archive *archive, struct screen *screen)
{
    ARCHIVE(archive, screen->selected, SCREEN_LOWER, SCREEN_UPPER);
    ARCHIVE(archive, screen->style, 0, 15);
    ARCHIVE(archive, screen->foreground, 0, UINT8_MAX);
    ARCHIVE(archive, screen->background, 0, UINT8_MAX);
    ARCHIVE(archive, screen->fonts[SCREEN_LOWER], 1, 4);
    ARCHIVE(archive, screen->fonts[SCREEN_UPPER], 1, 4);
    ARCHIVE(archive, screen->force_fixed, 0, 1);
    ARCHIVE(archive, screen->lower.whole_words, 0, 1);

    struct true_colours *table = &screen->true_colours;
    ARCHIVE(archive, table->count, 0, TRUE_COLOUR_COUNT);
    ARCHIVE(archive, table->next_reused, 0, TRUE_COLOUR_COUNT - 1);
    for (int i = 0; i < table->count; i++)
        ARCHIVE(archive, table->values[i], 0, INT16_MAX);
}

static void archive_windows(struct archive *archive, struct screen *screen)
{
    ARCHIVE(archive, screen->split, 0, SCREEN_MAX_ROWS);
    ARCHIVE(archive, screen->upper_row, 0, UINT16_MAX);
    ARCHIVE(archive, screen->upper_column, 0, UINT16_MAX);
    ARCHIVE(archive, screen->bar_width, 0, SCREEN_MAX_COLUMNS);
    ARCHIVE(archive, screen->lower.row, lower_top(screen), screen->rows - 1);
    ARCHIVE(archive, screen->lower.page_length, 0, MOST_SCROLLBACK);
    ARCHIVE(archive, screen->lower.history.serial, 0, SERIAL_MASK);

    struct status_line *status = &screen->status;
    ARCHIVE(archive, status->shown, 0, 1);
    ARCHIVE(archive, status->is_time, 0, 1);
    ARCHIVE(archive, status->first, INT16_MIN, UINT16_MAX);
    ARCHIVE(archive, status->second, INT16_MIN, UINT16_MAX);
    ARCHIVE(archive, status->place_length, 0, MAX_PLACE_LENGTH);
    archive_text(archive, status->place, status->place_length);
}

/* `row` has room for `columns` cells, and when reading starts clear. */
static void archive_cells(struct archive *archive, struct grid_row row, int columns)
{
    const int length = archive_number(archive, row.text ? grid_row_length(row) : 0, 0, columns);
    if (!row.text)
        return;
    archive_text(archive, row.text, (size_t)length);
    for (int i = 0; i < length; i++) {
        ARCHIVE(archive, row.colours[i], 0, UINT16_MAX);
        ARCHIVE(archive, row.font[i], 0, UINT8_MAX);
        archive->failed |=
            row.text[i] == GRID_CONTINUATION && (i == 0 || row.text[i - 1] == GRID_CONTINUATION);
    }
}

static void archive_line_details(struct archive *archive, struct line *line)
{
    const int background = archive_number(archive, line_background(line), 0, UINT16_MAX);
    if (archive->in)
        line_set_background(line, (colour_pair)background);
    ARCHIVE(archive, line->ending, LINE_OPEN, LINE_ENDED);
    ARCHIVE(archive, line->dropped, 0, MOST_DROPPED);
    if (line->dropped > 0)
        archive_pen(archive, &line->dropped_pen);
    ARCHIVE(archive, line->right_to_left, 0, 1);
    ARCHIVE(archive, line->archived, 0, 1);
    ARCHIVE(archive, line->anchor, 0, INT_MAX);
}

static void write_line(struct archive *archive, struct line *line)
{
    int count = 0;
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s))
        count++;
    archive_number(archive, count, 0, 0);
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s)) {
        struct pen pen = segment_pen(s);
        archive_pen(archive, &pen);
        archive_number(archive, s->length, 0, 0);
        archive_text(archive, (uint16_t *)s->text, s->length);
    }
    archive_line_details(archive, line);
}

static void read_line(struct archive *archive, struct screen *screen, struct line *line)
{
    struct paragraph *text = &screen->lower.tail;
    text->length = 0;
    for (int count = archive_number(archive, 0, 0, MOST_SEGMENTS); count > 0; count--) {
        struct pen pen = { 0 };
        uint16_t characters[UINT8_MAX];
        archive_pen(archive, &pen);
        const size_t length = (size_t)archive_number(archive, 0, 0, UINT8_MAX);
        archive_text(archive, characters, length);
        archive->failed |= text->length + length > MOST_SEGMENTS;
        if (!archive->failed)
            paragraph_append(text, pen, characters, length);
    }
    paragraph_measure(text, screen->metrics);
    paragraph_pack(text, (struct span){ .shown = text->length, .end = text->length }, line);
    archive_line_details(archive, line);
}

uint8_t *screen_capture(struct screen *screen, bool with_scrollback, size_t *size)
{
    struct archive out = { 0 };
    screen_settle(screen);
    const int scrollback = with_scrollback ? screen->lower.history.count : -1;
    const int sizes[] = { screen->columns,
                          screen->rows,
                          screen->upper.columns,
                          screen->upper.rows,
                          fingerprint(screen->metrics),
                          scrollback };
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++)
        archive_number(&out, sizes[i], 0, 0);

    for (int age = scrollback; age > 0; age--) {
        write_line(&out, history_line(&screen->lower.history, age));
        archive_cells(&out, history_line(&screen->lower.history, age)->overlay, 0);
    }
    for (int row = 0; row < screen->rows; row++)
        write_line(&out, screen->lower.lines[row]);
    for (int row = 0; row < screen->upper.rows; row++)
        archive_cells(&out, grid_row(&screen->upper, row), 0);
    archive_pen_state(&out, screen);
    archive_windows(&out, screen);

    *size = out.at;
    out.failed |= screen_failed(screen); /* Some of its text is missing. */
    if (out.failed)
        free(out.out);
    return out.failed ? NULL : out.out;
}

static void read_scrollback(struct archive *in, struct screen *screen, int count)
{
    for (; count > 0 && !in->failed; count--) {
        struct line *line = line_new(screen->columns, 0);
        if (!line) {
            in->failed = screen->lower.tail.failed = true;
            return;
        }
        read_line(in, screen, line);
        archive_cells(in, grid_row(&screen->upper, 0), screen->upper.columns);
        line->overlay = grid_take_row(&screen->upper, 0);
        line_free(history_push(&screen->lower.history, line));
    }
}

static void read_contents(struct archive *in, struct screen *screen, int scrollback)
{
    struct lower_window *lower = &screen->lower;
    read_scrollback(in, screen, scrollback);
    for (int row = 0; row < screen->rows; row++)
        read_line(in, screen, lower->lines[row]);
    for (int row = 0; row < screen->upper.rows; row++)
        archive_cells(in, grid_row(&screen->upper, row), screen->upper.columns);
    archive_pen_state(in, screen);
    archive_windows(in, screen);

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

struct screen *screen_revive(const struct screen *like, const uint8_t *bytes, size_t size,
                             bool *damaged)
{
    struct archive in = { .in = bytes, .size = size };
    struct screen_setup setup = {
        .metrics = like->metrics,
        .version = like->version,
        .scrollback = like->lower.history.capacity,
        .graphics = like->graphics,
    };
    setup.columns = archive_number(&in, 0, 1, SCREEN_MAX_COLUMNS);
    setup.rows = archive_number(&in, 0, 1, SCREEN_MAX_ROWS);
    const int grid_columns = archive_number(&in, 0, setup.columns, SCREEN_MAX_COLUMNS);
    const int grid_rows = archive_number(&in, 0, setup.rows, SCREEN_MAX_ROWS);
    const bool same_fonts = archive_number(&in, 0, 0, INT_MAX) == fingerprint(like->metrics);
    const int scrollback = archive_number(&in, 0, -1, MOST_SCROLLBACK);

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

static void adopt_v6(struct screen *screen, const struct v6 *old)
{
    screen->v6->screen = screen;
    screen->v6->habits = old->habits;
    screen->v6->flow.paging = old->flow.paging;
}

void screen_become(struct screen *screen, struct screen *revived)
{
    const struct screen old = *screen;
    *screen = *revived;
    *revived = old;
    screen->observer = old.observer;
    screen->lower.paging = old.lower.paging;
    if (screen->v6)
        adopt_v6(screen, old.v6);

    struct lower_window *lower = &screen->lower;
    if (lower->borrows_history) {
        revived->lower.history = lower->history;
        const int serial = lower->history.serial;
        lower->history = old.lower.history;
        history_rewind(&lower->history, serial);
        lower->page_length = smaller(lower->page_length, lower->history.count);
    }
    if (lower->needs_reflow && !screen_resize(screen, old.columns, old.rows, old.metrics))
        lower->tail.failed = true;
    if (screen->v6)
        v6_refit(screen->v6);
    screen_damage_all(screen);
    screen_free(revived);
}
