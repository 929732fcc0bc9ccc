/* The lower window: a stream of text that wraps into lines, which scroll into the scrollback. */
#include <string.h>

#include "screen/screen_internal.h"
#include "screen/typography.h"

static bool is_blank(const struct line *line)
{
    return line->used == 0 && !line->overlay.text;
}

/* Puts a line in the scrollback, and returns one that can be reused, or NULL. */
static struct line *push_to_scrollback(struct lower_window *lower, struct line *line)
{
    lower->page_length = smaller(lower->page_length + 1, lower->history.capacity);
    return scrollback_push(&lower->history, line);
}

/* Lines under the upper window never scroll off. So that the scrollback has all the text in order,
 * they are copied to it before any later line goes there. */
void lower_keep_covered(struct screen *screen)
{
    struct lower_window *lower = &screen->lower;
    const bool before_page = lower->page_length == 0;
    for (int row = 0; row < lower_top(screen); row++) {
        struct line *line = lower->lines[row];
        if (line->archived || line->ending == LINE_OPEN)
            continue;
        struct line *copy = line_copy(line);
        if (copy)
            line_free(push_to_scrollback(lower, copy));
        lower->tail.failed |= !copy;
        line->archived = true;
    }
    if (before_page)
        lower->page_length = 0;
}

/* Moves a row's line, with what the upper window left over it, into the scrollback. */
static void retire_row(struct screen *screen, int row)
{
    struct lower_window *lower = &screen->lower;
    struct line *line = lower->lines[row];
    if (row >= top_rows(screen))
        line->overlay = grid_take_row(&screen->upper, row);

    const bool is_padding =
        starts_at_bottom(screen) && lower->page_length == 0 && line->ending == LINE_OPEN;
    if (line->archived)
        line_clear_text(line);
    else if (!is_padding && line->ending == LINE_OPEN)
        line->ending = LINE_ENDED;

    if (!is_blank(line) || line->ending != LINE_OPEN) {
        const bool will_evict = lower->history.count == lower->history.capacity;
        struct line *fresh = will_evict ? NULL : line_new(screen->columns, 0);
        if (will_evict || fresh) {
            struct line *evicted = push_to_scrollback(lower, line);
            lower->lines[row] = will_evict ? evicted : fresh;
        } else {
            lower->tail.failed = true;
        }
    }
    line_reset(lower->lines[row], current_colours(screen));
}

void lower_scroll(struct screen *screen)
{
    struct line **lines = screen->lower.lines;
    const int top = lower_top(screen), last = screen->rows - 1;
    lower_keep_covered(screen);
    retire_row(screen, top);

    struct line *fresh = lines[top];
    memmove(lines + top, lines + top + 1, (size_t)(last - top) * sizeof(struct line *));
    lines[last] = fresh;
    grid_rotate(&screen->upper, top, screen->rows);
    damage_scroll(screen, top);
}

static void report_finished(const struct screen *screen, const struct line *line)
{
    if (screen->observer.line_finished)
        screen->observer.line_finished(screen->observer.context, line);
}

static void next_row(struct screen *screen)
{
    report_finished(screen, screen->lower.lines[screen->lower.row]);
    paging_count_line(screen);
    if (screen->lower.row == screen->rows - 1)
        lower_scroll(screen);
    else
        screen->lower.row++;
}

/* Lays the tail out into lines, leaving only the last of them in it. */
void screen_settle(struct screen *screen)
{
    struct lower_window *lower = &screen->lower;
    if (lower->settled)
        return;
    paragraph_measure(&lower->tail, screen->metrics);

    struct span span = { 0 };
    do {
        span = paragraph_fit(&lower->tail, span.end, screen_width(screen), lower->whole_words);
        paragraph_pack(&lower->tail, span, lower->lines[lower->row]);
        damage_rows(screen, lower->row, lower->row + 1);
        if (span.wraps)
            next_row(screen);
    } while (span.wraps);
    paragraph_remove_start(&lower->tail, span.start);
    lower->settled = true;
}

