#include "frontends/common/session/saving/save_list.h"

#include <dirent.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "frontends/common/base/system.h"
#include "frontends/common/base/utf.h"
#include "zmachine/story/iff.h"

/* An annotation, since ckifzs rejects a save with a chunk of our own or with any IntD. */
#define PLACE_CHUNK "ANNO"
#define PLACE_LABEL "Place: "

enum { LARGEST_LISTED = 1024 * 1024 };

/* The place is the first thing on the top row, up to a gap. */
size_t save_list_find_place(const struct screen *screen, uint16_t place[MAX_PLACE_LENGTH])
{
    const uint16_t *cell = screen_grid_rows(screen) > 0 ? screen_upper_row(screen, 0).text : u"";
    size_t length = 0;
    while (*cell == ' ')
        cell++;
    for (; *cell && length < MAX_PLACE_LENGTH && !(cell[0] == ' ' && cell[1] <= ' '); cell++)
        if (*cell != GRID_CONTINUATION)
            place[length++] = *cell;
    return length;
}

void save_list_note_place(struct zm_buffer *save, const struct screen *screen)
{
    uint16_t place[MAX_PLACE_LENGTH];
    const size_t length = save_list_find_place(screen, place);
    if (length == 0)
        return;
    const size_t chunk = iff_begin(save, PLACE_CHUNK);
    zm_buffer_append_text(save, PLACE_LABEL);
    utf8_append(save, place, length);
    iff_end(save, chunk);
    iff_end(save, IFF_FIRST_MARK);
}

static void copy_place(const struct iff_chunk *chunk, struct listed_save *save)
{
    const size_t skip = strlen(PLACE_LABEL);
    if (chunk->size > skip && chunk->size - skip < sizeof save->place &&
        memcmp(chunk->data, PLACE_LABEL, skip) == 0)
        snprintf(save->place, sizeof save->place, "%.*s", (int)(chunk->size - skip),
                 chunk->data + skip);
}

static void read_place(const char *folder, struct listed_save *save)
{
    struct path path;
    struct zm_buffer file = { 0 };
    struct iff_chunk form, place;
    if (path_format(&path, ZM_IGNORE_ERROR, "%s/%s", folder, save->name) &&
        file_read(path.name, LARGEST_LISTED, &file, ZM_IGNORE_ERROR) &&
        (iff_is_form(file.bytes, file.size, "IFZS") ||
         iff_is_form(file.bytes, file.size, SNAPSHOT_FORM)) &&
        iff_open(file.bytes, file.size, &form, ZM_IGNORE_ERROR) &&
        iff_find(&form, PLACE_CHUNK, &place))
        copy_place(&place, save);
    zm_buffer_free(&file);
}

static bool is_newer(struct timespec a, struct timespec b)
{
    return a.tv_sec > b.tv_sec || (a.tv_sec == b.tv_sec && a.tv_nsec > b.tv_nsec);
}

static void insert(struct save_list *list, const char *name, struct timespec time)
{
    int at = list->count;
    list->total++;
    list->count += list->count < MAX_SAVES_LISTED;
    for (; at > 0 && is_newer(time, list->saves[at - 1].time); at--)
        if (at < MAX_SAVES_LISTED)
            list->saves[at] = list->saves[at - 1];
    if (at == MAX_SAVES_LISTED)
        return;
    list->saves[at] = (struct listed_save){ .time = time };
    snprintf(list->saves[at].name, sizeof list->saves[at].name, "%s", name);
}

bool save_list_accepts_name(const char *name)
{
    const char *ending = strrchr(name, '.');
    return ending && (strcasecmp(ending, ".qzl") == 0 || strcasecmp(ending, ".sav") == 0);
}

void save_list_read(struct save_list *list, const char *folder)
{
    list->count = list->total = 0;
    DIR *entries = opendir(folder);
    if (!entries)
        return;
    struct stat status;
    for (const struct dirent *entry; (entry = readdir(entries));)
        if (save_list_accepts_name(entry->d_name) &&
            fstatat(dirfd(entries), entry->d_name, &status, 0) == 0 && S_ISREG(status.st_mode))
            insert(list, entry->d_name, system_modified_time(&status));
    closedir(entries);
    for (int i = 0; i < list->count; i++)
        read_place(folder, &list->saves[i]);
}
