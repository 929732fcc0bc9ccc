#include "frontends/common/base/text_reader.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unicode/ucnv.h>
#include <unicode/utf8.h>
#include <unistd.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/utf.h"

enum { CHUNK = 4096, MAX_LINE_BYTES = 1024 * 1024, WIDEST_UNIT = 4 };
enum { DOS_END_OF_FILE = 0x1A, BYTE_ORDER_MARK = 0xFEFF };

struct encoding {
    const char *name;
    const char *mark;
    size_t unit; /* Bytes in a code unit, and in the mark if that is more than one. */
    bool big_endian;
};

/* UTF-32LE's mark begins with UTF-16LE's, so the order matters. */
static const struct encoding wide_encodings[] = {
    { "UTF-32LE", "\xFF\xFE\0\0", 4, false },
    { "UTF-32BE", "\0\0\xFE\xFF", 4, true },
    { "UTF-16LE", "\xFF\xFE", 2, false },
    { "UTF-16BE", "\xFE\xFF", 2, true },
};
static const struct encoding narrow = { "windows-1252", "\xEF\xBB\xBF", 1, false };

struct text_reader {
    int fd; /* -1 when reading from memory. */
    const uint8_t *memory;
    size_t memory_left;
    char *path;
    const struct encoding *encoding; /* NULL until enough has been read. */
    uint8_t chunk[CHUNK];
    size_t at, size;
    bool after_cr, skips_zeros;
    int line_number;
    struct zm_buffer raw, line;
};

struct text_reader *text_reader_open(const char *path, struct zm_error *err)
{
    const char *name = path ? path : "standard input";
    struct text_reader *reader = calloc(1, sizeof *reader);
    if (!reader) {
        file_set_errno_message(err, name);
        return NULL;
    }
    reader->path = strdup(name);
    reader->fd = path ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;

    struct stat status;
    const bool is_folder =
        reader->fd >= 0 && fstat(reader->fd, &status) == 0 && S_ISDIR(status.st_mode);
    if (reader->fd >= 0 && reader->path && !is_folder)
        return reader;
    errno = is_folder ? EISDIR : errno;
    file_set_errno_message(err, name);
    text_reader_close(reader);
    return NULL;
}

struct text_reader *text_reader_from_memory(const uint8_t *bytes, size_t size, const char *name,
                                            struct zm_error *err)
{
    struct text_reader *reader = calloc(1, sizeof *reader);
    if (!reader || !(reader->path = strdup(name))) {
        file_set_errno_message(err, name);
        free(reader);
        return NULL;
    }
    reader->fd = -1;
    reader->memory = bytes;
    reader->memory_left = size;
    return reader;
}

void text_reader_close(struct text_reader *reader)
{
    if (!reader)
        return;
    if (reader->fd > STDIN_FILENO)
        close(reader->fd);
    zm_buffer_free(&reader->raw);
    zm_buffer_free(&reader->line);
    free(reader->path);
    free(reader);
}

static uint32_t unit_at(const struct encoding *encoding, const uint8_t *bytes)
{
    uint32_t value = 0;
    for (size_t i = 0; i < encoding->unit; i++)
        value = value << 8 | bytes[encoding->big_endian ? i : encoding->unit - 1 - i];
    return value;
}

static bool is_ascii_text(uint32_t value)
{
    return value == '\n' || value == '\r' || (value >= ' ' && value < 0x7F);
}

/* Unmarked wide text has units that are one ASCII character, if only its spaces and newlines.
 * Narrow text with a stray zero may have one too, among many that are two characters each. */
static bool reads_as_text(const struct encoding *encoding, const uint8_t *bytes, size_t size)
{
    size_t singles = 0, pairs = 0;
    for (size_t at = 0; at + encoding->unit <= size; at += encoding->unit) {
        const uint32_t value = unit_at(encoding, bytes + at);
        if (value == 0 || value > 0x10FFFF)
            return false;
        singles += is_ascii_text(value);
        pairs += is_ascii_text(value >> 8) && is_ascii_text(value & 0xFF);
    }
    return singles > pairs;
}

