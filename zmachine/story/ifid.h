/* The name by which catalogues know a story, under the Treaty of Babel. */
#pragma once

#include "zmachine/story/story.h"

enum { IFID_SIZE = 64 }; /* With its zero. */

/* From the story alone. A Blorb's metadata takes precedence over this. */
void zm_story_ifid(const struct zm_story *story, char ifid[IFID_SIZE]);
