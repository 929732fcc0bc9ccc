/* MORE and the scrollback. */
#include <stdlib.h>

#include "screen/capture.h"
#include "tests/screen/screen_rig.h"

static void open_paged(int version, int columns, int rows)
{
    open_screen(version, columns, rows);
    screen_set_paging(screen, true);
}

START_TEST(more_shows_each_line_once)
{
    open_paged(_i, 6, 4);
    print_at(0, 0, "top");
    print("1\n2\n3\n4\n5\n>");
    ck_assert(screen_needs_more(screen));
    screen_set_notice(screen, TEXT("MORE"));
    assert_picture("|top   |\n"
                   "|1     |\n"
                   "|2     |\n"
                   "|MORE  |\n");
    assert_styles("|......|\n"
                  "|......|\n"
                  "|......|\n"
                  "|rrrr..|\n");
    screen_next_page(screen);
    assert_picture("|top   |\n"
                   "|3     |\n"
                   "|4     |\n"
                   "|MORE  |\n");
    screen_next_page(screen);
    ck_assert(!screen_needs_more(screen));
    screen_set_notice(screen, NULL, 0);
    assert_picture("|top   |\n"
                   "|4     |\n"
                   "|5     |\n"
                   "|>     |\n");
}
END_TEST

START_TEST(wrapped_lines_count_and_read_ones_do_not)
{
    open_paged(5, 4, 4);
    print("1\n2\n");
    screen_mark_read(screen);
    print("one two six");
    screen_settle(screen);
    ck_assert(!screen_needs_more(screen));
    print(" ten");
    screen_settle(screen);
    ck_assert(screen_needs_more(screen));
}
END_TEST

START_TEST(there_is_no_more_without_paging_or_without_room)
{
    open_screen(5, 4, 3);
    print("\n\n\n\n\n");
    ck_assert(!screen_needs_more(screen));
    open_paged(5, 4, 3);
    screen_split(screen, 2);
    print("\n\n\n\n\n");
    ck_assert(!screen_needs_more(screen));
}
END_TEST

START_TEST(erasing_starts_a_new_page)
{
    open_paged(5, 4, 4);
    print("1\n2\n");
    screen_erase(screen, SCREEN_LOWER);
    print("3\n4\n");
    ck_assert(!screen_needs_more(screen));
}
END_TEST

START_TEST(a_notice_is_cut_to_fit_and_hides_the_caret)
{
    struct screen_box caret;
    open_screen(5, 3, 1);
    screen_set_notice(screen, TEXT("MORE"));
    assert_picture("|MOR|\n");
    ck_assert(!screen_caret(screen, &caret));
}
END_TEST

START_TEST(the_view_scrolls_under_the_upper_window_until_something_is_printed)
{
    open_screen(5, 3, 3);
    print_at(0, 0, "top");
    print("1\n2\n3\n4\n5");
    screen_scroll_view(screen, 1);
    assert_picture("|top|\n"
                   "|3  |\n"
                   "|4  |\n");
    screen_scroll_view(screen, INT32_MAX);
    assert_picture("|top|\n"
                   "|1  |\n"
                   "|2  |\n");
    screen_scroll_view(screen, -1);
    assert_picture("|top|\n"
                   "|2  |\n"
                   "|3  |\n");
    print("!");
    assert_picture("|top|\n"
                   "|4  |\n"
                   "|5! |\n");
}
END_TEST

START_TEST(the_scrollback_forgets_its_oldest_lines)
{
    open_screen_with((struct screen_setup){
        .columns = 3, .rows = 1, .metrics = &cell_metrics, .version = 5, .scrollback = 2 });
    print("1\n2\n3\n4\n5");
    ck_assert_str_eq(scrollback(), "3/4/");
}
END_TEST

START_TEST(lines_covered_by_a_split_reach_the_scrollback_once_and_in_order)
{
    open_screen(5, 3, 3);
    print("1\n2\n3");
    screen_split(screen, 1);
    print("\n4");
    screen_split(screen, 0);
    print("\n5\n6\n7");
    ck_assert_str_eq(scrollback(), "1/2/3/4/");
}
END_TEST

static void leave_box(int top, const char *text, int height)
{
    screen_split(screen, top + height);
    print_at(top, 0, text);
    screen_split(screen, 0);
}

