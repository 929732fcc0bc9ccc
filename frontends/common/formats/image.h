/* Pictures from files, as pixman's a8r8g8b8. Release one with pixman_image_unref(). */
#pragma once

#include <pixman.h>
#include <stddef.h>

#include "zmachine/error.h"

enum { IMAGE_MAX_SIDE = 8192, IMAGE_MAX_PIXELS = 4096 * 4096 };

/* For a size that a file claims, before any memory is spent on it. */
bool image_check_size(size_t width, size_t height, struct zm_error *err);

/* It starts transparent, and its rows have no gaps between them. These return NULL on failure. */
pixman_image_t *image_new(size_t width, size_t height, struct zm_error *err);

/* A copy of just this size, in which the original is centred and as large as will fit. */
pixman_image_t *image_fit(pixman_image_t *image, int width, int height, struct zm_error *err);

/* In pixels, and fractions of one. */
struct image_place {
    double left, top, width, height;
    bool smooth; /* Enlarge it as a photograph. */
};

/* Stretches the image to `place` and lays the part within `area` over the target. Unless it is
 * smooth, enlarged pixels stay square and even: only a target pixel that straddles two is a blend.
 */
void image_lay(pixman_image_t *image, struct image_place place, pixman_image_t *target,
               pixman_box32_t area);

/* A copy of a part. */
pixman_image_t *image_crop(pixman_image_t *image, pixman_box32_t area, struct zm_error *err);
