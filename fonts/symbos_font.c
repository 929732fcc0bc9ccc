#include "fonts/symbos_font.h"

enum { FLAGS, FIRST_CODE, HEADER_SIZE };
enum {
    SMALL_BIT = 0x20,
    BIG_BIT = 0x40,
    FULL_BIT = 0x80,
    HEIGHT_BITS = 0x1F,
    BIG_HEIGHT_BITS = 0x3F
};
enum { COLUMN_WIDTH = 8, LATIN_SCRIPT = 2 };
enum { DISC_RECORD = 128 }; /* A file copied from a disc is padded to a multiple of this. */

static const int most_rows[] = { [SYMBOS_SMALL] = 8, [SYMBOS_MEDIUM] = 15, [SYMBOS_BIG] = 48 };

/* Codes 80 to 9F. Where Windows-1252 has gaps SymbOS has letters of its own, which go unused. */
static const uint16_t latin_extras[] = u"€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ";

static bool read_header(const uint8_t *bytes, struct symbos_font *font, struct font_error *err)
{
    const uint8_t flags = bytes[FLAGS];
    const bool is_big = flags & BIG_BIT, is_full = flags & FULL_BIT;
    const enum symbos_font_layout lesser = flags & SMALL_BIT ? SYMBOS_SMALL : SYMBOS_MEDIUM;
    *font = (struct symbos_font){
        .layout = is_big ? SYMBOS_BIG : lesser,
        .height = flags & (is_big ? BIG_HEIGHT_BITS : HEIGHT_BITS),
        .first = is_full ? 1 : bytes[FIRST_CODE],
        .is_latin = is_full && bytes[FIRST_CODE] == LATIN_SCRIPT,
    };
    return (font->height > 0 && font->height <= most_rows[font->layout]) ||
           font_fail(err, "not a SymbOS font: the height at offset 0 is %d, not from 1 to %d",
                     font->height, most_rows[font->layout]);
}

static bool read_glyphs(const uint8_t *bytes, size_t size, struct symbos_font *font,
                        struct font_error *err)
{
    const size_t stride = 1 + (size_t)most_rows[font->layout];
    const size_t padding = size % DISC_RECORD == 0 ? size - DISC_RECORD : size;
    for (size_t at = HEADER_SIZE; at < size; at += stride) {
        const int code = font->first + font->count;
        const bool is_cut = size - at < stride;
        if (at > padding && (is_cut || code == SYMBOS_CODES || bytes[at] > COLUMN_WIDTH))
            break;
        if (code == SYMBOS_CODES)
            return font_fail(err, "not a SymbOS font: it goes on past code 255, at offset %zu", at);
        if (is_cut)
            return font_fail(err, "cut short in glyph %d, at offset %zu", code, at);
        if (bytes[at] > COLUMN_WIDTH)
            return font_fail(err,
                             "damaged: glyph %d, at offset %zu, is %d wide, and the limit is %d",
                             code, at, bytes[at], COLUMN_WIDTH);
        font->glyphs[code] = bytes + at;
        font->count++;
    }
    return true;
}

/* A big glyph is its width, then columns, each a width and rows, then a zero. */
static bool check_big_glyph(const uint8_t *bytes, size_t size, size_t start, int height)
{
    int width = 0;
    for (size_t at = start + 1; at < size; at += 1 + (size_t)height) {
        if (bytes[at] == 0)
            return true;
        if (bytes[at] > COLUMN_WIDTH || width % COLUMN_WIDTH != 0 || width > UINT8_MAX)
            return false;
        width += bytes[at];
    }
    return false;
}

/* The table of offsets has no count: it ends where the glyphs begin. */
static bool read_big_glyphs(const uint8_t *bytes, size_t size, struct symbos_font *font,
                            struct font_error *err)
{
    size_t table_end = size;
    for (size_t at = HEADER_SIZE; at + 2 <= table_end && font->first + font->count < SYMBOS_CODES;
         at += 2) {
        const int code = font->first + font->count++;
        const size_t start = at + 1 + (size_t)(bytes[at + 1] << 8 | bytes[at]);
        if (!check_big_glyph(bytes, size, start, font->height))
            return font_fail(err, "glyph %d, at offset %zu, is damaged or cut short", code, start);
        font->glyphs[code] = bytes + start;
        table_end = start < table_end ? start : table_end;
    }
    return true;
}

size_t symbos_font_extent(const uint8_t *bytes, size_t room)
{
    if (room < HEADER_SIZE || bytes[FLAGS] & BIG_BIT)
        return room;
    const size_t stride =
        1 + (size_t)most_rows[bytes[FLAGS] & SMALL_BIT ? SYMBOS_SMALL : SYMBOS_MEDIUM];
    size_t size = HEADER_SIZE;
    for (int code = bytes[FLAGS] & FULL_BIT ? 1 : bytes[FIRST_CODE];
         code < SYMBOS_CODES && size + stride <= room && bytes[size] <= COLUMN_WIDTH; code++)
        size += stride;
    return size;
}

bool symbos_font_open(const uint8_t *bytes, size_t size, struct symbos_font *font,
                      struct font_error *err)
{
    if (size <= HEADER_SIZE)
        return font_fail(err, "not a SymbOS font, or cut short: only %zu bytes long", size);
    if (!read_header(bytes, font, err) ||
        !(font->layout == SYMBOS_BIG ? read_big_glyphs : read_glyphs)(bytes, size, font, err))
        return false;
    while (font->count > 0 &&
           symbos_font_width(font, (uint8_t)(font->first + font->count - 1)) == 0)
        font->count--;
    return font->count > 0 || font_fail(err, "not a SymbOS font: it has no glyphs");
}

static int latin_code(uint16_t character)
{
    if (character >= 0xA0 && character <= 0xFF && character != 0xAD)
        return character;
    for (int i = 0; i < 0x20 && character > 0xFF; i++)
        if (latin_extras[i] == character)
            return 0x80 + i;
    return SYMBOS_NO_CODE;
}

int symbos_font_code(const struct symbos_font *font, uint16_t character)
{
    int code = font->is_latin ? latin_code(character) : SYMBOS_NO_CODE;
    if (character >= ' ' && character <= '~')
        code = character;
    return code != SYMBOS_NO_CODE && symbos_font_width(font, (uint8_t)code) > 0 ? code
                                                                                : SYMBOS_NO_CODE;
}

int symbos_font_width(const struct symbos_font *font, uint8_t code)
{
    return font->glyphs[code] ? font->glyphs[code][0] : 0;
}

bool symbos_font_pixel(const struct symbos_font *font, uint8_t code, int x, int y)
{
    const uint8_t *column = font->glyphs[code] + (font->layout == SYMBOS_BIG);
    for (; x >= COLUMN_WIDTH && column[0] != 0; x -= COLUMN_WIDTH)
        column += 1 + font->height;
    return x < column[0] && column[1 + y] & 0x80 >> x;
}
