#include "tests/frontends/fb/render/picture_blorb.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "tests/frontends/fb/render/grey_jpeg.h"
#include "zmachine/bytes.h"
#include "zmachine/story/iff.h"

enum { WIDTH = 20, HEIGHT = 10, INK = 2, PNG_WIDTH_FIELD = 16, CUT = 20, ENTRY_SIZE = 12 };

static void add_words(struct zm_buffer *out, const uint32_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        for (int shift = 24; shift >= 0; shift -= 8)
            *zm_buffer_extend(out, 1) = (uint8_t)(words[i] >> shift);
}

#define ADD(out, ...) \
    add_words(out, (uint32_t[]){ __VA_ARGS__ }, COUNT(((uint32_t[]){ __VA_ARGS__ })))

static void add_png(struct zm_buffer *out, uint32_t width, uint32_t height, uint32_t rgb,
                    uint32_t clear_columns)
{
    const uint8_t palette[][4] = {
        { 0 }, { 0, 0, 0, 0xFF }, { (uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb, 0xFF }
    };
    png_image png = {
        .version = PNG_IMAGE_VERSION,
        .width = width,
        .height = height,
        .format = PNG_FORMAT_RGBA_COLORMAP,
        .flags = PNG_IMAGE_FLAG_FAST,
        .colormap_entries = COUNT(palette),
    };
    uint8_t *indices = memset(malloc((size_t)width * height), INK, (size_t)width * height);
    for (size_t y = 0; y < height; y++)
        memset(indices + y * width, 0, clear_columns);
    png_alloc_size_t room = PNG_IMAGE_PNG_SIZE_MAX(png), size = room;
    ck_assert(png_image_write_to_memory(&png, zm_buffer_extend(out, room), &size, 0, indices, 0,
                                        palette));
    out->size -= room - size;
    free(indices);
}

static void add_jpeg(struct zm_buffer *out)
{
    struct zm_buffer jpeg = make_jpeg(JCS_RGB, 3);
    zm_buffer_append(out, jpeg.bytes, jpeg.size);
    zm_buffer_free(&jpeg);
}

static void add_picture(struct zm_buffer *out, int number)
{
    const char *format = number == PLACEHOLDER ? "Rect" : number == GREY_JPEG ? "JPEG" : "PNG ";
    const size_t mark = iff_begin(out, format), start = out->size;
    if (number == PLACEHOLDER)
        ADD(out, WIDTH, HEIGHT);
    else if (number == GREY_JPEG)
        add_jpeg(out);
    else if (number == ADAPTIVE_PICTURE)
        add_png(out, WIDTH, HEIGHT, BLUE, WIDTH / 2);
    else if (number >= FIRST_LARGE_PICTURE)
        add_png(out, LARGE_SIDE, LARGE_SIDE, RED, 0);
    else
        add_png(out, WIDTH, HEIGHT, number == GREEN_PICTURE ? GREEN : RED, 0);
    if (number == DAMAGED_PICTURE)
        out->size -= CUT;
    if (number == OVERSIZED_PICTURE)
        out->bytes[start + PNG_WIDTH_FIELD] = 1;
    iff_end(out, mark);
}

static void add_descriptions(struct zm_buffer *out)
{
    size_t mark = iff_begin(out, "Reso");
    ADD(out, 320, 200, 0, 0, 0, 0);
    for (uint32_t number = RED_PICTURE; number < UNSCALED_PICTURE; number++)
        ADD(out, number, 1, 1, 0, 0, 0, 0);
    ADD(out, CAPPED_PICTURE, 1, 1, 0, 0, 3, 2);
    iff_end(out, mark);

    mark = iff_begin(out, "APal");
    ADD(out, ADAPTIVE_PICTURE);
    iff_end(out, mark);

    mark = iff_begin(out, "Fspc");
    ADD(out, RED_PICTURE);
    iff_end(out, mark);
}

void write_album(const char *path, int large_pictures)
{
    const int count = FIRST_LARGE_PICTURE - 1 + large_pictures;
    struct zm_buffer out = { 0 };
    const size_t form = iff_begin(&out, "FORM");
    zm_buffer_append(&out, "IFRS", 4);
    const size_t index = iff_begin(&out, "RIdx");
    ADD(&out, (uint32_t)count);
    size_t entry = out.size;
    for (int number = 1; number <= count; number++) {
        zm_buffer_append(&out, "Pict", 4);
        ADD(&out, (uint32_t)number, 0);
    }
    iff_end(&out, index);

    for (int number = 1; number <= count; number++, entry += ENTRY_SIZE) {
        write_be32(out.bytes + entry + ENTRY_SIZE - 4, (uint32_t)out.size);
        add_picture(&out, number);
    }
    add_descriptions(&out);
    iff_end(&out, form);
    spill(path, out.bytes, out.size);
    zm_buffer_free(&out);
}

void copy_slides(void)
{
    size_t size;
    char *story = slurp(SLIDES, &size);
    spill("slides.z6", story, size);
    free(story);
}
