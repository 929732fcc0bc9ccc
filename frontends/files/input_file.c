#include "frontends/files/input_file.h"

#include <string.h>

#include "frontends/common/base/files.h"
#include "frontends/common/formats/jpeg_file.h"
#include "frontends/common/formats/png_file.h"
#include "frontends/common/formats/sheet/squash.h"
#include "frontends/common/formats/story_archive.h"
#include "frontends/common/formats/symbos/sgx.h"
#include "frontends/common/formats/symbos/symbos_program.h"
#include "frontends/files/sheet_file.h"
#include "zmachine/story/blorb.h"
#include "zmachine/story/story.h"

enum { MAX_FILE_SIZE = 256 * 1024 * 1024 };

const char *input_file_kind_name(enum file_kind kind)
{
    static const char *const names[] = {
        [KIND_UNKNOWN] = "unknown data",
        [KIND_STORY] = "Z-machine story",
        [KIND_BLORB] = "Blorb",
        [KIND_SAVE] = "Quetzal save",
        [KIND_FONT] = "SymbOS font",
        [KIND_SGX] = "SymbOS picture",
        [KIND_PROGRAM] = "SymbOS program",
        [KIND_PNG] = "PNG picture",
        [KIND_JPEG] = "JPEG picture",
        [KIND_ISIS] = "Isis sheet",
        [KIND_TEXT] = "text",
    };
    return names[kind];
}

bool input_file_has_extension(const char *path, const char *extensions)
{
    const char *dot = strrchr(path, '.');
    for (const char *word = extensions; dot && *word; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        if (strlen(dot + 1) == length && strncasecmp(dot + 1, word, length) == 0)
            return true;
        word += length;
    }
    return false;
}

static bool is_text(const uint8_t *bytes, size_t size)
{
    if (size >= 2 && (memcmp(bytes, "\xFF\xFE", 2) == 0 || memcmp(bytes, "\xFE\xFF", 2) == 0))
        return true;
    for (size_t i = 0; i < size; i++)
        if (bytes[i] < ' ' && (bytes[i] == 0 || !strchr("\t\n\f\r\x1A", bytes[i])))
            return false;
    return size > 0;
}

static enum file_kind kind_by_signature(const uint8_t *bytes, size_t size)
{
    if (blorb_recognise(bytes, size))
        return KIND_BLORB;
    if (iff_is_form(bytes, size, "IFZS"))
        return KIND_SAVE;
    if (symbos_program_recognise(bytes, size))
        return KIND_PROGRAM;
    if (png_file_recognise(bytes, size))
        return KIND_PNG;
    if (jpeg_file_recognise(bytes, size))
        return KIND_JPEG;
    return sheet_is_isis(bytes, size) ? KIND_ISIS : KIND_UNKNOWN;
}

/* These formats have no signature, so they are recognised by reading the whole file. */
static enum file_kind kind_by_structure(const uint8_t *bytes, size_t size)
{
    struct zm_story story;
    struct symbos_font font;
    if (is_text(bytes, size))
        return KIND_TEXT;
    if (sgx_recognise(bytes, size))
        return KIND_SGX;
    if (zm_story_open(bytes, size, &story, ZM_IGNORE_ERROR))
        return KIND_STORY;
    return symbos_font_open(bytes, size, &font, &(struct font_error){ "" }) ? KIND_FONT
                                                                            : KIND_UNKNOWN;
}

static bool resembles_story(const uint8_t *bytes, size_t size)
{
    for (size_t i = ZM_HEADER_SERIAL; i < ZM_HEADER_SERIAL + ZM_SERIAL_LENGTH; i++)
        if (i >= size || bytes[i] < '0' || bytes[i] > '9')
            return false;
    return true;
}

/* Only a guess at what a damaged file was meant to be. */
static enum file_kind kind_by_likeness(const char *path, const uint8_t *bytes, size_t size)
{
    if (input_file_has_extension(path, "fnt"))
        return KIND_FONT;
    if (input_file_has_extension(path, STORY_EXTENSIONS) || resembles_story(bytes, size))
        return KIND_STORY;
    return input_file_has_extension(path, "sgx icn") || sgx_resembles(bytes, size) ? KIND_SGX
                                                                                   : KIND_UNKNOWN;
}

static bool unsquash(struct input_file *input, struct zm_error *err)
{
    if (!squash_is_file(input->file.bytes, input->file.size))
        return true;
    struct zm_buffer packed = input->file;
    input->file = (struct zm_buffer){ 0 };
    input->was_squashed =
        squash_unpack_file(packed.bytes, packed.size, MAX_FILE_SIZE, &input->file, err);
    zm_buffer_free(&packed);
    return input->was_squashed;
}

static bool unwrap(struct input_file *input, struct zm_error *err)
{
    input->bytes = input->file.bytes;
    input->size = input->file.size;
    if (input->size == 0)
        return zm_fail(err, "it is empty");
    if (!amsdos_recognise(input->bytes, input->size))
        return true;
    input->has_header = amsdos_read(input->bytes, input->size, &input->header, err);
    return input->has_header && amsdos_unwrap(&input->bytes, &input->size, err);
}

bool input_file_open(struct input_file *input, const char *path, bool unpacks, struct zm_error *err)
{
    *input = (struct input_file){ 0 };
    if (!(unpacks ? story_archive_read(path, &input->file, NULL, err)
                  : file_read(path, MAX_FILE_SIZE, &input->file, err)))
        return false;
    if (!unsquash(input, err) || !unwrap(input, err))
        return zm_blame(err, path);

    input->kind = kind_by_signature(input->bytes, input->size);
    if (input->kind == KIND_UNKNOWN)
        input->kind = kind_by_structure(input->bytes, input->size);
    if (input->kind == KIND_UNKNOWN)
        input->kind = kind_by_likeness(path, input->bytes, input->size);
    return true;
}

bool input_file_font(const struct input_file *input, struct symbos_font *font, struct zm_error *err)
{
    struct font_error cause;
    return symbos_font_open(input->bytes, input->size, font, &cause) ||
           zm_fail(err, "%s", cause.message);
}

void input_file_close(struct input_file *input)
{
    zm_buffer_free(&input->file);
}
