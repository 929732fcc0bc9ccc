/* Z-encoded strings, in both directions (Standard 3.1 to 3.7). */
#pragma once

#include "zmachine/machine.h"

enum { ZM_TEXT_CHUNK = 256, ZM_END_BIT = 0x8000 };

/* Takes decoded ZSCII, at most ZM_TEXT_CHUNK codes at a time. */
typedef void zm_text_sink(struct zm_machine *zm, const uint8_t *zscii, size_t count, void *context);

/* Three rows of 26 codes, laid out as a story's own table is (3.5.5.1). */
const uint8_t *zm_default_alphabets(int version);

/* Returns the address after the string. */
uint32_t zm_decode_text(struct zm_machine *zm, uint32_t address, zm_text_sink *sink, void *context);

/* How many bytes a dictionary word takes: 4 or 6. */
static inline unsigned zm_key_size(const struct zm_machine *zm)
{
    return zm->version <= 3 ? 4 : 6;
}

/* A word in dictionary form, as the big-endian number that entries are sorted by (13.5). */
uint64_t zm_encode_word(struct zm_machine *zm, const uint8_t *zscii, size_t length);
