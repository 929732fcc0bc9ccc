/* The line being typed, in either window. */
#include "tests/screen/screen_rig.h"

START_TEST(input_wraps_after_the_prompt_and_leaves_no_trace)
{
    open_screen(5, 8, 3);
    print(">");
    screen_show_input(screen, TEXT("take lamp"), 7);
    assert_picture("|>take   |\n"
                   "|lamp    |\n"
                   "|        |\n");
    assert_caret(1, 2);
    screen_show_input(screen, TEXT("take"), 0);
    assert_picture("|>take   |\n"
                   "|        |\n"
                   "|        |\n");
    assert_caret(0, 1);
    screen_hide_input(screen);
    assert_picture("|>       |\n"
                   "|        |\n"
                   "|        |\n");
}
END_TEST

START_TEST(input_on_the_last_row_scrolls)
{
    open_screen(5, 6, 2);
    print("Hall\n>");
    screen_show_input(screen, TEXT("go north"), 8);
    assert_picture("|>go   |\n"
                   "|north |\n");
    screen_hide_input(screen);
    print("go north");
    assert_picture("|>go   |\n"
                   "|north |\n");
    ck_assert_str_eq(scrollback(), "Hall/");
}
END_TEST

START_TEST(input_taller_than_the_window_follows_the_caret)
{
    open_screen(5, 4, 2);
    print(">");
    screen_show_input(screen, TEXT("one two six ten"), 15);
    assert_picture("|six |\n"
                   "|ten |\n");
    assert_caret(1, 3);
    screen_show_input(screen, TEXT("one two six ten"), 0);
    assert_picture("|>one|\n"
                   "|two |\n");
}
END_TEST

START_TEST(the_caret_counts_cells)
{
    open_screen(5, 8, 1);
    screen_show_input(screen, TEXT("日e\u0301x"), 3);
    assert_caret(0, 3);
}
END_TEST

START_TEST(upper_input_covers_a_form_and_gives_it_back)
{
    open_screen(5, 10, 2);
    print_at(0, 0, "Name:____.");
    screen_select(screen, SCREEN_UPPER);
    screen_move_cursor(screen, 0, 5);
    screen_show_input(screen, TEXT("Al"), 2);
    assert_picture("|Name:Al__.|\n"
                   "|          |\n");
    assert_caret(0, 7);
    screen_show_input(screen, TEXT("Alexander"), 9);
    assert_picture("|Name:nder.|\n"
                   "|          |\n");
    assert_caret(0, 9);
    screen_hide_input(screen);
    assert_picture("|Name:____.|\n"
                   "|          |\n");
}
END_TEST

START_TEST(preloaded_input_is_taken_back_across_a_wrap)
{
    open_screen(5, 8, 2);
    print(">Take lamp");
    screen_take_back(screen, TEXT("take lamp"));
    assert_picture("|>       |\n"
                   "|        |\n");
    assert_caret(0, 1);
}
END_TEST

START_TEST(other_text_is_not_taken_back)
{
    open_screen(5, 8, 2);
    print(">take lamp");
    screen_take_back(screen, TEXT("drop lamp"));
    assert_picture("|>take   |\n"
                   "|lamp    |\n");
    assert_caret(1, 4);
}
END_TEST

START_TEST(preloaded_input_is_taken_back_in_the_upper_window)
{
    open_screen(5, 8, 2);
    screen_split(screen, 1);
    screen_select(screen, SCREEN_UPPER);
    print(">Al日e\u0301");
    screen_take_back(screen, TEXT("ed日e\u0301"));
    assert_picture("|>Al日e  |\n"
                   "|        |\n");
    screen_take_back(screen, TEXT("al日e\u0301"));
    assert_picture("|>       |\n"
                   "|        |\n");
    assert_caret(0, 1);
}
END_TEST

void add_typing_tests(TCase *tests)
{
    tcase_add_test(tests, input_wraps_after_the_prompt_and_leaves_no_trace);
    tcase_add_test(tests, input_on_the_last_row_scrolls);
    tcase_add_test(tests, input_taller_than_the_window_follows_the_caret);
    tcase_add_test(tests, the_caret_counts_cells);
    tcase_add_test(tests, upper_input_covers_a_form_and_gives_it_back);
    tcase_add_test(tests, preloaded_input_is_taken_back_across_a_wrap);
    tcase_add_test(tests, other_text_is_not_taken_back);
    tcase_add_test(tests, preloaded_input_is_taken_back_in_the_upper_window);
}
