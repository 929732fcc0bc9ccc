/* The keeper's logo, picture, texts and colours. */
#include <stdio.h>
#include <stdlib.h>

#include "frontends/common/formats/png_file.h"
#include "frontends/fb/kiosk/keeper_look.h"
#include "frontends/fb/player/desk_colours.h"
#include "frontends/fb/render/picture.h"
#include "tests/frontends/fb/kiosk/kiosk_rig.h"

#define BESIDE_CONFIG ".config/millipoint/"

enum { LOGO = 0xE010E0, POSTER = 0x10E0E0, SYMBOS_ORANGE = 0xFF8800 };

static void put_file(const char *path, const void *bytes, size_t size)
{
    ck_assert(file_make_parent_folders(path, ZM_IGNORE_ERROR));
    spill(path, bytes, size);
}

static void put_picture(const char *path, int width, int height, uint32_t rgb, size_t bytes_lost)
{
    struct zm_buffer png = { 0 };
    pixman_image_t *image = picture_new(width, height);
    picture_fill(image, picture_bounds(image), rgb);
    ck_assert(png_file_write(image, &png, ZM_IGNORE_ERROR));
    put_file(path, png.bytes, png.size - bytes_lost);
    zm_buffer_free(&png);
    picture_free(image);
}

/* Of the whole panel. */
static double percent_in(uint32_t rgb)
{
    pixman_image_t *image = picture();
    const pixman_box32_t all = picture_bounds(image);
    int count = 0;
    for (int y = 0; y < all.y2; y++)
        for (int x = 0; x < all.x2; x++)
            count += (picture_row(image, y)[x] & 0xFFFFFF) == rgb;
    return 100.0 * count / (all.x2 * all.y2);
}

static uint32_t pen(enum desk_pen which)
{
    return top_form()->theme->pens[which];
}

static void open_with_demo(void)
{
    shelve(DEMO, "demo.z5");
    rig_open("stories", SEVEN_INCH);
}

static void assert_logged_once(const char *part)
{
    char *log = slurp("log", NULL);
    assert_contains(log, part);
    assert_lacks(strstr(log, part) + 1, part);
    free(log);
}

START_TEST(the_logo_and_the_picture_beside_config_ini_are_shown)
{
    put_picture(BESIDE_CONFIG "logo.png", 120, 60, LOGO, 0);
    put_picture(BESIDE_CONFIG "art/poster.png", 400, 200, POSTER, 0);
    rig.preferences.kiosk.desktop = _i ? DESKTOP_STYLE_SYMBOS : DESKTOP_STYLE_MODERN;
    rig.preferences.kiosk.logo = "logo.png";
    rig.preferences.kiosk.attract_picture = "art/poster.png";
    open_with_demo();
    ck_assert_double_gt(percent_in(LOGO), 1);
    ck_assert_double_gt(percent_in(POSTER), 10);
    tap("Touch to begin");
    ck_assert_double_gt(percent_in(LOGO), 0.5);
    ck_assert_double_eq(percent_in(POSTER), 0);
    assert_file("log", "");
}
END_TEST

START_TEST(a_logo_of_any_shape_leaves_the_way_in)
{
    static const struct desk_size shapes[] = { { 1, 1 }, { 4000, 1 }, { 1, 4000 } };
    put_picture("logo.png", shapes[_i].width, shapes[_i].height, LOGO, 0);
    struct path whole;
    ck_assert(path_format(&whole, ZM_IGNORE_ERROR, "%s/logo.png", getenv("HOME")));
    rig.preferences.kiosk.logo = rig.preferences.kiosk.attract_picture = whole.name;
    open_with_demo();
    picture();
    tap("Touch to begin");
    picture();
    assert_screen("shelf");
    assert_file("log", "");
}
END_TEST

START_TEST(a_bad_file_is_logged_once_and_passed_over)
{
    put_picture(BESIDE_CONFIG "cut.png", 120, 60, LOGO, 40);
    put_file(BESIDE_CONFIG "binary.txt", "\1\0\2\3\4\5\0\0\7", 9);
    put_file(BESIDE_CONFIG "blank.txt", " \n\n", 3);
    rig.preferences.kiosk.logo = "cut.png";
    rig.preferences.kiosk.attract_picture = "missing.png";
    rig.preferences.kiosk.help_text = "binary.txt";
    rig.preferences.kiosk.credits = "blank.txt";
    open_with_demo();
    wait_seconds(30);
    ck_assert(!shows("Credits"));
    tap("Touch to begin");
    assert_screen("shelf");
    assert_logged_once("logo is passed over: ");
    assert_logged_once("cut.png: ");
    assert_logged_once("missing.png: No such file");
    assert_logged_once("binary.txt");
    assert_logged_once("blank.txt: there is no text in it");
}
END_TEST

static char *credits_from(const void *bytes, size_t size)
{
    static struct keeper_look look;
    keeper_look_close(&look);
    put_file(BESIDE_CONFIG "credits.txt", bytes, size);
    keeper_look_open(&look, &(struct kiosk_preferences){ .credits = "credits.txt" });
    return look.credits;
}

START_TEST(text_is_read_however_it_was_saved)
{
    static const char windows[] = "\r\nZo\xEB\r\n100%s\r\n\r\n\r\n  end \r\n\r\n";
    static const char utf16[] = "\xFF\xFEZ\0o\0\xEB\0\n\0\x2F\x04";
    ck_assert_pstr_eq(credits_from(windows, sizeof windows - 1), "Zoë\n100%s\n\nend");
    ck_assert_pstr_eq(credits_from(utf16, sizeof utf16 - 1), "Zoë\nЯ");
}
END_TEST

