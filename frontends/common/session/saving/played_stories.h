/* Which stories have been played, when, from which file and how far. The autosaves say all of it,
 * so there is no separate record that could disagree with them. */
#pragma once

#include <time.h>

#include "frontends/common/base/files.h"
#include "frontends/common/formats/story_file.h"

enum { MAX_PLAYED_STORIES = 2000, MAX_STATUS_LENGTH = 200 };

struct played_story {
    struct story_id id;
    char autosave[sizeof "autosave-N.before"]; /* The newest in its folder. */
    int64_t time;                              /* In nanoseconds since 1970. */
    bool ended;
    char *path; /* NULL if the autosave does not say, as for the demo and in release 0.1.0. */
};

struct played_stories {
    struct played_story *stories; /* The latest first. */
    size_t count;
};

/* What cannot be read is left out, so this fails only when out of memory. Release it in any case.
 */
bool played_stories_read(struct played_stories *played);
void played_stories_release(struct played_stories *played);

/* The status line at which a story of this version was left, in UTF-8 with a tab for each gap. It
 * is empty if there was none. Free the result, which is NULL when out of memory. */
char *played_stories_status(const struct played_story *story, int version);

/* The same two facts from an autosave's bytes. These return false when out of memory. */
bool played_stories_path_in(const uint8_t *bytes, size_t size, char **path);
bool played_stories_status_in(const uint8_t *bytes, size_t size, int version,
                              struct zm_buffer *status);

/* Adds the story's path to a snapshot that is to be an autosave. */
void played_stories_note_path(const struct story_file *file, struct zm_buffer *snapshot);