static const struct encoding *detect_encoding(struct text_reader *reader)
{
    const size_t count = sizeof wide_encodings / sizeof *wide_encodings;
    for (const struct encoding *wide = wide_encodings; wide < wide_encodings + count; wide++) {
        if (reader->size >= wide->unit && memcmp(reader->chunk, wide->mark, wide->unit) == 0) {
            reader->at = wide->unit;
            return wide;
        }
    }
    for (const struct encoding *wide = wide_encodings; wide < wide_encodings + count; wide++)
        if (memchr(reader->chunk, 0, reader->size) &&
            reads_as_text(wide, reader->chunk, reader->size))
            return wide;
    return &narrow;
}

/* A pipe may deliver a mark in pieces, but a whole line must never be kept waiting. */
static bool can_detect_encoding(const struct text_reader *reader)
{
    return reader->size >= WIDEST_UNIT || memchr(reader->chunk, '\n', reader->size) ||
           memchr(reader->chunk, '\r', reader->size);
}

static ssize_t read_more(struct text_reader *reader)
{
    uint8_t *end = reader->chunk + reader->size;
    const size_t room = CHUNK - reader->size;
    if (reader->fd >= 0)
        return read(reader->fd, end, room);
    const size_t count = reader->memory_left < room ? reader->memory_left : room;
    if (count > 0) {
        memcpy(end, reader->memory, count);
        reader->memory += count;
        reader->memory_left -= count;
    }
    return (ssize_t)count;
}

/* TEXT_LINE here means that there is a whole code unit to read. */
static enum text_result fill(struct text_reader *reader, struct zm_error *err)
{
    while (!reader->encoding || reader->size - reader->at < reader->encoding->unit) {
        reader->size -= reader->at;
        memmove(reader->chunk, reader->chunk + reader->at, reader->size);
        reader->at = 0;
        const ssize_t count = read_more(reader);
        if (count == 0 && (reader->encoding || reader->size == 0))
            return TEXT_END;
        if (count < 0 && errno != EINTR) {
            file_set_errno_message(err, reader->path);
            return TEXT_ERROR;
        }
        reader->size += count > 0 ? (size_t)count : 0;
        if (!reader->encoding && (count == 0 || can_detect_encoding(reader)))
            reader->encoding = detect_encoding(reader);
    }
    return TEXT_LINE;
}

/* Any line may start with one, since files with marks get joined together. */
static bool is_just_a_mark(const struct text_reader *reader)
{
    const struct zm_buffer *raw = &reader->raw;
    if (reader->encoding == &narrow)
        return raw->size == strlen(narrow.mark) && memcmp(raw->bytes, narrow.mark, raw->size) == 0;
    return raw->size == reader->encoding->unit &&
           unit_at(reader->encoding, raw->bytes) == BYTE_ORDER_MARK;
}

/* Takes a whole line at once, if it has arrived and nothing in it needs a closer look. */
static bool take_simple_line(struct text_reader *reader)
{
    const char *start = (const char *)reader->chunk + reader->at;
    const bool can_try = reader->encoding == &narrow && !reader->after_cr;
    const char *end = can_try ? memchr(start, '\n', reader->size - reader->at) : NULL;
    if (!end || *start == narrow.mark[0])
        return false;
    const size_t size = (size_t)(end - start);
    if (memchr(start, '\r', size) || memchr(start, 0, size) || memchr(start, DOS_END_OF_FILE, size))
        return false;
    zm_buffer_append(&reader->raw, start, size);
    reader->at += size + 1;
    return true;
}

void text_reader_skip_zeros(struct text_reader *reader)
{
    reader->skips_zeros = true;
}

