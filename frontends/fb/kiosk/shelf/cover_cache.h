/* Makes the covers of one shelf, and keeps those that were wanted last. */
#ifndef FRONTENDS_FB_KIOSK_SHELF_COVER_CACHE_H
#define FRONTENDS_FB_KIOSK_SHELF_COVER_CACHE_H

#include "frontends/fb/kiosk/shelf/story_info.h"

enum { MOST_COVERS = 96, MOST_COVER_PIXELS = 4 * 1024 * 1024 };

struct kept_cover {
    const struct card *card;
    pixman_image_t *picture;
};

/* Starts zeroed. */
struct covers {
    struct kept_cover kept[MOST_COVERS]; /* The latest first. */
    size_t count;
    struct type *type; /* Opened when a title first has to be set. */
    bool lacks_type;
};

/* Returns a reference of the caller's own, or NULL when out of memory. */
pixman_image_t *covers_get(struct covers *covers, struct card *card, const struct listing *listing,
                           int width, int height);

/* For when the cards change. */
void covers_forget(struct covers *covers);
void covers_release(struct covers *covers);

#endif
