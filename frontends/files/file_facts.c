#include "frontends/files/file_facts.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/formats/story_metadata.h"
#include "zmachine/bytes.h"
#include "zmachine/save/quetzal.h"
#include "zmachine/story/story.h"

enum { ID_SIZE = 4, MAX_FACT = 256, MAX_LISTED = 65536 };

/* A save's IFhd chunk. */
enum { SAVE_RELEASE = 0, SAVE_SERIAL = 2, SAVE_CHECKSUM = 8, SAVE_IDENTITY_SIZE = 13 };

void facts_add_formatted(cJSON *facts, const char *name, const char *format, ...)
{
    char text[MAX_FACT];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    cJSON_AddStringToObject(facts, name, text);
}

static void add_if_known(cJSON *facts, const char *name, const char *text)
{
    if (text)
        cJSON_AddStringToObject(facts, name, text);
}

static void add_story(const struct zm_story *story, cJSON *facts)
{
    cJSON_AddNumberToObject(facts, "version", story->version);
    cJSON_AddNumberToObject(facts, "release", story->release);
    cJSON_AddStringToObject(facts, "serial", story->serial);
    facts_add_formatted(facts, "checksum", "%04X", story->checksum);
    const char *mismatch = story->checksum == 0 ? "absent" : "bad";
    cJSON_AddStringToObject(facts, "checksum_state",
                            zm_story_sum(story) == story->checksum ? "good" : mismatch);
}

static bool add_about(const struct input_file *input, cJSON *facts, struct zm_error *err)
{
    struct story_metadata metadata;
    const bool sound = story_metadata_read(input->bytes, input->size, &metadata, err);
    add_if_known(facts, "ifid", metadata.ifid);
    add_if_known(facts, "title", metadata.title);
    add_if_known(facts, "author", metadata.author);
    if (metadata.year != 0)
        cJSON_AddNumberToObject(facts, "year", metadata.year);
    add_if_known(facts, "headline", metadata.headline);
    add_if_known(facts, "blurb", metadata.blurb);
    if (metadata.has_cover)
        facts_add_formatted(facts, "cover", "%s, %ux%u",
                            metadata.cover.format == BLORB_PNG ? "PNG" : "JPEG",
                            metadata.cover.width, metadata.cover.height);
    story_metadata_free(&metadata);
    return sound;
}

bool facts_describe_story(const struct input_file *input, cJSON *facts, struct zm_error *err)
{
    struct zm_story story;
    if (!zm_story_open(input->bytes, input->size, &story, err))
        return false;
    add_story(&story, facts);
    return add_about(input, facts, err);
}

struct id {
    char text[ID_SIZE + 1];
};

static struct id printable_id(const uint8_t *raw)
{
    struct id id = { "" };
    for (int i = 0; i < ID_SIZE; i++)
        id.text[i] = (char)(raw[i] >= ' ' && raw[i] <= '~' ? raw[i] : '?');
    for (int i = ID_SIZE - 1; i > 0 && id.text[i] == ' '; i--)
        id.text[i] = '\0';
    return id;
}

/* An AIFF sound is a FORM, which names its own type. */
static struct id format_of(const struct iff_chunk *chunk)
{
    return printable_id(iff_has_id(chunk, "FORM") && chunk->size >= ID_SIZE ? chunk->data
                                                                            : chunk->id);
}

static cJSON *resource_facts(const struct blorb_resource *resource)
{
    cJSON *facts = cJSON_CreateObject();
    cJSON_AddStringToObject(facts, "usage", printable_id((const uint8_t *)resource->usage).text);
    cJSON_AddNumberToObject(facts, "number", resource->number);
    cJSON_AddStringToObject(facts, "format", format_of(&resource->chunk).text);
    cJSON_AddNumberToObject(facts, "bytes", (double)resource->chunk.size);
    struct blorb_picture picture;
    if (blorb_picture_in(&resource->chunk, &picture)) {
        cJSON_AddNumberToObject(facts, "width", picture.width);
        cJSON_AddNumberToObject(facts, "height", picture.height);
    }
    return facts;
}

