/* What the kiosk's shelf and the story picker share, in finding a folder's stories and titles. */
#pragma once

#include <stdbool.h>

#define DEMO_TITLE "Missing the Point"
#define DEMO_AUTHOR "The Millipoint project"
#define DEMO_HEADLINE "A bedtime story"
#define DEMO_BLURB "A ten-minute story, and a good place to start if you have never played one."

/* Looks at a file's first bytes. That saves reading the whole of a manual or a photograph, to learn
 * that it is one. */
bool story_finding_is_likely(const char *path);

/* A title that is fit to show: `given`, or if that is NULL or blank, one made from the file's name.
 * Free the result, which is NULL when out of memory. */
char *story_finding_title(const char *given, const char *file_name);
