#include "frontends/common/picker/story_list.h"

#include <ctype.h>
#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "frontends/common/base/clean_text.h"
#include "frontends/common/formats/story_archive.h"
#include "frontends/common/formats/story_finding.h"
#include "frontends/common/formats/story_metadata.h"

enum { SECONDS_IN_A_DAY = 24 * 60 * 60 };

struct folder_identity {
    dev_t device;
    ino_t inode;
};

/* ---- The order */

bool story_list_is_in_progress(const struct listed_story *story)
{
    return story->played && !story->played->ended;
}

/* Numbers go by their value, so that part 2 comes before part 10. */
static int compare_words(const char *a, const char *b)
{
    for (; *a || *b; a++, b++) {
        if (isdigit((unsigned char)*a) && isdigit((unsigned char)*b)) {
            const size_t first = strspn(a, "0123456789"), second = strspn(b, "0123456789");
            if (first != second)
                return first < second ? -1 : 1;
        }
        if (*a != *b)
            return (unsigned char)*a - (unsigned char)*b;
    }
    return 0;
}

static int in_order(const void *first, const void *second)
{
    const struct listed_story *a = *(struct listed_story *const *)first;
    const struct listed_story *b = *(struct listed_story *const *)second;
    const bool is_playing = story_list_is_in_progress(a);
    if (is_playing != story_list_is_in_progress(b))
        return is_playing ? -1 : 1;
    if (is_playing) /* They point into an array that has the latest first. */
        return (a->played > b->played) - (a->played < b->played);
    if (strcmp(a->title, b->title) == 0 && a->release != b->release)
        return b->release - a->release;
    return compare_words(a->key, b->key);
}

/* Moves the story at `index` to its place among the others, which are in order. */
static void put_in_order(struct story_list *list, int index)
{
    struct listed_story **stories = list->stories, *story = stories[index];
    int low = 0, high = list->count - 1;
    for (int i = index; i < high; i++)
        stories[i] = stories[i + 1];
    while (low < high) {
        const int middle = (low + high) / 2;
        if (in_order(&stories[middle], &story) <= 0)
            low = middle + 1;
        else
            high = middle;
    }
    for (int i = list->count - 1; i > low; i--)
        stories[i] = stories[i - 1];
    stories[low] = story;
}

/* ---- One story */

static void release_story(struct listed_story *story)
{
    char *const texts[] = { story->path,     story->title,    story->author,
                            story->headline, story->blurb,    story->name,
                            story->key,      story->path_key, story->status };
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        free(texts[i]);
}

/* The part of a path that is inside the listed folder, or NULL. */
static const char *within_root(const struct story_list *list, const char *path)
{
    const size_t length = strlen(list->root.name);
    return strncmp(path, list->root.name, length) == 0 && path[length] == '/' ? path + length + 1
                                                                              : NULL;
}

static bool find_progress(struct story_list *list, struct listed_story *story)
{
    story->played = NULL;
    for (size_t i = 0; i < list->played.count; i++)
        if (strcmp(list->played.stories[i].id.name, story->id.name) == 0)
            story->played = &list->played.stories[i];
    list->has_played |= story->played != NULL;
    char *status = story_list_is_in_progress(story)
                       ? played_stories_status(story->played, story->version)
                       : strdup("");
    if (!status)
        return false;
    free(story->status);
    story->status = status;
    return true;
}

/* The title ends with a space and a mark that sorts early, so that it counts before the author. */
static char *key_of(const struct listed_story *story)
{
    char text[3 * 4 * MAX_CLEAN_LINE + 8];
    snprintf(text, sizeof text, "%s ! %s %s", story->title, story->author,
             path_file_name(story->name));
    return clean_text_key(text);
}

/* Returns false when out of memory. */
static bool describe(struct story_list *list, const struct story_file *file, const char *path,
                     struct listed_story *story)
{
    struct story_metadata about = { .title = (char[]){ DEMO_TITLE },
                                    .author = (char[]){ DEMO_AUTHOR },
                                    .headline = (char[]){ DEMO_HEADLINE },
                                    .blurb = (char[]){ DEMO_BLURB } };
    char stem[NAME_MAX + 1], file_name[NAME_MAX + 2];
    story_file_stem(file, stem, sizeof stem);
    snprintf(file_name, sizeof file_name, "%s.", stem);
    struct stat status;
    const bool is_unpacked =
        path && stat(path, &status) == 0 && (uintmax_t)status.st_size == file->contents.size;
    struct zm_error err;
    const bool read =
        !path || story_metadata_of(file, &about, &err) || err.kind != ZM_ERROR_NO_MEMORY;
    const char *inner = path && list->folder ? within_root(list, path) : NULL;
    *story = (struct listed_story){
        .path = path ? strdup(path) : NULL,
        .title = story_finding_title(about.title, file_name),
        .author = clean_text_line(about.author ? about.author : ""),
        .headline = clean_text_line(about.headline ? about.headline : ""),
        .blurb = clean_text_prose(about.blurb ? about.blurb : ""),
        .name = clean_text_line(inner  ? inner
                                : path ? path
                                       : "the demo"),
        .id = story_file_id(file),
        .version = file->story.version,
        .release = file->story.release,
        .merit = 2 * ((about.title != NULL) + (story_file_resources(file) != NULL)) + is_unpacked,
    };
    if (path)
        story_metadata_free(&about);
    if (!read || (path && !story->path) || !story->title || !story->author || !story->headline ||
        !story->blurb || !story->name || !find_progress(list, story))
        return false;
    if (path && story->played && story->played->path && strcmp(story->played->path, path) == 0)
        story->merit = INT_MAX;
    story->key = key_of(story);
    story->path_key = clean_text_key(story->name);
    return story->key && story->path_key;
}

