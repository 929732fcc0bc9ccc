/* Tells the words in a row of text from the lines and padding around them, which a screen reader
 * would otherwise say one character at a time. */
#ifndef FRONTENDS_CURSES_PLAIN_ROW_WORDS_H
#define FRONTENDS_CURSES_PLAIN_ROW_WORDS_H

#include "screen/screen.h"

struct wording {
    size_t length;
    uint16_t text[SCREEN_MAX_COLUMNS];
};

/* Adds as much as fits. */
void wording_append(struct wording *wording, const uint16_t *text, size_t length);

/* Whether a character is one that rules and boxes are drawn with. */
bool is_stroke(uint16_t character);

/* Whether there are at least `least` strokes, and nothing else but spaces. */
bool wording_is_drawing(const struct wording *wording, size_t least);

/* Keeps only the fields that have a letter or a digit, with two spaces between them. */
void wording_tidy(struct wording *wording);

/* Keeps only the fields that differ from those `before`, unless their number has changed. Both
 * must be tidy. */
void wording_keep_changes(struct wording *wording, const struct wording *before);

#endif
