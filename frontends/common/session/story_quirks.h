/* Zork Zero takes its layout from the sizes of pictures, and it and Shogun have puzzles that are
 * only drawn. Where they have no pictures, text stands in for those. */
#ifndef FRONTENDS_COMMON_SESSION_STORY_QUIRKS_H
#define FRONTENDS_COMMON_SESSION_STORY_QUIRKS_H

#include "screen/v6/v6.h"
#include "zmachine/story/story.h"

/* Each is one release, since others number their pictures differently. */
enum known_story { UNKNOWN_STORY, ZORK_ZERO, SHOGUN };
enum known_story story_quirks_recognise(const struct zm_story *story);

/* In units. Returns false if the picture has no stand-in. */
bool story_quirks_picture_size(enum known_story story, uint16_t picture, struct v6_size screen,
                               int *height, int *width);

/* ASCII, with '\n' between its rows. It is not terminated, and may be empty. */
struct stand_in {
    const char *text;
    size_t length;
    bool is_initial; /* The first letter of a paragraph, which belongs at the cursor. */
};

struct stand_in story_quirks_stand_in(enum known_story story, uint16_t picture);

#endif
