/* FNV-1a. Its values are kept in files, so it must not change. */
#pragma once

#include <stddef.h>
#include <stdint.h>

static inline uint32_t fnv1a_32(const uint8_t *bytes, size_t size)
{
    uint32_t hash = 0x811C9DC5;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ bytes[i]) * 0x01000193U;
    return hash;
}

/* Of a string. A `hash` of 0 gives the standard value. */
static inline uint64_t fnv1a_64(uint64_t hash, const char *text)
{
    for (hash ^= 0xCBF29CE484222325; *text; text++)
        hash = (hash ^ (uint8_t)*text) * 0x100000001B3;
    return hash;
}
