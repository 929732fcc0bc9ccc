/* The upper window, and what it leaves behind. */
#include "tests/screen/screen_rig.h"

START_TEST(the_cursor_moves_freely_and_text_is_cut_at_the_edge)
{
    open_screen(5, 8, 3);
    screen_split(screen, 2);
    print_at(1, 4, "Cellar\nlost");
    print_at(0, -3, "Attic");
    print(">");
    assert_picture("|Attic   |\n"
                   "|    Cell|\n"
                   "|>       |\n");
}
END_TEST

START_TEST(moving_below_the_split_grows_it)
{
    open_screen(5, 4, 4);
    screen_split(screen, 1);
    print_at(2, 0, "low");
    print_at(9, 0, "off");
    print(">");
    ck_assert_int_eq(screen_top_rows(screen), 3);
    assert_picture("|    |\n"
                   "|    |\n"
                   "|low |\n"
                   "|>   |\n");
}
END_TEST

START_TEST(a_row_ends_with_zero_and_skipped_cells_are_transparent)
{
    open_screen(5, 8, 2);
    screen_set_colours(screen, RED, BLUE);
    screen_set_style(screen, BOLD);
    print_at(0, 2, "x");
    const struct grid_row row = screen_upper_row(screen, 0);
    ck_assert_int_eq(row.colours[1], 0xFF);
    ck_assert_int_eq(row.font[1], 0);
    ck_assert_int_eq(row.text[2], 'x');
    ck_assert_int_eq(row.colours[2], 0x63);
    ck_assert_int_eq(row.font[2], 0x21 | FONT_FIXED);
    ck_assert_int_eq(row.text[3], 0);
}
END_TEST

START_TEST(the_lower_window_shows_through_transparent_cells_but_not_spaces)
{
    open_screen(5, 10, 2);
    print("underneath\n");
    screen_split(screen, 1);
    print_at(0, 2, "X Y");
    assert_picture("|unX Yneath|\n"
                   "|          |\n");
}
END_TEST

START_TEST(text_left_by_a_shrunk_upper_window_scrolls_with_the_lower)
{
    open_screen(5, 10, 4);
    screen_split(screen, 3);
    print_at(0, 0, "Attic\n\n  a motto");
    screen_split(screen, 1);
    print("Dust.");
    assert_picture("|Attic     |\n"
                   "|          |\n"
                   "|  a motto |\n"
                   "|Dust.     |\n");
    print("\n>");
    assert_picture("|Attic     |\n"
                   "|  a motto |\n"
                   "|Dust.     |\n"
                   "|>         |\n");
    print("\n\n");
    assert_picture("|Attic     |\n"
                   "|>         |\n"
                   "|          |\n"
                   "|          |\n");
    screen_scroll_view(screen, 2);
    assert_picture("|Attic     |\n"
                   "|  a motto |\n"
                   "|Dust.     |\n"
                   "|>         |\n");
}
END_TEST

START_TEST(scrolling_shuffles_row_pointers)
{
    open_screen(5, 6, 4);
    print_at(0, 0, "top");
    print_at(2, 0, "box");
    screen_split(screen, 1);
    const struct grid_row top = screen_upper_row(screen, 0), box = screen_upper_row(screen, 2);
    const struct line *line = screen_lower_line(screen, 3);
    print("\n");
    ck_assert_ptr_eq(screen_upper_row(screen, 0).text, top.text);
    ck_assert_ptr_eq(screen_upper_row(screen, 1).text, box.text);
    ck_assert_ptr_eq(screen_upper_row(screen, 1).colours, box.colours);
    ck_assert_ptr_eq(screen_upper_row(screen, 1).font, box.font);
    ck_assert_ptr_eq(screen_lower_line(screen, 2), line);
    print("\n");
    ck_assert_ptr_eq(screen_scrollback_line(screen, 1)->overlay.text, box.text);
}
END_TEST

