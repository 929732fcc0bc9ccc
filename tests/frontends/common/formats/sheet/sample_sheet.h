/* An Isis file laid out from the format's description, with none of the product's code. */
#pragma once

#include <stdlib.h>
#include <string.h>

#include "frontends/files/sheet_file.h"
#include "tests/support/support.h"

struct sheet_layout {
    uint32_t protection, key;
    bool aligned; /* Streams are padded to a word. */
    enum { MARKS_AS_LISTED, MARKS_EVERYWHERE, MARKS_NOWHERE } marks;
};

/* The caller frees it. */
struct zm_buffer make_fixture(struct sheet_layout layout);

void poke(uint8_t *bytes, uint32_t word);

/* Both last until the next call of either. */
const struct zm_buffer *convert(const void *bytes, size_t size, struct sheet_keys keys,
                                enum sheet_format format);
const char *refusal(const void *bytes, size_t size, struct sheet_keys keys,
                    enum sheet_format format);

#define NO_KEYS ((struct sheet_keys){ 0 })
#define convert_to_text(...) ((const char *)convert(__VA_ARGS__)->bytes)
