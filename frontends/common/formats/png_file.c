#include "frontends/common/formats/png_file.h"

#include <png.h>
#include <stdlib.h>

enum { SIGNATURE_SIZE = 8, CHANNELS = 4, ALPHA = 3 };

bool png_file_recognise(const uint8_t *bytes, size_t size)
{
    return size >= SIGNATURE_SIZE && png_sig_cmp(bytes, 0, SIGNATURE_SIZE) == 0;
}

/* libpng's pixels are bytes with the alpha apart. pixman's are words, already multiplied by it. */
static uint32_t to_pixman(const uint8_t *rgba)
{
    uint32_t pixel = rgba[ALPHA];
    for (int i = 0; i < ALPHA; i++)
        pixel = pixel << 8 | ((uint32_t)rgba[i] * rgba[ALPHA] + 0x7F) / 0xFF;
    return pixel;
}

static void from_pixman(uint32_t pixel, uint8_t *rgba)
{
    const uint32_t alpha = pixel >> 24;
    for (int i = 0; i < ALPHA; i++) {
        const uint32_t weighted = pixel >> (16 - 8 * i) & 0xFF;
        rgba[i] = (uint8_t)(alpha ? (weighted * 0xFF + alpha / 2) / alpha : 0);
    }
    rgba[ALPHA] = (uint8_t)alpha;
}

static bool report_damage(const png_image *png, struct zm_error *err)
{
    return zm_fail(err, "a damaged PNG: %s", png->message);
}

static bool read_pixels(png_image *png, uint32_t *pixels, struct zm_error *err)
{
    png->format = PNG_FORMAT_RGBA;
    png->flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
    if (!png_image_finish_read(png, NULL, pixels, 0, NULL))
        return report_damage(png, err);
    for (size_t i = 0; i < (size_t)png->width * png->height; i++)
        pixels[i] = to_pixman((const uint8_t *)&pixels[i]);
    return true;
}

static pixman_image_t *begin_reading(png_image *png, const uint8_t *bytes, size_t size,
                                     struct zm_error *err)
{
    const bool begun =
        png_image_begin_read_from_memory(png, bytes, size) || report_damage(png, err);
    return begun ? image_new(png->width, png->height, err) : NULL;
}

static pixman_image_t *end_reading(png_image *png, pixman_image_t *image, bool succeeded)
{
    png_image_free(png);
    if (image && !succeeded)
        pixman_image_unref(image);
    return succeeded ? image : NULL;
}

pixman_image_t *png_file_read(const uint8_t *bytes, size_t size, struct zm_error *err)
{
    png_image png = { .version = PNG_IMAGE_VERSION };
    pixman_image_t *image = begin_reading(&png, bytes, size, err);
    return end_reading(&png, image, image && read_pixels(&png, pixman_image_get_data(image), err));
}

bool png_file_read_into(const uint8_t *bytes, size_t size, const char *path, pixman_image_t *screen,
                        struct zm_error *err)
{
    png_image png = { .version = PNG_IMAGE_VERSION };
    const int width = pixman_image_get_width(screen), height = pixman_image_get_height(screen);
    const bool begun = png_image_begin_read_from_memory(&png, bytes, size);
    const bool fits = (int)png.width == width && (int)png.height == height;
    const bool done = begun && fits && read_pixels(&png, pixman_image_get_data(screen), err);
    if (begun && !fits)
        zm_set_error(err, "%s is %ux%u, and the screen is %dx%d", path, png.width, png.height,
                     width, height);
    else if (!done)
        zm_set_error(err, "%s: %s", path, png.message);
    png_image_free(&png);
    return done;
}

static bool read_indexed(png_image *png, uint32_t *pixels, int first, struct png_palette *palette,
                         struct zm_error *err)
{
    if (!(png->format & PNG_FORMAT_FLAG_COLORMAP))
        return zm_fail(err, "the PNG has no palette");
    uint8_t own[PNG_FILE_COLOURS][CHANNELS] = { 0 };
    uint8_t *indices = (uint8_t *)pixels;
    png->format = PNG_FORMAT_RGBA_COLORMAP;
    if (!png_image_finish_read(png, NULL, indices, 0, own))
        return report_damage(png, err);

    for (int i = 0; i < PNG_FILE_COLOURS; i++)
        if (i < first || i >= palette->count)
            palette->colours[i] = to_pixman(own[i]);
    if (palette->count < (int)png->colormap_entries)
        palette->count = (int)png->colormap_entries;

    /* Backwards, so that each pixel overwrites only indices that have been used. */
    for (size_t i = (size_t)png->width * png->height; i-- > 0;)
        pixels[i] = palette->colours[indices[i]];
    return true;
}

pixman_image_t *png_file_read_indexed(const uint8_t *bytes, size_t size, int first,
                                      struct png_palette *palette, struct zm_error *err)
{
    png_image png = { .version = PNG_IMAGE_VERSION };
    pixman_image_t *image = begin_reading(&png, bytes, size, err);
    return end_reading(&png, image,
                       image &&
                           read_indexed(&png, pixman_image_get_data(image), first, palette, err));
}

bool png_file_write(pixman_image_t *image, struct zm_buffer *out, struct zm_error *err)
{
    const bool is_opaque = pixman_image_get_format(image) == PIXMAN_x8r8g8b8;
    const size_t channels = is_opaque ? ALPHA : CHANNELS;
    png_image png = {
        .version = PNG_IMAGE_VERSION,
        .width = (png_uint_32)pixman_image_get_width(image),
        .height = (png_uint_32)pixman_image_get_height(image),
        .format = is_opaque ? PNG_FORMAT_RGB : PNG_FORMAT_RGBA,
    };
    const size_t count = (size_t)png.width * png.height, room = PNG_IMAGE_PNG_SIZE_MAX(png);
    uint8_t *bytes = zm_buffer_extend(out, room);
    uint8_t *rgba = bytes ? calloc(count, CHANNELS) : NULL;
    if (!rgba)
        return zm_fail_no_memory(err);

    const uint32_t *pixels = pixman_image_get_data(image);
    for (size_t i = 0; i < count; i++)
        from_pixman(is_opaque ? pixels[i] | 0xFF000000 : pixels[i], rgba + i * channels);
    png_alloc_size_t size = room;
    const bool written = png_image_write_to_memory(&png, bytes, &size, 0, rgba, 0, NULL);
    free(rgba);
    out->size -= written ? room - size : room;
    return written || zm_fail(err, "%s", png.message);
}
