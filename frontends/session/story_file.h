/* A story read from a file, or the built-in demo. */
#ifndef FRONTENDS_SESSION_STORY_FILE_H
#define FRONTENDS_SESSION_STORY_FILE_H

#include "zmachine/buffer.h"
#include "zmachine/story/story.h"

struct story_file {
    const char *path; /* Borrowed. For messages, and for naming saves. */
    struct zm_buffer contents;
    struct zm_story story;
};

/* A NULL path gives the demo. After a failure there is nothing to close. */
bool story_file_open(struct story_file *file, const char *path, struct zm_error *err);
void story_file_close(struct story_file *file);

/* ZCODE-RELEASE-SERIAL-CHECKSUM. It comes from the header, so it survives renaming or rewrapping.
 */
struct story_id {
    char name[sizeof "ZCODE-65535-YYMMDD-FFFF"];
};

struct story_id story_file_id(const struct story_file *file);

/* The build makes these from docs/demo/. */
extern const uint8_t demo_story[];
extern const size_t demo_story_size;

#endif
