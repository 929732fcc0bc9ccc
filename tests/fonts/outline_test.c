/* Real fonts: these need Charis SIL, DejaVu and a font with Chinese, as ./dev installs. */
#include <stdlib.h>
#include <string.h>
#include <unicode/ustring.h>
#include <unistd.h>

#include "fonts/family.h"
#include "fonts/glyph_cache.h"
#include "fonts/type.h"
#include "frontends/fb/render/named_fonts.h"
#include "tests/support/support.h"

enum { WIDTH = 400, HEIGHT = 28, PIXEL = 750, CELL = 10 };
enum { ROMAN = FONT_TEXT, FIXED = FONT_TEXT | FONT_FIXED };

struct strip {
    uint8_t coverage[HEIGHT][WIDTH];
};

static struct type *type;
static struct zm_error err;

static void close_type(void)
{
    type_close(type);
    type = NULL;
}

static void open_type(const char *proportional)
{
    close_type();
    type = named_fonts_open(proportional, NULL, &err);
    ck_assert_msg(type != NULL, "%s", err.message);
    type_resize(type, (struct type_size){ PIXEL, 20, CELL, HEIGHT });
}

static void open_default(void)
{
    open_type(NULL);
}

static int32_t width_of(uint8_t font, const uint16_t *text)
{
    int32_t advances[64], width = 0;
    type->metrics.measure(&type->metrics, font, text, (size_t)u_strlen(text), advances);
    for (int i = 0; i < u_strlen(text); i++)
        width += advances[i];
    return width;
}

static void draw_onto(struct strip *strip, uint8_t font, const uint16_t *text, int32_t start)
{
    pixman_image_t *image =
        pixman_image_create_bits(PIXMAN_a8, WIDTH, HEIGHT, (uint32_t *)strip->coverage, WIDTH);
    type_draw(type, &(struct type_run){ font, text, (size_t)u_strlen(text), false, start, 0, 0 },
              image);
    pixman_image_unref(image);
}

static struct strip drawn(uint8_t font, const uint16_t *text, int32_t start)
{
    _Alignas(uint32_t) struct strip strip = { 0 };
    draw_onto(&strip, font, text, start);
    return strip;
}

static bool same(struct strip a, struct strip b)
{
    return memcmp(&a, &b, sizeof a) == 0;
}

static double centre_of(struct strip strip)
{
    double ink = 0, moment = 0;
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            ink += strip.coverage[y][x];
            moment += x * strip.coverage[y][x];
        }
    }
    return moment / ink;
}

START_TEST(pairs_are_kerned_and_ligatures_joined)
{
    open_type("DejaVu Serif");
    ck_assert_int_lt(width_of(ROMAN, u"AV"), width_of(ROMAN, u"A") + width_of(ROMAN, u"V"));
    int32_t advances[2];
    type->metrics.measure(&type->metrics, ROMAN, u"fi", 2, advances);
    ck_assert_int_gt(advances[0], 0);
    ck_assert_int_eq(advances[1], 0);
}
END_TEST

START_TEST(fixed_pitch_has_neither)
{
    ck_assert_int_eq(width_of(FIXED, u"AVfie\u0301日"), 7 * CELL * PIXEL);
    _Alignas(uint32_t) struct strip apart = drawn(FIXED, u"f", 0);
    draw_onto(&apart, FIXED, u"i", CELL * PIXEL);
    ck_assert(same(drawn(FIXED, u"fi", 0), apart));
}
END_TEST

START_TEST(text_is_drawn_where_it_was_measured)
{
    const uint16_t *first = u"Waffles, βιβλίο, 你好 and ";
    _Alignas(uint32_t) struct strip apart = drawn(ROMAN, first, 0);
    draw_onto(&apart, ROMAN, u"tea", width_of(ROMAN, first));
    ck_assert(same(drawn(ROMAN, u"Waffles, βιβλίο, 你好 and tea", 0), apart));
}
END_TEST

START_TEST(glyphs_stand_at_quarter_pixels)
{
    const double start = centre_of(drawn(ROMAN, u"o", 10 * PIXEL));
    for (int quarters = 1; quarters <= 4; quarters++)
        ck_assert_double_eq_tol(centre_of(drawn(ROMAN, u"o", (40 + quarters) * PIXEL / 4)) - start,
                                quarters / 4.0, 0.05);
}
END_TEST

