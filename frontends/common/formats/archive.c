#include "frontends/common/formats/archive.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/ucnv.h>
#include <unicode/ustring.h>
#define ZLIB_CONST
#include <unzip.h>

enum { MAX_MEMBER_NAME = 512, READ_STEP = 64 * 1024 };
enum { GZIP_WINDOW = MAX_WBITS + 16, ENCRYPTED_FLAG = 1, STORED = 0 };

struct archive_member {
    char *name;
    unz64_file_pos position;
};

struct archive {
    const uint8_t *bytes;
    size_t size, at; /* `at` is where minizip reads next. */
    unzFile zip;     /* NULL for gzip. */
    struct archive_member *members;
    size_t count, unpacked;
};

static bool is_gzip(const uint8_t *bytes, size_t size)
{
    return size >= 2 && bytes[0] == 0x1F && bytes[1] == 0x8B;
}

bool archive_recognise(const uint8_t *bytes, size_t size)
{
    return is_gzip(bytes, size) || (size >= 4 && memcmp(bytes, "PK\3\4", 4) == 0);
}

static bool fail_as_damaged(struct zm_error *err)
{
    return zm_fail(err, "the archive is damaged or cut short; download it again");
}

static bool fail_as_too_large(struct zm_error *err)
{
    return zm_fail(err, "the archive unpacks to more than the limit of %d MB",
                   MAX_UNPACKED_SIZE >> 20);
}

static bool fail_with_status(int status, struct zm_error *err)
{
    return status == Z_MEM_ERROR ? zm_fail_no_memory(err) : fail_as_damaged(err);
}

/* These five let minizip read from memory. */
static void *memory_open(void *archive, const void *name, int mode)
{
    (void)name, (void)mode;
    return archive;
}

static uLong memory_read(void *context, void *stream, void *to, uLong wanted)
{
    (void)stream;
    struct archive *archive = context;
    const size_t left = archive->size - archive->at, count = wanted < left ? wanted : left;
    memcpy(to, archive->bytes + archive->at, count);
    archive->at += count;
    return count;
}

static ZPOS64_T memory_tell(void *context, void *stream)
{
    (void)stream;
    return ((struct archive *)context)->at;
}

static long memory_seek(void *context, void *stream, ZPOS64_T offset, int origin)
{
    (void)stream;
    struct archive *archive = context;
    offset += origin == ZLIB_FILEFUNC_SEEK_END   ? archive->size
              : origin == ZLIB_FILEFUNC_SEEK_CUR ? archive->at
                                                 : 0;
    if (offset > archive->size)
        return -1;
    archive->at = (size_t)offset;
    return 0;
}

static int memory_succeed(void *context, void *stream)
{
    (void)context, (void)stream;
    return 0;
}

/* A name that is not UTF-8 is in the IBM PC's characters, as the ZIP specification has it. */
static char *copy_name(const char *raw)
{
    char converted[3 * MAX_MEMBER_NAME + 1] = "";
    UErrorCode validity = U_ZERO_ERROR, status = U_ZERO_ERROR;
    u_strFromUTF8(NULL, 0, NULL, raw, -1, &validity);
    if (validity == U_INVALID_CHAR_FOUND)
        ucnv_convert("UTF-8", "cp437", converted, sizeof converted, raw, -1, &status);
    struct zm_error quoted;
    zm_set_error(&quoted, "%s", validity == U_INVALID_CHAR_FOUND ? converted : raw);
    return strdup(quoted.message);
}

/* Members that add up to more than the file must overlap, which multiplies the work. */
static bool list_members(struct archive *archive, size_t count, struct zm_error *err)
{
    for (size_t left = archive->size; archive->count < count;) {
        struct archive_member *member = &archive->members[archive->count];
        char name[MAX_MEMBER_NAME + 1] = "";
        unz_file_info64 info;
        if ((archive->count ? unzGoToNextFile(archive->zip) : unzGoToFirstFile(archive->zip)) ||
            unzGetCurrentFileInfo64(archive->zip, &info, name, MAX_MEMBER_NAME, NULL, 0, NULL, 0) ||
            unzGetFilePos64(archive->zip, &member->position) || info.compressed_size > left)
            return fail_as_damaged(err);
        left -= (size_t)info.compressed_size;
        member->name = copy_name(name);
        if (!member->name)
            return zm_fail_no_memory(err);
        archive->count++;
    }
    return true;
}

static bool open_zip(struct archive *archive, struct zm_error *err)
{
    zlib_filefunc64_def reader = {
        .zopen64_file = memory_open,
        .zread_file = memory_read,
        .ztell64_file = memory_tell,
        .zseek64_file = memory_seek,
        .zclose_file = memory_succeed,
        .zerror_file = memory_succeed,
        .opaque = archive,
    };
    unz_global_info64 info;
    archive->zip = unzOpen2_64("", &reader);
    if (!archive->zip || unzGetGlobalInfo64(archive->zip, &info) != UNZ_OK)
        return fail_as_damaged(err);
    if (info.number_entry > MAX_ARCHIVE_MEMBERS)
        return zm_fail(err, "the archive has more than the limit of %d files", MAX_ARCHIVE_MEMBERS);
    const size_t count = (size_t)info.number_entry;
    archive->members = zm_allocate((count + 1) * sizeof *archive->members, err);
    return archive->members && list_members(archive, count, err);
}

