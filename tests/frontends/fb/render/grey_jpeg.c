#include "tests/frontends/fb/render/grey_jpeg.h"

#include <string.h>

struct zm_buffer make_jpeg(J_COLOR_SPACE space, int components)
{
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = { .err = jpeg_std_error(&errors) };
    uint8_t *bytes = NULL, samples[4 * JPEG_SIDE], *row = memset(samples, 0x80, sizeof samples);
    unsigned long size = 0;
    jpeg_create_compress(&jpeg);
    jpeg_mem_dest(&jpeg, &bytes, &size);
    jpeg.image_width = jpeg.image_height = JPEG_SIDE;
    jpeg.in_color_space = space;
    jpeg.input_components = components;
    jpeg_set_defaults(&jpeg);
    jpeg_start_compress(&jpeg, TRUE);
    for (int y = 0; y < JPEG_SIDE; y++)
        jpeg_write_scanlines(&jpeg, &row, 1);
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    return (struct zm_buffer){ .bytes = bytes, .size = size, .capacity = size };
}
