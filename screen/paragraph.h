/* Text on its way into lines. Printing, input and reflow all lay it out through this. */
#pragma once

#include "fonts/metrics.h"
#include "screen/line.h"
#include "screen/line_breaks.h"

/* Spaces and combining marks never overflow a line, so a flood of them needs this to end one. */
enum { MAX_LINE_LENGTH = 4096 };

/* Starts zeroed. */
struct paragraph {
    uint16_t *text;
    struct pen *pens;
    int32_t *advances;
    size_t length, capacity;
    struct breaker breaker;
    enum { UNDIRECTED, LEFT_TO_RIGHT, RIGHT_TO_LEFT } direction; /* Of what has been removed. */
    bool failed; /* Memory ran out, and some text was lost. */
};

/* The part of a paragraph that makes one line. */
struct span {
    size_t start;
    size_t shown; /* From here to `end` are spaces that do not show. */
    size_t end;
    bool wraps; /* More follows, on the next line. */
};

void paragraph_release(struct paragraph *paragraph);
void paragraph_append(struct paragraph *paragraph, struct pen pen, const uint16_t *text,
                      size_t length);

/* Appends a line's text, with the spaces that it dropped. */
void paragraph_append_line(struct paragraph *paragraph, const struct line *line);
void paragraph_remove_start(struct paragraph *paragraph, size_t count);

/* Where the pen next changes, or `limit`. */
size_t paragraph_end_of_run(const struct paragraph *paragraph, size_t start, size_t limit);

/* Fitting and packing need this after any text is added. */
void paragraph_measure(struct paragraph *paragraph, const struct font_metrics *metrics);

/* Fits as much as it can from `start` into `width`. A word longer than that breaks at the edge,
 * as all do without `whole_words`. */
struct span paragraph_fit(struct paragraph *paragraph, size_t start, int32_t width,
                          bool whole_words);

/* Replaces the text of a line. */
void paragraph_pack(struct paragraph *paragraph, struct span span, struct line *line);
