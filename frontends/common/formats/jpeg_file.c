#include "frontends/common/formats/jpeg_file.h"

#include <setjmp.h>
#include <stdio.h>
#include <string.h>

/* These need stdio.h first. */
#include <jerror.h>
#include <jpeglib.h>

/* Each scan is a pass over the whole picture, and a small file can hold thousands. */
enum { MAX_SCANS = 100 };

struct decoding {
    struct jpeg_decompress_struct jpeg;
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress;
    jmp_buf escape; /* libjpeg's error handler must not return. */
    pixman_image_t *image;
    struct zm_error *err;
};

bool jpeg_file_recognise(const uint8_t *bytes, size_t size)
{
    return size >= 3 && memcmp(bytes, "\xFF\xD8\xFF", 3) == 0;
}

static void give_up(j_common_ptr jpeg)
{
    struct decoding *decoding = jpeg->client_data;
    char message[JMSG_LENGTH_MAX];
    jpeg->err->format_message(jpeg, message);
    zm_set_error(decoding->err, "a damaged JPEG: %s", message);
    longjmp(decoding->escape, 1);
}

/* Most warnings are harmless, but after these the rest of the picture is grey. */
static void take_warning(j_common_ptr jpeg, int level)
{
    const int code = jpeg->err->msg_code;
    if (level < 0 && (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER))
        give_up(jpeg);
}

static void limit_scans(j_common_ptr jpeg)
{
    struct decoding *decoding = jpeg->client_data;
    if (decoding->jpeg.input_scan_number <= MAX_SCANS)
        return;
    zm_set_error(decoding->err, "a JPEG of more than %d scans", MAX_SCANS);
    longjmp(decoding->escape, 1);
}

/* A file from a print shop has four inks, which it stores inverted. */
static uint32_t to_pixman(const uint8_t *samples, bool inks)
{
    const uint32_t light = inks ? samples[3] : 0xFF;
    uint32_t pixel = 0xFF;
    for (int i = 0; i < 3; i++)
        pixel = pixel << 8 | samples[i] * light / 0xFF;
    return pixel;
}

static void read_pixels(struct jpeg_decompress_struct *jpeg, uint32_t *pixels)
{
    const bool inks = jpeg->num_components == 4;
    jpeg->out_color_space = inks ? JCS_CMYK : JCS_EXT_RGBX;
    jpeg_start_decompress(jpeg);
    while (jpeg->output_scanline < jpeg->output_height) {
        JSAMPROW row = (JSAMPROW)pixels;
        jpeg_read_scanlines(jpeg, &row, 1);
        for (size_t x = 0; x < jpeg->output_width; x++, pixels++)
            *pixels = to_pixman((const uint8_t *)pixels, inks);
    }
}

static bool decode(struct decoding *decoding, const uint8_t *bytes, size_t size)
{
    struct jpeg_decompress_struct *jpeg = &decoding->jpeg;
    if (setjmp(decoding->escape))
        return false;
    jpeg_create_decompress(jpeg);
    jpeg->progress = &decoding->progress;
    jpeg_mem_src(jpeg, bytes, size);
    jpeg_read_header(jpeg, TRUE);
    decoding->image = image_new(jpeg->image_width, jpeg->image_height, decoding->err);
    if (!decoding->image)
        return false;
    read_pixels(jpeg, pixman_image_get_data(decoding->image));
    return true;
}

pixman_image_t *jpeg_file_read(const uint8_t *bytes, size_t size, struct zm_error *err)
{
    struct decoding decoding = { .progress.progress_monitor = limit_scans, .err = err };
    decoding.jpeg.client_data = &decoding;
    decoding.jpeg.err = jpeg_std_error(&decoding.errors);
    decoding.errors.error_exit = give_up;
    decoding.errors.emit_message = take_warning;

    const bool decoded = decode(&decoding, bytes, size);
    jpeg_destroy_decompress(&decoding.jpeg);
    if (!decoded && decoding.image)
        pixman_image_unref(decoding.image);
    return decoded ? decoding.image : NULL;
}
