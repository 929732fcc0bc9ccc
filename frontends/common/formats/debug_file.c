#include "frontends/common/formats/debug_file.h"

#include <unistd.h>

#include "frontends/common/formats/debug_xml.h"

enum { MAX_DEBUG_FILE = 256 * 1024 * 1024 };

static void read_symbols(struct debug_file *file)
{
    struct zm_buffer contents = { 0 };
    struct zm_error cause;
    file->read = NULL;
    if (!file_read(file->absolute.name, MAX_DEBUG_FILE, &contents, &cause) ||
        !debug_xml_read(contents.bytes, contents.size, file->story, &file->symbols, &cause))
        zm_set_error(&file->ignored, "%.400s is ignored: %.600s", file->path.name, cause.message);
    zm_buffer_free(&contents);
}

static bool make_absolute(struct debug_file *file, struct zm_error *err)
{
    struct path folder = { "" };
    const char *path = file->path.name;
    if (*path != '/' && !getcwd(folder.name, sizeof folder.name))
        return fail_with_errno(err, path);
    return path_format(&file->absolute, err, "%s%s%s", folder.name, *path == '/' ? "" : "/", path);
}

bool debug_file_open(struct debug_file *file, const struct story_file *story, const char *named,
                     struct zm_error *err)
{
    *file = (struct debug_file){ .story = &story->story };
    const int folder_length = (int)(path_file_name(story->path) - story->path);
    const bool found =
        (named ? path_format(&file->path, err, "%s", named)
               : path_format(&file->path, err, "%.*sgameinfo.dbg", folder_length, story->path)) &&
        (access(file->path.name, F_OK) == 0 || fail_with_errno(err, file->path.name)) &&
        make_absolute(file, err);
    file->read = found ? read_symbols : NULL;
    return found || !named;
}

void debug_file_close(struct debug_file *file)
{
    zm_symbols_release(&file->symbols);
}
