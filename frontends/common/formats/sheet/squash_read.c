/* Unpacks Squash streams and files. */
#include <string.h>

#include "frontends/common/formats/sheet/riscos_encoding.h"
#include "frontends/common/formats/sheet/squash.h"

enum { CODES_IN_GROUP = 8, FILE_LENGTH = 4 };

bool squash_starts_at(const uint8_t *bytes, size_t size, size_t offset)
{
    return offset + SQUASH_MAGIC_SIZE <= size &&
           memcmp(bytes + offset, SQUASH_MAGIC, SQUASH_MAGIC_SIZE) == 0;
}

/* A code takes more than a byte, and stands for fewer bytes than there are codes. */
bool squash_check_claim(size_t size, size_t offset, uint64_t length, struct zm_error *err)
{
    return length <= (uint64_t)(size - offset) * SQUASH_CODES ||
           zm_fail(err, "damaged or cut short: the %zu bytes at offset %zu cannot unpack to %llu",
                   size - offset, offset, (unsigned long long)length);
}

static void forget_strings(struct squash_reader *reader)
{
    reader->width = SQUASH_LEAST_BITS;
    reader->codes_read = 0;
    reader->next_free = SQUASH_FIRST_FREE;
    reader->previous = SQUASH_CLEAR;
}

static bool fail_as_cut(const struct squash_reader *reader, struct zm_error *err)
{
    return zm_fail(err, "cut short: the file ends at offset %zu", reader->size);
}

bool squash_open(struct squash_reader *reader, const uint8_t *bytes, size_t size, size_t offset,
                 struct zm_error *err)
{
    *reader = (struct squash_reader){
        .bytes = bytes,
        .size = size,
        .bit = 8 * ((uint64_t)offset + SQUASH_MAGIC_SIZE),
    };
    forget_strings(reader);
    if (offset + SQUASH_MAGIC_SIZE > size)
        return fail_as_cut(reader, err);
    return squash_starts_at(bytes, size, offset) ||
           zm_fail(err, "damaged: no Squash stream starts at offset %zu", offset);
}

static bool take_code(struct squash_reader *reader, unsigned *code, struct zm_error *err)
{
    if (reader->next_free >> reader->width && reader->width < SQUASH_MOST_BITS)
        reader->width++;
    const size_t first = (size_t)(reader->bit / 8);
    const size_t last = (size_t)((reader->bit + reader->width - 1) / 8);
    if (last >= reader->size)
        return fail_as_cut(reader, err);

    uint32_t bits = 0;
    for (size_t at = first; at <= last; at++)
        bits |= (uint32_t)reader->bytes[at] << 8 * (at - first);
    *code = bits >> reader->bit % 8 & ((1U << reader->width) - 1);
    reader->bit += reader->width;
    reader->codes_read++;

    const unsigned highest = reader->previous == SQUASH_CLEAR ? SQUASH_CLEAR : reader->next_free;
    return *code <= highest ||
           zm_fail(err, "damaged: Squash code %u at offset %zu is undefined", *code, first);
}

/* Unix compress writes whole groups of codes, even when a clear comes in the middle of one. */
static void clear(struct squash_reader *reader)
{
    reader->bit += -reader->codes_read % CODES_IN_GROUP * reader->width;
    forget_strings(reader);
}

/* The one code that may come before its definition is the last string and its own first byte. */
static void spell(struct squash_reader *reader, unsigned code)
{
    size_t at = sizeof reader->string;
    if (code == reader->next_free) {
        reader->string[--at] = reader->string[reader->string_start];
        code = reader->previous;
    }
    for (; code >= SQUASH_FIRST_FREE; code = reader->prefixes[code])
        reader->string[--at] = reader->suffixes[code];
    reader->string[--at] = (uint8_t)code;
    reader->string_start = at;
    reader->unread = sizeof reader->string - at;
}

static bool decode_next(struct squash_reader *reader, struct zm_error *err)
{
    unsigned code;
    if (!take_code(reader, &code, err))
        return false;
    if (code == SQUASH_CLEAR) {
        clear(reader);
        return true;
    }
    spell(reader, code);
    if (reader->previous != SQUASH_CLEAR && reader->next_free < SQUASH_CODES) {
        reader->prefixes[reader->next_free] = (uint16_t)reader->previous;
        reader->suffixes[reader->next_free++] = reader->string[reader->string_start];
    }
    reader->previous = code;
    return true;
}

bool squash_read(struct squash_reader *reader, uint8_t *out, size_t count, struct zm_error *err)
{
    for (size_t done = 0; done < count;) {
        if (reader->unread == 0 && !decode_next(reader, err))
            return false;
        const size_t piece = reader->unread < count - done ? reader->unread : count - done;
        if (out)
            memcpy(out + done, reader->string + sizeof reader->string - reader->unread, piece);
        reader->unread -= piece;
        done += piece;
    }
    return true;
}

bool squash_close(const struct squash_reader *reader, size_t *offset, struct zm_error *err)
{
    *offset = (size_t)((reader->bit + 7) / 8);
    return reader->unread == 0 ||
           zm_fail(err, "damaged: the Squash stream outruns its stated length at offset %zu",
                   *offset);
}

bool squash_is_file(const uint8_t *bytes, size_t size)
{
    return size >= SQUASH_FILE_HEADER && memcmp(bytes, "SQSH", WORD_SIZE) == 0 &&
           memchr(bytes, 0, SQUASH_FILE_HEADER);
}

bool squash_unpack_file(const uint8_t *bytes, size_t size, size_t limit, struct zm_buffer *out,
                        struct zm_error *err)
{
    if (!squash_is_file(bytes, size))
        return zm_fail(err, "not a Squash file");
    const uint32_t length = read_word(bytes + FILE_LENGTH);
    if (length > limit)
        return zm_fail(err, "claims to unpack to %u bytes; the limit is %zu", length, limit);
    if (!squash_check_claim(size, SQUASH_FILE_HEADER, length, err))
        return false;
    uint8_t *room = zm_buffer_extend(out, length);
    if (!room)
        return zm_fail_no_memory(err);

    struct squash_reader reader;
    size_t end;
    return squash_open(&reader, bytes, size, SQUASH_FILE_HEADER, err) &&
           squash_read(&reader, room, length, err) && squash_close(&reader, &end, err);
}
