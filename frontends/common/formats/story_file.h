/* A story read from a file, or the built-in demo. */
#pragma once

#include "zmachine/buffer.h"
#include "zmachine/story/blorb.h"
#include "zmachine/story/story.h"

struct story_file {
    const char *path; /* Borrowed. For messages, and for naming saves. */
    struct zm_buffer contents;
    struct zm_story story;

    struct blorb resources; /* Use story_file_resources(). */
    struct zm_buffer resource_contents;
    struct zm_error
        missing_resources; /* Why there are none, for a story that asks for some. Else empty. */
};

/* A NULL path gives the demo. After a failure there is nothing to close. The resources are those
 * of the story's own Blorb, or, if it asks for any, of a .blb or .blorb of the same name. The
 * path may be that of an archive, or of a story in one: see story_archive.h. */
bool story_file_open(struct story_file *file, const char *path, struct zm_error *err);

/* The same, but unless `resources` is NULL they come from that file, which must be usable. */
bool story_file_open_with(struct story_file *file, const char *path, const char *resources,
                          struct zm_error *err);
void story_file_close(struct story_file *file);

/* The name of its file, without the extension or a .gz after that. */
void story_file_stem(const struct story_file *file, char *stem, size_t size);

/* Whether writing to `path` would replace the story, or the archive that it is in. */
bool story_file_is_in(const struct story_file *file, const char *path);

/* Its pictures and sounds, or NULL. */
const struct blorb *story_file_resources(const struct story_file *file);

/* The file that has its title and cover, if any has: the separate Blorb, or else its own. */
const struct zm_buffer *story_file_described_by(const struct story_file *file);

/* As its header says. A story that only bleeps may say that it wants sound. */
bool story_file_wants_pictures(const struct story_file *file);
bool story_file_wants_sound(const struct story_file *file);

/* ZCODE-RELEASE-SERIAL-CHECKSUM. It comes from the header, so it survives renaming or rewrapping.
 */
struct story_id {
    char name[sizeof "ZCODE-65535-YYMMDD-FFFF"];
};

struct story_id story_file_id(const struct story_file *file);

/* The build makes these from docs/demo/. */
extern const uint8_t story_file_demo[];
extern const size_t story_file_demo_size;
