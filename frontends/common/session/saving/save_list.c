#include "frontends/common/session/saving/save_list.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "frontends/common/base/system.h"
#include "frontends/common/base/utf.h"
#include "zmachine/story/iff.h"
#include "zmachine/zmachine.h"

/* Annotations, since ckifzs rejects a save with a chunk of our own or with any IntD. */
#define NOTE_CHUNK "ANNO"
#define PLACE_LABEL "Place: "
#define SCORE_LABEL "Score: "

enum { FORM_HEADER = 12, CHUNK_HEADER = 8, STATUS_ROWS = 3 };
enum { MAX_FILES_OPENED = 1000, MAX_BYTES_READ = 32 * 1024 * 1024 }; /* In each folder. */

static const char *const folder_labels[SAVE_FOLDER_COUNT] = {
    [SAVES_OWN] = " (story's folder)",
    [SAVES_WORKING] = " (working folder)",
    [SAVES_BESIDE_STORY] = " (beside the story)",
};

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

static size_t copy_number(const char *text, char score[MAX_SCORE_BYTES])
{
    const size_t sign = *text == '-', digits = strspn(text + sign, "0123456789");
    const size_t length = digits > 0 && sign + digits < MAX_SCORE_BYTES ? sign + digits : 0;
    memcpy(score, text, length);
    score[length] = '\0';
    return length;
}

/* The score follows that word, or failing that, is the first half of "10/25" at the top right. */
static bool find_score(const struct screen *screen, char score[MAX_SCORE_BYTES])
{
    char text[SCREEN_MAX_COLUMNS + 1];
    for (int row = STATUS_ROWS - 1; row >= 0; row--) {
        const uint16_t *cells =
            row < screen_grid_rows(screen) ? screen_upper_row(screen, row).text : u"";
        size_t end = 0, length = 0;
        for (; cells[length]; length++) {
            text[length] = (char)(cells[length] < 0x80 ? cells[length] : '?');
            end = cells[length] == ' ' ? end : length + 1;
        }
        text[end] = '\0';
        for (const char *at = text; *at; at++)
            if (strncasecmp(at, "score", 5) == 0 &&
                copy_number(at + 5 + strspn(at + 5, ": "), score))
                return true;
    }
    const char *last = strrchr(text, ' ');
    const size_t length = last && last > text && last[-1] == ' ' ? copy_number(last + 1, score) : 0;
    return length > 0 && last[1 + length] == '/';
}

void save_list_note_place(struct zm_buffer *save, const struct screen *screen)
{
    uint16_t place[MAX_PLACE_LENGTH];
    char score[MAX_SCORE_BYTES];
    const size_t length = save_list_find_place(screen, place);
    if (length > 0) { /* Release 0.1.0 reads only the first annotation. */
        const size_t chunk = iff_begin(save, NOTE_CHUNK);
        zm_buffer_append_text(save, PLACE_LABEL);
        utf8_append(save, place, length);
        iff_end(save, chunk);
    }
    if (find_score(screen, score)) {
        const size_t chunk = iff_begin(save, NOTE_CHUNK);
        zm_buffer_append_text(save, SCORE_LABEL);
        zm_buffer_append_text(save, score);
        iff_end(save, chunk);
    }
    iff_end(save, IFF_FIRST_MARK);
}

static void copy_note(const struct iff_chunk *chunk, const char *label, char *text, size_t size)
{
    const size_t skip = strlen(label);
    if (!iff_has_id(chunk, NOTE_CHUNK) || chunk->size <= skip || chunk->size - skip >= size ||
        memcmp(chunk->data, label, skip) != 0)
        return;
    for (size_t at = skip; at < chunk->size; at++)
        *text++ = (char)(chunk->data[at] < ' ' ? ' ' : chunk->data[at]);
    *text = '\0';
}

static bool starts_as_save(const uint8_t *bytes, size_t size)
{
    return iff_is_form(bytes, size, "IFZS") || iff_is_form(bytes, size, SNAPSHOT_FORM);
}

bool save_list_describe(const uint8_t *bytes, size_t size, const struct zm_story *story,
                        struct listed_save *save)
{
    struct iff_chunk form, chunk;
    if (!starts_as_save(bytes, size) || !iff_open(bytes, size, &form, ZM_IGNORE_ERROR))
        return false;
    for (size_t at = FORM_HEADER; iff_chunk_at(&form, at, &chunk);
         at += CHUNK_HEADER + chunk.size + chunk.size % 2) {
        copy_note(&chunk, PLACE_LABEL, save->place, sizeof save->place);
        copy_note(&chunk, SCORE_LABEL, save->score, sizeof save->score);
    }
    if (!iff_is_form(bytes, size, SNAPSHOT_FORM))
        return zm_save_is_of(story, bytes, size);
    return iff_find(&form, "Save", &chunk) && zm_save_is_of(story, chunk.data, chunk.size);
}

void save_list_summarise(const struct listed_save *save, char summary[MAX_SAVE_SUMMARY])
{
    snprintf(summary, MAX_SAVE_SUMMARY, "%s%s%s%s", save->place,
             *save->place && *save->score ? ", " : "", *save->score ? "score " : "", save->score);
}

static bool is_newer(struct timespec a, struct timespec b)
{
    return a.tv_sec > b.tv_sec || (a.tv_sec == b.tv_sec && a.tv_nsec > b.tv_nsec);
}

