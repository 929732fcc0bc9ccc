/* A file that has been read, and recognised by its content. */
#pragma once

#include "fonts/symbos_font.h"
#include "zmachine/buffer.h"
#include "zmachine/story/amsdos.h"

enum file_kind {
    KIND_UNKNOWN,
    KIND_STORY,
    KIND_BLORB,
    KIND_SAVE,
    KIND_FONT,
    KIND_SGX,
    KIND_PROGRAM,
    KIND_PNG,
    KIND_JPEG,
    KIND_ISIS,
    KIND_TEXT,
};

struct input_file {
    struct zm_buffer file;
    bool was_squashed; /* `file` has been unpacked from a RISC OS Squash file. */
    bool has_header;
    struct amsdos_header header;

    /* What is behind any header. */
    const uint8_t *bytes;
    size_t size;

    /* A damaged file may have a kind, so that its reader says what is wrong. */
    enum file_kind kind;
};

/* With `unpacks`, a ZIP or gzip file is read as the story in it. The error names the file. Call
 * input_file_close() in any case. */
bool input_file_open(struct input_file *input, const char *path, bool unpacks,
                     struct zm_error *err);
void input_file_close(struct input_file *input);

/* Reads the contents as a SymbOS font, which borrows them. */
bool input_file_font(const struct input_file *input, struct symbos_font *font,
                     struct zm_error *err);

static inline bool input_file_is_wrapped(const struct input_file *input)
{
    return input->has_header || input->was_squashed;
}

const char *input_file_kind_name(enum file_kind kind);

/* `extensions` is a list such as "jpg jpeg". Case does not matter. */
bool input_file_has_extension(const char *path, const char *extensions);

#define STORY_EXTENSIONS "z1 z2 z3 z4 z5 z6 z7 z8"
