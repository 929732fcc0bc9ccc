/* Blorb 2.0.4: a story and its resources in one file. */
#pragma once

#include "zmachine/story/iff.h"

/* A view into the file's bytes. */
struct blorb {
    struct iff_chunk form;
    const uint8_t *index;
    size_t resource_count;
};

bool blorb_recognise(const uint8_t *file, size_t size);

/* Checks the container and every entry of its resource index. */
bool blorb_open(const uint8_t *file, size_t size, struct blorb *blorb, struct zm_error *err);

struct blorb_resource {
    char usage[5];
    uint32_t number;
    struct iff_chunk chunk;
};

/* `index` counts from 0 and is below `resource_count`. */
struct blorb_resource blorb_resource_at(const struct blorb *blorb, size_t index);

/* `usage` is "Exec", "Pict", "Snd " or "Data". */
bool blorb_find(const struct blorb *blorb, const char *usage, uint32_t number,
                struct iff_chunk *resource);
