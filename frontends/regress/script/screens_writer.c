#include "frontends/regress/script/screens_writer.h"

#include <libgen.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/regress/script/test_file.h"

/* The file itself is not resolved, since a link may be moved to a newer build. */
bool screens_find_folder(const char *file, struct path *folder, struct zm_error *err)
{
    struct path copy, resolved;
    if (!path_format(&copy, err, "%s", file))
        return false;
    if (!realpath(dirname(copy.name), resolved.name))
        return fail_with_errno(err, file);
    return path_format(folder, err, "%s/", strcmp(resolved.name, "/") == 0 ? "" : resolved.name);
}

static bool write_path(const struct path *base, const char *setting, const char *file,
                       struct zm_buffer *out, struct zm_error *err)
{
    const char *slash = strrchr(file, '/');
    struct path folder;
    if (!screens_find_folder(file, &folder, err))
        return false;
    const char *from = base->name, *to = folder.name;
    size_t common = 0;
    for (size_t i = 0; from[i] && from[i] == to[i]; i++)
        common = from[i] == '/' ? i + 1 : common;
    zm_buffer_format(out, "%s ", setting);
    for (from += common; *from; from++)
        zm_buffer_append_text(out, *from == '/' ? "../" : "");
    zm_buffer_format(out, "%s%s\n", to + common, slash ? slash + 1 : file);
    return true;
}

bool screens_write_settings(const struct headless_setup *setup, const char *test,
                            struct zm_buffer *out, struct zm_error *err)
{
    struct path folder;
    zm_buffer_format(out, "screens %d\n", SCREENS_VERSION);
    if (!screens_find_folder(test, &folder, err) ||
        !write_path(&folder, "story", setup->story, out, err) ||
        (setup->resources && !write_path(&folder, "resources", setup->resources, out, err)) ||
        (setup->start && !write_path(&folder, "start", setup->start, out, err)))
        return false;
    zm_buffer_format(out, "%s %dx%d\nseed %u\n", setup->in_pixels ? "pixels" : "size", setup->width,
                     setup->height, setup->seed);
    if (setup->budget != headless_default_setup.budget)
        zm_buffer_format(out, "budget %lld\n", setup->budget);
    return true;
}

void screens_write_command(const char *command, struct zm_buffer *out)
{
    if (string_skip_blanks(command) != command || command[string_trimmed_length(command)] != '\0')
        zm_buffer_format(out, "\ntype \"%s\"\n", command);
    else
        zm_buffer_format(out, "\n>%s%s\n", *command ? " " : "", command);
}
