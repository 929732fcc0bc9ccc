/* Lays the story picker out on its screen. */
#pragma once

#include "frontends/common/picker/story_picker.h"

/* Also notes where the list is, and scrolls it so that the selected story is in view. */
void picker_draw(struct story_picker *picker);

/* The index in the list of the story at this position among the matches. */
static inline int picker_index_of(const struct story_picker *picker, int position)
{
    return ((const int *)picker->matches.bytes)[position];
}
