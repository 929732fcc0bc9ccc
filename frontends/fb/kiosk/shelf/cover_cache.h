/* Makes the covers of one shelf, and keeps those that were wanted last. */
#pragma once

#include "frontends/fb/kiosk/shelf/story_info.h"

#define MADE_COVER_ASPECT 0.75

enum { MAX_COVERS = 96, MAX_COVER_PIXELS = 4 * 1024 * 1024 };

struct kept_cover {
    const struct story_info *info;
    pixman_image_t *picture;
};

/* Starts zeroed. */
struct cover_cache {
    struct kept_cover kept[MAX_COVERS]; /* The latest first. */
    size_t count;
    struct kept_cover
        measured;      /* The art last read for its shape, since its cover is wanted next. */
    struct type *type; /* Opened when a title first has to be set. */
    bool lacks_type;
};

struct cover_shape cover_cache_shape(struct cover_cache *covers, struct story_info *info,
                                     const struct folder_listing *listing);

/* Returns a reference of the caller's own, or NULL when out of memory. */
pixman_image_t *cover_cache_get(struct cover_cache *covers, struct story_info *info,
                                const struct folder_listing *listing, int width, int height);

/* Call this when the shelf's stories change. */
void cover_cache_forget(struct cover_cache *covers);
void cover_cache_release(struct cover_cache *covers);
