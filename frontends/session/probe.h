/* Finds how wide a screen a story insists on, by trying it. */
#ifndef FRONTENDS_SESSION_PROBE_H
#define FRONTENDS_SESSION_PROBE_H

#include "frontends/session/story_file.h"
#include "zmachine/host.h"

/* The fewest columns with which the story starts as it does with 80, or 0 if 20 will do. It
 * touches no file. */
int story_least_columns(const struct story_file *file, struct zm_display display);

#endif
