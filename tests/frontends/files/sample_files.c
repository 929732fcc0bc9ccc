#include "tests/frontends/files/sample_files.h"

#include "frontends/common/formats/png_file.h"
#include "zmachine/bytes.h"
#include "zmachine/story/header_fields.h"
#include "zmachine/story/iff.h"

struct zm_error error;

void make_story(uint8_t story[TINY_STORY_SIZE], const char *serial)
{
    enum { QUIT = 0xBA };
    memset(story, 0, TINY_STORY_SIZE);
    story[ZM_HEADER_VERSION] = 5;
    write_be16(story + ZM_HEADER_RELEASE, 8);
    write_be16(story + ZM_HEADER_START, ZM_HEADER_SIZE);
    write_be16(story + ZM_HEADER_STATIC_BASE, ZM_HEADER_SIZE);
    write_be16(story + ZM_HEADER_CHECKSUM, QUIT);
    memcpy(story + ZM_HEADER_SERIAL, serial, ZM_SERIAL_LENGTH);
    story[ZM_HEADER_SIZE] = QUIT;
}

struct zm_buffer make_png(int width, int height, uint32_t argb)
{
    struct zm_buffer png = { 0 };
    pixman_image_t *image = image_new(width, height, &error);
    pixman_fill(pixman_image_get_data(image), width, 32, 0, 0, width, height, argb);
    assert_done(png_file_write(image, &png, &error));
    pixman_image_unref(image);
    return png;
}

static void add_chunk(struct zm_buffer *blorb, const char *id, const uint8_t *bytes, size_t size)
{
    const size_t mark = iff_begin(blorb, id);
    zm_buffer_append(blorb, bytes, size);
    iff_end(blorb, mark);
}

static void add_resource(struct zm_buffer *blorb, int entry, const char *id, const uint8_t *bytes,
                         size_t size)
{
    write_be32(blorb->bytes + 32 + 12 * entry, blorb->size);
    add_chunk(blorb, id, bytes, size);
}

struct zm_buffer make_blorb(const char *id, const uint8_t *bytes, size_t size)
{
    uint8_t story[TINY_STORY_SIZE];
    make_story(story, "040205");
    struct zm_buffer blorb = { 0 }, cover = make_png(3, 2, 0xFFFF0000);
    const size_t form = iff_begin(&blorb, "FORM");
    zm_buffer_append(&blorb, "IFRS", 4);
    add_chunk(&blorb, "RIdx",
              BYTES("\0\0\0\4"
                    "Exec\0\0\0\0...."
                    "Pict\0\0\0\1...."
                    "Pict\0\0\0\2...."
                    "Pict\0\0\0\7...."));
    add_resource(&blorb, 0, "ZCOD", story, sizeof story);
    add_resource(&blorb, 1, "PNG ", cover.bytes, cover.size);
    add_resource(&blorb, 2, "JPEG",
                 BYTES("\xFF\xD8"
                       "\xFF\xC4\0\4\0\0"
                       "\xFF\xFF\xC2\0\x0B\x08\0\xC8\x01\x40"));
    add_resource(&blorb, 3, "Rect", BYTES("\0\0\0\x09\0\0\0\0"));
    add_chunk(&blorb, "Fspc", BYTES("\0\0\0\1"));
    add_chunk(&blorb, id, bytes, size);
    iff_end(&blorb, form);
    zm_buffer_free(&cover);
    return blorb;
}
