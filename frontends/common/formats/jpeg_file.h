/* JPEG files, read into the images of image.h and within its limits. */
#pragma once

#include "frontends/common/formats/image.h"

bool jpeg_file_recognise(const uint8_t *bytes, size_t size);

/* Returns NULL on failure, which includes a file that is cut short. */
pixman_image_t *jpeg_file_read(const uint8_t *bytes, size_t size, struct zm_error *err);
