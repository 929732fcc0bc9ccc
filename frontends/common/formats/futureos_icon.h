/* The icon in a FutureOS header, to and from a picture or text. */
#pragma once

#include "frontends/common/formats/indexed_picture.h"
#include "zmachine/buffer.h"
#include "zmachine/story/amsdos.h"

/* A header has no colours, so these are the ones that a CPC starts with. */
extern const uint32_t icon_cpc_palette[FEW_PENS];

/* Otherwise it is text. */
bool icon_is_picture(const struct futureos_icon *icon);

/* Returns NULL on failure, as for an icon that is text. */
pixman_image_t *icon_to_image(const struct futureos_icon *icon, struct zm_error *err);

/* Chooses the tall or the wide kind, and scales the image to fit. */
bool icon_from_image(struct futureos_icon *icon, pixman_image_t *image, struct zm_error *err);

/* Appends UTF-8, with a newline after each row. */
bool icon_to_text(const struct futureos_icon *icon, struct zm_buffer *out, struct zm_error *err);

/* One line of UTF-8 makes a text icon, and several make a semigraphic one. */
bool icon_from_text(struct futureos_icon *icon, const uint8_t *text, size_t size,
                    struct zm_error *err);
