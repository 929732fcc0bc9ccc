#include "frontends/fb/kiosk/shelf/story_info.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/clean_text.h"
#include "frontends/common/base/log.h"
#include "frontends/common/formats/story_file.h"
#include "frontends/common/formats/story_finding.h"
#include "frontends/common/formats/story_metadata.h"
#include "frontends/common/formats/symbos/sgx.h"
#include "frontends/fb/kiosk/shelf/language_codes.h"
#include "zmachine/story/amsdos.h"
#include "zmachine/zmachine.h"

const struct story_info story_info_demo = {
    .story = {
        .name = "demo",
        .title = DEMO_TITLE,
        .author = DEMO_AUTHOR,
        .headline = DEMO_HEADLINE,
        .blurb = DEMO_BLURB,
        .language = "en",
        .opening = "",
        .suggestions = "",
        .age = "",
    },
};

static bool can_be_played(const struct story_file *file, struct zm_error *err)
{
    struct zm_machine *trial = zm_new(&file->story, &(struct zm_setup){ 0 }, err);
    const bool started = trial != NULL;
    zm_free(trial);
    return started || zm_blame(err, file->path);
}

static bool open_story(struct story_file *file, const char *path, bool expected)
{
    struct zm_error err;
    if (!expected && !story_finding_is_likely(path))
        return false;
    if (!story_file_open(file, path, &err) || !can_be_played(file, &err)) {
        if (expected)
            log_message("%s", err.message);
    } else if (expected || !sgx_recognise(file->story.bytes, file->story.size)) {
        return true; /* With no signature on either, a SymbOS picture could pass for a story. */
    }
    story_file_close(file);
    return false;
}

static const char *first_of(const char *keepers, const char *authors)
{
    return keepers && *keepers ? keepers : authors ? authors : "";
}

static char *language_of(const struct story_file *file, const struct catalogue_entry *entry,
                         const struct story_metadata *metadata)
{
    char code[LANGUAGE_CODE_SIZE] = "";
    if (entry->row && *entry->language && !language_codes_find(entry->language, code))
        log_message(
            "%s: row %zu of the catalogue: '%.200s' is not a language, such as de or German",
            file->path, entry->row, entry->language);
    if (!*code && metadata->language)
        language_codes_find(metadata->language, code);
    return strdup(code);
}

static void describe(struct story_info *info, const struct story_file *file)
{
    const struct catalogue_entry *entry = info->entry;
    const struct zm_buffer *contents = &file->contents;
    struct zm_error err;
    struct story_metadata metadata;
    if (!story_metadata_of(file, &metadata, &err))
        log_message("%s: %s", file->path, err.message);
    info->story = (struct shelf_story){
        .path = strdup(file->path),
        .name = clean_text_line(entry->file->name),
        .title = story_finding_title(first_of(entry->title, metadata.title),
                                     path_file_name(entry->file->name)),
        .author = clean_text_line(first_of(entry->author, metadata.author)),
        .headline = clean_text_line(first_of(entry->headline, metadata.headline)),
        .blurb = clean_text_prose(first_of(entry->blurb, metadata.blurb)),
        .language = language_of(file, entry, &metadata),
        .opening = clean_text_prose(first_of(entry->opening, NULL)),
        .suggestions = clean_text_prose(first_of(entry->suggestions, NULL)),
        .age = clean_text_line(first_of(entry->age, NULL)),
        .minutes = entry->minutes,
        .start_here = entry->start_here,
    };
    info->has_own_art = metadata.has_cover || story_file_resources(file) ||
                        amsdos_recognise(contents->bytes, contents->size);
    story_metadata_free(&metadata);
}

bool story_info_read(struct story_info *info, const struct folder_listing *listing,
                     const struct catalogue_entry *entry)
{
    struct zm_error err;
    struct path path;
    struct story_file file;
    if (!folder_listing_path(listing, entry->file, &path, &err) ||
        !open_story(&file, path.name, entry->file->role == ROLE_STORY || entry->row))
        return false;
    *info = (struct story_info){ .entry = entry, .may_have_picture = true };
    describe(info, &file);
    story_file_close(&file);

    const struct shelf_story *s = &info->story;
    if (s->path && s->name && s->title && s->author && s->headline && s->blurb && s->language &&
        s->opening && s->suggestions && s->age)
        return true;
    log_message("%s: out of memory", path.name);
    story_info_release(info);
    return false;
}

void story_info_release(struct story_info *info)
{
    const struct shelf_story *s = &info->story;
    const char *texts[] = { s->path,  s->name,     s->title,   s->author,      s->headline,
                            s->blurb, s->language, s->opening, s->suggestions, s->age };
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        free((char *)texts[i]);
    *info = (struct story_info){ 0 };
}