struct archive *archive_open(const uint8_t *bytes, size_t size, struct zm_error *err)
{
    struct archive *archive = zm_allocate(sizeof *archive, err);
    if (!archive)
        return NULL;
    *archive = (struct archive){ .bytes = bytes, .size = size };
    if (is_gzip(bytes, size) || open_zip(archive, err))
        return archive;
    archive_close(archive);
    return NULL;
}

void archive_close(struct archive *archive)
{
    if (!archive)
        return;
    if (archive->zip)
        unzClose(archive->zip);
    for (size_t i = 0; i < archive->count; i++)
        free(archive->members[i].name);
    free(archive->members);
    free(archive);
}

size_t archive_count(const struct archive *archive)
{
    return archive->zip ? archive->count : 1;
}

const char *archive_name(const struct archive *archive, size_t member)
{
    return archive->zip ? archive->members[member].name : "";
}

/* Unpacks up to `most` bytes of a gzip file. With no `contents` it only counts them. Files that
 * were joined end to end are one stream, and any other bytes after the end are padding. */
static bool inflate_gzip(const struct archive *archive, size_t most, struct zm_buffer *contents,
                         size_t *total, struct zm_error *err)
{
    z_stream stream = { .next_in = archive->bytes, .avail_in = (uInt)archive->size };
    int status = inflateInit2(&stream, GZIP_WINDOW);
    for (*total = 0; status == Z_OK && *total < most;) {
        uint8_t piece[READ_STEP];
        stream.next_out = piece;
        stream.avail_out = (uInt)(most - *total < sizeof piece ? most - *total : sizeof piece);
        status = inflate(&stream, Z_NO_FLUSH);
        *total += (size_t)(stream.next_out - piece);
        if (contents)
            zm_buffer_append(contents, piece, (size_t)(stream.next_out - piece));
        if (status == Z_STREAM_END && is_gzip(stream.next_in, stream.avail_in))
            status = inflateReset(&stream);
    }
    inflateEnd(&stream);
    return status == Z_OK || status == Z_STREAM_END || fail_with_status(status, err);
}

/* A gzip file's stated size cannot be trusted, so it is measured before anything is allocated. */
static bool read_gzip(struct archive *archive, size_t most, struct zm_buffer *contents,
                      struct zm_error *err)
{
    const size_t allowed = MAX_UNPACKED_SIZE - archive->unpacked;
    size_t total;
    if (!inflate_gzip(archive, most > allowed ? allowed + 1 : most, NULL, &total, err))
        return false;
    if (total > allowed)
        return fail_as_too_large(err);
    return inflate_gzip(archive, most, contents, &total, err) &&
           (!contents->failed || zm_fail_no_memory(err));
}

static bool read_zip(struct archive *archive, size_t member, size_t most,
                     struct zm_buffer *contents, struct zm_error *err)
{
    unz_file_info64 info;
    if (unzGoToFilePos64(archive->zip, &archive->members[member].position) ||
        unzGetCurrentFileInfo64(archive->zip, &info, NULL, 0, NULL, 0, NULL, 0))
        return fail_as_damaged(err);
    if (info.flag & ENCRYPTED_FLAG)
        return zm_fail(err, "the archive needs a password; unpack it and open the story inside");
    if (info.compression_method != STORED && info.compression_method != Z_DEFLATED)
        return zm_fail(err,
                       "the archive is packed by method %lu, and only deflate is read; "
                       "unpack it and open the story inside",
                       info.compression_method);
    const size_t size = info.uncompressed_size < most ? (size_t)info.uncompressed_size : most;
    if (size > MAX_UNPACKED_SIZE - archive->unpacked)
        return fail_as_too_large(err);
    if (!zm_buffer_extend(contents, size))
        return zm_fail_no_memory(err);

    const int status = unzOpenCurrentFile(archive->zip);
    if (status != UNZ_OK)
        return fail_with_status(status, err);
    const int count = unzReadCurrentFile(archive->zip, contents->bytes, (unsigned)size);
    return (unzCloseCurrentFile(archive->zip) == UNZ_OK && count == (int)size) ||
           fail_with_status(count, err);
}

bool archive_read(struct archive *archive, size_t member, size_t most, struct zm_buffer *contents,
                  struct zm_error *err)
{
    contents->size = 0;
    if (!(archive->zip ? read_zip(archive, member, most, contents, err)
                       : read_gzip(archive, most, contents, err)))
        return false;
    archive->unpacked += contents->size;
    return true;
}