START_TEST(no_script_shows_as_boxes)
{
    const uint8_t font = (uint8_t)(FONT_TEXT | _i * FONT_BOLD);
    const struct strip box = drawn(font, u"\u0378", 0), blank = drawn(font, u" ", 0);
    ck_assert(!same(box, blank));
    for (const uint16_t *c = u"Жλ你あ한שع→"; *c; c++) {
        const struct strip letter = drawn(font, (uint16_t[]){ *c, 0 }, 0);
        ck_assert_msg(!same(letter, box) && !same(letter, blank), "U+%04X does not show", *c);
    }
}
END_TEST

START_TEST(box_characters_reach_the_lines_above_and_below)
{
    const struct strip strip = drawn(FIXED, u"█", 0);
    ck_assert_int_gt(strip.coverage[0][CELL / 2], 200);
    ck_assert_int_gt(strip.coverage[HEIGHT - 1][CELL / 2], 200);
}
END_TEST

START_TEST(forgetting_words_and_glyphs_changes_nothing)
{
    const struct strip before = drawn(ROMAN, u"The office", 0);
    for (uint16_t c = 0x4E00; c < 0x4E00 + 20000; c += 2)
        drawn(ROMAN, (uint16_t[]){ c, (uint16_t)(c + 1), 0 }, 0);
    ck_assert(same(drawn(ROMAN, u"The office", 0), before));
}
END_TEST

START_TEST(the_glyph_cache_keeps_to_its_budget)
{
    struct glyph_cache glyph_cache = { 0 };
    pixman_image_t *target = pixman_image_create_bits(PIXMAN_a8, 8, 8, NULL, 0);
    glyph_cache_begin(&glyph_cache, target, 0);
    for (uintptr_t number = 0; number < 1000; number++)
        glyph_cache_add_and_draw(
            &glyph_cache, &glyph_cache, number,
            (struct glyph_image){ pixman_image_create_bits(PIXMAN_a8, 100, 100, NULL, 0), 0, 0 }, 0,
            0);
    ck_assert(glyph_cache_draw(&glyph_cache, &glyph_cache, 999, 0, 0));
    ck_assert(
        !glyph_cache_draw(&glyph_cache, &glyph_cache, 999 - GLYPH_CACHE_BUDGET / 10000, 0, 0));
    glyph_cache_end(&glyph_cache);
    glyph_cache_clear(&glyph_cache);
    pixman_image_unref(target);
}
END_TEST

/* Links one of Charis's faces into the working folder. */
static void borrow_charis(const char *style, const char *name)
{
    FcConfig *config = FcInitLoadConfigAndFonts();
    FcPattern *pattern =
        FcPatternBuild(NULL, FC_FAMILY, FcTypeString, "Charis SIL", FC_FAMILY, FcTypeString,
                       "Charis", FC_STYLE, FcTypeString, style, (char *)NULL);
    FcResult result;
    FcPattern *found = FcFontMatch(config, pattern, &result);
    FcChar8 *path;
    ck_assert_int_eq(FcPatternGetString(found, FC_FILE, 0, &path), FcResultMatch);
    ck_assert_int_eq(symlink((const char *)path, name), 0);
    FcPatternDestroy(found);
    FcPatternDestroy(pattern);
    FcConfigDestroy(config);
}

/* Makes the working folder's fonts the only ones, and changes what fontconfig records of them. */
static void install_only_borrowed(const char *edit)
{
    char config[512];
    snprintf(config, sizeof config,
             "<fontconfig><dir prefix='cwd'>.</dir><cachedir prefix='cwd'>cache</cachedir><match "
             "target='scan'>%s</match></fontconfig>",
             edit);
    spill_text("fonts.conf", config);
    char *path = realpath("fonts.conf", NULL);
    setenv("FONTCONFIG_FILE", path, 1);
    free(path);
}

START_TEST(a_font_file_finds_its_bold_and_fakes_what_is_missing)
{
    const struct strip roman = drawn(ROMAN, u"fable", 0);
    const struct strip bold = drawn(ROMAN | FONT_BOLD, u"fable", 0);
    const struct strip italic = drawn(ROMAN | FONT_ITALIC, u"fable", 0);
    borrow_charis("Regular", "Book-Regular.ttf");
    borrow_charis("Bold", "Book-B.ttf");
    open_type("Book-Regular.ttf");
    ck_assert(same(drawn(ROMAN, u"fable", 0), roman));
    ck_assert(same(drawn(ROMAN | FONT_BOLD, u"fable", 0), bold));
    const struct strip slanted = drawn(ROMAN | FONT_ITALIC, u"fable", 0);
    ck_assert(!same(slanted, italic) && !same(slanted, roman));
}
END_TEST