START_TEST(a_split_pushes_the_lower_cursor_down)
{
    open_screen(5, 6, 4);
    print("one");
    screen_split(screen, 2);
    print("two");
    assert_picture("|one   |\n"
                   "|      |\n"
                   "|two   |\n"
                   "|      |\n");
}
END_TEST

START_TEST(only_version_3_clears_the_window_on_a_split)
{
    open_screen(_i, 4, 4);
    print_at(0, 0, "old");
    screen_split(screen, 2);
    check_contains(picture(), "old", _i != 3, __FILE__, __LINE__);
}
END_TEST

START_TEST(erasing_clears_what_lay_underneath_too)
{
    open_screen(5, 5, 3);
    print("one\ntwo\nthree");
    print_at(1, 3, "up");
    screen_set_colours(screen, RED, BLUE);
    screen_erase(screen, SCREEN_UPPER);
    assert_picture("|     |\n"
                   "|     |\n"
                   "|three|\n");
    assert_backgrounds("|66666|\n"
                       "|66666|\n"
                       "|11111|\n");
    ck_assert_str_eq(scrollback(), "one/two/");
}
END_TEST

START_TEST(erase_line_clears_from_the_cursor_without_reverse)
{
    open_screen(5, 6, 2);
    screen_set_style(screen, REVERSE);
    print_at(0, 0, "abcdef");
    screen_select(screen, SCREEN_UPPER);
    screen_move_cursor(screen, 0, 2);
    screen_erase_line(screen);
    print("X");
    assert_picture("|abX   |\n"
                   "|      |\n");
    assert_styles("|rrr...|\n"
                  "|......|\n");
}
END_TEST

START_TEST(a_window_that_fills_the_screen_never_scrolls)
{
    open_screen(5, 3, 2);
    screen_split(screen, 9);
    print_at(0, 0, "abc\ndef\nghi");
    print("1\n2\n3\n");
    assert_picture("|abc|\n"
                   "|def|\n");
}
END_TEST

START_TEST(wide_characters_take_two_cells_and_marks_none)
{
    open_screen(5, 7, 2);
    print_at(0, 0, "日本e\u0301x語");
    assert_picture("|日本ex |\n"
                   "|       |\n");
    print_at(0, 1, "ab");
    assert_picture("| ab ex |\n"
                   "|       |\n");
}
END_TEST

START_TEST(a_story_cannot_print_half_of_a_wide_character)
{
    open_screen(5, 4, 2);
    print_at(0, 0, "\xEF\xBF\xBFx\xEF\xBF\xBF");
    print_at(0, 0, "a");
    assert_picture("|ax\uFFFD |\n"
                   "|    |\n");
}
END_TEST

void add_upper_tests(TCase *tests)
{
    tcase_add_test(tests, the_cursor_moves_freely_and_text_is_cut_at_the_edge);
    tcase_add_test(tests, moving_below_the_split_grows_it);
    tcase_add_test(tests, a_row_ends_with_zero_and_skipped_cells_are_transparent);
    tcase_add_test(tests, the_lower_window_shows_through_transparent_cells_but_not_spaces);
    tcase_add_test(tests, text_left_by_a_shrunk_upper_window_scrolls_with_the_lower);
    tcase_add_test(tests, scrolling_shuffles_row_pointers);
    tcase_add_test(tests, a_split_pushes_the_lower_cursor_down);
    tcase_add_loop_test(tests, only_version_3_clears_the_window_on_a_split, 3, 6);
    tcase_add_test(tests, erasing_clears_what_lay_underneath_too);
    tcase_add_test(tests, erase_line_clears_from_the_cursor_without_reverse);
    tcase_add_test(tests, a_window_that_fills_the_screen_never_scrolls);
    tcase_add_test(tests, wide_characters_take_two_cells_and_marks_none);
    tcase_add_test(tests, a_story_cannot_print_half_of_a_wide_character);
}
