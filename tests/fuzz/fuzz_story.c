/* Stories and Blorbs, with all that is read from one before it is played. */
#include "frontends/common/formats/ifiction.h"
#include "frontends/common/formats/sound_format.h"
#include "frontends/fb/render/picture_cache.h"
#include "frontends/files/file_facts.h"
#include "tests/fuzz/target.h"
#include "zmachine/story/story.h"

enum { CHUNK_HEADER = 8, MAX_RESOURCES = 32, MAX_DECODED_SIDE = 64 };

static void try_resource(const struct iff_chunk *chunk)
{
    struct blorb_picture picture;
    if (blorb_picture_in(chunk, &picture) && picture.format != BLORB_RECTANGLE) {
        require_readable(picture.bytes, picture.size);
        const bool small = picture.width <= MAX_DECODED_SIDE && picture.height <= MAX_DECODED_SIDE;
        pixman_image_t *image = small ? picture_cache_decode(&picture, &last_error) : NULL;
        if (image)
            pixman_image_unref(image);
    }
    struct sound sound;
    if (accepted(sound_read(chunk, &sound, &last_error))) {
        require_readable(sound.bytes, sound.size);
        require(sound.kind == SOUND_MOD || sound.milliseconds > 0);
    }
}

/* Bytes put into a Blorb upset its index, so a resource may also come alone, with any length. */
static void try_lone_chunk(const uint8_t *bytes, size_t size)
{
    const struct iff_chunk chunk = { bytes, bytes + CHUNK_HEADER, size - CHUNK_HEADER };
    struct story_metadata metadata = { 0 };
    try_resource(&chunk);
    if (iff_has_id(&chunk, "IFmd") &&
        accepted(ifiction_read(chunk.data, chunk.size, &metadata, &last_error))) {
        require_utf8(metadata.title);
        require_utf8(metadata.blurb);
    }
    story_metadata_free(&metadata);
}

static void try_gallery(const struct blorb *blorb)
{
    struct picture_cache *picture_cache = picture_cache_new(blorb);
    const struct layout_request request = { .panel = { .width = 640, .height = 480 },
                                            .art = picture_cache_art(picture_cache) };
    const struct layout layout = layout_choose(&(struct look){ 0 }, &request);
    picture_cache_fit(picture_cache, &layout);
    const struct screen_graphics *graphics = picture_cache_graphics(picture_cache);
    for (size_t i = 0; i < blorb->resource_count && i < MAX_RESOURCES; i++) {
        const uint16_t number = (uint16_t)blorb_resource_at(blorb, i).number;
        struct blorb_picture picture;
        struct picture_facts facts;
        uint32_t rgb;
        if (!blorb_picture(blorb, number, &picture) ||
            (picture.format != BLORB_RECTANGLE &&
             (picture.width > MAX_DECODED_SIDE || picture.height > MAX_DECODED_SIDE)) ||
            !graphics->describe(graphics->context, number, &facts))
            continue;
        require(facts.width >= 0 && facts.height >= 0);
        graphics->sample(graphics->context, (struct screen_picture){ number, 1 }, facts.width / 2,
                         facts.height / 2, &rgb);
    }
    picture_cache_free(picture_cache);
}

static void try_blorb(const struct blorb *blorb)
{
    for (size_t i = 0; i < blorb->resource_count && i < MAX_RESOURCES; i++) {
        const struct blorb_resource resource = blorb_resource_at(blorb, i);
        require_readable(resource.chunk.data, resource.chunk.size);
        try_resource(&resource.chunk);
        sound_blorb_loops(blorb, (uint16_t)resource.number);
    }
    sound_blorb_has_any(blorb);
    try_gallery(blorb);
}

static void describe(const uint8_t *bytes, size_t size)
{
    const struct input_file input = { .bytes = bytes, .size = size };
    cJSON *facts = cJSON_CreateObject();
    if (blorb_recognise(bytes, size))
        (void)accepted(facts_describe_blorb(&input, facts, &last_error));
    else
        (void)accepted(facts_describe_story(&input, facts, &last_error));
    char *json = cJSON_PrintUnformatted(facts);
    require_utf8(json);
    free(json);
    cJSON_Delete(facts);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct zm_story story;
    struct blorb blorb;
    if (accepted(zm_story_open(bytes, size, &story, &last_error))) {
        require(story.size >= ZM_HEADER_SIZE && story.length <= story.size);
        require_readable(story.bytes, story.size);
    }
    describe(bytes, size);
    if (blorb_recognise(bytes, size) && accepted(blorb_open(bytes, size, &blorb, &last_error)))
        try_blorb(&blorb);
    else if (size >= CHUNK_HEADER)
        try_lone_chunk(bytes, size);
    return 0;
}
