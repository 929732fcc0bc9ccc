/* Draws a SymbOS program's window as a picture. */
#pragma once

#include "frontends/common/formats/image.h"
#include "frontends/files/input_file.h"

struct window_options {
    bool wanted;
    size_t offset;
    const char *theme, *font; /* NULL when not given. */
};

/* Returns NULL on failure. A build without real fonts does not have this function. */
pixman_image_t *window_picture(const struct input_file *input, const struct window_options *options,
                               struct zm_error *err);