START_TEST(the_limit_on_text_is_in_characters)
{
    static char text[2 * MAX_KEEPER_TEXT];
    for (size_t i = 0; i < sizeof text; i++)
        text[i] = "Я"[i % 2];
    ck_assert_ptr_nonnull(credits_from(text, sizeof text - 2));
    ck_assert_ptr_null(credits_from(text, sizeof text));
    assert_logged_once("credits.txt: it must have fewer than 4000 characters");
}
END_TEST

START_TEST(the_keepers_credits_and_help_are_a_touch_away)
{
    put_file(BESIDE_CONFIG "credits.txt", "With thanks to Ada", 18);
    put_file(BESIDE_CONFIG "help.txt", "Ask at the desk", 15);
    rig.preferences.kiosk.credits = "credits.txt";
    rig.preferences.kiosk.help_text = "help.txt";
    open_with_demo();
    tap("Credits");
    ck_assert(shows("With thanks to Ada"));
    tap("OK");
    assert_screen("attract");
    tap("Text size");
    assert_screen("settings");
    tap("Done");
    tap("Touch to begin");
    tap("How to play");
    ck_assert(shows("Ask at the desk"));
}
END_TEST

START_TEST(with_nothing_chosen_the_modern_colours_stay)
{
    ck_assert_mem_eq(desk_colours_theme(&rig.preferences).pens, desk_modern.pens,
                     sizeof desk_modern.pens);
}
END_TEST

START_TEST(every_accent_is_legible_in_every_theme)
{
    static const char *const themes[] = { NULL, "light", "sepia", "dark" };
    ck_assert_double_eq_tol(desk_colours_contrast(0x767676, 0xFFFFFF), 4.54, 0.01);
    if (themes[_i / 2])
        ck_assert(look_set(&rig.preferences.look, "theme", themes[_i / 2], ZM_IGNORE_ERROR));
    rig.preferences.kiosk.desktop = _i % 2 ? DESKTOP_STYLE_SYMBOS : DESKTOP_STYLE_MODERN;
    for (uint32_t i = 0; i < 6 * 6 * 6; i++) {
        rig.preferences.kiosk.accent =
            (struct chosen_colour){ true, 0x33 * (i / 36 << 16 | i / 6 % 6 << 8 | i % 6) };
        const struct desk_theme desk = desk_colours_theme(&rig.preferences);
        static const enum desk_pen inks[] = { PEN_INK, PEN_MUTED, PEN_ACCENT };
        for (size_t ink = 0; ink < COUNT(inks); ink++) {
            const uint32_t rgb = desk.pens[inks[ink]];
            ck_assert_double_ge(desk_colours_contrast(rgb, desk.pens[PEN_PAPER]), 4.5);
            ck_assert_double_ge(desk_colours_contrast(rgb, desk.pens[PEN_FACE]), 4.5);
        }
    }
}
END_TEST

START_TEST(a_legible_accent_is_used_as_it_is)
{
    rig.preferences.kiosk.accent = (struct chosen_colour){ true, 0x6A1B9A };
    open_with_demo();
    ck_assert_double_gt(percent_in(0x6A1B9A), 1);
    ck_assert_double_eq(percent_in(desk_modern.pens[PEN_ACCENT]), 0);
}
END_TEST

START_TEST(a_dark_theme_reaches_the_shelf_and_the_keys)
{
    ck_assert(look_set(&rig.preferences.look, "theme", "dark", ZM_IGNORE_ERROR));
    rig.preferences.kiosk.keyboard = CHOICE_YES;
    open_with_demo();
    ck_assert_double_lt(desk_colours_contrast(pen(PEN_FACE), 0), 2);
    ck_assert_double_lt(desk_colours_contrast(pen(PEN_PAPER), 0), 2);
    tap("Touch to begin");
    ck_assert_double_gt(percent_in(pen(PEN_FACE)), 30);
    tap_cover(0);
    tap("Play");
    read_on();
    ck_assert_double_gt(percent_in(pen(PEN_PAPER)), 10);
    ck_assert_double_eq(percent_in(desk_modern.pens[PEN_PAPER]), 0);
}
END_TEST

START_TEST(the_symbos_style_has_windows_on_a_desktop)
{
    rig.preferences.kiosk.desktop = DESKTOP_STYLE_SYMBOS;
    open_with_demo();
    ck_assert_double_gt(percent_in(pen(PEN_DESKTOP)), 25);
    tap("Touch to begin");
    ck_assert_double_gt(percent_in(pen(PEN_DESKTOP)), 3);
    ck_assert_double_gt(percent_in(pen(PEN_ACCENT)), 3);
    ck_assert_double_lt(percent_in(SYMBOS_ORANGE), 5);
    ck_assert_uint_eq(desk_theme_named("symbos")->pens[PEN_FACE], SYMBOS_ORANGE);
}
END_TEST

void add_look_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, rig_prepare, rig_close);
    tcase_add_loop_test(tests, the_logo_and_the_picture_beside_config_ini_are_shown, 0, 2);
    tcase_add_loop_test(tests, a_logo_of_any_shape_leaves_the_way_in, 0, 3);
    tcase_add_test(tests, a_bad_file_is_logged_once_and_passed_over);
    tcase_add_test(tests, text_is_read_however_it_was_saved);
    tcase_add_test(tests, the_limit_on_text_is_in_characters);
    tcase_add_test(tests, the_keepers_credits_and_help_are_a_touch_away);
    tcase_add_test(tests, with_nothing_chosen_the_modern_colours_stay);
    tcase_add_loop_test(tests, every_accent_is_legible_in_every_theme, 0, 8);
    tcase_add_test(tests, a_legible_accent_is_used_as_it_is);
    tcase_add_test(tests, a_dark_theme_reaches_the_shelf_and_the_keys);
    tcase_add_test(tests, the_symbos_style_has_windows_on_a_desktop);
}
