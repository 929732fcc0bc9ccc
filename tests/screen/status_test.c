/* The status line of versions 1 to 3. */
#include "tests/screen/screen_rig.h"

START_TEST(it_stays_above_the_upper_window_and_the_text)
{
    open_screen(3, 16, 3);
    screen_show_status(screen, TEXT("Attic"), false, -5, 12);
    print_at(0, 0, "upper");
    print("a\nb\nc");
    assert_picture("| Attic    -5/12 |\n"
                   "|upper           |\n"
                   "|c               |\n");
    assert_styles("|rrrrrrrrrrrrrrrr|\n"
                  "|................|\n"
                  "|................|\n");
}
END_TEST

START_TEST(it_is_blank_until_shown_and_after_a_reset)
{
    open_screen(_i, 4, 2);
    print("a\nb");
    assert_picture("|    |\n"
                   "|b   |\n");
    screen_show_status(screen, TEXT("Pit"), false, 0, 0);
    assert_picture("| Pit|\n"
                   "|b   |\n");
    screen_reset(screen);
    assert_styles("|....|\n"
                  "|....|\n");
}
END_TEST

START_TEST(a_wide_screen_has_labels)
{
    open_screen(3, 56, 2);
    screen_show_status(screen, TEXT("Attic"), false, 10, 200);
    assert_contains(picture(), "  Score: 10   Moves: 200  |");
    screen_show_status(screen, TEXT("Attic"), true, 9, 5);
    assert_contains(picture(), "  Time: 9:05 am |");
}
END_TEST

START_TEST(the_clock_has_twelve_hours)
{
    open_screen(3, 20, 2);
    screen_show_status(screen, TEXT(""), true, 0, 0);
    assert_contains(picture(), " 12:00 am |");
    screen_show_status(screen, TEXT(""), true, 12, 30);
    assert_contains(picture(), " 12:30 pm |");
    screen_show_status(screen, TEXT(""), true, 23, 59);
    assert_contains(picture(), " 11:59 pm |");
}
END_TEST

START_TEST(a_long_name_is_cut_at_a_space_until_there_is_room)
{
    open_screen(3, 20, 1);
    screen_show_status(screen, TEXT("Hall of the King"), false, 0, 1);
    assert_picture("| Hall of...     0/1 |\n");
    resize(24, 1);
    assert_picture("| Hall of the King   0/1 |\n");
}
END_TEST

START_TEST(a_name_is_measured_in_cells)
{
    open_screen(3, 16, 1);
    screen_show_status(screen, TEXT("日本語の文章"), false, 0, 1);
    assert_picture("| 日本語...  0/1 |\n");
    screen_show_status(screen, TEXT("Cafe\u0301 Rene\u0301"), false, 0, 1);
    assert_picture("| Cafe Rene  0/1 |\n");
}
END_TEST

void add_status_tests(TCase *tests)
{
    tcase_add_test(tests, it_stays_above_the_upper_window_and_the_text);
    tcase_add_loop_test(tests, it_is_blank_until_shown_and_after_a_reset, 1, 4);
    tcase_add_test(tests, a_wide_screen_has_labels);
    tcase_add_test(tests, the_clock_has_twelve_hours);
    tcase_add_test(tests, a_long_name_is_cut_at_a_space_until_there_is_room);
    tcase_add_test(tests, a_name_is_measured_in_cells);
}
