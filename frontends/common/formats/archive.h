/* A ZIP or gzip file in memory, read one member at a time. A gzip file has one, with no name. */
#pragma once

#include "zmachine/buffer.h"
#include "zmachine/error.h"

/* The second is for all that is read from one opening, so that a small file cannot ask for endless
 * work. */
enum { MAX_ARCHIVE_MEMBERS = 10000, MAX_UNPACKED_SIZE = 256 * 1024 * 1024 };

struct archive;

/* By its first bytes. Always false in a build without minizip. */
bool archive_recognise(const uint8_t *bytes, size_t size);

/* Borrows the bytes, which archive_recognise() has accepted. Returns NULL on failure. */
struct archive *archive_open(const uint8_t *bytes, size_t size, struct zm_error *err);
void archive_close(struct archive *archive); /* Accepts NULL. */

size_t archive_count(const struct archive *archive);

/* With its folders, as UTF-8 that has no control characters. It lasts as long as the archive. */
const char *archive_name(const struct archive *archive, size_t member);

/* Replaces `contents` with at most the first `most` bytes. SIZE_MAX gives the whole member, which
 * is then checked against its CRC. The caller frees `contents` in any case. */
bool archive_read(struct archive *archive, size_t member, size_t most, struct zm_buffer *contents,
                  struct zm_error *err);
