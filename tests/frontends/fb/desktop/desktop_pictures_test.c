/* What each control looks like, as the pens at telling places. */
#include "tests/frontends/fb/desktop/sample_windows.h"

enum { P = PEN_PAPER, I = PEN_INK, F = PEN_FACE, A = PEN_ACCENT };

static const struct desk_theme *const themes[] = { &desk_modern, &desk_symbos,
                                                   &desk_high_contrast };

static const struct probe {
    enum exhibit exhibit;
    int x, y;
    int flat, bevelled;
} probes[] = {
    { AREA, 0, 0, A, A },          { AREA, 20, 0, F, F },
    { TEXT, 1, 4, P, P },          { TEXT, 57, 4, I, I },
    { FRAME, 0, 0, F, A },         { FRAME, 10, 10, P, P },
    { FRAME, 19, 19, F, I },       { TITLED, 9, 4, I, I },
    { TITLED, 6, 3, F, F },        { TITLED, 3, 22, F, I },
    { PROGRESS, 38, 3, A, A },     { PROGRESS, 46, 3, P, P },
    { FONT_LINE, 2, 1, I, I },     { FONT_LINE, 3, 1, F, F },
    { CODED, 0, 1, I, I },         { CODED, 4, 1, 15, 15 },
    { CODED, 7, 1, 8, 8 },         { CODED, 15, 1, F, F },
    { CODED, 20, 1, 15, 15 },      { CODED, 30, 1, F, F },
    { CODED, 36, 1, 15, 15 },      { GRAPHIC, 6, 0, I, I },
    { GRAPHIC, 23, 23, 15, 15 },   { ICON, 35, 23, 15, 15 },
    { ICON, 9, 24, P, P },         { COVER, 2, 2, F, F },
    { BUTTON, 4, 7, P, F },        { BUTTON, 0, 0, F, A },
    { BUTTON, 9, 7, I, I },        { PRIMARY, 4, 7, A, A },
    { CHECK, 1, 1, A, P },         { CHECK, 10, 4, I, I },
    { RADIO_A, 3, 3, P, I },       { RADIO_A, 1, 3, A, P },
    { RADIO_B, 3, 3, P, P },       { HIDDEN, 5, 5, F, F },
    { TABS, 15, 10, A, F },        { TABS, 0, 5, F, A },
    { SLIDER, 42, 4, A, F },       { SLIDER, 20, 4, A, P },
    { SECTION, 4, 34, P, P },      { COLLECTION, 6, 9, P, F },
    { COLLECTION, 2, 2, F, A },    { INPUT, 70, 6, P, P },
    { INPUT, 4, 6, I, I },         { LIST_TITLE, 4, 5, PEN_MUTED, I },
    { LIST_CONTENT, 40, 4, P, P }, { LIST_CONTENT, 40, 12, A, I },
    { DROPDOWN, 40, 5, P, P },     { DROPDOWN, 4, 5, I, I },
    { LIST, 40, 35, A, I },        { LIST, 40, 49, P, P },
};

START_TEST(every_control_is_drawn_in_its_pens)
{
    const struct desk_theme *theme = themes[_i];
    gallery_open(theme, false);
    gallery_keep("gallery", _i);
    for (const struct probe *probe = probes; probe < probes + COUNT(probes); probe++) {
        const uint32_t found = colour_at(in(probe->exhibit, probe->x, probe->y));
        ck_assert_msg(found == theme->pens[theme->bevelled ? probe->bevelled : probe->flat],
                      "exhibit %d has %06X at %d,%d", probe->exhibit, found, probe->x, probe->y);
    }
    ck_assert_uint_eq(colour_at(in(COVER, 15, 5)), 0x4080C0);
}
END_TEST

START_TEST(the_focus_and_an_open_menu_show)
{
    gallery_open(themes[_i], false);
    window.content->focus = BUTTON + 1;
    press(PRESS_F10);
    press(PRESS_DOWN);
    press(PRESS_RIGHT);
    gallery_keep("menu", _i);
    ck_assert_uint_eq(colour_at(in(BUTTON, 20, 13)), themes[_i]->pens[PEN_ACCENT]);
    ck_assert_uint_eq(colour_at(in_window(3, 17)), themes[_i]->pens[PEN_ACCENT]);
}
END_TEST

START_TEST(an_overlay_leaves_the_rest_alone_and_reports_its_damage)
{
    gallery_open(&desk_modern, true);
    ck_assert_uint_eq(colour_at((struct desk_point){ 2, 2 }), 0);
    ck_assert_int_eq(tap_at((struct desk_point){ 2, 2 }).kind, DESK_IGNORED);
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    tap_at(in(CHECK, 2, 2));
    desktop_draw(desktop, picture, &damage);
    ck_assert_int_eq(damage.extents.y2 - damage.extents.y1, 12 * SCALE);
    pixman_region32_fini(&damage);
}
END_TEST

START_TEST(text_wraps_at_spaces_and_newlines)
{
    gallery_open(&desk_modern, false);
    ck_assert_int_eq(desktop_text_width(desktop, "one two", DESK_NORMAL, false), 28);
    ck_assert_int_eq(desktop_text_height(desktop, "one two", DESK_NORMAL, false, 28), 8);
    ck_assert_int_eq(desktop_text_height(desktop, "one two\n\nsix", DESK_NORMAL, false, 27), 35);
}
END_TEST

void add_picture_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, gallery_close);
    tcase_add_loop_test(tests, every_control_is_drawn_in_its_pens, 0, 2);
    tcase_add_loop_test(tests, the_focus_and_an_open_menu_show, 0, 3);
    tcase_add_test(tests, an_overlay_leaves_the_rest_alone_and_reports_its_damage);
    tcase_add_test(tests, text_wraps_at_spaces_and_newlines);
}
