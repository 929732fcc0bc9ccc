#include "frontends/session/story_file.h"

#include <stdio.h>

#include "frontends/session/files.h"

/* A Blorb with music can be large. */
enum { MAX_STORY_FILE = 256 * 1024 * 1024 };

bool story_file_open(struct story_file *file, const char *path, struct zm_error *err)
{
    *file = (struct story_file){ .path = path ? path : "demo" };
    if (!path)
        return zm_story_open(demo_story, demo_story_size, &file->story, err);

    if (file_read(path, MAX_STORY_FILE, &file->contents, err) &&
        (zm_story_open(file->contents.bytes, file->contents.size, &file->story, err) ||
         zm_blame(err, path)))
        return true;
    story_file_close(file);
    return false;
}

struct story_id story_file_id(const struct story_file *file)
{
    struct story_id id;
    snprintf(id.name, sizeof id.name, "ZCODE-%u-%s-%04X", file->story.release, file->story.serial,
             file->story.checksum);
    return id;
}

void story_file_close(struct story_file *file)
{
    zm_buffer_free(&file->contents);
}
