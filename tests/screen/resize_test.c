/* Reflowing when the screen changes size. */
#include <string.h>

#include "tests/screen/screen_rig.h"

START_TEST(soft_breaks_move_and_hard_ones_stay)
{
    open_screen(5, 8, 3);
    print("one two  three\n>");
    resize(14, 3);
    assert_picture("|one two  three|\n"
                   "|>             |\n"
                   "|              |\n");
    resize(5, 3);
    print("go");
    assert_picture("|two  |\n"
                   "|three|\n"
                   "|>go  |\n");
    ck_assert_str_eq(scrollback(), "one/");
}
END_TEST

START_TEST(a_taller_screen_brings_back_text_but_not_from_before_a_clear)
{
    open_screen(5, 3, 2);
    print("old");
    screen_erase(screen, SCREEN_LOWER);
    print("1\n2\n3");
    resize(3, 4);
    assert_picture("|1  |\n"
                   "|2  |\n"
                   "|3  |\n"
                   "|   |\n");
}
END_TEST

START_TEST(the_upper_window_is_cut_but_not_lost)
{
    open_screen(5, 8, 3);
    screen_split(screen, 2);
    print_at(0, 0, "Attic 12\nCellar");
    resize(4, 1);
    assert_picture("|Atti|\n");
    resize(8, 3);
    assert_picture("|Attic 12|\n"
                   "|Cellar  |\n"
                   "|        |\n");
}
END_TEST

START_TEST(a_status_bar_stretches_and_squeezes_until_it_is_drawn_again)
{
    open_screen(5, 14, 2);
    screen_set_style(screen, REVERSE);
    print_at(0, 0, " Attic     12 ");
    resize(17, 1);
    assert_picture("| Attic        12 |\n");
    resize(10, 1);
    assert_picture("| Attic 12 |\n");
    print_at(0, 0, " Hall   7 ");
    resize(12, 1);
    assert_picture("| Hall     7 |\n");
}
END_TEST

START_TEST(a_left_over_box_stays_together_and_slides_into_view)
{
    open_screen(5, 10, 4);
    print("\n\none two");
    print_at(0, 6, "/--\\");
    print_at(1, 6, "\\--/");
    screen_split(screen, 0);
    resize(6, 4);
    assert_picture("|  /--\\|\n"
                   "|  \\--/|\n"
                   "|one   |\n"
                   "|two   |\n");
}
END_TEST

static void open_with_box(void)
{
    open_screen(5, 12, 5);
    print("\nred tan\none two six\n>");
    print_at(0, 0, "Attic");
    print_at(1, 8, "/--\\");
    print_at(2, 8, "\\--/");
    screen_split(screen, 1);
}

START_TEST(a_showing_box_stays_in_view_until_the_story_goes_on)
{
    open_with_box();
    resize(5, 5);
    assert_picture("|Attic|\n"
                   "|o/--\\|\n"
                   "|t\\--/|\n"
                   "|six  |\n"
                   "|>    |\n");
    print("go");
    assert_picture("|Attic|\n"
                   "|one  |\n"
                   "|two  |\n"
                   "|six  |\n"
                   "|>go  |\n");
}
END_TEST

START_TEST(a_box_never_covers_the_prompt_and_comes_back_when_it_fits)
{
    open_with_box();
    resize(12, 3);
    assert_picture("|Attic       |\n"
                   "|one two \\--/|\n"
                   "|>           |\n");
    resize(4, 4);
    assert_picture("|Atti|\n"
                   "|/--\\|\n"
                   "|\\--/|\n"
                   "|>   |\n");
    screen_show_input(screen, TEXT("go up"), 5);
    assert_picture("|Atti|\n"
                   "|six |\n"
                   "|>go |\n"
                   "|up  |\n");
}
END_TEST

START_TEST(a_box_that_had_scrolled_away_is_not_held)
{
    open_with_box();
    print("\n\n\n>");
    resize(12, 8);
    resize(12, 5);
    assert_picture("|Attic       |\n"
                   "|>           |\n"
                   "|            |\n"
                   "|            |\n"
                   "|>           |\n");
}
END_TEST

