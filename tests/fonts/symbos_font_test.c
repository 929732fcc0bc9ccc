/* The three layouts of a SymbOS font. */
#include "fonts/symbos_font.h"

#include <stdlib.h>
#include <string.h>

#include "tests/support/support.h"
#include "zmachine/buffer.h"
#include "zmachine/bytes.h"

#define BYTES(literal) (const uint8_t *)(literal), sizeof(literal) - 1

static struct symbos_font font;
static struct font_error err;

static const struct font_sample {
    const uint8_t *bytes;
    size_t size;
    const char *expected;
} fonts[] = {
    { BYTES("\2A"
            "\3\xA0\x40\0\0\0\0\0\0\0\0\0\0\0\0\0"),
      "#.#|.#.|" },
    { BYTES("\x22@"
            "\1\0\0\0\0\0\0\0\0"
            "\2\x80\xC0\0\0\0\0\0\0"),
      "#.|##|" },
    { BYTES("\x42@\3\0\6\0"
            "\1\1\0\0\0"
            "\x0A\x08\x81\x00\2\x40\x80\0"),
      "#......#.#|........#.|" },
}, bad_fonts[] = {
    { BYTES("\x08"), "only 1 bytes" },
    { BYTES("\x29 \1"), "height at offset 0 is 9" },
    { BYTES("\x28 \1\0\0"), "cut short in glyph 32, at offset 2" },
    { BYTES("\x28 \x09\0\0\0\0\0\0\0\0"), "glyph 32, at offset 2, is 9 wide" },
    { BYTES("\x28\xFF\1\0\0\0\0\0\0\0\0\1"), "past code 255" },
    { BYTES("\x42 \1\0\1\1\0\0"), "glyph 32, at offset 4, is damaged" },
    { BYTES("\x28 \0\0\0\0\0\0\0\0\0"), "no glyphs" },
};

START_TEST(each_layout_is_read_as_documented)
{
    ck_assert_msg(symbos_font_open(fonts[_i].bytes, fonts[_i].size, &font, &err), "%s",
                  err.message);
    char shown[64] = "", *end = shown;
    for (int y = 0; y < font.height; y++, *end++ = '|')
        for (int x = 0; x < symbos_font_width(&font, 'A'); x++)
            *end++ = symbos_font_pixel(&font, 'A', x, y) ? '#' : '.';
    ck_assert_str_eq(shown, fonts[_i].expected);
    ck_assert_int_eq(symbos_font_code(&font, 'B'), SYMBOS_NO_CODE);
}
END_TEST

START_TEST(a_bad_font_is_refused_with_the_cause)
{
    ck_assert(!symbos_font_open(bad_fonts[_i].bytes, bad_fonts[_i].size, &font, &err));
    assert_contains(err.message, bad_fonts[_i].expected);
}
END_TEST

START_TEST(padding_from_a_disc_is_not_taken_for_glyphs)
{
    uint8_t padded[128];
    memset(padded, _i ? 0x1A : 0, sizeof padded);
    memcpy(padded, fonts[0].bytes, fonts[0].size);
    ck_assert(symbos_font_open(padded, sizeof padded, &font, &err));
    ck_assert_int_eq(font.count, 1);
}
END_TEST

struct drawing {
    int width;
    uint32_t rows[48]; /* The top bit is leftmost. */
};

static void put_byte(struct zm_buffer *file, unsigned byte)
{
    zm_buffer_append(file, &(uint8_t){ byte }, 1);
}

static void put_columns(struct zm_buffer *file, const struct drawing *glyph, int rows)
{
    for (int left = 0; left < glyph->width; left += 8) {
        put_byte(file, glyph->width - left < 8 ? glyph->width - left : 8);
        for (int y = 0; y < rows; y++)
            put_byte(file, glyph->rows[y] >> (24 - left) & 0xFF);
    }
}

static struct zm_buffer full_latin_font(const struct drawing *glyphs, int layout, int height)
{
    static const uint8_t flags[] = { 0xA0, 0x80, 0xC0 };
    struct zm_buffer file = { 0 };
    put_byte(&file, flags[layout] | height);
    put_byte(&file, 2);
    if (layout == SYMBOS_BIG)
        zm_buffer_extend(&file, 2 * 255);
    for (int code = 1; code < 256; code++) {
        if (layout != SYMBOS_BIG) {
            put_columns(&file, &glyphs[code], layout == SYMBOS_SMALL ? 8 : 15);
            continue;
        }
        write_le16(file.bytes + 2 * code, file.size - 2 * code - 1);
        put_byte(&file, glyphs[code].width);
        put_columns(&file, &glyphs[code], height);
        put_byte(&file, 0);
    }
    return file;
}

static bool is_as_drawn(uint8_t code, const struct drawing *glyph)
{
    for (int y = 0; y < font.height; y++)
        for (int x = 0; x < glyph->width; x++)
            if (symbos_font_pixel(&font, code, x, y) != (glyph->rows[y] >> (31 - x) & 1))
                return false;
    return symbos_font_width(&font, code) == glyph->width;
}

START_TEST(any_font_survives_a_round_trip)
{
    static const int most_rows[] = { 8, 15, 48 };
    static struct drawing glyphs[256];
    uint64_t seed = 1 + _i;
    const int layout = _i % 3, height = 1 + pick(&seed, most_rows[layout]);
    for (int code = 1; code < 256; code++) {
        glyphs[code].width = 1 + pick(&seed, layout == SYMBOS_BIG ? 32 : 8);
        for (int y = 0; y < height; y++)
            glyphs[code].rows[y] = pick(&seed, 0x10000) << 16 | pick(&seed, 0x10000);
    }
    struct zm_buffer file = full_latin_font(glyphs, layout, height);
    ck_assert_msg(symbos_font_open(file.bytes, file.size, &font, &err), "%s", err.message);
    ck_assert(font.count == 255 && font.height == height);
    for (int code = 1; code < 256; code++)
        ck_assert(is_as_drawn(code, &glyphs[code]));
    ck_assert_int_eq(symbos_font_code(&font, u'é'), 0xE9);
    ck_assert_int_eq(symbos_font_code(&font, u'—'), 0x97);
    ck_assert_int_eq(symbos_font_code(&font, u'Ÿ'), 0x9F);
    zm_buffer_free(&file);
}
END_TEST

void add_symbos_font_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_layout_is_read_as_documented, 0, COUNT(fonts));
    tcase_add_loop_test(tests, a_bad_font_is_refused_with_the_cause, 0, COUNT(bad_fonts));
    tcase_add_loop_test(tests, padding_from_a_disc_is_not_taken_for_glyphs, 0, 2);
    tcase_add_loop_test(tests, any_font_survives_a_round_trip, 0, 9);
}
