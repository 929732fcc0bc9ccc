#include "frontends/common/session/saving/played_stories.h"

#include <dirent.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/system.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/formats/story_archive.h"
#include "frontends/common/session/saving/autosave_slots.h"
#include "frontends/common/session/saving/save_list.h"
#include "screen/capture.h"
#include "zmachine/story/iff.h"

#define PATH_CHUNK "Path"

/* Only the folder is resolved, since settings and a Blorb go by the name that the player used. */
void played_stories_note_path(const struct story_file *file, struct zm_buffer *snapshot)
{
    struct path given, folder;
    const char *outer = story_archive_split(file->path, &given) ? given.name : file->path;
    const char *name = file->path + (path_file_name(outer) - outer);
    if (file->story.bytes == story_file_demo || snapshot->failed ||
        !path_format(&given, ZM_IGNORE_ERROR, "%.*s.", (int)(name - file->path), file->path) ||
        !realpath(given.name, folder.name))
        return;
    const size_t chunk = iff_begin(snapshot, PATH_CHUNK);
    zm_buffer_append_text(snapshot, folder.name);
    zm_buffer_append_text(snapshot, folder.name[1] ? "/" : "");
    zm_buffer_append_text(snapshot, name);
    iff_end(snapshot, chunk);
    iff_end(snapshot, IFF_FIRST_MARK);
}

static bool find_chunk(const uint8_t *bytes, size_t size, const char *id, struct iff_chunk *chunk)
{
    struct iff_chunk form;
    return iff_is_form(bytes, size, SNAPSHOT_FORM) &&
           iff_open(bytes, size, &form, ZM_IGNORE_ERROR) && iff_find(&form, id, chunk);
}

bool played_stories_path_in(const uint8_t *bytes, size_t size, char **path)
{
    struct iff_chunk chunk;
    *path = NULL;
    if (!find_chunk(bytes, size, PATH_CHUNK, &chunk) || chunk.size == 0 || chunk.size >= PATH_MAX ||
        chunk.data[0] != '/')
        return true;
    *path = strndup((const char *)chunk.data, chunk.size);
    return *path != NULL;
}

static void append_row(struct zm_buffer *status, const uint16_t *cell)
{
    for (size_t length = 0, gap = 0; *cell && length < MAX_STATUS_LENGTH; cell++) {
        if (*cell == ' ') {
            gap++;
        } else if (*cell != GRID_CONTINUATION && !zm_is_unquotable(*cell)) {
            if (gap > 0 && length > 0)
                zm_buffer_append_text(status, gap > 1 ? "\t" : " ");
            utf8_append(status, cell, 1);
            length++;
            gap = 0;
        }
    }
}

/* Version 6 has no one place for a status line. */
bool played_stories_status_in(const uint8_t *bytes, size_t size, int version,
                              struct zm_buffer *status)
{
    struct iff_chunk chunk;
    if (version == 6 || !find_chunk(bytes, size, "Scrn", &chunk))
        return true;
    bool damaged = false;
    struct screen *like = screen_new(&(struct screen_setup){
        .columns = 1, .rows = 1, .metrics = &cell_metrics, .version = version });
    struct screen *screen =
        like ? screen_deserialise(like, chunk.data, chunk.size, &damaged) : NULL;
    const bool read = screen || damaged;
    if (screen && screen_grid_rows(screen) > 0)
        append_row(status, screen_upper_row(screen, 0).text);
    screen_free(screen);
    screen_free(like);
    return read && !status->failed;
}

/* A file that cannot be read is as good as empty. Returns false when out of memory. */
static bool read_autosave(const struct played_story *story, struct zm_buffer *file)
{
    struct path data, path;
    struct zm_error err;
    return (path_data_folder(&data, &err) &&
            path_format(&path, &err, "%s/%s/%s", data.name, story->id.name, story->autosave) &&
            file_read(path.name, MAX_AUTOSAVE, file, &err)) ||
           err.kind != ZM_ERROR_NO_MEMORY;
}

char *played_stories_status(const struct played_story *story, int version)
{
    struct zm_buffer file = { 0 }, status = { 0 };
    const bool read = read_autosave(story, &file) &&
                      played_stories_status_in(file.bytes, file.size, version, &status);
    const char *text = utf8_string(&status);
    char *copy = read && !status.failed ? strdup(text) : NULL;
    zm_buffer_free(&file);
    zm_buffer_free(&status);
    return copy;
}

/* As the next start does, this prefers any game in progress to one that has ended. */
static bool find_autosave(const char *data, const char *id, struct played_story *story)
{
    struct path path;
    *story = (struct played_story){ .ended = true };
    DIR *folder = strlen(id) < sizeof story->id.name && fnmatch("ZCODE-*", id, 0) == 0 &&
                          path_format(&path, ZM_IGNORE_ERROR, "%s/%s", data, id)
                      ? opendir(path.name)
                      : NULL;
    if (!folder)
        return false;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        const char *name = entry->d_name;
        const bool ended = fnmatch("autosave-?.ended", name, 0) == 0;
        struct stat file;
        if ((!ended && fnmatch("autosave-?.last", name, 0) != 0 &&
             fnmatch("autosave-?.before", name, 0) != 0) ||
            fstatat(dirfd(folder), name, &file, 0) != 0 || !S_ISREG(file.st_mode))
            continue;
        const int64_t time = (int64_t)((uint64_t)file.st_mtime * 1000000000 +
                                       (uint64_t)system_modified_time(&file).tv_nsec);
        const bool is_later = time > story->time || (time == story->time && strstr(name, ".last"));
        if (ended == story->ended ? is_later : story->ended) {
            *story = (struct played_story){ .time = time, .ended = ended };
            memcpy(story->autosave, name, strlen(name) + 1);
        }
    }
    closedir(folder);
    memcpy(story->id.name, id, strlen(id) + 1);
    return story->autosave[0] != '\0';
}

static int latest_first(const void *first, const void *second)
{
    const struct played_story *a = first, *b = second;
    return (a->time < b->time) - (a->time > b->time);
}

bool played_stories_read(struct played_stories *played)
{
    struct path data;
    struct zm_buffer found = { 0 };
    struct played_story story;
    DIR *folder = path_data_folder(&data, ZM_IGNORE_ERROR) ? opendir(data.name) : NULL;
    for (const struct dirent *entry; folder && (entry = readdir(folder));)
        if (find_autosave(data.name, entry->d_name, &story))
            zm_buffer_append(&found, &story, sizeof story);
    if (folder)
        closedir(folder);
    *played =
        (struct played_stories){ (struct played_story *)found.bytes, found.size / sizeof story };
    if (played->count > 0)
        qsort(played->stories, played->count, sizeof story, latest_first);
    played->count = played->count < MAX_PLAYED_STORIES ? played->count : MAX_PLAYED_STORIES;

    bool whole = !found.failed;
    for (size_t i = 0; whole && i < played->count; i++) {
        struct zm_buffer file = { 0 };
        whole = read_autosave(&played->stories[i], &file) &&
                played_stories_path_in(file.bytes, file.size, &played->stories[i].path);
        zm_buffer_free(&file);
    }
    return whole;
}

void played_stories_release(struct played_stories *played)
{
    for (size_t i = 0; i < played->count; i++)
        free(played->stories[i].path);
    free(played->stories);
    *played = (struct played_stories){ 0 };
}
