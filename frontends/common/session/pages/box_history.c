/* Keeps what a story has shown in a box of its upper window, so that a search can find it. Beyond
 * Zork describes each room there and nowhere else, and draws the next over it. A row is taken for
 * part of a box if it has a line in font 3. */
#include <string.h>
#include <unicode/ustring.h>

#include "frontends/common/session/session_internal.h"

enum { MAX_BOX_HISTORY = 64 * 1024, MAX_BOX_TEXT = 4096 }; /* In characters. */

/* Its paragraphs end with a newline, and the whole with a blank line. */
struct box_text {
    uint16_t text[MAX_BOX_TEXT + 2];
    size_t length;
};

static bool is_drawn(struct grid_row row, int column)
{
    return (row.font[column] & FONT_NUMBER) == FONT_GRAPHICS;
}

/* Spaces are never doubled, and a newline takes the place of one. */
static void add_character(struct box_text *box, uint16_t character)
{
    const uint16_t last = box->length > 0 ? box->text[box->length - 1] : '\n';
    if (character == '\n' && last == ' ')
        box->text[box->length - 1] = '\n';
    else if ((character > ' ' || last > ' ') && box->length < MAX_BOX_TEXT)
        box->text[box->length++] = character;
}

/* Rows are joined, so that a phrase is found where the story wrapped it. */
static void add_row(struct box_text *box, struct grid_row row)
{
    const size_t before = box->length;
    bool is_boxed = false;
    for (int i = 0; row.text[i] != 0; i++)
        is_boxed |= is_drawn(row, i);
    for (int i = 0; is_boxed && row.text[i] != 0; i++)
        if (row.text[i] != GRID_CONTINUATION)
            add_character(box, is_drawn(row, i) ? ' ' : row.text[i]);
    add_character(box, box->length > before ? ' ' : '\n');
}

static void forget(struct zm_buffer *history, size_t start, size_t length)
{
    const size_t end = (start + length) * sizeof(uint16_t);
    memmove(history->bytes + start * sizeof(uint16_t), history->bytes + end, history->size - end);
    history->size -= length * sizeof(uint16_t);
}

/* The length of the box's text that starts here. */
static size_t length_at(const struct zm_buffer *history, size_t start)
{
    const uint16_t *text = (const uint16_t *)history->bytes + start;
    const size_t left = history->size / sizeof *text - start;
    return (size_t)(u_strFindFirst(text, (int32_t)left, u"\n\n", 2) + 2 - text);
}

/* A box that is shown again moves to the end, so each is kept once. */
static void keep(struct zm_buffer *history, const struct box_text *box)
{
    const size_t unit = sizeof *box->text;
    for (size_t at = 0, length; at * unit < history->size; at += length) {
        length = length_at(history, at);
        if (length == box->length &&
            memcmp(history->bytes + at * unit, box->text, length * unit) == 0) {
            forget(history, at, length);
            break;
        }
    }
    while (history->size / unit + box->length > MAX_BOX_HISTORY)
        forget(history, 0, length_at(history, 0));
    zm_buffer_append(history, box->text, box->length * unit);
}

void box_history_note(struct session *session)
{
    if (session->frontend.mode != SESSION_FULL_SCREEN || screen_v6(session->screen))
        return;
    struct box_text box;
    box.length = 0;
    for (int row = 0; row < screen_top_rows(session->screen); row++)
        add_row(&box, screen_upper_row(session->screen, row));
    if (box.length == 0)
        return;
    box.length -= box.text[box.length - 1] <= ' ';
    box.text[box.length++] = '\n';
    box.text[box.length++] = '\n';
    keep(&session->box_history, &box);
    session->out_of_memory |= session->box_history.failed;
}
