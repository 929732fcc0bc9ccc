#include "frontends/fb/render/layout.h"
#include "tests/support/support.h"

static const struct {
    struct panel_size panel;
    int em, columns, rows;
} panels[] = {
    { { 480, 320, 74, 49 }, 16, 57, 14 },     /* 3.5 inches. */
    { { 800, 480, 154, 86 }, 21, 84, 16 },    /* 7 inches. */
    { { 480, 800, 86, 154 }, 21, 41, 27 },    /* The same, turned. */
    { { 1920, 1080, 531, 299 }, 26, 80, 29 }, /* 24 inches. */
    { { 1920, 1080, 16, 9 }, 26, 80, 29 },    /* A television that gives its shape for its size. */
    { { 3840, 2160, 597, 336 }, 49, 80, 31 },
};

START_TEST(the_type_suits_the_panel)
{
    const struct layout layout =
        layout_choose(&(struct look){ 0 }, &(struct layout_request){ .panel = panels[_i].panel });
    ck_assert_int_eq(layout.type.em, panels[_i].em);
    ck_assert_int_eq(layout.columns, panels[_i].columns);
    ck_assert_int_eq(layout.rows, panels[_i].rows);
}
END_TEST

START_TEST(settings_are_obeyed)
{
    static const char *const settings[][2] = {
        { "dpi", "144" },
        { "font-size", "10" },
        { "line-spacing", "150" },
        { "margin", "50" },
    };
    struct look look = { 0 };
    struct zm_error err;
    for (size_t i = 0; i < COUNT(settings); i++)
        ck_assert(look_set(&look, settings[i][0], settings[i][1], &err));
    const struct layout layout =
        layout_choose(&look, &(struct layout_request){ .panel = { 600, 400, 0, 0 } });
    ck_assert_int_eq(layout.type.em, 20);
    ck_assert_int_eq(layout.type.millipoints_per_pixel, 500);
    ck_assert_int_eq(layout.left, 50);
    ck_assert_int_eq(layout.top, 50);
    ck_assert_int_eq(layout.rows, 10);

    ck_assert(!look_set(&look, "theme", "pink", &err));
    ck_assert_str_eq(err.message, "theme takes light, sepia or dark, not 'pink'");
    ck_assert(!look_set(&look, "font-size", "0", &err));
    assert_contains(err.message, "from 4 to 144");
}
END_TEST

START_TEST(the_text_always_fits_and_a_story_gets_its_columns_and_rows)
{
    uint64_t seed = 1;
    for (int i = 0; i < 20000; i++) {
        struct layout_request request = { .least.columns = (int)pick(&seed, 2) * 62 };
        request.panel.width = 200 + (int)pick(&seed, 4000);
        request.panel.height = 100 + (int)pick(&seed, 4000);
        request.panel.width_mm = request.panel.height_mm = (int)pick(&seed, 900);
        request.zoom = MIN_ZOOM + (int)pick(&seed, MAX_ZOOM - MIN_ZOOM + 1);
        request.least.rows = request.panel.height >= 240 ? (int)pick(&seed, 25) : 0;
        const struct layout l = layout_choose(&(struct look){ 0 }, &request);
        if (l.left + l.columns * l.type.cell_width > l.width || l.rows < 3 ||
            l.top + l.rows * l.type.line_height > l.height || l.columns < request.least.columns ||
            l.rows < request.least.rows)
            ck_abort_msg("%dx%d gives %dx%d", l.width, l.height, l.columns, l.rows);
    }
}
END_TEST

void add_layout_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_type_suits_the_panel, 0, COUNT(panels));
    tcase_add_test(tests, settings_are_obeyed);
    tcase_add_test(tests, the_text_always_fits_and_a_story_gets_its_columns_and_rows);
}
