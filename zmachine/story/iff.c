#include "zmachine/story/iff.h"

#include <string.h>

#include "zmachine/bytes.h"

enum { ID_SIZE = 4, CHUNK_HEADER = 8, FIRST_CHUNK = 12 };

bool iff_is_form(const uint8_t *file, size_t size, const char *type)
{
    return size >= FIRST_CHUNK && memcmp(file, "FORM", ID_SIZE) == 0 &&
           memcmp(file + CHUNK_HEADER, type, ID_SIZE) == 0;
}

bool iff_has_id(const struct iff_chunk *chunk, const char *id)
{
    return memcmp(chunk->id, id, ID_SIZE) == 0;
}

bool iff_chunk_at(const struct iff_chunk *form, size_t offset, struct iff_chunk *chunk)
{
    if (offset < FIRST_CHUNK || offset > form->size)
        return false;
    const uint8_t *start = form->id + offset;
    *chunk = (struct iff_chunk){ start, start + CHUNK_HEADER, read_be32(start + ID_SIZE) };
    return chunk->size <= form->size - offset;
}

static size_t padded_size(const struct iff_chunk *chunk)
{
    return CHUNK_HEADER + chunk->size + chunk->size % 2;
}

bool iff_open(const uint8_t *file, size_t size, struct iff_chunk *form, struct zm_error *err)
{
    if (size < FIRST_CHUNK)
        return zm_fail(err, "cut short: only %zu bytes long", size);
    *form = (struct iff_chunk){ file, file + CHUNK_HEADER, read_be32(file + ID_SIZE) };
    if (form->size > size - CHUNK_HEADER)
        return zm_fail(err, "cut short: should be %llu bytes long, but is %zu",
                       (unsigned long long)form->size + CHUNK_HEADER, size);

    struct iff_chunk chunk;
    for (size_t offset = FIRST_CHUNK; offset <= form->size; offset += padded_size(&chunk))
        if (!iff_chunk_at(form, offset, &chunk))
            return zm_fail(err, "damaged: the chunk at offset %zu runs past the end", offset);
    return true;
}

bool iff_find(const struct iff_chunk *form, const char *id, struct iff_chunk *chunk)
{
    for (size_t at = FIRST_CHUNK; iff_chunk_at(form, at, chunk); at += padded_size(chunk))
        if (iff_has_id(chunk, id))
            return true;
    return false;
}

size_t iff_begin(struct zm_buffer *out, const char *id)
{
    zm_buffer_append(out, id, ID_SIZE);
    zm_buffer_append(out, "\0\0\0", 4);
    return out->size;
}

void iff_end(struct zm_buffer *out, size_t mark)
{
    if (out->failed)
        return;
    const size_t size = out->size - mark;
    write_be32(out->bytes + mark - 4, (uint32_t)size);
    if (size % 2)
        zm_buffer_append(out, "", 1);
}
