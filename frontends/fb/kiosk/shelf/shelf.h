/* The stories in the keeper's folder, by section: the catalogue's first, and the rest by name.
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
    const char *name; /* Of the file, after any subfolder; or "demo". */
    const char *title, *author, *headline;
    const char *blurb;    /* Newlines part its paragraphs. */
    const char *language; /* A code of ISO 639, from the catalogue or the Blorb. */
    const char *opening, *suggestions;
    const char *age; /* As "8" or "8-12". */
    int minutes;     /* 0 if it is not known. */
    bool start_here;
};

/* Returns NULL if the folder cannot be listed. */
struct shelf *shelf_open(const char *folder, struct zm_error *err);
void shelf_close(struct shelf *shelf); /* Accepts NULL. */

/* At least 1. Files that have not been read yet count as stories, so it may fall. */
size_t shelf_count(const struct shelf *shelf);

/* Whether the folder has no story, so that the demo stands in. */
bool shelf_is_bare(const struct shelf *shelf);

/* How many of the files read so far should have been stories, and were not. */
size_t shelf_broken_count(const struct shelf *shelf);

/* Returns NULL past the end. The story lasts until shelf_refresh() is true, and so does its index
 * unless shelf_count() changes. */
const struct shelf_story *shelf_story(struct shelf *shelf, size_t index);

/* ---- Sections. Number 0 is the front, which has the stories to start with, then the other
 * sections, and then the stories that are in none. */

struct shelf_item {
    size_t story;   /* For a section, its first. */
    size_t section; /* 0 for a story. */
};

/* It may fall, as shelf_count() does. It is 0 for a section that there is not. */
size_t shelf_item_count(const struct shelf *shelf, size_t section);
struct shelf_item shelf_item(const struct shelf *shelf, size_t section, size_t place);
const char *shelf_section_name(const struct shelf *shelf, size_t section);

/* ---- Covers */

enum cover_source { COVER_MADE, COVER_KEEPERS, COVER_BLORBS, COVER_TITLE_ART, COVER_ICON };

struct cover_shape {
    enum cover_source source;
    double aspect; /* Width over height; 0 until it is known. */
};

struct cover_shape shelf_cover_shape(struct shelf *shelf, size_t index);

/* An opaque picture of just this size, which looks best in that shape. Release it with
 * pixman_image_unref(). Returns NULL past the end, or when out of memory. */
pixman_image_t *shelf_cover(struct shelf *shelf, size_t index, int width, int height);

/* Reads ahead a little, and looks for changes to the folder. Call it about once a second, unless
 * a story is being played. Returns true if the shelf should be laid out again. */
bool shelf_refresh(struct shelf *shelf);
