#include "frontends/fb/kiosk/shelf/shelf.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/log.h"
#include "frontends/fb/kiosk/shelf/cover_cache.h"

/* Enough that the count of a short shelf is right from the start. */
enum { READ_AHEAD = 12 };

struct shelf {
    struct folder_listing listing;
    struct catalogue catalogue;
    size_t entries_read;
    size_t stories_expected; /* Among the entries that have not been read. */
    struct story_info *infos;
    size_t info_count;
    struct story_info demo;
    struct cover_cache covers;
    uint64_t last_stamp;
    char folder[];
};

static bool has_unread(const struct shelf *shelf)
{
    return shelf->entries_read < shelf->catalogue.count;
}

static void read_until(struct shelf *shelf, size_t info_count)
{
    while (shelf->info_count < info_count && has_unread(shelf)) {
        const struct catalogue_entry *entry = &shelf->catalogue.entries[shelf->entries_read++];
        shelf->stories_expected -= entry->file->role == ROLE_STORY;
        if (story_info_read(&shelf->infos[shelf->info_count], &shelf->listing, entry))
            shelf->info_count++;
    }
}

static void clear(struct shelf *shelf)
{
    cover_cache_forget(&shelf->covers);
    while (shelf->info_count > 0)
        story_info_release(&shelf->infos[--shelf->info_count]);
    free(shelf->infos);
    shelf->infos = NULL;
    shelf->entries_read = shelf->stories_expected = 0;
    catalogue_release(&shelf->catalogue);
    folder_listing_release(&shelf->listing);
}

/* After a failure the shelf has no stories. */
static bool read_folder(struct shelf *shelf, struct zm_error *err)
{
    if (!folder_listing_read(&shelf->listing, shelf->folder, err))
        return false;
    shelf->infos = calloc(shelf->listing.count + 1, sizeof *shelf->infos);
    if (!shelf->infos || !catalogue_read(&shelf->catalogue, &shelf->listing)) {
        clear(shelf);
        return zm_fail_no_memory(err);
    }
    for (size_t i = 0; i < shelf->listing.count; i++)
        shelf->stories_expected += shelf->listing.files[i].role == ROLE_STORY;
    read_until(shelf, READ_AHEAD);
    return true;
}

struct shelf *shelf_open(const char *folder, struct zm_error *err)
{
    const size_t size = strlen(folder) + 1;
    struct shelf *shelf = calloc(1, sizeof *shelf + size);
    if (!shelf) {
        zm_set_no_memory(err);
        return NULL;
    }
    memcpy(shelf->folder, folder, size);
    shelf->demo = story_info_demo;
    if (read_folder(shelf, err))
        return shelf;
    shelf_close(shelf);
    return NULL;
}

void shelf_close(struct shelf *shelf)
{
    if (!shelf)
        return;
    clear(shelf);
    cover_cache_release(&shelf->covers);
    free(shelf);
}

bool shelf_is_bare(const struct shelf *shelf)
{
    return shelf->info_count == 0;
}

size_t shelf_count(const struct shelf *shelf)
{
    return shelf_is_bare(shelf) ? 1 : shelf->info_count + shelf->stories_expected;
}

static struct story_info *info_at(struct shelf *shelf, size_t index)
{
    if (shelf_is_bare(shelf))
        return index == 0 ? &shelf->demo : NULL;
    read_until(shelf, index + 1);
    return index < shelf->info_count ? &shelf->infos[index] : NULL;
}

const struct shelf_story *shelf_story(struct shelf *shelf, size_t index)
{
    const struct story_info *info = info_at(shelf, index);
    return info ? &info->story : NULL;
}

pixman_image_t *shelf_cover(struct shelf *shelf, size_t index, int width, int height)
{
    struct story_info *info = info_at(shelf, index);
    return info ? cover_cache_get(&shelf->covers, info, &shelf->listing, width, height) : NULL;
}

/* Polling, unlike inotify, also notices a drive that is mounted later. A change counts only once
 * two polls agree on it, so that a story is not read while it is still being copied. */
static bool folder_has_changed(struct shelf *shelf)
{
    const uint64_t before = shelf->last_stamp;
    shelf->last_stamp = folder_listing_stamp(shelf->folder);
    return shelf->last_stamp == before && before != shelf->listing.stamp;
}

bool shelf_refresh(struct shelf *shelf)
{
    if (!folder_has_changed(shelf)) {
        const size_t count = shelf_count(shelf);
        read_until(shelf, shelf->info_count + READ_AHEAD);
        return shelf_count(shelf) != count;
    }
    struct zm_error err;
    clear(shelf);
    if (!read_folder(shelf, &err))
        log_message("%s", err.message);
    return true;
}
