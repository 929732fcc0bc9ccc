#include "frontends/common/formats/story_archive.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "frontends/common/formats/known_titles.h"
#include "zmachine/story/amsdos.h"
#include "zmachine/story/blorb.h"
#include "zmachine/story/story.h"

enum { LAST_VERSION = 8, MAX_NAMES_QUOTED = 300, TAR_MARK_AT = 257 };

static bool has_extension(const char *name, const char *extensions)
{
    const char *dot = strrchr(name, '.');
    char word[16];
    return dot && snprintf(word, sizeof word, "%s ", dot) < (int)sizeof word &&
           strcasestr(extensions, word);
}

/* The other systems' games are here so that the error can say what they are. */
static bool is_named_as_game(const char *name)
{
    return !*name || has_extension(name, ".z1 .z2 .z3 .z4 .z5 .z6 .z7 .z8 .zblorb .zlb "
                                         ".ulx .gblorb .gam .t3 ");
}

/* macOS adds a ._NAME for each file, which holds its attributes. */
static bool is_hidden(const char *name)
{
    return path_file_name(name)[0] == '.';
}

/* A bare story has no signature, so among an archive's odd files it takes a header that is dated,
 * or known, to pass for one. */
static bool starts_like_a_story(const struct zm_buffer *start)
{
    const uint8_t *bytes = start->bytes;
    if (start->size < ZM_HEADER_SIZE)
        return false;
    if (blorb_recognise(bytes, start->size) || amsdos_recognise(bytes, start->size))
        return true;
    char serial[ZM_SERIAL_LENGTH + 1];
    zm_clean_serial(bytes + ZM_HEADER_SERIAL, serial);
    return bytes[0] >= 1 && bytes[0] <= LAST_VERSION &&
           (strspn(serial, "0123456789") == ZM_SERIAL_LENGTH ||
            known_title_find(bytes, start->size));
}

static bool is_story(const struct zm_buffer *contents, struct zm_error *err)
{
    struct zm_story story;
    if (contents->size > TAR_MARK_AT + 5 && memcmp(contents->bytes + TAR_MARK_AT, "ustar", 5) == 0)
        return zm_fail(err, "a tar archive; unpack it and open the story inside");
    return zm_story_open(contents->bytes, contents->size, &story, err);
}

/* Damage to a member that cannot be a story is no matter, and is reported only if there is no story
 * at all. So is the reason why something named as a game is not one. */
static bool visit_stories(struct archive *archive, struct zm_buffer *contents,
                          story_archive_visitor *visit, void *context, struct zm_error *err)
{
    struct zm_error why_none = { .message = "the archive has no Z-machine story in it" }, cause;
    bool found = false;
    for (size_t i = 0; i < archive_count(archive); i++) {
        const char *name = archive_name(archive, i);
        const bool expected = is_named_as_game(name);
        if (is_hidden(name))
            continue;
        if (!expected && !archive_read(archive, i, AMSDOS_HEADER_SIZE, contents, &why_none)) {
            if (why_none.kind == ZM_ERROR_NO_MEMORY)
                return zm_fail_no_memory(err);
            continue;
        }
        if (!expected && !starts_like_a_story(contents))
            continue;
        if (!archive_read(archive, i, SIZE_MAX, contents, err))
            return false;
        if (is_story(contents, &cause)) {
            if (!visit(context, name, contents, err))
                return false;
            found = true;
        } else if (expected) {
            zm_set_error(&why_none, "%s%s%s", name, *name ? ": " : "", cause.message);
        }
    }
    if (!found)
        *err = why_none;
    return found;
}

struct found_stories {
    size_t count;
    const char *first;
    struct zm_buffer *contents; /* The first one's. */
    char names[MAX_NAMES_QUOTED + sizeof ", ..."];
    bool is_full;
};

static bool note_story(void *context, const char *name, const struct zm_buffer *contents,
                       struct zm_error *err)
{
    struct found_stories *found = context;
    const size_t length = strlen(found->names);
    const bool fits = length + strlen(", ") + strlen(name) <= MAX_NAMES_QUOTED;
    if (!found->is_full)
        snprintf(found->names + length, sizeof found->names - length, "%s%s", length ? ", " : "",
                 fits ? name : "...");
    found->is_full |= !fits;
    if (found->count++ > 0)
        return true;
    found->first = name;
    zm_buffer_append(found->contents, contents->bytes, contents->size);
    return !found->contents->failed || zm_fail_no_memory(err);
}

