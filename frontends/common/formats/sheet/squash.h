/* RISC OS Squash: the 12-bit LZW of Unix compress. A stream has no end mark, so its reader must
 * know how much to ask for. Both directions work piece by piece, in constant memory. */
#pragma once

#include "zmachine/buffer.h"
#include "zmachine/error.h"

#define SQUASH_MAGIC "\x1F\x9D\x8C"

enum {
    SQUASH_MAGIC_SIZE = 3,
    SQUASH_CLEAR = 256,
    SQUASH_FIRST_FREE = 257,
    SQUASH_LEAST_BITS = 9,
    SQUASH_MOST_BITS = 12,
    SQUASH_CODES = 1 << SQUASH_MOST_BITS,
    SQUASH_SLOTS = 4 * SQUASH_CODES,
};

/* The fields of these two are private. Neither needs releasing. */
struct squash_reader {
    const uint8_t *bytes;
    size_t size;
    uint64_t bit;
    unsigned width, codes_read, next_free, previous;
    uint16_t prefixes[SQUASH_CODES];
    uint8_t suffixes[SQUASH_CODES];
    uint8_t string[SQUASH_CODES]; /* The last code's bytes, at the end. */
    size_t string_start, unread;
};

struct squash_writer {
    struct zm_buffer *out;
    uint32_t bits;
    unsigned bit_count, width, next_free, match;
    uint32_t slots[SQUASH_SLOTS]; /* A hash table of prefix, suffix and code; 0 when free. */
};

bool squash_starts_at(const uint8_t *bytes, size_t size, size_t offset);

/* Whether the rest of a file could unpack to this much. Ask before spending memory on a claim. */
bool squash_check_claim(size_t size, size_t offset, uint64_t length, struct zm_error *err);

/* Borrows `bytes`. Errors give offsets from their start. */
bool squash_open(struct squash_reader *reader, const uint8_t *bytes, size_t size, size_t offset,
                 struct zm_error *err);

/* A NULL `out` skips. */
bool squash_read(struct squash_reader *reader, uint8_t *out, size_t count, struct zm_error *err);

/* Gives the offset just after the stream. Fails if that is plainly longer than what was read. */
bool squash_close(const struct squash_reader *reader, size_t *offset, struct zm_error *err);

void squash_begin(struct squash_writer *writer, struct zm_buffer *out);
void squash_write(struct squash_writer *writer, const uint8_t *bytes, size_t count);
void squash_end(struct squash_writer *writer);

/* A file of type &FCA is a header and one stream. */
enum { SQUASH_FILE_HEADER = 20 };
bool squash_is_file(const uint8_t *bytes, size_t size);
bool squash_unpack_file(const uint8_t *bytes, size_t size, size_t limit, struct zm_buffer *out,
                        struct zm_error *err);