static void count_format(cJSON *counts, const char *format)
{
    cJSON *count = cJSON_GetObjectItemCaseSensitive(counts, format);
    if (count)
        cJSON_SetNumberHelper(count, count->valuedouble + 1);
    else
        cJSON_AddNumberToObject(counts, format, 1);
}

static bool add_resources(const struct blorb *blorb, cJSON *facts, struct zm_error *err)
{
    if (blorb->resource_count > MAX_LISTED)
        return zm_fail(err, "it has %zu resources, and the limit for a list is %d",
                       blorb->resource_count, MAX_LISTED);
    cJSON *counts = cJSON_AddObjectToObject(facts, "resource_counts");
    cJSON *list = cJSON_AddArrayToObject(facts, "resources");
    for (size_t i = 0; list && i < blorb->resource_count; i++) {
        const struct blorb_resource resource = blorb_resource_at(blorb, i);
        count_format(counts, format_of(&resource.chunk).text);
        cJSON_AddItemToArray(list, resource_facts(&resource));
    }
    return true;
}

bool facts_describe_blorb(const struct input_file *input, cJSON *facts, struct zm_error *err)
{
    struct blorb blorb;
    struct iff_chunk code;
    if (!blorb_open(input->bytes, input->size, &blorb, err))
        return false;
    const bool has_story = blorb_find(&blorb, "Exec", 0, &code) && iff_has_id(&code, "ZCOD");
    const bool sound =
        has_story ? facts_describe_story(input, facts, err) : add_about(input, facts, err);
    if (blorb_release(&blorb) != 0)
        cJSON_AddNumberToObject(facts, "resource_release", blorb_release(&blorb));
    return add_resources(&blorb, facts, err) && sound;
}

/* A chunk may hold any bytes, and JSON must be UTF-8. Returns false when out of memory. */
static bool add_text_chunk(const struct iff_chunk *form, const char *id, const char *name,
                           cJSON *facts)
{
    struct iff_chunk chunk;
    if (!iff_find(form, id, &chunk))
        return true;
    char raw[MAX_FACT] = "";
    uint16_t text[MAX_FACT];
    memcpy(raw, chunk.data, chunk.size < MAX_FACT ? chunk.size : MAX_FACT - 1);
    struct zm_buffer clean = { 0 };
    utf8_append(&clean, text, utf16_from_utf8(raw, text, MAX_FACT));
    cJSON_AddStringToObject(facts, name, utf8_string(&clean));
    const bool whole = !clean.failed;
    zm_buffer_free(&clean);
    return whole;
}

bool facts_describe_save(const struct input_file *input, cJSON *facts, struct zm_error *err)
{
    struct iff_chunk form, chunk;
    if (!iff_open(input->bytes, input->size, &form, err))
        return false;
    if (!iff_find(&form, "IFhd", &chunk) || chunk.size < SAVE_IDENTITY_SIZE)
        return zm_fail(err, "damaged: it does not say which story it is from");

    char serial[ZM_SERIAL_LENGTH + 1];
    zm_clean_serial(chunk.data + SAVE_SERIAL, serial);
    cJSON_AddNumberToObject(facts, "release", read_be16(chunk.data + SAVE_RELEASE));
    cJSON_AddStringToObject(facts, "serial", serial);
    facts_add_formatted(facts, "checksum", "%04X", read_be16(chunk.data + SAVE_CHECKSUM));
    if (!add_text_chunk(&form, "ANNO", "note", facts))
        return zm_fail_no_memory(err);

    const bool compressed = iff_find(&form, "CMem", &chunk);
    if (!compressed && !iff_find(&form, "UMem", &chunk))
        return zm_fail(err, "damaged: its memory is missing");
    cJSON_AddBoolToObject(facts, "compressed", compressed);
    if (!iff_find(&form, "Stks", &chunk))
        return zm_fail(err, "damaged: its stack is missing");
    cJSON_AddNumberToObject(facts, "call_depth", quetzal_depth(input->bytes, input->size));
    return true;
}
