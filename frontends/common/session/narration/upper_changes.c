#include "frontends/common/session/narration/upper_changes.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/common/session/narration/compass_rose.h"

enum { POINTER = '>', POINTER_WIDTH = 2, ROWS_WITH_ROOM_NAME = 2, MAX_STATUS_ROWS = 4 };

static bool is_empty(struct column_span span)
{
    return span.end == 0;
}

static bool is_text_in(struct grid_row row, int column, uint8_t style)
{
    return row.text[column] != ' ' && (row.font[column] & style) == style;
}

/* From the first character to the last that has all of `style`, spaces aside. */
static struct column_span text_in(struct grid_row row, uint8_t style)
{
    struct column_span span = { 0, grid_row_length(row) };
    while (span.end > 0 && !is_text_in(row, span.end - 1, style))
        span.end--;
    while (span.start < span.end && !is_text_in(row, span.start, style))
        span.start++;
    return span;
}

static bool is_plain_item_at(const struct screen *screen, int row, int column)
{
    if (row < 0 || row >= screen_grid_rows(screen))
        return false;
    const struct grid_row cells = screen_upper_row(screen, row);
    const struct column_span text = text_in(cells, 0);
    return !is_empty(text) && is_empty(text_in(cells, FONT_REVERSE)) &&
           abs(text.start - column) <= 1;
}

/* Status lines and quotations are reversed too, but have no plain item in line with them. */
static bool is_chosen_item(const struct screen *screen, int row, struct column_span highlight)
{
    return row > 0 && !is_empty(highlight) &&
           (is_plain_item_at(screen, row - 1, highlight.start) ||
            is_plain_item_at(screen, row + 1, highlight.start));
}

/* Reversed text in a row that is not all one bar. */
static struct column_span highlight_of(struct grid_row row, int columns)
{
    int reversed = 0;
    for (int i = 0; row.text[i] != 0; i++)
        reversed += (row.font[i] & FONT_REVERSE) != 0;
    return reversed < columns - 1 ? text_in(row, FONT_REVERSE) : (struct column_span){ 0 };
}

static void append_span(struct row_words *wording, struct grid_row row, struct column_span span)
{
    row_words_append(wording, row.text + span.start, (size_t)(span.end - span.start));
}

/* Spaces count only by where they put the text, and when it is spoken, not at its start. */
static struct row_memory remember(const struct row_words *wording, bool spoken)
{
    struct row_memory memory = { 0 };
    size_t at = 0;
    while (at < wording->length && wording->text[at] == ' ')
        at++;
    memory.pointed_at = at < wording->length && wording->text[at] == POINTER;
    at += memory.pointed_at;
    const size_t origin = spoken && memory.pointed_at ? POINTER_WIDTH : 0;
    for (; at < wording->length; at++)
        if (wording->text[at] != ' ') /* FNV-1a */
            memory.hash = (memory.hash ^ wording->text[at] ^ (at - origin) << 16) * 0x100000001B3U;
    return memory;
}

static void point_at(struct row_words *news, struct grid_row row, struct column_span item,
                     bool spoken)
{
    news->length = 0;
    for (int i = POINTER_WIDTH; i < item.start && !spoken; i++)
        row_words_append(news, u" ", 1);
    row_words_append(news, u"> ", POINTER_WIDTH);
    append_span(news, row, item);
    if (spoken)
        row_words_tidy(news);
}

static uint64_t hash_of(const uint16_t *text, size_t length)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < length; i++)
        if (text[i] != ' ') /* FNV-1a */
            hash = (hash ^ text[i]) * 0x100000001B3U;
    return hash;
}

void upper_changes_note_prose(struct upper_changes *seen, const struct row_words *line)
{
    seen->headings[seen->heading_count++ % MAX_HEADINGS] = hash_of(line->text, line->length);
}

static bool was_in_prose(const void *context, const uint16_t *text, size_t length)
{
    const struct upper_changes *seen = context;
    for (size_t i = 0; i < seen->heading_count && i < MAX_HEADINGS; i++)
        if (seen->headings[i] == hash_of(text, length))
            return true;
    return false;
}

static bool counts_turns(const void *context, const uint16_t *text, size_t length)
{
    (void)context;
    const size_t label = strlen("Moves:");
    return length > label && (memcmp(text, u"Moves:", label * sizeof *text) == 0 ||
                              memcmp(text, u"Turns:", label * sizeof *text) == 0);
}

static void keep_status_changes(struct upper_changes *seen, struct row_words *news)
{
    const struct row_words whole = *news;
    row_words_keep_changes(news, &seen->status);
    if (seen->terse && seen->status.length > 0)
        row_words_drop_fields(news, counts_turns, NULL);
    seen->status = whole;
}

bool upper_changes_of_row(struct upper_changes *seen, const struct screen *screen, int row,
                          bool spoken, struct row_words *news)
{
    struct grid_row cells = screen_upper_row(screen, row);
    uint16_t characters[SCREEN_MAX_COLUMNS + 1] = { 0 };
    const int end =
        seen->terse ? compass_rose_in_row(screen, row, &(unsigned){ 0 }) : SCREEN_MAX_COLUMNS;
    for (int i = 0; cells.text[i] != 0; i++)
        characters[i] = i < end ? row_words_character(cells.text[i], cells.font[i], spoken) : ' ';
    cells.text = characters;
    const struct column_span text = text_in(cells, 0);
    news->length = 0;
    append_span(news, cells, (struct column_span){ 0, text.end });
    if (spoken)
        row_words_tidy(news);

    /* A story that describes the room in a box answers LOOK with only the box's title. */
    if (seen->terse && row < ROWS_WITH_ROOM_NAME && screen_grid_rows(screen) > MAX_STATUS_ROWS &&
        news->length > 0 && was_in_prose(seen, news->text, news->length))
        for (int below = ROWS_WITH_ROOM_NAME; below < screen_grid_rows(screen); below++)
            seen->rows[below] = (struct row_memory){ 0 };

    const struct row_memory before = seen->rows[row];
    struct row_memory now = remember(news, spoken);
    now.highlight = highlight_of(cells, screen_columns(screen));
    seen->rows[row] = now;

    if (now.hash == before.hash && (before.pointed_at || !now.pointed_at)) {
        if (is_empty(now.highlight) || (now.highlight.start == before.highlight.start &&
                                        now.highlight.end == before.highlight.end))
            return false;
        point_at(news, cells, now.highlight, spoken);
    } else if (!now.pointed_at && now.highlight.start == text.start &&
               is_chosen_item(screen, row, now.highlight)) {
        point_at(news, cells, text, spoken);
    } else if (spoken && row == 0) {
        keep_status_changes(seen, news);
    }
    if (seen->terse && row < ROWS_WITH_ROOM_NAME)
        row_words_drop_fields(news, was_in_prose, seen);
    return !row_words_is_drawing(news, 0);
}

void upper_changes_forget(struct upper_changes *seen, const struct screen *screen)
{
    for (int row = screen_grid_rows(screen); row < screen_rows(screen); row++)
        seen->rows[row] = (struct row_memory){ 0 };
    if (screen_grid_rows(screen) == 0)
        seen->status.length = 0;
    seen->heading_count = 0;
}
