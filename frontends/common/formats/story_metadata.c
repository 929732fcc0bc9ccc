#include "frontends/common/formats/story_metadata.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/uchar.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/formats/ifiction.h"
#include "frontends/common/formats/known_titles.h"
#include "zmachine/bytes.h"
#include "zmachine/story/amsdos.h"
#include "zmachine/story/ifid.h"

enum { MAX_NAME_LENGTH = 256 };

/* Older Blorbs have a chunk of plain characters for each name. Returns false when out of memory. */
static bool fill_in_name(char **field, const struct blorb *blorb, const char *id,
                         size_t character_size)
{
    struct iff_chunk chunk;
    if (*field || !iff_find(&blorb->form, id, &chunk))
        return true;
    uint16_t name[MAX_NAME_LENGTH];
    size_t length = 0;
    for (size_t i = 0; i < chunk.size / character_size && length < MAX_NAME_LENGTH; i++) {
        const uint16_t c = character_size == 1 ? chunk.data[i] : read_be16(chunk.data + 2 * i);
        if (!u_iscntrl(c))
            name[length++] = c;
    }
    if (length == 0)
        return true;
    struct zm_buffer utf8 = { 0 };
    utf8_append(&utf8, name, length);
    const char *text = utf8_string(&utf8);
    *field = utf8.failed ? NULL : strdup(text);
    zm_buffer_free(&utf8);
    return *field != NULL;
}

static bool read_blorb(const uint8_t *file, size_t size, struct story_metadata *metadata,
                       struct zm_error *err)
{
    struct blorb blorb;
    if (!blorb_open(file, size, &blorb, err))
        return false;
    metadata->has_cover = blorb_cover(&blorb, &metadata->cover);

    bool sound = true;
#ifdef HAVE_XML
    struct iff_chunk record;
    if (iff_find(&blorb.form, "IFmd", &record))
        sound = ifiction_read(record.data, record.size, metadata, err);
#endif
    if (!fill_in_name(&metadata->title, &blorb, "SNam", 2) ||
        !fill_in_name(&metadata->author, &blorb, "AUTH", 1))
        return zm_fail_no_memory(err);
    return sound;
}

static bool fill_in(char **field, const char *text)
{
    return *field || (*field = strdup(text));
}

/* What a Blorb has said already is left as it is. */
static bool fill_in_from_story(const struct zm_story *story, struct story_metadata *metadata,
                               struct zm_error *err)
{
    const struct known_title *known = known_title_find(story->bytes, story->size);
    char ifid[IFID_SIZE];
    zm_story_ifid(story, ifid);
    metadata->year = known ? known->year : 0;
    return (fill_in(&metadata->ifid, ifid) &&
            (!known || (fill_in(&metadata->title, known->title) &&
                        fill_in(&metadata->author, known->author)))) ||
           zm_fail_no_memory(err);
}

static bool read_story(const uint8_t *file, size_t size, struct story_metadata *metadata,
                       struct zm_error *err)
{
    struct zm_story story;
    return zm_story_open(file, size, &story, err) && fill_in_from_story(&story, metadata, err);
}

bool story_metadata_read(const uint8_t *file, size_t size, struct story_metadata *metadata,
                         struct zm_error *err)
{
    *metadata = (struct story_metadata){ 0 };
    if (!amsdos_unwrap(&file, &size, err))
        return false;
    if (!blorb_recognise(file, size))
        return read_story(file, size, metadata, err);

    struct zm_error no_story;
    const bool sound = read_blorb(file, size, metadata, err);
    if (!read_story(file, size, metadata, &no_story) && no_story.kind == ZM_ERROR_NO_MEMORY)
        return zm_fail_no_memory(err);
    return sound;
}

bool story_metadata_of(const struct story_file *file, struct story_metadata *metadata,
                       struct zm_error *err)
{
    const struct zm_buffer *source = story_file_described_by(file);
    *metadata = (struct story_metadata){ 0 };
    const bool sound =
        source->size == 0 || story_metadata_read(source->bytes, source->size, metadata, err);
    return fill_in_from_story(&file->story, metadata, err) && sound;
}

void story_metadata_free(struct story_metadata *metadata)
{
    free(metadata->ifid);
    free(metadata->title);
    free(metadata->author);
    free(metadata->headline);
    free(metadata->language);
    free(metadata->blurb);
    *metadata = (struct story_metadata){ 0 };
}
