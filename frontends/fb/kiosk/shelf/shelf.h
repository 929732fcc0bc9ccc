/* The stories in the keeper's folder: the catalogue's first, in its order, and the rest by name.
 * A file is read only when its turn comes, so a long shelf opens as fast as a short one. Whatever
 * is broken is logged and left out. */
#pragma once

#include <pixman.h>
#include <stddef.h>

#include "zmachine/error.h"

struct shelf;

/* The text is UTF-8, and "" when it is not known. There is always a name and a title. */
struct shelf_story {
    const char *path; /* For story_file_open(), so NULL for the demo. */
    const char *name; /* Of the file, or "demo". */
    const char *title, *author, *headline;
    const char *blurb;    /* Newlines part its paragraphs. */
    const char *language; /* A code of ISO 639, from the catalogue or the Blorb. */
    const char *opening, *suggestions;
};

/* Returns NULL if the folder cannot be listed. */
struct shelf *shelf_open(const char *folder, struct zm_error *err);
void shelf_close(struct shelf *shelf); /* Accepts NULL. */

/* At least 1. Files that have not been read yet count as stories, so it may fall. */
size_t shelf_count(const struct shelf *shelf);

/* Whether the folder has no story, so that the demo stands in. */
bool shelf_is_bare(const struct shelf *shelf);

/* Returns NULL past the end. The story, and its index, last until shelf_refresh() is true. */
const struct shelf_story *shelf_story(struct shelf *shelf, size_t index);

/* An opaque picture of just this size, which looks best at 3 wide by 4 high. Release it with
 * pixman_image_unref(). Returns NULL past the end, or when out of memory. */
pixman_image_t *shelf_cover(struct shelf *shelf, size_t index, int width, int height);

/* Reads ahead a little, and looks for changes to the folder. Call it about once a second, unless
 * a story is being played. Returns true if the shelf should be laid out again. */
bool shelf_refresh(struct shelf *shelf);
