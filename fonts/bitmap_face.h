/* One SymbOS font file, opened for drawing at whole-number scales. */
#pragma once

#include "fonts/face.h"
#include "fonts/symbos_font.h"
#include "fonts/type.h"

struct bitmap_face {
    struct symbos_font font;
    int baseline, pitch; /* In the font's own pixels. The pitch holds any letter or figure. */
    uint32_t digest;
    uint8_t file[];
};

/* Returns NULL on failure. Release the result with free(). */
struct bitmap_face *bitmap_face_open(const struct font_source *source, struct font_error *err);

/* As symbos_font_code(), but a straight quote or a hyphen may replace a curly quote or a dash. */
int bitmap_face_code(const struct bitmap_face *face, uint16_t character);

/* In the font's own pixels. `style` may have FONT_BOLD and FONT_ITALIC, which are synthesised. */
int bitmap_face_advance(const struct bitmap_face *face, uint8_t code, unsigned style);

/* The origin is on the baseline. The caller releases the mask, which is NULL on failure. */
struct glyph_image bitmap_face_render(const struct bitmap_face *face, uint8_t code, unsigned style,
                                      int scale);
