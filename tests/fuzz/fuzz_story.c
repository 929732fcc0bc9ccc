/* Stories and Blorbs, with all that is read from one before it is played. */
#include "frontends/common/formats/ifiction.h"
#include "frontends/common/formats/sound_format.h"
#include "frontends/fb/render/picture_cache.h"
#include "frontends/files/file_facts.h"
#include "tests/fuzz/target.h"
#include "zmachine/story/story.h"

enum { CHUNK_HEADER = 8, MOST_RESOURCES = 32, MOST_DECODED_SIDE = 64 };

static void try_resource(const struct iff_chunk *chunk)
{
    struct blorb_picture picture;
    if (blorb_picture_in(chunk, &picture) && picture.format != BLORB_RECTANGLE) {
        require_readable(picture.bytes, picture.size);
        const bool small =
            picture.width <= MOST_DECODED_SIDE && picture.height <= MOST_DECODED_SIDE;
        pixman_image_t *image = small ? gallery_decode(&picture, &last_error) : NULL;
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
    struct about about = { 0 };
    try_resource(&chunk);
    if (iff_has_id(&chunk, "IFmd") &&
        accepted(ifiction_read(chunk.data, chunk.size, &about, &last_error))) {
        require_utf8(about.title);
        require_utf8(about.blurb);
    }
    about_free(&about);
}

static void try_gallery(const struct blorb *blorb)
{
    struct gallery *gallery = gallery_new(blorb);
    const struct layout_request request = { .panel = { .width = 640, .height = 480 },
                                            .art = gallery_art(gallery) };
    const struct layout layout = layout_choose(&(struct look){ 0 }, &request);
    gallery_fit(gallery, &layout);
    const struct screen_graphics *graphics = gallery_graphics(gallery);
    for (size_t i = 0; i < blorb->resource_count && i < MOST_RESOURCES; i++) {
        const uint16_t number = (uint16_t)blorb_resource_at(blorb, i).number;
        struct blorb_picture picture;
        struct picture_facts facts;
        uint32_t rgb;
        if (!blorb_picture(blorb, number, &picture) ||
            (picture.format != BLORB_RECTANGLE &&
             (picture.width > MOST_DECODED_SIDE || picture.height > MOST_DECODED_SIDE)) ||
            !graphics->describe(graphics->context, number, &facts))
            continue;
        require(facts.width >= 0 && facts.height >= 0);
        graphics->sample(graphics->context, (struct screen_picture){ number, 1 }, facts.width / 2,
                         facts.height / 2, &rgb);
    }
    gallery_free(gallery);
}

static void try_blorb(const struct blorb *blorb)
{
    for (size_t i = 0; i < blorb->resource_count && i < MOST_RESOURCES; i++) {
        const struct blorb_resource resource = blorb_resource_at(blorb, i);
        require_readable(resource.chunk.data, resource.chunk.size);
        try_resource(&resource.chunk);
        blorb_loops_sound(blorb, (uint16_t)resource.number);
    }
    blorb_has_sounds(blorb);
    try_gallery(blorb);
}

static void describe(const uint8_t *bytes, size_t size)
{
    const struct input input = { .bytes = bytes, .size = size };
    cJSON *facts = cJSON_CreateObject();
    if (blorb_recognise(bytes, size))
        (void)accepted(describe_blorb(&input, facts, &last_error));
    else
        (void)accepted(describe_story(&input, facts, &last_error));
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