static enum text_result gather_line(struct text_reader *reader, struct zm_error *err)
{
    bool has_zero = false, may_be_binary = !reader->skips_zeros || reader->line_number == 1;
    enum text_result result;
    while ((result = fill(reader, err)) == TEXT_LINE) {
        const uint8_t *bytes = reader->chunk + reader->at;
        const uint32_t unit = unit_at(reader->encoding, bytes);
        const bool ends_crlf = reader->after_cr && unit == '\n';
        reader->at += reader->encoding->unit;
        reader->after_cr = unit == '\r';

        if (ends_crlf || unit == DOS_END_OF_FILE)
            continue;
        if (unit == '\n' || unit == '\r')
            return TEXT_LINE;
        has_zero |= unit == 0;
        may_be_binary |= unit > 0 && unit < '\t';
        const bool is_binary = has_zero && may_be_binary;
        if (is_binary || reader->raw.size > MAX_LINE_BYTES) {
            zm_set_error(err, "%s:%d: not a text file: %s", reader->path, reader->line_number,
                         is_binary ? "it has a zero byte" : "this line is over a megabyte long");
            return TEXT_ERROR;
        }
        if (unit != 0)
            zm_buffer_append(&reader->raw, bytes, reader->encoding->unit);
        if (is_just_a_mark(reader))
            reader->raw.size = 0;
    }
    return result == TEXT_END && reader->raw.size > 0 ? TEXT_LINE : result;
}

static bool is_ascii(const struct zm_buffer *raw)
{
    uint64_t bits = 0, word;
    size_t at = 0;
    for (; at + sizeof word <= raw->size; at += sizeof word) {
        memcpy(&word, raw->bytes + at, sizeof word);
        bits |= word;
    }
    while (at < raw->size)
        bits |= raw->bytes[at++];
    return (bits & 0x8080808080808080U) == 0;
}

/* Windows-1252 seldom makes a valid sequence by chance, so a line with more of those than of bad
 * bytes is UTF-8 that has been damaged. Returns NULL for a line that needs no converting. */
static const char *narrow_encoding_of(const struct zm_buffer *raw)
{
    size_t good = 0, bad = 0;
    for (int32_t at = 0; at < (int32_t)raw->size;) {
        UChar32 character;
        U8_NEXT(raw->bytes, at, (int32_t)raw->size, character);
        good += character >= 0x80;
        bad += character < 0;
    }
    return bad == 0 ? NULL : good > bad ? "UTF-8" : narrow.name;
}

static void convert_line(struct text_reader *reader)
{
    const struct zm_buffer *raw = &reader->raw;
    const char *encoding = reader->encoding->name;
    if (reader->encoding == &narrow)
        encoding = is_ascii(raw) ? NULL : narrow_encoding_of(raw);
    if (!encoding) {
        zm_buffer_append(&reader->line, raw->bytes, raw->size);
        return;
    }
    const size_t room = 3 * raw->size + 1;
    char *utf8 = (char *)zm_buffer_extend(&reader->line, room);
    UErrorCode status = U_ZERO_ERROR;
    const int32_t size = utf8 ? ucnv_convert("UTF-8", encoding, utf8, (int32_t)room,
                                             (const char *)raw->bytes, (int32_t)raw->size, &status)
                              : 0;
    reader->line.size = (size_t)size;
    reader->line.failed |= U_FAILURE(status);
}

enum text_result text_reader_next(struct text_reader *reader, const char **line,
                                  struct zm_error *err)
{
    reader->raw.size = reader->line.size = 0;
    reader->line_number++;
    const enum text_result result = take_simple_line(reader) ? TEXT_LINE : gather_line(reader, err);
    if (result != TEXT_LINE)
        return result;

    if (reader->raw.size > 0)
        convert_line(reader);
    *line = utf8_string(&reader->line);
    if (!reader->raw.failed && !reader->line.failed)
        return TEXT_LINE;
    zm_set_no_memory(err);
    zm_name_subject(err, reader->path);
    return TEXT_ERROR;
}

bool text_reader_has_line(const struct text_reader *reader)
{
    /* The first byte may be only the rest of a CRLF. */
    const size_t from = reader->at + reader->after_cr;
    return reader->encoding == &narrow && from < reader->size &&
           memchr(reader->chunk + from, '\n', reader->size - from);
}
