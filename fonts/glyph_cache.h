/* Glyph masks, kept up to a budget, and stamped onto a picture in batches. */
#ifndef FONTS_GLYPH_CACHE_H
#define FONTS_GLYPH_CACHE_H

#include "fonts/face.h"

enum { STAMP_BATCH = 256, STAMP_BUDGET = 4 * 1024 * 1024 };

/* Starts zeroed. */
struct stamps {
    pixman_glyph_cache_t *cache;
    size_t bytes;

    pixman_image_t *target, *ink;
    pixman_glyph_t batch[STAMP_BATCH];
    int count;
};

/* Drops every mask, and all the memory held. */
void stamps_forget(struct stamps *stamps);

/* Stamping goes between these two. */
void stamps_begin(struct stamps *stamps, pixman_image_t *target, uint32_t rgb);
void stamps_end(struct stamps *stamps);

/* A mask is known by its owner, such as a face, and a number. Returns false if it is not kept. */
bool stamps_put(struct stamps *stamps, const void *owner, uintptr_t number, int x, int y);

/* Keeps a new mask, which it takes, and stamps it. */
void stamps_put_new(struct stamps *stamps, const void *owner, uintptr_t number,
                    struct glyph_image image, int x, int y);

/* Stamps one of font 3's shapes, with its top left at `x` and `y`. */
void stamps_put_graphic(struct stamps *stamps, uint16_t character, int x, int y, int width,
                        int height);

#endif
