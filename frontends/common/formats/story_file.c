#include "frontends/common/formats/story_file.h"

#include <dirent.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "frontends/common/formats/story_archive.h"
#include "zmachine/story/amsdos.h"

enum { EARLY_SOUND_FLAG = 1 << 4 }; /* The Lurking Horror sets what later meant undo (11.1). */

const struct blorb *story_file_resources(const struct story_file *file)
{
    return file->resources.index ? &file->resources : NULL;
}

const struct zm_buffer *story_file_described_by(const struct story_file *file)
{
    const bool is_apart = file->resources.index && file->resource_contents.size > 0;
    return is_apart ? &file->resource_contents : &file->contents;
}

/* Before version 6 the same bit asks for font 3. */
bool story_file_wants_pictures(const struct story_file *file)
{
    return file->story.version == 6 && file->story.bytes[ZM_HEADER_FLAGS2_LOW] & ZM_FLAG_PICTURES;
}

bool story_file_wants_sound(const struct story_file *file)
{
    const int flag = file->story.version < 5 ? EARLY_SOUND_FLAG : ZM_FLAG_SOUND;
    return file->story.bytes[ZM_HEADER_FLAGS2_LOW] & flag;
}

static bool use_blorb(struct story_file *file, const struct zm_buffer *contents,
                      struct zm_error *err)
{
    const uint8_t *bytes = contents->bytes;
    size_t size = contents->size;
    struct blorb blorb;
    if (!amsdos_unwrap(&bytes, &size, err))
        return false;
    if (!blorb_recognise(bytes, size))
        return zm_fail(err, "not a Blorb of pictures or sounds");
    if (!blorb_open(bytes, size, &blorb, err))
        return false;
    file->resources = blorb;
    return true;
}

static bool read_resources(struct story_file *file, const char *path, struct zm_error *err)
{
    zm_buffer_free(&file->resource_contents);
    return file_read(path, MAX_STORY_FILE, &file->resource_contents, err) &&
           (use_blorb(file, &file->resource_contents, err) || zm_blame(err, path));
}

static bool is_blorb_called(const char *name, const char *stem)
{
    const size_t length = strlen(stem);
    return strncasecmp(name, stem, length) == 0 &&
           (strcasecmp(name + length, ".blb") == 0 || strcasecmp(name + length, ".blorb") == 0);
}

/* Files from old discs come in any letter case. Of several, the choice must not be left to the
 * order of the folder. Leaves `name` empty if there is none. */
static void find_blorb(const char *folder, const char *stem, char name[NAME_MAX + 1])
{
    *name = '\0';
    DIR *listing = opendir(*folder ? folder : ".");
    if (!listing)
        return;
    for (const struct dirent *entry; (entry = readdir(listing));)
        if (is_blorb_called(entry->d_name, stem) && (!*name || strcmp(entry->d_name, name) < 0))
            snprintf(name, NAME_MAX + 1, "%s", entry->d_name);
    closedir(listing);
}

void story_file_stem(const struct story_file *file, char *stem, size_t size)
{
    char unpacked[NAME_MAX + 1];
    const char *dot = strrchr(file->path, '.');
    path_stem(file->path, unpacked, sizeof unpacked);
    path_stem(dot && strcasecmp(dot, ".gz") == 0 ? unpacked : file->path, stem, size);
}

bool story_file_is_in(const struct story_file *file, const char *path)
{
    struct path archive;
    return file_is_same(path,
                        story_archive_split(file->path, &archive) ? archive.name : file->path);
}

static bool read_resources_beside(struct story_file *file, struct zm_error *err)
{
    const char *slash = strrchr(file->path, '/');
    struct path folder, path;
    char stem[NAME_MAX + 1], name[NAME_MAX + 1];
    if (!path_format(&folder, err, "%.*s", slash ? (int)(slash + 1 - file->path) : 0, file->path))
        return false;
    story_file_stem(file, stem, sizeof stem);
    find_blorb(folder.name, stem, name);
    if (!*name)
        return zm_fail(err, "%s%s.blb: not found, so the story goes without its %s", folder.name,
                       stem, story_file_wants_pictures(file) ? "pictures" : "sounds");
    return path_format(&path, err, "%s%s", folder.name, name) &&
           read_resources(file, path.name, err);
}

static void find_resources(struct story_file *file)
{
    const bool wanted = story_file_wants_pictures(file) || story_file_wants_sound(file);
    struct zm_error err;
    if (use_blorb(file, &file->contents, &err) || (!wanted && file->story.version != 6)) {
        zm_buffer_free(&file->resource_contents); /* An archive may have offered some. */
        return;
    }
    const bool found =
        file->resource_contents.size > 0
            ? use_blorb(file, &file->resource_contents, &err) || zm_blame(&err, file->path)
            : read_resources_beside(file, &err);
    if (!found && wanted)
        file->missing_resources = err;
}

static bool read_story(struct story_file *file, const char *path, struct zm_error *err)
{
    if (!path)
        return zm_story_open(story_file_demo, story_file_demo_size, &file->story, err);
    return story_archive_read(path, &file->contents, &file->resource_contents, err) &&
           (zm_story_open(file->contents.bytes, file->contents.size, &file->story, err) ||
            zm_blame(err, path));
}

bool story_file_open_with(struct story_file *file, const char *path, const char *resources,
                          struct zm_error *err)
{
    *file = (struct story_file){ .path = path ? path : "demo" };
    if (!read_story(file, path, err) || (resources && !read_resources(file, resources, err))) {
        story_file_close(file);
        return false;
    }
    if (path && !resources)
        find_resources(file);
    return true;
}

bool story_file_open(struct story_file *file, const char *path, struct zm_error *err)
{
    return story_file_open_with(file, path, NULL, err);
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
    zm_buffer_free(&file->resource_contents);
}