static void insert(struct save_list *list, const struct listed_save *save)
{
    int at = list->count;
    list->total++;
    list->count += list->count < MAX_SAVES_LISTED;
    for (; at > 0 && is_newer(save->time, list->saves[at - 1].time); at--)
        if (at < MAX_SAVES_LISTED)
            list->saves[at] = list->saves[at - 1];
    if (at < MAX_SAVES_LISTED)
        list->saves[at] = *save;
}

bool save_list_accepts_name(const char *name)
{
    const char *ending = strrchr(name, '.');
    return ending && (strcasecmp(ending, ".qzl") == 0 || strcasecmp(ending, ".sav") == 0);
}

struct folder_reading {
    struct save_list *list;
    const struct save_folders *folders;
    enum save_folder folder;
    int files_left;
    off_t bytes_left;
};

/* Other programs' files are called .sav too, and may be huge. */
static bool file_starts_as_save(const char *path)
{
    uint8_t start[FORM_HEADER];
    const int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (fd < 0)
        return false;
    const bool is_whole = read(fd, start, sizeof start) == sizeof start;
    close(fd);
    return is_whole && starts_as_save(start, sizeof start);
}

static bool describe_file(struct folder_reading *reading, const char *path, off_t size,
                          struct listed_save *save)
{
    const bool may_open = reading->files_left-- > 0;
    if (may_open && !file_starts_as_save(path))
        return false;
    if (!may_open || size > reading->bytes_left) {
        reading->list->cut_short |= reading->folder != SAVES_OWN;
        return false;
    }
    struct zm_buffer file = { 0 };
    reading->bytes_left -= size;
    const bool is_ours = file_read(path, MAX_BYTES_READ, &file, ZM_IGNORE_ERROR) &&
                         save_list_describe(file.bytes, file.size, reading->folders->story, save);
    zm_buffer_free(&file);
    return is_ours;
}

static void consider_file(struct folder_reading *reading, const char *name, const char *extension)
{
    struct path path;
    struct stat status;
    if (!path_format(&path, ZM_IGNORE_ERROR, "%s/%s%s",
                     reading->folders->paths[reading->folder].name, name, extension) ||
        stat(path.name, &status) != 0 || !S_ISREG(status.st_mode))
        return;
    struct listed_save save = { .time = system_modified_time(&status), .folder = reading->folder };
    snprintf(save.name, sizeof save.name, "%.*s", NAME_MAX, path_file_name(path.name));
    if (describe_file(reading, path.name, status.st_size, &save) || reading->folder == SAVES_OWN)
        insert(reading->list, &save);
}

static void read_folder(struct folder_reading *reading)
{
    DIR *entries = opendir(reading->folders->paths[reading->folder].name);
    if (!entries)
        return;
    const struct dirent *entry;
    for (int seen = 0; (entry = readdir(entries)) && seen < MAX_FOLDER_ENTRIES; seen++)
        if (save_list_accepts_name(entry->d_name))
            consider_file(reading, entry->d_name, "");
    reading->list->cut_short |= entry != NULL;
    closedir(entries);
}

/* The story is often in the working folder. */
static bool is_new_folder(const struct save_folders *folders, enum save_folder folder)
{
    struct stat status, other;
    if (stat(folders->paths[folder].name, &status) != 0)
        return false;
    for (enum save_folder i = SAVES_OWN; i < folder; i++)
        if (stat(folders->paths[i].name, &other) == 0 && other.st_dev == status.st_dev &&
            other.st_ino == status.st_ino)
            return false;
    return true;
}

static void label_folders(struct save_list *list)
{
    bool needs_label[MAX_SAVES_LISTED] = { false };
    for (int i = 0; i < list->count; i++)
        for (int j = 0; j < list->count; j++)
            needs_label[i] |= list->saves[j].folder != SAVES_OWN &&
                              strcmp(list->saves[i].name, list->saves[j].name) == 0;
    for (int i = 0; i < list->count; i++) {
        struct listed_save *save = &list->saves[i];
        const size_t length = strlen(save->name);
        if (needs_label[i])
            snprintf(save->name + length, sizeof save->name - length, "%s",
                     folder_labels[save->folder]);
    }
}

void save_list_read(struct save_list *list, const struct save_folders *folders, const char *name)
{
    list->count = list->total = 0;
    list->cut_short = false;
    for (enum save_folder folder = SAVES_OWN; folder < SAVE_FOLDER_COUNT; folder++) {
        struct folder_reading reading = { list, folders, folder, MAX_FILES_OPENED, MAX_BYTES_READ };
        if (!is_new_folder(folders, folder))
            continue;
        if (name) {
            consider_file(&reading, name, "");
            consider_file(&reading, name, ".qzl");
        } else {
            read_folder(&reading);
        }
    }
    label_folders(list);
}

bool save_list_locate(const struct save_folders *folders, const char *name, struct path *path)
{
    for (int i = 0; i < SAVE_FOLDER_COUNT && !strchr(name, '/'); i++) {
        const int length = (int)strlen(name) - (int)strlen(folder_labels[i]);
        if (length > 0 && *folders->paths[i].name && strcmp(name + length, folder_labels[i]) == 0)
            return path_format(path, ZM_IGNORE_ERROR, "%s/%.*s", folders->paths[i].name, length,
                               name);
    }
    return false;
}
