/* One font file, opened for shaping with HarfBuzz and drawing with FreeType. */
#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_TRUETYPE_TABLES_H
#include <hb.h>
#include <pixman.h>

#include "fonts/font_error.h"

/* A glyph is drawn for each of this many positions within a pixel. */
enum { SUBPIXEL_STEPS = 4 };

struct face {
    FT_Face outlines;
    hb_font_t *shaper; /* It measures in millipoints. */
    bool fake_bold, fake_italic;
    int32_t em; /* In millipoints; 0 until it is given a size. */
    int millipoints_per_pixel;
};

/* A glyph's coverage, and where its origin is within that. */
struct glyph_image {
    pixman_image_t *mask;
    int origin_x, origin_y;
};

/* `style` has the FONT_BOLD and FONT_ITALIC wanted, which are faked if the face lacks them.
 * Returns NULL on failure. */
struct face *face_open(FT_Library library, const char *path, int index, unsigned style,
                       struct font_error *err);
void face_close(struct face *face); /* Accepts NULL. */

void face_resize(struct face *face, int32_t em, int millipoints_per_pixel);
bool face_has(const struct face *face, uint32_t character);

/* Reads the character at `*at`, which may be a surrogate pair, and moves past it. */
uint32_t face_next_character(const uint16_t *text, size_t *at, size_t length);

/* The width of a figure 0, in thousandths of an em. */
int face_pitch(const struct face *face);

/* The caller releases the mask, which is NULL on failure. */
struct glyph_image face_render(const struct face *face, uint32_t glyph, int subpixel);

/* The same, stretched so that the face's own line is `above` and `below` the baseline. */
struct glyph_image face_render_stretched(const struct face *face, uint32_t glyph, int above,
                                         int below);
