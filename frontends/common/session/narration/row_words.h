/* Tells the words in a row of text from the lines and padding around them, which a screen reader
 * would otherwise say one character at a time. */
#pragma once

#include "screen/screen.h"

struct row_words {
    size_t length;
    uint16_t text[SCREEN_MAX_COLUMNS];
};

/* Adds as much as fits. */
void row_words_append(struct row_words *wording, const uint16_t *text, size_t length);

/* What to write for a character in this font. Of font 3, only the runes are `spoken`, as letters.
 */
uint16_t row_words_character(uint16_t character, unsigned font, bool spoken);

/* Whether a character is one that rules and boxes are drawn with. */
bool row_words_is_stroke(uint16_t character);

/* Whether there are at least `least` strokes, and nothing else but spaces. */
bool row_words_is_drawing(const struct row_words *wording, size_t least);

/* Keeps only the fields that have a letter or a digit, with two spaces between them. */
void row_words_tidy(struct row_words *wording);

/* Takes out each field of a tidy row for which `is_unwanted` holds. */
void row_words_drop_fields(struct row_words *wording,
                           bool (*is_unwanted)(const void *context, const uint16_t *text,
                                               size_t length),
                           const void *context);

/* Keeps only the fields that differ from those `before`, unless their number has changed. Both
 * must be tidy. */
void row_words_keep_changes(struct row_words *wording, const struct row_words *before);
