/* Between UTF-8, which files and terminals use, and the UTF-16 of the machine and the screen. */
#pragma once

#include "zmachine/buffer.h"

/* The result is valid UTF-8 whatever the text: half of a surrogate pair becomes U+FFFD. */
void utf8_append(struct zm_buffer *out, const uint16_t *text, size_t length);
void utf8_append_character(struct zm_buffer *out, uint32_t character);

/* Ends the buffer with a zero that is not counted, and returns it; "" if memory has run out. */
const char *utf8_string(struct zm_buffer *buffer);

/* Converts as much as fits into text that is safe to print: a tab becomes a space, other controls
 * but '\n' vanish, and what is malformed or beyond U+FFFF becomes '?'. Returns the length. */
size_t utf16_from_utf8(const char *utf8, uint16_t *text, size_t capacity);

/* The same, but what is beyond U+FFFF becomes a surrogate pair. Real fonts can draw those; the
 * machine and the screen cannot hold them. */
size_t utf16_with_pairs_from_utf8(const char *utf8, uint16_t *text, size_t capacity);

/* Joins letters to their accents in place (NFC), and returns the new length. */
size_t utf16_compose(uint16_t *text, size_t length);
