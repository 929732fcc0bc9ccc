/* Finds the picture in a file of any kind, for converting. */
#pragma once

#include "frontends/common/formats/image.h"
#include "frontends/files/input_file.h"
#include "zmachine/story/blorb_pictures.h"

/* A picture itself, a Blorb's cover, a font's glyphs, or else the header's icon. Returns NULL on
 * failure. */
pixman_image_t *embedded_picture_find(const struct input_file *input, struct zm_error *err);

bool embedded_picture_cover(const struct input_file *input, struct blorb_picture *cover,
                            struct zm_error *err);