static void end_paragraph(struct screen *screen)
{
    if (screen->metrics->curly) {
        typography_end(&screen->lower.tail);
        screen->lower.settled = false;
    }
    screen_settle(screen);
    screen->lower.lines[screen->lower.row]->ending = LINE_ENDED;
    screen->lower.tail.length = 0;
}

/* Spaces hang over the edge, so they cannot start a line until the tail is as long as one can be.
 * Laying the tail out for each of a long run would take time in the square of its length. */
static bool only_hangs(const struct lower_window *lower, const uint16_t *text, size_t length)
{
    while (length > 0 && text[length - 1] == ' ')
        length--;
    return length == 0 && lower->whole_words && lower->tail.length <= MAX_LINE_LENGTH;
}

void lower_print(struct screen *screen, const uint16_t *text, size_t length)
{
    struct lower_window *lower = &screen->lower;
    const struct pen pen = screen_current_pen(screen);
    lower->looked_back = 0;
    if (screen->quote_box.chosen)
        quote_box_release(screen);

    for (size_t start = 0, end; start < length; start = end + 1) {
        for (end = start; end < length && text[end] != '\n';)
            end++;
        (screen->metrics->curly ? typography_append : paragraph_append)(&lower->tail, pen,
                                                                        text + start, end - start);
        lower->settled = lower->settled && end == start;
        if (end < length) {
            end_paragraph(screen);
            next_row(screen);
        }
    }
    /* Most text comes in scraps, and need not be measured until it might fill the line. */
    if (lower->tail.length > (size_t)screen->columns && !only_hangs(lower, text, length))
        screen_settle(screen);
}

void screen_wrap_words(struct screen *screen, bool whole_words)
{
    screen_settle(screen);
    screen->lower.whole_words = whole_words;
}

/* Ends the cursor's line, if it has begun, before the cursor is taken elsewhere. */
static void abandon_line(struct screen *screen)
{
    screen_settle(screen);
    if (screen->lower.tail.length == 0)
        return;
    end_paragraph(screen);
    report_finished(screen, screen->lower.lines[screen->lower.row]);
}

/* 8.7.2.2 */
void lower_avoid_split(struct screen *screen)
{
    struct lower_window *lower = &screen->lower;
    if (lower->row >= lower_top(screen))
        return;
    const bool has_unread = lower->unread > 0 || lower->tail.length > 0;
    abandon_line(screen);

    /* The counts reach back from the cursor, so they include the rows that it skips. */
    const int skipped = lower_top(screen) - lower->row;
    lower->unread += has_unread ? skipped : 0;
    lower->unread_box += lower->unread_box > 0 ? skipped : 0;
    lower->row += skipped;
}

void lower_erase(struct screen *screen)
{
    struct lower_window *lower = &screen->lower;
    abandon_line(screen);
    lower_keep_covered(screen);

    /* Cleared text stays in the scrollback; the blank rows after it do not. */
    int end = screen->rows;
    while (end > lower_top(screen) && lower->lines[end - 1]->used == 0 &&
           screen->upper.text[end - 1][0] == 0)
        end--;
    for (int row = lower_top(screen); row < screen->rows; row++) {
        if (row < end)
            retire_row(screen, row);
        else
            line_reset(lower->lines[row], current_colours(screen));
    }
    damage_rows(screen, lower_top(screen), screen->rows);

    lower->row = starts_at_bottom(screen) ? screen->rows - 1 : lower_top(screen);
    lower->erased = smaller(lower->erased + lower->page_length, lower->history.count);
    lower->erased_unread = smaller(lower->erased_unread + lower->unread, lower->erased);
    lower->page_length = lower->looked_back = lower->unread = lower->unread_box = 0;
    lower->needs_more = false;
}

/* Erased upper cells are transparent, so what lies under them must go too. */
void lower_erase_covered(struct screen *screen)
{
    if (top_rows(screen) == screen->rows)
        lower_erase(screen);
    lower_keep_covered(screen);
    for (int row = status_rows(screen); row < lower_top(screen); row++)
        line_reset(screen->lower.lines[row], current_colours(screen));
}