START_TEST(a_font_that_cannot_be_used_is_named_with_the_cause)
{
    borrow_charis("Regular", "whole.ttf");
    char *font = slurp("whole.ttf", NULL);
    spill("short.ttf", font, 50000);
    free(font);
    spill_text("text.ttf", "not a font at all");
    spill_text("empty.ttf", "");
    static const char *const cases[][2] = {
        { "absent.ttf", "absent.ttf: No such file" },
        { "text.ttf", "text.ttf: not a font" },
        { "empty.ttf", "empty.ttf: not a font" },
        { "short.ttf", "short.ttf: " },
        { "No Such Sans", "No Such Sans: no such font; install" },
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        ck_assert_ptr_null(
            named_fonts_open(i % 2 ? NULL : cases[i][0], i % 2 ? cases[i][0] : NULL, &err));
        assert_contains(err.message, cases[i][1]);
    }
}
END_TEST

START_TEST(the_fonts_say_what_they_are)
{
    char text[128];
    type_describe(type, text, sizeof text);
    assert_contains(text, "Charis ");
    assert_contains(text, ", DejaVu Sans Mono 2.");
}
END_TEST

START_TEST(charis_is_found_under_either_of_its_names)
{
    const struct strip roman = drawn(ROMAN, u"fable", 0);
    open_type("Charis");
    ck_assert(same(drawn(ROMAN, u"fable", 0), roman));
    borrow_charis("Regular", "seven.ttf");
    install_only_borrowed(
        "<edit name='family' mode='assign_replace'><string>Charis</string></edit>");
    open_type("Charis SIL");
    unsetenv("FONTCONFIG_FILE");
    ck_assert(same(drawn(ROMAN, u"fable", 0), roman));
}
END_TEST

START_TEST(a_style_that_only_fontconfig_knows_of_is_not_faked_again)
{
    const struct strip as_designed = drawn(ROMAN, u"fable", 0);
    borrow_charis("Regular", "instance.ttf");
    install_only_borrowed("<edit name='weight' mode='assign_replace'><const>bold</const></edit>"
                          "<edit name='slant' mode='assign_replace'><const>italic</const></edit>");
    open_default();
    unsetenv("FONTCONFIG_FILE");
    ck_assert(same(drawn(ROMAN | FONT_BOLD | FONT_ITALIC, u"fable", 0), as_designed));
}
END_TEST

START_TEST(an_emoji_is_drawn_if_a_font_has_it_and_otherwise_left_out)
{
    uint16_t text[] = u"😀 Up ⛄\uFE0F 😎 and 😀😎";
    const size_t length = COUNT(text) - 1;
    ck_assert_uint_eq(type_drop_missing_emoji(type, ROMAN, text + 9, length - 9), length - 9);
    ck_assert(!same(drawn(ROMAN, u"a😀", 0), drawn(ROMAN, u"a😎", 0)));

    borrow_charis("Regular", "only.ttf");
    install_only_borrowed("");
    open_default();
    unsetenv("FONTCONFIG_FILE");
    ck_assert_uint_eq(type_drop_missing_emoji(type, ROMAN, text, length), 6);
    ck_assert_mem_eq(text, u"Up and", 6 * sizeof *text);
}
END_TEST

void add_outline_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, open_default, close_type);
    tcase_add_test(tests, pairs_are_kerned_and_ligatures_joined);
    tcase_add_test(tests, fixed_pitch_has_neither);
    tcase_add_test(tests, text_is_drawn_where_it_was_measured);
    tcase_add_test(tests, glyphs_stand_at_quarter_pixels);
    tcase_add_loop_test(tests, no_script_shows_as_boxes, 0, 8);
    tcase_add_test(tests, box_characters_reach_the_lines_above_and_below);
    tcase_add_test(tests, forgetting_words_and_glyphs_changes_nothing);
    tcase_add_test(tests, the_glyph_cache_keeps_to_its_budget);
    tcase_add_test(tests, a_font_file_finds_its_bold_and_fakes_what_is_missing);
    tcase_add_test(tests, a_font_that_cannot_be_used_is_named_with_the_cause);
    tcase_add_test(tests, the_fonts_say_what_they_are);
    tcase_add_test(tests, charis_is_found_under_either_of_its_names);
    tcase_add_test(tests, a_style_that_only_fontconfig_knows_of_is_not_faked_again);
    tcase_add_test(tests, an_emoji_is_drawn_if_a_font_has_it_and_otherwise_left_out);
}
