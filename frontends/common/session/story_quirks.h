/* All that Millipoint knows about particular stories. No other file tests which story it has. */
#pragma once

#include "screen/v6/v6.h"
#include "zmachine/host.h"
#include "zmachine/story/story.h"

/* The interpreter number to tell the story, when the player has not chosen one. */
uint8_t story_quirks_interpreter(const struct zm_story *story, uint8_t frontends_own);

/* What version 6's windows must do differently for this story on this display. */
struct v6_quirks story_quirks_for_windows(const struct zm_story *story,
                                          const struct zm_display *display);

/* ---- Zork Zero takes its layout from the sizes of pictures, and it and Shogun have puzzles that
 * are only drawn. Where they have no pictures, text stands in for those. */

/* In units. Returns false if the picture has no stand-in. */
bool story_quirks_picture_size(const struct zm_story *story, uint16_t picture,
                               struct v6_size screen, int *height, int *width);

/* ASCII, with '\n' between its rows. It is not terminated, and may be empty. */
struct stand_in {
    const char *text;
    size_t length;
    bool is_initial; /* The first letter of a paragraph, which belongs at the cursor. */
};

struct stand_in story_quirks_stand_in(const struct zm_story *story, uint16_t picture);
