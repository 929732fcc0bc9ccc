#include "frontends/fb/kiosk/shelf/shelf.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/clean_text.h"
#include "frontends/common/base/log.h"
#include "frontends/fb/kiosk/shelf/cover_cache.h"

/* Enough that the count of a short shelf is right from the start. */
enum { READ_AHEAD = 12 };

/* A run of the catalogue's entries. Each is read by itself, so that showing a section does not
 * read those before it. */
struct shelf_section {
    char *name;
    size_t next_entry, end_entry;
    size_t expected; /* Stories, among the entries that have not been read. */
    size_t starters; /* Its first stories, read or not, which the front shows too. */
    struct story_info *infos;
    size_t info_count;
};

struct shelf {
    struct folder_listing listing;
    struct catalogue catalogue;
    struct shelf_section *sections; /* The first has the stories that are in none. */
    size_t section_count;
    struct story_info *infos; /* The sections share them out. */
    size_t read_count, broken_count;
    struct story_info demo;
    struct cover_cache covers;
    uint64_t last_stamp;
    char folder[];
};

static bool is_expected(const struct catalogue_entry *entry)
{
    return entry->file->role == ROLE_STORY || entry->row;
}

static size_t count_in(const struct shelf_section *section)
{
    return section->info_count + section->expected;
}

static void read_until(struct shelf *shelf, struct shelf_section *section, size_t info_count)
{
    while (section->info_count < info_count && section->next_entry < section->end_entry) {
        const struct catalogue_entry *entry = &shelf->catalogue.entries[section->next_entry++];
        section->expected -= is_expected(entry);
        if (story_info_read(&section->infos[section->info_count], &shelf->listing, entry)) {
            section->info_count++;
            shelf->read_count++;
        } else {
            section->starters -= entry->start_here;
            shelf->broken_count += is_expected(entry);
        }
    }
}

static void read_ahead(struct shelf *shelf)
{
    const size_t goal = shelf->read_count + READ_AHEAD;
    for (size_t i = 0; i < shelf->section_count; i++) {
        struct shelf_section *section = &shelf->sections[i];
        read_until(shelf, section, section->info_count + goal - shelf->read_count);
    }
}

static void clear(struct shelf *shelf)
{
    cover_cache_forget(&shelf->covers);
    while (shelf->section_count > 0) {
        struct shelf_section *section = &shelf->sections[--shelf->section_count];
        while (section->info_count > 0)
            story_info_release(&section->infos[--section->info_count]);
        free(section->name);
    }
    free(shelf->sections);
    free(shelf->infos);
    shelf->sections = NULL;
    shelf->infos = NULL;
    shelf->read_count = shelf->broken_count = 0;
    catalogue_release(&shelf->catalogue);
    folder_listing_release(&shelf->listing);
}

static char *section_name_of(const struct catalogue_entry *entry)
{
    char *given = strndup(entry->section, entry->section_length);
    char *name = given ? clean_text_line(given) : NULL;
    free(given);
    return name;
}

/* Returns false when out of memory. */
static bool find_sections(struct shelf *shelf)
{
    const struct catalogue_entry *entries = shelf->catalogue.entries;
    const size_t count = shelf->catalogue.count;
    struct shelf_section *section = shelf->sections = calloc(count + 1, sizeof *section);
    shelf->infos = calloc(count + 1, sizeof *shelf->infos);
    if (!section || !shelf->infos)
        return false;
    section->infos = shelf->infos;
    shelf->section_count = 1;
    for (size_t i = 0; i < count; i++) {
        if (entries[i].section_rank != (i > 0 ? entries[i - 1].section_rank : 0)) {
            section = &shelf->sections[shelf->section_count++];
            *section = (struct shelf_section){ section_name_of(&entries[i]), i,
                                               .infos = shelf->infos + i };
            if (!section->name)
                return false;
        }
        section->end_entry = i + 1;
        section->expected += is_expected(&entries[i]);
        section->starters += entries[i].start_here;
    }
    return true;
}

/* After a failure the shelf has no stories. */
static bool read_folder(struct shelf *shelf, struct zm_error *err)
{
    if (!folder_listing_read(&shelf->listing, shelf->folder, err))
        return false;
    if (!catalogue_read(&shelf->catalogue, &shelf->listing) || !find_sections(shelf)) {
        clear(shelf);
        return zm_fail_no_memory(err);
    }
    read_ahead(shelf);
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
    return shelf->read_count == 0;
}

size_t shelf_broken_count(const struct shelf *shelf)
{
    return shelf->broken_count;
}

static size_t count_before(const struct shelf *shelf, size_t section)
{
    size_t count = 0;
    for (size_t i = 0; i < section; i++)
        count += count_in(&shelf->sections[i]);
    return count;
}

size_t shelf_count(const struct shelf *shelf)
{
    return shelf_is_bare(shelf) ? 1 : count_before(shelf, shelf->section_count);
}

size_t shelf_item_count(const struct shelf *shelf, size_t section)
{
    if (shelf_is_bare(shelf) || section >= shelf->section_count)
        return section == 0;
    size_t count = count_in(&shelf->sections[section]);
    for (size_t i = 1; section == 0 && i < shelf->section_count; i++)
        count += shelf->sections[i].starters + (count_in(&shelf->sections[i]) > 0);
    return count;
}

struct shelf_item shelf_item(const struct shelf *shelf, size_t section, size_t place)
{
    if (shelf_is_bare(shelf) || section >= shelf->section_count)
        return (struct shelf_item){ 0 };
    if (section > 0)
        return (struct shelf_item){ count_before(shelf, section) + place, 0 };
    for (size_t i = 0; i < shelf->section_count; place -= shelf->sections[i++].starters)
        if (place < shelf->sections[i].starters)
            return (struct shelf_item){ count_before(shelf, i) + place, 0 };
    for (size_t i = 1; i < shelf->section_count; i++)
        if (count_in(&shelf->sections[i]) > 0 && place-- == 0)
            return (struct shelf_item){ count_before(shelf, i), i };
    return (struct shelf_item){ shelf->sections[0].starters + place, 0 };
}

const char *shelf_section_name(const struct shelf *shelf, size_t section)
{
    return section > 0 && section < shelf->section_count ? shelf->sections[section].name : "";
}

static struct story_info *info_at(struct shelf *shelf, size_t index)
{
    if (shelf_is_bare(shelf))
        return index == 0 ? &shelf->demo : NULL;
    for (size_t i = 0; i < shelf->section_count; i++) {
        struct shelf_section *section = &shelf->sections[i];

        /* A file that was not expected to be a story may yet prove to be one. */
        if (index < count_in(section) || section->expected == 0)
            read_until(shelf, section, index + 1);
        if (index < section->info_count)
            return &section->infos[index];
        index -= count_in(section);
    }
    return NULL;
}

const struct shelf_story *shelf_story(struct shelf *shelf, size_t index)
{
    const struct story_info *info = info_at(shelf, index);
    return info ? &info->story : NULL;
}

struct cover_shape shelf_cover_shape(struct shelf *shelf, size_t index)
{
    struct story_info *info = info_at(shelf, index);
    return info ? cover_cache_shape(&shelf->covers, info, &shelf->listing)
                : (struct cover_shape){ COVER_MADE, MADE_COVER_ASPECT };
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
        read_ahead(shelf);
        return shelf_count(shelf) != count;
    }
    struct zm_error err;
    clear(shelf);
    if (!read_folder(shelf, &err))
        log_message("%s", err.message);
    return true;
}
