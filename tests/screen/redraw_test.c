/* Which draw calls are made, and when. The log gives a row and then two columns, or for a scroll,
 * its top row, its height and its distance. */
#include "tests/screen/screen_rig.h"

static void open_drawn(int columns, int rows)
{
    open_screen(5, columns, rows);
    redraw();
}

static bool wants_refresh(void)
{
    const bool wanted = screen_wants_refresh(screen);
    redraw();
    return wanted;
}

START_TEST(a_row_is_backgrounds_then_text_then_upper_runs)
{
    open_drawn(12, 2);
    print("ab");
    print_styled(BOLD, "cd\n");
    print_at(0, 6, "xy");
    print_at(0, 8, "z");
    screen_set_style(screen, BOLD);
    print_at(0, 9, "!");
    ck_assert_str_eq(draw_calls(), "background 0: 4 12\n"
                                   "background 0: 0 2\n"
                                   "background 0: 2 4\n"
                                   "text 0: 0 2\n"
                                   "text 0: 2 4\n"
                                   "background 0: 6 9\n"
                                   "background 0: 9 10\n"
                                   "text 0: 6 9\n"
                                   "text 0: 9 10\n");
}
END_TEST

START_TEST(font_3_gets_no_background)
{
    open_drawn(4, 1);
    screen_set_font(screen, 3);
    print("&&&&");
    ck_assert_str_eq(draw_calls(), "text 0: 0 4\n");
}
END_TEST

START_TEST(only_segments_in_the_area_are_painted)
{
    open_drawn(12, 2);
    print("abc");
    print_styled(BOLD, "def");
    print("ghi");
    screen_settle(screen);
    display.logging = true;
    screen_paint(screen, (struct screen_box){ 4 * CELL_WIDTH, 0, 5 * CELL_WIDTH, 1 },
                 &display_painter, &display);
    ck_assert_str_eq(display.log, "background 0: 3 6\n"
                                  "text 0: 3 6\n");
}
END_TEST

START_TEST(an_unchanged_screen_draws_nothing)
{
    open_drawn(4, 3);
    ck_assert_str_eq(draw_calls(), "");
}
END_TEST

START_TEST(scrolls_merge_into_one_block_copy)
{
    open_drawn(4, 6);
    screen_split(screen, 1);
    print("1\n2\n3\n4\n5");
    redraw();
    print("\n\n");
    ck_assert_str_eq(draw_calls(), "scroll 1: 5 2\n"
                                   "background 4: 0 4\n"
                                   "background 5: 0 4\n");
}
END_TEST

START_TEST(a_flood_is_repainted_without_scrolling)
{
    open_drawn(4, 2);
    print("\n\n\n\n\n\n");
    assert_lacks(draw_calls(), "scroll");
}
END_TEST

START_TEST(a_refresh_is_wanted_on_a_scroll_a_switch_or_a_move_backwards)
{
    open_drawn(8, 3);
    screen_split(screen, 1);
    print("a\nb");
    ck_assert(!wants_refresh());
    print("\n");
    ck_assert(wants_refresh());
    screen_select(screen, SCREEN_UPPER);
    ck_assert(wants_refresh());
    screen_move_cursor(screen, 0, 4);
    print("c");
    ck_assert(!wants_refresh());
    screen_move_cursor(screen, 0, 4);
    ck_assert(wants_refresh());
}
END_TEST

void add_redraw_tests(TCase *tests)
{
    tcase_add_test(tests, a_row_is_backgrounds_then_text_then_upper_runs);
    tcase_add_test(tests, font_3_gets_no_background);
    tcase_add_test(tests, only_segments_in_the_area_are_painted);
    tcase_add_test(tests, an_unchanged_screen_draws_nothing);
    tcase_add_test(tests, scrolls_merge_into_one_block_copy);
    tcase_add_test(tests, a_flood_is_repainted_without_scrolling);
    tcase_add_test(tests, a_refresh_is_wanted_on_a_scroll_a_switch_or_a_move_backwards);
}
