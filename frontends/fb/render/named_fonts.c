#include "frontends/fb/render/named_fonts.h"

#include <errno.h>
#include <string.h>
#include <strings.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/hash.h"
#include "zmachine/story/amsdos.h"

/* A big font's offsets reach 64 KB, and a header and padding may come with it. */
enum { MAX_BITMAP_FILE = 68 * 1024 };

bool named_fonts_is_bitmap(const char *name)
{
    const char *dot = name ? strrchr(name, '.') : NULL;
    return dot && strcasecmp(dot, ".fnt") == 0;
}

/* The source borrows `file`, which the caller frees in any case. */
static bool find_source(const char *name, struct zm_buffer *file, struct font_source *source,
                        struct zm_error *err)
{
    *source = (struct font_source){ .name = name };
    if (!named_fonts_is_bitmap(name))
        return true;
    if (!file_read(name, MAX_BITMAP_FILE, file, err))
        return errno == EFBIG ? zm_fail(err, "%.500s: too large for a SymbOS font", name) : false;
    source->bitmap = file->bytes;
    source->size = file->size;
    if (!amsdos_unwrap(&source->bitmap, &source->size, err))
        return zm_blame(err, name);
    source->digest = fnv1a_32(source->bitmap, source->size);
    return true;
}

struct type *named_fonts_open(const char *proportional, const char *fixed, struct zm_error *err)
{
    struct zm_buffer files[2] = { 0 };
    struct font_source sources[2];
    struct type *type = NULL;
    if (find_source(proportional, &files[0], &sources[0], err) &&
        find_source(fixed, &files[1], &sources[1], err)) {
        struct font_error cause;
        type = type_open(sources[0], sources[1], &cause);
        if (!type)
            zm_set_error(err, "%s", cause.message);
    }
    zm_buffer_free(&files[0]);
    zm_buffer_free(&files[1]);
    return type;
}
