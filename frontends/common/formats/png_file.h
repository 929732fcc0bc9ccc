/* PNG files, to and from the images of image.h and within its limits. */
#pragma once

#include "frontends/common/formats/image.h"
#include "zmachine/buffer.h"

bool png_file_recognise(const uint8_t *bytes, size_t size);

/* Returns NULL on failure. */
pixman_image_t *png_file_read(const uint8_t *bytes, size_t size, struct zm_error *err);

/* Reads a picture of a screen into an image of the same size, which may be beyond the limits of
 * image.h. The error names `path`. */
bool png_file_read_into(const uint8_t *bytes, size_t size, const char *path, pixman_image_t *screen,
                        struct zm_error *err);

enum { PNG_FILE_COLOURS = 256 };

struct png_palette {
    uint32_t colours[PNG_FILE_COLOURS]; /* As an image's pixels. */
    int count;
};

/* Reads a PNG that has a palette, and leaves that in `palette`. Its colours from `first` on give
 * way to those that `palette` held before, as far as they go. Returns NULL on failure. */
pixman_image_t *png_file_read_indexed(const uint8_t *bytes, size_t size, int first,
                                      struct png_palette *palette, struct zm_error *err);

/* Appends the image with its transparency, or with none if it is x8r8g8b8. */
bool png_file_write(pixman_image_t *image, struct zm_buffer *out, struct zm_error *err);