/* The index of the story with this ID, or else of a new and empty one. It is -1 on failure. */
static int find_or_add(struct story_list *list, const struct story_id *id)
{
    for (int i = 0; i < list->count; i++)
        if (strcmp(list->stories[i]->id.name, id->name) == 0)
            return i;
    struct listed_story *story = calloc(1, sizeof *story);
    if (story)
        zm_buffer_append(&list->order, (void *)&story, sizeof(struct listed_story *));
    if (!story || list->order.failed) {
        free(story);
        return -1;
    }
    story->merit = -1;
    list->stories = (struct listed_story **)list->order.bytes;
    return list->count++;
}

static void add_pending(struct story_list *list, const char *folder, const char *name)
{
    zm_buffer_append_text(&list->pending, folder);
    zm_buffer_append_text(&list->pending, *folder || *name != '/' ? "/" : "");
    zm_buffer_append(&list->pending, name, strlen(name) + 1);
    list->failed |= list->pending.failed;
}

struct archive_search {
    struct story_list *list;
    const char *path;
};

static bool add_member(void *context, const char *name, const struct zm_buffer *contents,
                       struct zm_error *err)
{
    const struct archive_search *search = context;
    (void)contents, (void)err;
    if (!*name) /* Its path would be that of the whole archive. */
        return true;
    if (search->list->files_found++ < MAX_FILES_SEARCHED)
        add_pending(search->list, search->path, name);
    else
        search->list->is_cut_short = true;
    return true;
}

/* Files that hold the same story share an autosave, so only one of them is listed. */
static void add_story(struct story_list *list, const char *path)
{
    struct story_file file;
    struct zm_error err;
    if (!story_file_open(&file, path, &err)) {
        if (err.kind == ZM_ERROR_SEVERAL_STORIES)
            story_archive_list(path, add_member, &(struct archive_search){ list, path }, &err);
        list->failed |= err.kind == ZM_ERROR_NO_MEMORY;
        return;
    }
    struct listed_story story;
    const int index = describe(list, &file, path, &story) ? find_or_add(list, &story.id) : -1;
    story_file_close(&file);
    list->failed |= index < 0;
    if (index < 0 || list->stories[index]->merit >= story.merit) {
        release_story(&story);
        return;
    }
    release_story(list->stories[index]);
    *list->stories[index] = story;
    put_in_order(list, index);
}

/* ---- Searching */

/* A link may lead back to a folder that has been searched. */
static bool is_new_folder(struct story_list *list, const struct stat *folder)
{
    const struct folder_identity *seen = (const struct folder_identity *)list->folders_seen.bytes;
    for (size_t i = 0; i < list->folders_seen.size / sizeof *seen; i++)
        if (seen[i].device == folder->st_dev && seen[i].inode == folder->st_ino)
            return false;
    zm_buffer_append(&list->folders_seen,
                     &(struct folder_identity){ folder->st_dev, folder->st_ino }, sizeof *seen);
    list->failed |= list->folders_seen.failed;
    return true;
}

static int by_name(const void *first, const void *second)
{
    return strcasecmp(*(const char *const *)first, *(const char *const *)second);
}

/* Takes only the names. They are sorted because most files are named much as their titles are, so
 * the first to be read are those of the first page. */
static void add_folder(struct story_list *list, const char *path)
{
    DIR *folder = opendir(*path ? path : "/");
    if (!folder)
        return;
    struct zm_buffer text = { 0 };
    size_t count = 0;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        if (entry->d_name[0] == '.')
            continue;
        if (list->files_found++ >= MAX_FILES_SEARCHED) {
            list->is_cut_short = true;
            break;
        }
        zm_buffer_append(&text, entry->d_name, strlen(entry->d_name) + 1);
        count++;
    }
    closedir(folder);
    const char **names = text.failed ? NULL : (const char **)calloc(count + 1, sizeof *names);
    list->failed |= !names;
    if (names) {
        for (size_t i = 0, at = 0; i < count; at += strlen(names[i++]) + 1)
            names[i] = (const char *)text.bytes + at;
        qsort((void *)names, count, sizeof *names, by_name);
        for (size_t i = 0; i < count; i++)
            add_pending(list, path, names[i]);
    }
    free((void *)names);
    zm_buffer_free(&text);
}

bool story_list_is_whole(const struct story_list *list)
{
    return list->failed || list->next >= list->pending.size;
}