START_TEST(a_box_over_unread_text_gets_lines_of_its_own)
{
    open_paged(_i, 6, 6);
    print("a\nb\nc\nd\n");
    screen_mark_read(screen);
    print("reply\n>");
    leave_box(3, "[one]\n[two]", 2);
    ck_assert(!screen_needs_more(screen));
    assert_picture("|c     |\n"
                   "|d     |\n"
                   "|[one] |\n"
                   "|[two] |\n"
                   "|reply |\n"
                   "|>     |\n");
}
END_TEST

START_TEST(a_box_stays_over_read_text_until_the_player_looks_back)
{
    open_paged(5, 6, 4);
    print("a\nb\nc\nd\n");
    screen_mark_read(screen);
    print(">");
    leave_box(1, "[one]", 1);
    screen_recover_box(screen);
    screen_mark_read(screen);
    screen_show_input(screen, TEXT("go"), 2);
    assert_picture("|b     |\n"
                   "|[one] |\n"
                   "|d     |\n"
                   "|>go   |\n");
    screen_scroll_view(screen, 1);
    assert_picture("|b     |\n"
                   "|[one] |\n"
                   "|c     |\n"
                   "|d     |\n");
    screen_scroll_view(screen, -1);
    assert_caret(3, 3);
    screen_hide_input(screen);
    assert_picture("|[one] |\n"
                   "|c     |\n"
                   "|d     |\n"
                   "|>     |\n");
}
END_TEST

START_TEST(a_search_finds_text_that_a_box_took_into_the_scrollback)
{
    open_screen(5, 6, 3);
    print("key\nb\n");
    leave_box(0, "[one]", 1);
    print("c\nd\ne\n");
    ck_assert(screen_search(screen, TEXT("key"), false));
    assert_picture("|[one] |\n"
                   "|key   |\n"
                   "|b     |\n");
}
END_TEST

START_TEST(a_box_does_not_scroll_away_unseen)
{
    open_paged(5, 6, 5);
    print("a\nb\nc\nd\n");
    screen_mark_read(screen);
    leave_box(0, "[one]", 1);
    print("e\nf\n>");
    screen_recover_box(screen);
    assert_picture("|d     |\n"
                   "|[one] |\n"
                   "|e     |\n"
                   "|f     |\n"
                   "|>     |\n");
}
END_TEST

START_TEST(a_box_taller_than_the_screen_is_paged)
{
    open_paged(5, 3, 3);
    leave_box(0, "[1]\n[2]\n[3]\n[4]", 4);
    print(">");
    screen_set_notice(screen, TEXT("..."));
    assert_picture("|[1]|\n"
                   "|[2]|\n"
                   "|...|\n");
    screen_next_page(screen);
    assert_picture("|[3]|\n"
                   "|[4]|\n"
                   "|...|\n");
}
END_TEST

START_TEST(a_resize_does_not_put_a_box_back_over_the_reply)
{
    open_paged(5, 6, 4);
    print("one\ntwo\n>");
    leave_box(0, "[box]", 1);
    screen_mark_read(screen);
    resize(6, 3);
    assert_picture("|one   |\n"
                   "|two   |\n"
                   "|>     |\n");
}
END_TEST

START_TEST(a_box_wider_than_the_screen_is_wrapped)
{
    open_paged(5, 8, 6);
    print("reply\n>");
    leave_box(1, " one two three.\n four", 2);
    assert_picture("|reply   |\n"
                   "|one two |\n"
                   "|three.  |\n"
                   "| four   |\n"
                   "|>       |\n"
                   "|        |\n");
}
END_TEST

START_TEST(a_wide_row_wraps_into_the_blank_rows_of_the_upper_window)
{
    open_paged(5, 8, 6);
    screen_split(screen, 6);
    print_at(1, 0, "one two three\n  a     menu");
    screen_recover_box(screen);
    assert_picture("|        |\n"
                   "|one two |\n"
                   "|three   |\n"
                   "| a  menu|\n"
                   "|        |\n"
                   "|        |\n");
    print_at(1, 0, "one     ");
    assert_picture("|        |\n"
                   "|one     |\n"
                   "| a  menu|\n"
                   "|        |\n"
                   "|        |\n"
                   "|        |\n");
}
END_TEST

