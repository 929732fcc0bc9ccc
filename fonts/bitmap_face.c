#include "fonts/bitmap_face.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/uchar.h>

#include "fonts/metrics.h"

enum { ROWS_PER_SLANT = 4 };

static bool row_has_ink(const struct symbos_font *font, uint8_t code, int y)
{
    for (int x = 0; x < symbos_font_width(font, code); x++)
        if (symbos_font_pixel(font, code, x, y))
            return true;
    return false;
}

/* The file does not record its baseline, so this takes the bottom of the letter H. */
static int find_baseline(const struct symbos_font *font)
{
    for (int y = font->height; y > 0; y--)
        if (row_has_ink(font, 'H', y - 1))
            return y;
    return font->height;
}

static int find_pitch(const struct symbos_font *font)
{
    int pitch = 1;
    for (int code = '0'; code <= 'z'; code++)
        if (u_isalnum(code) && symbos_font_width(font, (uint8_t)code) > pitch)
            pitch = symbos_font_width(font, (uint8_t)code);
    return pitch;
}

struct bitmap_face *bitmap_face_open(const struct font_source *source, struct font_error *err)
{
    struct bitmap_face *face = calloc(1, sizeof *face + source->size);
    if (!face)
        font_set_error(err, "out of memory");
    if (!face || !symbos_font_open(memcpy(face->file, source->bitmap, source->size), source->size,
                                   &face->font, err)) {
        font_blame(err, source->name);
        free(face);
        return NULL;
    }
    face->baseline = find_baseline(&face->font);
    face->pitch = find_pitch(&face->font);
    face->digest = source->digest;
    return face;
}

static uint16_t plain_form(uint16_t character)
{
    switch (character) {
    case u'‘':
    case u'’':
        return '\'';
    case u'“':
    case u'”':
        return '"';
    case u'–':
        return '-';
    case u'\u00A0':
        return ' ';
    default:
        return character;
    }
}

int bitmap_face_code(const struct bitmap_face *face, uint16_t character)
{
    const int code = symbos_font_code(&face->font, character);
    return code != SYMBOS_NO_CODE ? code : symbos_font_code(&face->font, plain_form(character));
}

int bitmap_face_advance(const struct bitmap_face *face, uint8_t code, unsigned style)
{
    return symbos_font_width(&face->font, code) + (style & FONT_BOLD ? 1 : 0);
}

/* How far a row of the mask leans to the right. */
static int slant_at(int y, int height, unsigned style)
{
    return style & FONT_ITALIC ? (height - 1 - y) / ROWS_PER_SLANT : 0;
}

struct glyph_image bitmap_face_render(const struct bitmap_face *face, uint8_t code, unsigned style,
                                      int scale)
{
    const int height = face->font.height * scale, baseline = face->baseline * scale;
    const int width = bitmap_face_advance(face, code, style) * scale + slant_at(0, height, style);
    const int stroke = style & FONT_BOLD ? 2 * scale : scale;
    pixman_image_t *mask = pixman_image_create_bits(PIXMAN_a8, width, height, NULL, 0);
    for (int y = 0; mask && width > 0 && y < height; y++) {
        uint8_t *row = (uint8_t *)pixman_image_get_data(mask) +
                       (ptrdiff_t)y * pixman_image_get_stride(mask) + slant_at(y, height, style);
        for (int x = 0; x < symbos_font_width(&face->font, code); x++)
            if (symbos_font_pixel(&face->font, code, x, y / scale))
                memset(row + (ptrdiff_t)x * scale, 0xFF, (size_t)stroke);
    }
    /* Leaning about the middle of the small letters keeps them clear of upright neighbours. */
    return (struct glyph_image){ mask, slant_at(baseline * 2 / 3, height, style), baseline };
}
