/* A story's pictures, decoded when they are needed and kept within a budget of memory. */
#pragma once

#include "frontends/fb/render/layout.h"
#include "screen/graphics.h"
#include "zmachine/story/blorb_pictures.h"

struct picture_cache;

enum { PICTURE_CACHE_BUDGET = 32 * 1024 * 1024 }; /* Bytes. One picture alone may exceed it. */

/* Borrows the Blorb, which may be NULL. Returns NULL when out of memory. */
struct picture_cache *picture_cache_new(const struct blorb *blorb);
void picture_cache_free(struct picture_cache *picture_cache); /* Accepts NULL. */

struct layout_art picture_cache_art(const struct picture_cache *picture_cache);

/* What the screen model needs. It lasts as long as the cache, and follows each new layout. */
const struct screen_graphics *picture_cache_graphics(const struct picture_cache *picture_cache);
void picture_cache_fit(struct picture_cache *picture_cache, const struct layout *layout);

/* At its own size, and valid until the cache is next used. NULL if there is nothing to draw. */
pixman_image_t *picture_cache_image(struct picture_cache *picture_cache,
                                    struct screen_picture picture);
bool picture_cache_is_photograph(const struct picture_cache *picture_cache, uint16_t number);
size_t picture_cache_bytes_held(const struct picture_cache *picture_cache);

/* Whether a picture has been skipped since the last call. Each is reported once at most. */
bool picture_cache_take_warning(struct picture_cache *picture_cache, struct zm_error *warning);

/* For the caller to release. Returns NULL on failure. */
pixman_image_t *picture_cache_decode(const struct blorb_picture *picture, struct zm_error *err);
