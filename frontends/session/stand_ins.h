/* Zork Zero has no text-only form: it takes its layout from the sizes of pictures, and begins
 * chapters with a picture of a letter. Where it has no pictures, these stand in for them. */
#ifndef FRONTENDS_SESSION_STAND_INS_H
#define FRONTENDS_SESSION_STAND_INS_H

#include "screen/v6/v6.h"
#include "zmachine/story/story.h"

struct stand_in {
    int height, width; /* In units. */
    uint16_t letter;   /* What to print in its place, or 0. */
};

/* Only release 393, whose picture numbers these are. */
bool is_zork_zero(const struct zm_story *story);

struct stand_in stand_in_for(uint16_t picture, struct v6_size screen);

#endif
