#include "zmachine/story/blorb.h"

#include <string.h>

#include "zmachine/bytes.h"

enum { ENTRY_NUMBER = 4, ENTRY_START = 8, ENTRY_SIZE = 12 };

bool blorb_recognise(const uint8_t *file, size_t size)
{
    return iff_is_form(file, size, "IFRS");
}

bool blorb_open(const uint8_t *file, size_t size, struct blorb *blorb, struct zm_error *err)
{
    if (!iff_open(file, size, &blorb->form, err))
        return false;

    struct iff_chunk index;
    if (!iff_find(&blorb->form, "RIdx", &index) || index.size < 4)
        return zm_fail(err, "damaged: the Blorb has no resource index");
    blorb->resource_count = read_be32(index.data);
    blorb->index = index.data + 4;
    if (blorb->resource_count > (index.size - 4) / ENTRY_SIZE)
        return zm_fail(err, "damaged: the Blorb's resource index is cut short");

    for (size_t i = 0; i < blorb->resource_count; i++) {
        const uint32_t start = read_be32(blorb->index + i * ENTRY_SIZE + ENTRY_START);
        struct iff_chunk resource;
        if (!iff_chunk_at(&blorb->form, start, &resource))
            return zm_fail(err, "damaged: the Blorb's resource %zu lies outside the file", i + 1);
    }
    return true;
}

struct blorb_resource blorb_resource_at(const struct blorb *blorb, size_t index)
{
    const uint8_t *entry = blorb->index + index * ENTRY_SIZE;
    struct blorb_resource resource = { .number = read_be32(entry + ENTRY_NUMBER) };
    memcpy(resource.usage, entry, ENTRY_NUMBER);
    iff_chunk_at(&blorb->form, read_be32(entry + ENTRY_START), &resource.chunk);
    return resource;
}

bool blorb_find(const struct blorb *blorb, const char *usage, uint32_t number,
                struct iff_chunk *resource)
{
    for (size_t i = 0; i < blorb->resource_count; i++) {
        const uint8_t *entry = blorb->index + i * ENTRY_SIZE;
        if (memcmp(entry, usage, 4) == 0 && read_be32(entry + ENTRY_NUMBER) == number)
            return iff_chunk_at(&blorb->form, read_be32(entry + ENTRY_START), resource);
    }
    return false;
}
