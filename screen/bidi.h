/* Right-to-left text (UAX 9). A line is stored in reading order, and put in order for drawing. */
#pragma once

#include "screen/paragraph.h"

/* Text of one pen and one direction, still in reading order. */
struct bidi_run {
    struct pen pen;
    const uint16_t *text;
    size_t length;
    bool right_to_left;
    int32_t left, right;
    int32_t stored_left; /* Where it would start if nothing were reordered. */
};

typedef void bidi_visitor(void *context, const struct bidi_run *run);

bool bidi_needed(const struct line *line, const struct font_metrics *metrics);

/* Visits each run. A right-to-left paragraph is set against `width`. */
void bidi_walk(const struct line *line, const struct font_metrics *metrics, int32_t width,
               bidi_visitor *visit, void *context);

/* Where a place in the stored line is drawn. */
int32_t bidi_position(const struct line *line, const struct font_metrics *metrics, int32_t width,
                      int32_t stored);
