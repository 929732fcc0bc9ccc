/* Turns text into positioned glyphs, a word at a time. A word is shaped alike wherever it stands,
 * so measuring and drawing agree, and it can be remembered. */
#pragma once

#include "fonts/family.h"

/* Lengths are in millipoints. */
struct shaped_glyph {
    const struct face *face;
    uint16_t glyph;
    uint16_t cluster; /* The first of the word's characters that it stands for. */
    int32_t advance;
    int32_t x, y; /* From the pen, right and up. */
};

/* The glyphs run from left to right. */
struct shaped_word {
    const struct shaped_glyph *glyphs;
    size_t count;
    int32_t width;
};

struct shaper;

struct shaper *shaper_new(void);           /* Returns NULL when out of memory. */
void shaper_free(struct shaper *shaper);   /* Accepts NULL. */
void shaper_forget(struct shaper *shaper); /* After a change of size. */

/* How much of `text` makes its first word. A space is a word, and in fixed pitch so is each
 * character with its marks. */
size_t shaper_word_length(uint8_t font, const uint16_t *text, size_t length);

/* The result lasts until the next call. */
struct shaped_word shaper_shape(struct shaper *shaper, struct family *family, uint8_t font,
                                bool right_to_left, const uint16_t *text, size_t length);

/* An emoji that no font has is given no glyph, where another character gets the font's empty box.
 */
bool shaper_is_emoji(uint32_t character);
