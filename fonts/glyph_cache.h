/* Glyph masks, kept up to a budget, and drawn onto a picture in batches. */
#pragma once

#include "fonts/face.h"

enum { GLYPH_BATCH = 256, GLYPH_CACHE_BUDGET = 4 * 1024 * 1024 };

/* Starts zeroed. */
struct glyph_cache {
    pixman_glyph_cache_t *cache;
    size_t bytes;

    pixman_image_t *target, *ink;
    pixman_glyph_t batch[GLYPH_BATCH];
    int count;
};

/* Drops every mask, and all the memory held. */
void glyph_cache_clear(struct glyph_cache *glyph_cache);

/* Call the drawing functions below only between these two. */
void glyph_cache_begin(struct glyph_cache *glyph_cache, pixman_image_t *target, uint32_t rgb);
void glyph_cache_end(struct glyph_cache *glyph_cache);

/* A mask is known by its owner, such as a face, and a number. Returns false if it is not kept. */
bool glyph_cache_draw(struct glyph_cache *glyph_cache, const void *owner, uintptr_t number, int x,
                      int y);

/* Keeps a new mask, which it takes, and draws it. */
void glyph_cache_add_and_draw(struct glyph_cache *glyph_cache, const void *owner, uintptr_t number,
                              struct glyph_image image, int x, int y);

/* Draws one of font 3's shapes, with its top left at `x` and `y`. */
void glyph_cache_draw_graphic(struct glyph_cache *glyph_cache, uint16_t character, int x, int y,
                              int width, int height);
