/* IFF, the container of both Blorb and Quetzal. */
#pragma once

#include "zmachine/buffer.h"
#include "zmachine/error.h"

/* A view into the file's bytes. */
struct iff_chunk {
    const uint8_t *id; /* Four bytes. */
    const uint8_t *data;
    size_t size;
};

/* Whether the file begins as a FORM of this four-letter type. */
bool iff_is_form(const uint8_t *file, size_t size, const char *type);

/* Checks that the FORM and all its chunks are whole. Bytes after the FORM are ignored. */
bool iff_open(const uint8_t *file, size_t size, struct iff_chunk *form, struct zm_error *err);

/* The chunk that starts `offset` bytes into the file, if it lies wholly inside the FORM. */
bool iff_chunk_at(const struct iff_chunk *form, size_t offset, struct iff_chunk *chunk);

/* The FORM's first chunk with this id. */
bool iff_find(const struct iff_chunk *form, const char *id, struct iff_chunk *chunk);

bool iff_has_id(const struct iff_chunk *chunk, const char *id);

enum { IFF_FIRST_MARK = 8 }; /* For adding to the FORM that starts a buffer. */

/* Append a chunk's data between these two; `mark` is what iff_begin() returned. */
size_t iff_begin(struct zm_buffer *out, const char *id);
void iff_end(struct zm_buffer *out, size_t mark);
