/* Joins a capture that has no scrollback to the scrollback of the screen that it replaces, when
 * lines cannot be counted: they have been wrapped again since, or the capture is the later of the
 * two. The place is then found from the text. Spaces are passed over, since wrapping drops some. */
#include <stdlib.h>
#include <string.h>

#include "screen/screen_internal.h"

/* Copies all but the spaces, or with no `out` only counts them. Returns the new count. */
static size_t add_letters(const struct line *line, uint16_t *out, size_t count)
{
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s))
        for (int i = 0; i < s->length; i++) {
            if (out && s->text[i] != ' ')
                out[count] = s->text[i];
            count += s->text[i] != ' ';
        }
    return count;
}

/* The letters of the scrollback, which end at `*shown`, and then those above the cursor's line. */
static size_t list_letters(const struct lower_window *lower, uint16_t *out, size_t *shown)
{
    size_t count = 0;
    for (int age = lower->history.count; age > 0; age--)
        count = add_letters(scrollback_line(&lower->history, age), out, count);
    *shown = count;
    for (int row = 0; row < lower->row; row++)
        if (!lower->lines[row]->archived)
            count = add_letters(lower->lines[row], out, count);
    return count;
}

/* Returns how many of the `length` letters of `past` come before `shown`. Turns may repeat, and the
 * usual step is one back, so the latest copy that has text after it is the best. Failing that,
 * `shown` carries on from the end, with as much overlap as there is. */
static size_t find_start(const uint16_t *past, size_t length, const uint16_t *shown, size_t count)
{
    const size_t last = length > count ? length - count : 0;
    for (size_t at = last; count > 0 && at-- > 0;)
        if (memcmp(past + at, shown, count * sizeof *past) == 0)
            return at;
    size_t at = last;
    while (memcmp(past + at, shown, (length - at) * sizeof *past) != 0)
        at++;
    return at;
}

static void move_lines_to_scrollback(struct screen *from, struct scrollback *history)
{
    for (int row = 0; row < from->lower.row; row++) {
        struct line *line = from->lower.lines[row];
        if (line->archived || line->ending == LINE_OPEN)
            continue;
        if (row >= top_rows(from))
            line->overlay = grid_take_row(&from->upper, row);
        from->lower.lines[row] = scrollback_push(history, line);
    }
}

/* The line's paragraph goes on in the first row of the screen. */
static void cut_line(struct screen *screen, struct line *line, size_t letters)
{
    struct paragraph text = { 0 };
    paragraph_append_line(&text, line);
    while (letters > 0 && text.length > 0)
        letters -= text.text[--text.length] != ' ';
    paragraph_measure(&text, screen->metrics);
    paragraph_pack(&text, (struct span){ .shown = text.length, .end = text.length, .wraps = true },
                   line);
    screen->lower.tail.failed |= text.failed;
    paragraph_release(&text);
}

static void drop_letters(struct screen *screen, size_t count)
{
    struct scrollback *history = &screen->lower.history;
    while (count > 0) {
        struct line *line = scrollback_line(history, 1);
        const size_t letters = add_letters(line, NULL, 0);
        if (letters > count) {
            cut_line(screen, line, count);
            return;
        }
        count -= letters;
        line_free(line);
        history->count--;
    }
}

/* The blank lines that the screen starts with would otherwise be there twice. */
static void drop_blank_lines(struct lower_window *lower)
{
    struct scrollback *history = &lower->history;
    for (int row = 0; row < lower->row && history->count > 0; row++) {
        const struct line *line = lower->lines[row];
        if (line->archived || line->ending == LINE_OPEN)
            continue;
        if (add_letters(line, NULL, 0) > 0 || add_letters(scrollback_line(history, 1), NULL, 0) > 0)
            return;
        line_free(scrollback_line(history, 1));
        history->count--;
    }
}

void text_rewind(struct screen *screen, struct screen *replaced)
{
    struct lower_window *lower = &screen->lower;
    move_lines_to_scrollback(replaced, &lower->history);
    scrollback_renumber(&lower->history);

    size_t past;
    const size_t total = list_letters(lower, NULL, &past);
    uint16_t *letters = calloc(total + 1, sizeof *letters);
    if (!letters) {
        lower->tail.failed = true;
        return;
    }
    list_letters(lower, letters, &past);
    drop_letters(screen, past - find_start(letters, past, letters + past, total - past));
    drop_blank_lines(lower);
    free(letters);
}
