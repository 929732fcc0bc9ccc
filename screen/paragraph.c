#include "screen/paragraph.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/ubidi.h>

void paragraph_release(struct paragraph *paragraph)
{
    breaker_release(&paragraph->breaker);
    free(paragraph->text);
    free(paragraph->pens);
    free(paragraph->advances);
}

static bool grow(struct paragraph *paragraph, size_t capacity)
{
    uint16_t *text = realloc(paragraph->text, capacity * sizeof *text);
    paragraph->text = text ? text : paragraph->text;
    struct pen *pens = realloc(paragraph->pens, capacity * sizeof *pens);
    paragraph->pens = pens ? pens : paragraph->pens;
    int32_t *advances = realloc(paragraph->advances, capacity * sizeof *advances);
    paragraph->advances = advances ? advances : paragraph->advances;

    if (!text || !pens || !advances) {
        paragraph->failed = true;
        return false;
    }
    paragraph->capacity = capacity;
    return true;
}

void paragraph_append(struct paragraph *paragraph, struct pen pen, const uint16_t *text,
                      size_t length)
{
    const size_t start = paragraph->length, end = start + length;
    if (length == 0 || (end > paragraph->capacity && !grow(paragraph, 2 * end + 128)))
        return;
    if (start == 0)
        paragraph->direction = UNDIRECTED;
    memcpy(paragraph->text + start, text, length * sizeof *text);
    struct pen *pens = paragraph->pens;
    for (size_t i = start; i < end; i++)
        pens[i] = pen;
    paragraph->length = end;
}

void paragraph_append_line(struct paragraph *paragraph, const struct line *line)
{
    static const uint16_t space = ' ';
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s))
        paragraph_append(paragraph, segment_pen(s), s->text, s->length);
    for (uint32_t i = 0; i < line->dropped; i++)
        paragraph_append(paragraph, line->dropped_pen, &space, 1);
}

/* The first letter settles a paragraph's direction (UAX 9, P2). */
static UBiDiDirection direction_within(const struct paragraph *paragraph, size_t count)
{
    if (count == 0)
        return UBIDI_NEUTRAL;
    if (paragraph->direction != UNDIRECTED)
        return paragraph->direction == RIGHT_TO_LEFT ? UBIDI_RTL : UBIDI_LTR;
    for (size_t i = 0; i < count; i++) {
        const uint16_t character = paragraph->text[i];
        if (character > '~')
            return ubidi_getBaseDirection(paragraph->text + i, (int32_t)(count - i));
        if ((character | 0x20) >= 'a' && (character | 0x20) <= 'z')
            return UBIDI_LTR;
    }
    return UBIDI_NEUTRAL;
}

void paragraph_remove_start(struct paragraph *paragraph, size_t count)
{
    const UBiDiDirection direction = direction_within(paragraph, count);
    if (direction != UBIDI_NEUTRAL)
        paragraph->direction = direction == UBIDI_RTL ? RIGHT_TO_LEFT : LEFT_TO_RIGHT;
    const size_t left = paragraph->length -= count;
    if (count == 0 || left == 0)
        return;
    memmove(paragraph->text, paragraph->text + count, left * sizeof *paragraph->text);
    memmove(paragraph->pens, paragraph->pens + count, left * sizeof *paragraph->pens);
    memmove(paragraph->advances, paragraph->advances + count, left * sizeof *paragraph->advances);
}

size_t paragraph_end_of_run(const struct paragraph *paragraph, size_t start, size_t limit)
{
    const struct pen *pens = paragraph->pens;
    size_t end = start + 1;
    while (end < limit && same_pen(pens[end], pens[start]))
        end++;
    return end;
}

void paragraph_measure(struct paragraph *paragraph, const struct font_metrics *metrics)
{
    for (size_t start = 0, end; start < paragraph->length; start = end) {
        end = paragraph_end_of_run(paragraph, start, paragraph->length);
        metrics->measure(metrics, paragraph->pens[start].font, paragraph->text + start, end - start,
                         paragraph->advances + start);
    }
}

/* The index of the first character that does not fit. At least one always does. */
static size_t first_overflow(const struct paragraph *paragraph, size_t start, size_t limit,
                             int32_t width)
{
    const int32_t *advances = paragraph->advances;
    size_t i = start;
    while (i < limit && (width -= advances[i]) >= 0)
        i++;
    while (i < limit && (i == start || advances[i] <= 0))
        i++;
    return i;
}

struct span paragraph_fit(struct paragraph *paragraph, size_t start, int32_t width,
                          bool whole_words)
{
    const uint16_t *text = paragraph->text;
    const size_t rest = paragraph->length - start;
    const size_t limit = start + (rest < MAX_LINE_LENGTH ? rest : MAX_LINE_LENGTH);
    const size_t edge = first_overflow(paragraph, start, limit, width);

    /* Spaces hang over the edge; only something visible starts a new line. */
    size_t next = edge;
    while (whole_words && next < limit && text[next] == ' ')
        next++;
    struct span span = { start, edge, next, next < paragraph->length };
    if (!span.wraps || !whole_words || next == limit)
        return span;

    const size_t found = breaker_find(&paragraph->breaker, text + start, rest, next - start);
    if (found > 0)
        span.end = start + found;
    span.shown = span.end;
    while (span.shown > start && text[span.shown - 1] == ' ')
        span.shown--;
    return span;
}

void paragraph_pack(struct paragraph *paragraph, struct span span, struct line *line)
{
    /* A line remembers one pen for the spaces that it drops, so it keeps those in any other. */
    for (size_t i = span.shown + 1; i < span.end; i++)
        if (!same_pen(paragraph->pens[i], paragraph->pens[i - 1]))
            span.shown = i;

    line_clear_text(line);
    for (size_t start = span.start, end; start < span.shown; start = end) {
        end = paragraph_end_of_run(paragraph, start, span.shown);
        if (!line_append(line, paragraph->pens[start], paragraph->text + start,
                         paragraph->advances + start, end - start))
            paragraph->failed = true;
    }
    line->ending = span.wraps ? LINE_WRAPPED : LINE_OPEN;
    line->right_to_left = direction_within(paragraph, span.end) == UBIDI_RTL;
    line->dropped = (uint32_t)(span.end - span.shown);
    if (line->dropped > 0)
        line->dropped_pen = paragraph->pens[span.shown];
}
