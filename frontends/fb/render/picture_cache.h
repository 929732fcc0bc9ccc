/* A story's pictures, decoded when they are needed and kept within a budget of memory. */
#ifndef FRONTENDS_FB_RENDER_PICTURE_CACHE_H
#define FRONTENDS_FB_RENDER_PICTURE_CACHE_H

#include "frontends/fb/render/layout.h"
#include "screen/graphics.h"
#include "zmachine/story/blorb_pictures.h"

struct gallery;

enum { GALLERY_BUDGET = 32 * 1024 * 1024 }; /* Bytes. One picture alone may exceed it. */

/* Borrows the Blorb, which may be NULL. Returns NULL when out of memory. */
struct gallery *gallery_new(const struct blorb *blorb);
void gallery_free(struct gallery *gallery); /* Accepts NULL. */

struct layout_art gallery_art(const struct gallery *gallery);

/* What the screen model needs. It lasts as long as the gallery, and follows each new layout. */
const struct screen_graphics *gallery_graphics(const struct gallery *gallery);
void gallery_fit(struct gallery *gallery, const struct layout *layout);

/* At its own size, and valid until the gallery is next used. NULL if there is nothing to draw. */
pixman_image_t *gallery_image(struct gallery *gallery, struct screen_picture picture);
bool gallery_is_photograph(const struct gallery *gallery, uint16_t number);
size_t gallery_bytes_held(const struct gallery *gallery);

/* Whether a picture has been skipped since the last call. Each is reported once at most. */
bool gallery_take_warning(struct gallery *gallery, struct zm_error *warning);

/* For the caller to release. Returns NULL on failure. */
pixman_image_t *gallery_decode(const struct blorb_picture *picture, struct zm_error *err);

#endif
