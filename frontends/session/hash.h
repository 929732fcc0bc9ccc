/* FNV-1a. Its values are kept in files, so it must not change. */
#ifndef FRONTENDS_SESSION_HASH_H
#define FRONTENDS_SESSION_HASH_H

#include <stddef.h>
#include <stdint.h>

static inline uint32_t fnv1a_32(const uint8_t *bytes, size_t size)
{
    uint32_t hash = 0x811C9DC5;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ bytes[i]) * 0x01000193U;
    return hash;
}

#endif
