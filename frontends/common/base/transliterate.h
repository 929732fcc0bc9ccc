/* ASCII spellings for the characters that a display cannot show. */
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { TRANSLITERATION_MAX = 16 };

/* Starts zeroed. ICU's rules take long to load, so that waits until they are needed. */
struct transliterator {
    void **rules;
};

void transliterator_release(struct transliterator *transliterator);

/* Returns the length, which may be 0. What has no spelling becomes '?'. */
size_t transliterate(struct transliterator *transliterator, uint16_t character,
                     uint16_t ascii[TRANSLITERATION_MAX]);