static bool read_only_story(struct archive *archive, const char *path, const char **name,
                            struct zm_buffer *contents, struct zm_error *err)
{
    struct found_stories found = { .contents = contents };
    struct zm_buffer member = { 0 };
    const bool listed = visit_stories(archive, &member, note_story, &found, err);
    zm_buffer_free(&member);
    *name = found.first;
    if (!listed || found.count == 1)
        return listed;
    zm_set_error(err, "the archive has %zu stories (%s); name one, as in '%s/%s'", found.count,
                 found.names, path, found.first);
    err->kind = ZM_ERROR_SEVERAL_STORIES;
    return false;
}

static bool read_named_story(struct archive *archive, const char *name, struct zm_buffer *contents,
                             struct zm_error *err)
{
    for (size_t i = 0; i < archive_count(archive); i++)
        if (strcmp(archive_name(archive, i), name) == 0)
            return archive_read(archive, i, SIZE_MAX, contents, err);
    return zm_fail(err, "the archive has no file called '%s'", name);
}

/* 2 for the story's own name in its own folder, 1 for that name in another, and otherwise 0. */
static int likeness(const char *story, const char *blorb)
{
    char story_stem[NAME_MAX + 1], blorb_stem[NAME_MAX + 1];
    path_stem(story, story_stem, sizeof story_stem);
    path_stem(blorb, blorb_stem, sizeof blorb_stem);
    const size_t folder = (size_t)(path_file_name(story) - story);
    if (strcasecmp(story_stem, blorb_stem) != 0)
        return 0;
    return strncmp(story, blorb, folder) == 0 && path_file_name(blorb) == blorb + folder ? 2 : 1;
}

/* A lone story also takes a lone Blorb of any name. */
static bool read_blorb(struct archive *archive, const char *story, bool is_alone,
                       struct zm_buffer *blorb, struct zm_error *err)
{
    size_t best = 0, count = 0;
    int best_likeness = -1;
    for (size_t i = 0; i < archive_count(archive); i++) {
        const char *name = archive_name(archive, i);
        if (is_hidden(name) || !has_extension(name, ".blb .blorb ") || strcmp(name, story) == 0)
            continue;
        count++;
        if (likeness(story, name) > best_likeness) {
            best_likeness = likeness(story, name);
            best = i;
        }
    }
    const bool belongs = best_likeness > 0 || (is_alone && count == 1);
    return !belongs || archive_read(archive, best, SIZE_MAX, blorb, err);
}

bool story_archive_unpack(struct archive *archive, const char *path, const char *name,
                          struct zm_buffer *contents, struct zm_buffer *blorb, struct zm_error *err)
{
    const bool is_alone = !name;
    return (is_alone ? read_only_story(archive, path, &name, contents, err)
                     : read_named_story(archive, name, contents, err)) &&
           (!blorb || read_blorb(archive, name, is_alone, blorb, err));
}

const char *story_archive_split(const char *path, struct path *file)
{
    struct stat status;
    if (stat(path, &status) == 0)
        return NULL;
    for (const char *slash = path; *slash && (slash = strchr(slash + 1, '/'));)
        if (path_format(file, ZM_IGNORE_ERROR, "%.*s", (int)(slash - path), path) &&
            stat(file->name, &status) == 0 && S_ISREG(status.st_mode))
            return slash + 1;
    return NULL;
}

static struct archive *open_packed(const struct zm_buffer *packed, struct zm_error *err)
{
    if (archive_recognise(packed->bytes, packed->size))
        return archive_open(packed->bytes, packed->size, err);
    zm_set_error(err, "not a folder or an archive");
    return NULL;
}

bool story_archive_read(const char *path, struct zm_buffer *contents, struct zm_buffer *blorb,
                        struct zm_error *err)
{
    struct path file;
    const char *name = story_archive_split(path, &file);
    path = name ? file.name : path;
    if (!file_read(path, MAX_STORY_FILE, contents, err))
        return false;
    if (!name && !archive_recognise(contents->bytes, contents->size))
        return true;

    struct zm_buffer packed = *contents;
    *contents = (struct zm_buffer){ 0 };
    struct archive *archive = open_packed(&packed, err);
    const bool done = archive && story_archive_unpack(archive, path, name, contents, blorb, err);
    archive_close(archive);
    zm_buffer_free(&packed);
    return done || zm_blame(err, path);
}

bool story_archive_list(const char *path, story_archive_visitor *visit, void *context,
                        struct zm_error *err)
{
    struct zm_buffer packed = { 0 }, member = { 0 };
    const bool is_read = file_read(path, MAX_STORY_FILE, &packed, err);
    struct archive *archive = is_read ? open_packed(&packed, err) : NULL;
    const bool done = archive && visit_stories(archive, &member, visit, context, err);
    archive_close(archive);
    zm_buffer_free(&member);
    zm_buffer_free(&packed);
    return is_read && (done || zm_blame(err, path));
}
