/* SymbOS picture and icon files, .sgx and .icn. Their pens are those of symbos_palette. */
#pragma once

#include "frontends/common/formats/symbos/symbos_graphic.h"
#include "zmachine/buffer.h"

enum { ICN_SIDE = 24 };

/* Having no magic number, a file counts only if all of it makes sense as a picture. */
bool sgx_recognise(const uint8_t *bytes, size_t size);

/* Whether it starts as a picture does, compressed or not. */
bool sgx_resembles(const uint8_t *bytes, size_t size);

/* Reads either kind of file. Release the picture with pens_free(). */
bool sgx_read(const uint8_t *bytes, size_t size, struct pen_picture *picture, struct zm_error *err);

/* These append. An icon must be ICN_SIDE pixels each way. */
void sgx_write(const struct pen_picture *picture, struct zm_buffer *out);
void sgx_write_icon(const struct pen_picture *picture, struct zm_buffer *out);
