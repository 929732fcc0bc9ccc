/* Fonts that can be drawn as well as measured: the proportional and the fixed family, in every
 * style, at one size. */
#pragma once

#include <pixman.h>

#include "fonts/font_error.h"
#include "fonts/metrics.h"

/* In pixels, but for the first. The fixed family is scaled to fill its cell. */
struct type_size {
    int millipoints_per_pixel;
    int em, cell_width, line_height;
};

struct type_run {
    uint8_t font; /* enum font_code */
    const uint16_t *text;
    size_t length;
    bool right_to_left;
    int32_t start; /* In millipoints: the left end, or the right one of right-to-left text. */
    int top;       /* Of the line, in pixels. */
    uint32_t rgb;
};

struct type {
    struct font_metrics metrics;
    struct type_size size;
    int baseline; /* Pixels from the top of a line. */
    const struct type_driver *driver;
};

/* An outline font, by its name; or a SymbOS font, which the caller has read. */
struct font_source {
    const char *name;      /* A family, a font file, or NULL for the default. */
    const uint8_t *bitmap; /* With no disc header; NULL for an outline font. It is copied. */
    size_t size;
    uint32_t digest; /* Stands in for the version that a SymbOS font does not have. */
};

/* Returns NULL on failure. Give the result a size before any other use. */
struct type *type_open(struct font_source proportional, struct font_source fixed,
                       struct font_error *err);
void type_close(struct type *type); /* Accepts NULL. */

/* The nearest size that suits the fonts: bitmaps come only in whole multiples. */
struct type_size type_fit(const struct type *type, struct type_size wanted, int widest_cell);
void type_resize(struct type *type, struct type_size size);

/* Blends a run's glyphs over what is there, within the target's clip. */
void type_draw(struct type *type, const struct type_run *run, pixman_image_t *target);

/* Removes each emoji that no font has, with its joiners and a space that it would leave over.
 * Returns the new length. */
size_t type_drop_missing_emoji(const struct type *type, uint8_t font, uint16_t *text,
                               size_t length);

/* The names and versions of the two families. */
void type_describe(const struct type *type, char *text, size_t size);

static inline pixman_color_t opaque_colour(uint32_t rgb)
{
    return (pixman_color_t){ (uint16_t)((rgb >> 16 & 0xFF) * 0x101),
                             (uint16_t)((rgb >> 8 & 0xFF) * 0x101),
                             (uint16_t)((rgb & 0xFF) * 0x101), 0xFFFF };
}