void story_list_read_next(struct story_list *list)
{
    if (story_list_is_whole(list))
        return;
    if (list->count >= MAX_LISTED_STORIES) {
        list->is_cut_short = true;
        list->next = list->pending.size;
        return;
    }
    const char *name = (const char *)list->pending.bytes + list->next;
    list->next += strlen(name) + 1;
    struct path path; /* A copy, since adding to `pending` moves it. */
    struct stat file;
    if (!path_format(&path, ZM_IGNORE_ERROR, "%s", name))
        return;
    if (stat(path.name, &file) != 0) {
        if (story_archive_split(path.name, &(struct path){ "" }))
            add_story(list, path.name);
    } else if (S_ISDIR(file.st_mode) && list->folder && is_new_folder(list, &file)) {
        add_folder(list, path.name);
    } else if (S_ISREG(file.st_mode) && story_finding_is_likely(path.name)) {
        add_story(list, path.name);
    }
}

void story_list_read_all(struct story_list *list)
{
    while (!story_list_is_whole(list))
        story_list_read_next(list);
}

bool story_list_open(struct story_list *list, const char *folder, struct zm_error *err)
{
    *list = (struct story_list){ .folder = folder };
    struct stat root;
    if (folder && (!realpath(folder, list->root.name) || stat(folder, &root) != 0 ||
                   access(folder, R_OK) != 0))
        return fail_with_errno(err, folder);
    if (strcmp(list->root.name, "/") == 0)
        list->root.name[0] = '\0';

    /* The stories that have been played head the list, so they are read first. */
    list->failed = !played_stories_read(&list->played);
    for (size_t i = 0; i < list->played.count; i++) {
        const char *path = list->played.stories[i].path;
        if (path && within_root(list, path))
            add_pending(list, "", path);
    }
    if (!folder)
        add_story(list, NULL);
    else if (!S_ISDIR(root.st_mode))
        add_pending(list, "", list->root.name);
    else if (is_new_folder(list, &root))
        add_folder(list, list->root.name);
    return !list->failed || zm_fail_no_memory(err);
}

void story_list_refresh(struct story_list *list)
{
    played_stories_release(&list->played);
    list->failed |= !played_stories_read(&list->played);
    for (int i = 0; i < list->count; i++)
        list->failed |= !find_progress(list, list->stories[i]);
    if (list->count > 0)
        qsort((void *)list->stories, (size_t)list->count, sizeof(struct listed_story *), in_order);
}

void story_list_close(struct story_list *list)
{
    for (int i = 0; i < list->count; i++) {
        release_story(list->stories[i]);
        free(list->stories[i]);
    }
    played_stories_release(&list->played);
    zm_buffer_free(&list->order);
    zm_buffer_free(&list->pending);
    zm_buffer_free(&list->folders_seen);
}

/* ---- Showing */

bool story_list_matches(const struct listed_story *story, const char *filter)
{
    for (size_t length; *filter; filter += length + (filter[length] == ' ')) {
        char word[4 * MAX_CLEAN_LINE + 1];
        length = strcspn(filter, " ");
        snprintf(word, sizeof word, "%.*s", (int)length, filter);
        if (!strstr(strchr(word, '/') ? story->path_key : story->key, word))
            return false;
    }
    return true;
}

static void describe_time(time_t then, char *text, size_t size)
{
    const time_t now = time(NULL);
    struct tm today, date;
    if (!localtime_r(&now, &today) || !localtime_r(&then, &date))
        return;
    today.tm_hour = today.tm_min = today.tm_sec = 0;
    today.tm_isdst = -1;
    const double before_today = difftime(mktime(&today), then);
    if (before_today <= 0 && before_today > -SECONDS_IN_A_DAY)
        strftime(text, size, "today %H:%M", &date);
    else if (before_today > 0 && before_today <= SECONDS_IN_A_DAY)
        snprintf(text, size, "yesterday");
    else if (before_today > 0 && before_today <= 7 * SECONDS_IN_A_DAY)
        snprintf(text, size, "%d days ago", ((int)before_today - 1) / SECONDS_IN_A_DAY + 1);
    else
        strftime(text, size, "%Y-%m-%d", &date);
}

struct story_summary story_list_summary(const struct story_list *list, int index)
{
    const struct listed_story *story = list->stories[index];
    struct story_summary summary = { .title = "" };
    bool is_shared = false;
    for (int other = index - 1; other <= index + 1; other += 2)
        is_shared |= other >= 0 && other < list->count &&
                     strcmp(list->stories[other]->title, story->title) == 0;
    snprintf(summary.title, sizeof summary.title, is_shared ? "%s (r%d)" : "%s", story->title,
             story->release);
    if (!story->played)
        return summary;
    const char *place = story->played->ended ? "Ended"
                        : *story->status     ? story->status
                                             : "In progress";
    snprintf(summary.place, sizeof summary.place, "%.*s", (int)strcspn(place, "\t"), place);
    describe_time((time_t)(story->played->time / 1000000000), summary.when, sizeof summary.when);
    return summary;
}
