#include "fonts/type.h"

#include <stdlib.h>
#include <unicode/utf16.h>

#include "fonts/cell_metrics.h"
#include "fonts/shaper.h"
#include "fonts/type_driver.h"

void *type_new(size_t size, const struct type_driver *driver, struct font_error *err)
{
    struct type *type = calloc(1, size);
    if (!type) {
        font_set_error(err, "out of memory");
        return NULL;
    }
    type->metrics = (struct font_metrics){ .measure = driver->measure, .bidirectional = true };
    type->driver = driver;
    return type;
}

struct type *type_open(struct font_source proportional, struct font_source fixed,
                       struct font_error *err)
{
    if (proportional.bitmap || fixed.bitmap)
        return bitmap_type_open(proportional, fixed, err);
    return outline_type_open(proportional.name, fixed.name, err);
}

void type_close(struct type *type)
{
    if (type)
        type->driver->close(type);
}

struct type_size type_fit(const struct type *type, struct type_size wanted, int widest_cell)
{
    return type->driver->fit ? type->driver->fit(type, wanted, widest_cell) : wanted;
}

void type_resize(struct type *type, struct type_size size)
{
    type->size = size;
    type->metrics.cell_width = size.cell_width * size.millipoints_per_pixel;
    type->metrics.line_height = size.line_height * size.millipoints_per_pixel;
    type->driver->resized(type);
}

void type_draw(struct type *type, const struct type_run *run, pixman_image_t *target)
{
    type->driver->draw(type, run, target);
}

void type_describe(const struct type *type, char *text, size_t size)
{
    type->driver->describe(type, text, size);
}

/* The shaper gives such an emoji no glyph, and so no width. */
static bool is_missing_emoji(const struct type *type, uint8_t font, uint32_t character,
                             const uint16_t *text)
{
    if (!shaper_is_emoji(character))
        return false;
    int32_t advances[U16_MAX_LENGTH];
    type->metrics.measure(&type->metrics, font, text, U16_LENGTH(character), advances);
    return advances[0] == 0;
}

size_t type_drop_missing_emoji(const struct type *type, uint8_t font, uint16_t *text, size_t length)
{
    size_t kept = 0;
    for (size_t start = 0, end = 0; start < length; start = end) {
        const uint32_t character = face_next_character(text, &end, length);
        if (!is_missing_emoji(type, font, character, text + start)) {
            while (start < end)
                text[kept++] = text[start++];
            continue;
        }
        while (end < length && cell_width_of(text[end]) == 0)
            end++;
        if (end < length && text[end] == ' ' && (kept == 0 || text[kept - 1] == ' '))
            end++;
        else if (end == length && kept > 0 && text[kept - 1] == ' ')
            kept--;
    }
    return kept;
}
