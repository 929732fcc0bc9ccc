/* Type from a SymbOS font. */
#include <string.h>
#include <unicode/ustring.h>

#include "frontends/fb/render/layout.h"
#include "frontends/fb/render/named_fonts.h"
#include "tests/support/support.h"
#include "zmachine/story/amsdos.h"

enum { WIDTH = 32, HEIGHT = 16, PIXEL = 750, EM = 7 };

static struct type *type;
static struct zm_error err;
static _Alignas(uint32_t) uint8_t coverage[HEIGHT][WIDTH];

/* Four rows high. Every glyph is blank and two wide but the H. */
static void open_font(const char *proportional, const char *fixed)
{
    uint8_t file[2 + 95 * 16] = { 4, ' ' };
    for (int i = 0; i < 95; i++)
        file[2 + i * 16] = 2;
    memcpy(file + 2 + ('H' - ' ') * 16, (uint8_t[]){ 4, 0xA0, 0xE0, 0xA0 }, 4);
    spill("tiny.FNT", file, sizeof file);
    type = named_fonts_open(proportional, fixed, &err);
    ck_assert_msg(type != NULL, "%s", err.message);
    type_resize(type, type_fit(type, (struct type_size){ PIXEL, EM, 4, 10 }, 100));
}

static void close_font(void)
{
    type_close(type);
}

static int32_t width_of(uint8_t style, const uint16_t *text)
{
    int32_t advances[8], width = 0;
    type->metrics.measure(&type->metrics, FONT_TEXT | style, text, u_strlen(text), advances);
    for (int i = 0; i < u_strlen(text); i++)
        width += advances[i];
    return width;
}

static void draw(uint8_t style, const uint16_t *text)
{
    memset(coverage, 0, sizeof coverage);
    pixman_image_t *image =
        pixman_image_create_bits(PIXMAN_a8, WIDTH, HEIGHT, (uint32_t *)coverage, WIDTH);
    type_draw(type, &(struct type_run){ FONT_TEXT | style, text, u_strlen(text), false, 0, 0, 0 },
              image);
    pixman_image_unref(image);
}

/* `above` counts rows up from the baseline, and '+' is partial ink. */
static const char *row(int above)
{
    static char shown[13];
    for (int x = 0; x < 12; x++) {
        const uint8_t ink = coverage[type->baseline - above][x];
        shown[x] = ink == 0xFF ? '#' : ink ? '+' : '.';
    }
    return shown;
}

START_TEST(glyphs_are_scaled_by_whole_numbers)
{
    open_font("tiny.FNT", NULL);
    ck_assert(type->size.cell_width == 8 && type->size.line_height == 10);
    ck_assert_int_eq(width_of(0, u"H’"), 12 * PIXEL);
    ck_assert_int_eq(width_of(FONT_FIXED, u"H'"), 16 * PIXEL);
    draw(0, u" H");
    ck_assert_str_eq(row(1), "....##..##..");
    ck_assert_str_eq(row(3), "....######..");
    ck_assert_str_eq(row(0), "............");
}
END_TEST

START_TEST(bold_and_italic_are_made_up)
{
    open_font("tiny.FNT", NULL);
    ck_assert_int_eq(width_of(FONT_BOLD, u"H"), 10 * PIXEL);
    draw(FONT_BOLD, u"H");
    ck_assert_str_eq(row(1), "########....");
    draw(FONT_ITALIC, u"H");
    ck_assert_str_eq(row(6), ".##..##.....");
    ck_assert_str_eq(row(1), "##..##......");
}
END_TEST

START_TEST(a_missing_character_comes_from_an_outline)
{
    open_font("tiny.FNT", NULL);
    ck_assert_int_gt(width_of(0, u"Ж"), 0);
    ck_assert_int_eq(width_of(0, u"HЖH"), 16 * PIXEL + width_of(0, u"Ж"));
    draw(0, u"Ж");
    assert_contains(row(1), "+");
}
END_TEST

START_TEST(the_fixed_font_alone_may_be_a_bitmap)
{
    open_font(NULL, "tiny.FNT");
    draw(FONT_FIXED, u"H");
    ck_assert_str_eq(row(1), "##..##......");
    draw(0, u"H");
    assert_contains(row(1), "+");
}
END_TEST

START_TEST(a_story_still_gets_the_columns_that_it_needs)
{
    open_font("tiny.FNT", NULL);
    for (int least = 0; least <= 160; least += 40) {
        const struct layout layout = layout_choose(
            &(struct look){ 0 }, &(struct layout_request){
                                     .panel = { 800, 480 }, .least.columns = least, .type = type });
        ck_assert(layout.columns >= least && layout.columns >= 40);
        ck_assert(layout.type.cell_width % 4 == 0 || layout.type.cell_width < 4);
        ck_assert_int_le(layout.rows * layout.type.line_height, 480);
    }
}
END_TEST

START_TEST(an_unusable_font_is_named)
{
    ck_assert_ptr_null(named_fonts_open("missing.fnt", NULL, &err));
    assert_contains(err.message, "missing.fnt: No such file");
    spill_text("cut.fnt", "\x08 \1");
    ck_assert_ptr_null(named_fonts_open(NULL, "cut.fnt", &err));
    assert_contains(err.message, "cut.fnt: cut short in glyph 32");
    spill_text("empty.fnt", "");
    ck_assert_ptr_null(named_fonts_open("empty.fnt", NULL, &err));
    assert_contains(err.message, "empty.fnt: not a SymbOS font");
    static const uint8_t huge[70 * 1024];
    spill("huge.fnt", huge, sizeof huge);
    ck_assert_ptr_null(named_fonts_open("huge.fnt", NULL, &err));
    assert_contains(err.message, "huge.fnt: too large for a SymbOS font");
}
END_TEST

START_TEST(a_disc_header_makes_no_difference)
{
    enum { SIZE = 2 + 16 };
    uint8_t file[AMSDOS_HEADER_SIZE + SIZE] = { [AMSDOS_HEADER_SIZE] = 4, 'H', 4, 0xA0 };
    amsdos_write(&(struct amsdos_header){ .type = AMSDOS_BINARY, .name = "H", .length = SIZE },
                 file);
    spill("wrapped.fnt", file, sizeof file);
    spill("bare.fnt", file + AMSDOS_HEADER_SIZE, SIZE);
    char wrapped[200], bare[200];
    open_font("wrapped.fnt", NULL);
    type_describe(type, wrapped, sizeof wrapped);
    close_font();
    open_font("bare.fnt", NULL);
    type_describe(type, bare, sizeof bare);
    ck_assert_str_eq(wrapped, bare);
}
END_TEST

void add_bitmap_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, close_font);
    tcase_add_test(tests, glyphs_are_scaled_by_whole_numbers);
    tcase_add_test(tests, bold_and_italic_are_made_up);
    tcase_add_test(tests, a_missing_character_comes_from_an_outline);
    tcase_add_test(tests, the_fixed_font_alone_may_be_a_bitmap);
    tcase_add_test(tests, a_story_still_gets_the_columns_that_it_needs);
    tcase_add_test(tests, an_unusable_font_is_named);
    tcase_add_test(tests, a_disc_header_makes_no_difference);
}
