#include "frontends/regress/report/source_search.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* Inform adds the extension only to a name that has none. */
static bool find_in(const char *folder, const char *name, const char *extension, struct path *found)
{
    struct path path;
    struct stat status;
    return path_format(&path, ZM_IGNORE_ERROR, "%s/%s%s", *name == '/' ? "" : folder, name,
                       strchr(path_file_name(name), '.') ? "" : extension) &&
           stat(path.name, &status) == 0 && S_ISREG(status.st_mode) &&
           realpath(path.name, found->name) && !strchr(found->name, '\n');
}

/* For an include path such as lib/ or src/. If two subfolders have the name, it is not found. */
static bool find_below(const char *folder, const char *name, struct path *found)
{
    DIR *listing = opendir(folder);
    int matches = 0;
    for (const struct dirent *entry; listing && (entry = readdir(listing));) {
        struct path subfolder, match;
        if (*entry->d_name != '.' &&
            path_format(&subfolder, ZM_IGNORE_ERROR, "%s/%s", folder, entry->d_name) &&
            find_in(subfolder.name, name, ".h", &match)) {
            *found = match;
            matches++;
        }
    }
    if (listing)
        closedir(listing);
    return matches == 1;
}

static void cut_to_folder(struct path *absolute)
{
    *strrchr(absolute->name, '/') = '\0';
}

bool source_search(const struct debug_file *debug_file, size_t index, struct path *found)
{
    const struct zm_symbols *symbols = &debug_file->symbols;
    const char *first = symbols->names + symbols->files[0];
    const char *name = symbols->names + symbols->files[index];

    /* Inform writes its debugging file in the folder that it is run in, but the file may be moved.
     */
    struct path compiled_in = debug_file->absolute;
    cut_to_folder(&compiled_in);
    const bool has_first =
        find_in(compiled_in.name, first, ".inf", found) || find_in(".", first, ".inf", found);
    if (index == 0)
        return has_first;

    struct path beside_first = has_first ? *found : debug_file->absolute;
    cut_to_folder(&beside_first);
    const char *const folders[] = { beside_first.name, compiled_in.name, "." };
    const size_t count = sizeof folders / sizeof *folders;
    name += *name == '>'; /* That asks for the folder of the file that includes it. */
    for (size_t i = 0; i < 2 * count; i++)
        if (i < count ? find_in(folders[i], name, ".h", found)
                      : find_below(folders[i - count], name, found))
            return true;
    return false;
}