START_TEST(spaces_dropped_at_a_wrap_keep_their_styles)
{
    open_screen(5, 10, 2);
    print("see ");
    print_styled(REVERSE, " KEY ");
    resize(4, 2);
    resize(10, 2);
    assert_styles("|....rrrrr.|\n"
                  "|..........|\n");
}
END_TEST

START_TEST(more_keeps_its_place)
{
    open_screen(5, 8, 3);
    screen_set_paging(screen, true);
    print("one two six ten red tan\n>");
    resize(4, 3);
    assert_picture("|one |\n"
                   "|two |\n"
                   "|six |\n");
    ck_assert(screen_needs_more(screen));
}
END_TEST

START_TEST(covered_lines_keep_their_turn_in_the_scrollback)
{
    open_screen(5, 3, 4);
    print("1\n2\n3\n4");
    screen_split(screen, 2);
    resize(3, 2);
    print("\n");
    ck_assert_str_eq(scrollback(), "1/2/3/4/");
}
END_TEST

START_TEST(uncovered_lines_are_not_doubled)
{
    open_screen(5, 4, 3);
    print("one two six");
    screen_split(screen, 1);
    print(" ten");
    screen_split(screen, 0);
    resize(16, 3);
    screen_erase(screen, SCREEN_LOWER);
    ck_assert_str_eq(scrollback(), "one two six ten/");
}
END_TEST

START_TEST(a_narrowed_bar_follows_a_story_that_keeps_to_the_old_width)
{
    open_screen(4, 14, 2);
    screen_set_style(screen, REVERSE);
    print_at(0, 0, " Attic     12 ");
    resize(10, 1);
    print_at(0, 11, "13");
    assert_picture("| Attic 13 |\n");
    print_at(0, 0, " Hall      14 ");
    assert_picture("| Hall  14 |\n");
    print_at(0, 1, "Den      "); /* This happens to stop at the edge. */
    print_at(0, 11, "15 ");
    assert_picture("| Den   15 |\n");
    assert_styles("|rrrrrrrrrr|\n");
}
END_TEST

START_TEST(a_bar_redrawn_to_about_the_new_width_loses_its_old_end)
{
    static const char *const bars[] = { " Hall  13", " Hall  13 ", " Hall  13  " };
    open_screen(5, 14, 2);
    screen_set_style(screen, REVERSE);
    print_at(0, 0, " Attic     12 ");
    resize(10, 1);
    print_at(0, 0, bars[_i]);
    assert_contains(picture(), " 13 ");
    ck_assert_ptr_null(strstr(picture(), "2"));
}
END_TEST

void add_resize_tests(TCase *tests)
{
    tcase_add_test(tests, soft_breaks_move_and_hard_ones_stay);
    tcase_add_test(tests, a_taller_screen_brings_back_text_but_not_from_before_a_clear);
    tcase_add_test(tests, the_upper_window_is_cut_but_not_lost);
    tcase_add_test(tests, a_status_bar_stretches_and_squeezes_until_it_is_drawn_again);
    tcase_add_test(tests, a_left_over_box_stays_together_and_slides_into_view);
    tcase_add_test(tests, a_showing_box_stays_in_view_until_the_story_goes_on);
    tcase_add_test(tests, a_box_never_covers_the_prompt_and_comes_back_when_it_fits);
    tcase_add_test(tests, a_box_that_had_scrolled_away_is_not_held);
    tcase_add_test(tests, spaces_dropped_at_a_wrap_keep_their_styles);
    tcase_add_test(tests, more_keeps_its_place);
    tcase_add_test(tests, covered_lines_keep_their_turn_in_the_scrollback);
    tcase_add_test(tests, uncovered_lines_are_not_doubled);
    tcase_add_test(tests, a_narrowed_bar_follows_a_story_that_keeps_to_the_old_width);
    tcase_add_loop_test(tests, a_bar_redrawn_to_about_the_new_width_loses_its_old_end, 0, 3);
}
