/* A story's debugging file. It is large, so it is not read until its symbols are needed. */
#pragma once

#include "frontends/common/base/files.h"
#include "frontends/common/formats/story_file.h"
#include "zmachine/debug/symbols.h"

struct debug_file {
    /* NULL if there is nothing left to read. It is a pointer so that a session can call it, and the
     * library, which never does, need not link the XML parser. */
    void (*read)(struct debug_file *file);

    const struct zm_story *story;
    struct path path;     /* For messages. */
    struct path absolute; /* The working folder may have changed by the time that it is read. */
    struct zm_symbols symbols;
    struct zm_error ignored; /* One line that names the file and says why; otherwise empty. */
};

/* Chooses `named` or, if that is NULL, any gameinfo.dbg beside the story. Borrows the story. Fails
 * only if the named file is not there, and then there is nothing to close. */
bool debug_file_open(struct debug_file *file, const struct story_file *story, const char *named,
                     struct zm_error *err);
void debug_file_close(struct debug_file *file); /* Accepts a zeroed one. */

/* NULL if there is no file, or it is being ignored. */
static inline const struct zm_symbols *debug_file_symbols(struct debug_file *file)
{
    if (file->read)
        file->read(file);
    return file->symbols.routine_count > 0 ? &file->symbols : NULL;
}
