/* Infocom's stories do not say what they are called, so they are known by release and serial. */
#pragma once

#include <stddef.h>
#include <stdint.h>

struct known_title {
    const char *title, *author;
    int year; /* Of first publication, or of the last build if there was none. */
};

/* Looks only at the 64 bytes of a bare story's header. Returns NULL for any other story, and for
 * fewer bytes. The result lasts for ever. */
const struct known_title *known_title_find(const uint8_t *header, size_t size);