/* A box is in reverse video. Anything else may be a menu, and has to stay. */
START_TEST(a_wide_row_with_no_room_to_wrap_is_read_in_the_lower_window)
{
    const bool is_box = _i;
    open_paged(5, 6, 9);
    screen_split(screen, 3);
    print(">");
    screen_set_style(screen, is_box ? REVERSE : ROMAN);
    print_at(1, 0, "one two three\nend");
    screen_recover_box(screen);
    screen_recover_box(screen);
    assert_picture(is_box ? "|      |\n|      |\n|      |\n"
                            "|one   |\n|two   |\n|three |\n|end   |\n|>     |\n|      |\n"
                          : "|      |\n|one tw|\n|end   |\n"
                            "|one   |\n|two   |\n|three |\n|>     |\n|      |\n|      |\n");
}
END_TEST

START_TEST(a_wide_row_is_cut_unless_a_frontend_can_show_it)
{
    open_screen(5, 6, 4);
    if (_i)
        screen_keep_wide_rows(screen);
    screen_split(screen, 2);
    print_at(1, 0, "one two three");
    ck_assert_int_eq(grid_row_length(screen_upper_row(screen, 1)), _i ? 13 : 6);
}
END_TEST

/* The box is moved in the turn that is undone, or by looking back after it. */
START_TEST(undoing_past_a_moved_box_leaves_each_line_once)
{
    size_t size;
    bool damaged;
    open_paged(5, 6, 4);
    print("a\nb\nc\nd\ne\n");
    screen_mark_read(screen);
    if (_i == 2)
        screen_split(screen, 2);
    uint8_t *bytes = screen_serialise(screen, false, &size);
    print("f\n");
    leave_box(_i == 1 ? 0 : 2, "[one]", 1);
    screen_mark_read(screen);
    screen_scroll_view(screen, 1);
    struct screen *earlier = screen_deserialise(screen, bytes, size, &damaged);
    free(bytes);
    ck_assert_ptr_nonnull(earlier);
    screen_replace(screen, earlier);
    ck_assert_str_eq(scrollback(), "a/b/");
    assert_picture("|c     |\n"
                   "|d     |\n"
                   "|e     |\n"
                   "|      |\n");
}
END_TEST

void add_paging_tests(TCase *tests)
{
    tcase_add_loop_test(tests, more_shows_each_line_once, 4, 6);
    tcase_add_test(tests, wrapped_lines_count_and_read_ones_do_not);
    tcase_add_test(tests, there_is_no_more_without_paging_or_without_room);
    tcase_add_test(tests, erasing_starts_a_new_page);
    tcase_add_test(tests, a_notice_is_cut_to_fit_and_hides_the_caret);
    tcase_add_test(tests, the_view_scrolls_under_the_upper_window_until_something_is_printed);
    tcase_add_test(tests, the_scrollback_forgets_its_oldest_lines);
    tcase_add_test(tests, lines_covered_by_a_split_reach_the_scrollback_once_and_in_order);
    tcase_add_loop_test(tests, a_box_over_unread_text_gets_lines_of_its_own, 4, 6);
    tcase_add_test(tests, a_box_stays_over_read_text_until_the_player_looks_back);
    tcase_add_test(tests, a_search_finds_text_that_a_box_took_into_the_scrollback);
    tcase_add_test(tests, a_box_does_not_scroll_away_unseen);
    tcase_add_test(tests, a_box_wider_than_the_screen_is_wrapped);
    tcase_add_test(tests, a_wide_row_wraps_into_the_blank_rows_of_the_upper_window);
    tcase_add_loop_test(tests, a_wide_row_with_no_room_to_wrap_is_read_in_the_lower_window, 0, 2);
    tcase_add_loop_test(tests, a_wide_row_is_cut_unless_a_frontend_can_show_it, 0, 2);
    tcase_add_loop_test(tests, undoing_past_a_moved_box_leaves_each_line_once, 0, 3);
    tcase_add_test(tests, a_box_taller_than_the_screen_is_paged);
    tcase_add_test(tests, a_resize_does_not_put_a_box_back_over_the_reply);
}
