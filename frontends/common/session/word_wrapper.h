/* Breaks a stream of text into lines where Frotz breaks a transcript's, so that the two can be
 * compared. A line ends before a space or after a run of hyphens, and a word is never cut. */
#pragma once

#include "zmachine/buffer.h"

enum { MAX_WRAPPED_WORD = 512 };

/* Starts zeroed, but for `width`. */
struct word_wrapper {
    size_t width; /* In characters. With 0, text passes straight through. */
    size_t column;
    uint16_t word[MAX_WRAPPED_WORD]; /* Held back, with the space before it, until it is whole. */
    size_t length;
};

/* Each of these appends UTF-8 to `out`. */
void word_wrapper_add(struct word_wrapper *wrapper, const uint16_t *text, size_t length,
                      struct zm_buffer *out);
void word_wrapper_end_word(struct word_wrapper *wrapper, struct zm_buffer *out);

/* A typed line is never broken. If it does not fit, all of it goes on the next line. */
void word_wrapper_add_whole(struct word_wrapper *wrapper, const uint16_t *text, size_t length,
                            struct zm_buffer *out);

/* For text that the story does not want wrapped. */
void word_wrapper_add_raw(struct word_wrapper *wrapper, const uint16_t *text, size_t length,
                          struct zm_buffer *out);
