#include "screen/bidi.h"

#include <unicode/ubidi.h>

enum { FIRST_RIGHT_TO_LEFT = 0x590 };

bool bidi_needed(const struct line *line, const struct font_metrics *metrics)
{
    if (!metrics->bidirectional)
        return false;
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s))
        for (size_t i = 0; i < s->length; i++)
            if (s->text[i] >= FIRST_RIGHT_TO_LEFT &&
                ubidi_getBaseDirection(s->text + i, 1) == UBIDI_RTL)
                return true;
    return line->right_to_left;
}

static int32_t width_of(const struct paragraph *text, size_t start, size_t end)
{
    int32_t width = 0;
    for (size_t i = start; i < end; i++)
        width += text->advances[i];
    return width;
}

/* Splits text of one direction, which is drawn from `left` on, by its pens. */
static void visit_pens(const struct paragraph *text, size_t start, size_t limit, bool right_to_left,
                       int32_t left, bidi_visitor *visit, void *context)
{
    int32_t pen = right_to_left ? left + width_of(text, start, limit) : left;
    for (size_t end; start < limit; start = end) {
        end = paragraph_end_of_run(text, start, limit);
        const int32_t width = width_of(text, start, end);
        const int32_t from = right_to_left ? pen - width : pen;
        visit(context,
              &(struct bidi_run){ text->pens[start], text->text + start, end - start, right_to_left,
                                  from, from + width, width_of(text, 0, start) });
        pen = right_to_left ? from : from + width;
    }
}

void bidi_walk(const struct line *line, const struct font_metrics *metrics, int32_t width,
               bidi_visitor *visit, void *context)
{
    struct paragraph text = { 0 };
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s))
        paragraph_append(&text, segment_pen(s), s->text, s->length);
    paragraph_measure(&text, metrics);

    UErrorCode status = U_ZERO_ERROR;
    UBiDi *bidi = ubidi_open();
    ubidi_setPara(bidi, text.text, (int32_t)text.length, line->right_to_left, NULL, &status);
    const int32_t count = ubidi_countRuns(bidi, &status);
    int32_t left = line->right_to_left ? width - width_of(&text, 0, text.length) : 0;
    for (int32_t i = 0; i < count; i++) {
        int32_t start, length;
        const bool right_to_left = ubidi_getVisualRun(bidi, i, &start, &length) == UBIDI_RTL;
        const size_t end = (size_t)start + (size_t)length;
        visit_pens(&text, (size_t)start, end, right_to_left, left, visit, context);
        left += width_of(&text, (size_t)start, end);
    }
    ubidi_close(bidi);
    paragraph_release(&text);
}

struct bidi_search {
    int32_t stored, drawn;
    int32_t best_start;
};

/* A place between two runs goes with the earlier, as a caret follows what was last typed. */
static void find_place(void *context, const struct bidi_run *run)
{
    struct bidi_search *search = context;
    const int32_t into = search->stored - run->stored_left;
    if ((into <= 0 && run->stored_left > 0) || run->stored_left < search->best_start)
        return;
    search->best_start = run->stored_left;
    search->drawn = run->right_to_left ? run->right - into : run->left + into;
}

int32_t bidi_position(const struct line *line, const struct font_metrics *metrics, int32_t width,
                      int32_t stored)
{
    struct bidi_search search = { stored, stored, 0 };
    bidi_walk(line, metrics, width, find_place, &search);
    return search.drawn;
}
