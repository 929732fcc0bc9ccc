/* The eight windows, without a story. */
#include <stdlib.h>

#include "screen/capture.h"
#include "screen/v6/v6_internal.h"
#include "tests/screen/random_screen_calls.h"

enum { TRANSPARENT = 15, UNDER_CURSOR = -1 };

static struct v6 *v6;

static void open_v6(int columns, int rows)
{
    open_screen(6, columns, rows);
    v6 = screen_v6(screen);
}

static void use_window(int window, int y, int x, int height, int width, int attributes)
{
    v6_move_window(v6, window, y, x);
    v6_size_window(v6, window, height, width);
    v6_set_property(v6, window, V6_ATTRIBUTES, attributes);
    v6_select(v6, window);
}

/* The table of 8.8.3.1.2.2. */
static const struct {
    int attributes;
    const char *picture;
} wrappings[] = {
    { V6_WRAPS | V6_BUFFERED, "| Here is an     |\n| abacus         |\n" },
    { V6_BUFFERED, "| Here is an aba |\n|                |\n" },
    { V6_WRAPS, "| Here is an aba |\n| cus            |\n" },
    { 0, "| Here is an aba |\n|                |\n" },
};

START_TEST(wrapping_and_buffering_decide_where_a_line_ends)
{
    open_v6(16, 2);
    use_window(3, 1, 1, 2, 16, wrappings[_i].attributes);
    v6_set_margins(v6, 3, 1, 1);
    print("Here is an ab");
    print("acus");
    assert_picture(wrappings[_i].picture);
}
END_TEST

START_TEST(a_window_scrolls_whatever_is_in_it_and_nothing_else)
{
    open_v6(6, 3);
    print("abcdef\nghijkl\nmnopqr");
    use_window(2, 1, 3, 3, 2, 0);
    v6_scroll_window(v6, 2, 1);
    assert_picture("|abijef|\n|ghopkl|\n|mn  qr|\n");
    v6_scroll_window(v6, 2, -2);
    assert_picture("|ab  ef|\n|gh  kl|\n|mnijqr|\n");
}
END_TEST

START_TEST(erasing_paints_the_windows_background)
{
    open_v6(6, 2);
    print("abcdef\nghijkl");
    use_window(2, 1, 2, 2, 3, 0);
    v6_set_colours(v6, 2, RED, BLUE);
    v6_erase_line(v6, 2);
    assert_picture("|a  def|\n|ghijkl|\n");
    v6_erase_window(v6, 2);
    assert_picture("|a   ef|\n|g   kl|\n");
    assert_backgrounds("|166611|\n|166611|\n");
}
END_TEST

START_TEST(a_transparent_background_neither_erases_nor_covers)
{
    open_v6(4, 1);
    v6_set_colours(v6, 0, RED, GREEN);
    v6_erase_window(v6, 0);
    v6_set_colours(v6, 0, RED, TRANSPARENT);
    print("ab");
    v6_erase_window(v6, 0);
    assert_picture("|ab  |\n");
    assert_backgrounds("|4444|\n");
    v6_set_colours(v6, 0, RED, UNDER_CURSOR);
    ck_assert_int_eq(v6_property(v6, 0, V6_COLOURS), GREEN << 8 | RED);
}
END_TEST

START_TEST(a_colour_number_in_use_keeps_its_meaning)
{
    open_v6(4, 1);
    v6_set_true_colours(v6, 0, 0x1234, -2);
    const int number = v6_property(v6, 0, V6_COLOURS) & 0xFF;
    for (int colour = 0x100; colour < 0x300; colour++)
        v6_set_true_colours(v6, 1, colour, -2);
    v6_set_colours(v6, 2, number, 0);
    ck_assert_int_eq(v6_property(v6, 2, V6_TRUE_FOREGROUND), 0x1234);
}
END_TEST

START_TEST(a_split_leaves_the_cursor_where_it_is_on_the_screen)
{
    open_v6(4, 4);
    print("\n\na");
    v6_split(v6, 1);
    print("b");
    assert_picture("|    |\n|    |\n|ab  |\n|    |\n");
    ck_assert_int_eq(v6_property(v6, 0, V6_CURSOR_Y), 2);
}
END_TEST

START_TEST(room_left_for_a_picture_in_pixels_is_folded_away)
{
    open_v6(6, 4);
    for (int turn = 0; turn < 2; turn++) {
        v6_split(v6, 182);
        v6_select(v6, 1);
        v6_move_cursor(v6, 1, 181, 1);
        print(turn == 0 ? "Woods" : "Brook");
        v6_select(v6, 0);
        print("Go");
    }
    assert_picture("|Brook |\n|      |\n|GoGo  |\n|      |\n");
}
END_TEST

START_TEST(a_menu_over_the_prose_outlasts_a_resize)
{
    open_v6(8, 2);
    print("Go:");
    use_window(2, 1, 5, 1, 4, 0);
    print("Up");
    resize(9, 2);
    assert_picture("|Go: Up   |\n|         |\n");
}
END_TEST

START_TEST(a_cursor_in_the_margin_goes_left_and_one_beyond_the_window_prints_nothing)
{
    open_v6(8, 1);
    use_window(2, 1, 1, 1, 6, 0);
    v6_set_margins(v6, 2, 1, 2);
    v6_move_cursor(v6, 2, 1, 6);
    print("ab");
    v6_move_cursor(v6, 2, 1, 20);
    print("cd");
    assert_picture("| ab     |\n");
}
END_TEST

START_TEST(long_play_keeps_few_marks)
{
    open_v6(20, 6);
    v6_split(v6, 1);
    for (int turn = 0; turn < 2000; turn++) {
        v6_select(v6, 1);
        v6_move_cursor(v6, 1, 1, 1 + turn % 7);
        print(turn % 2 ? "Attic" : "Cellar");
        v6_select(v6, 0);
        print("Some words, and more of them.\n");
        ck_assert_int_lt(v6->marks.count, 40);
    }
}
END_TEST

START_TEST(marks_that_never_cover_each_other_are_still_limited)
{
    struct marks marks = { 0 };
    for (int i = 0; i < MAX_MARKS + 10; i++)
        v6_marks_add(&marks, &(struct mark){ .shown = { i, 0, i + 1, 1 } }, NULL);
    ck_assert_int_eq(marks.count, MAX_MARKS);
    ck_assert_int_eq(marks.at[0]->shown.left, 10);
    v6_marks_release(&marks);
}
END_TEST

/* Mostly on the screen, and sometimes as far off as an operand can be. */
static int any_length(void)
{
    return monkey_pick(30) == 0 ? monkey_pick(65536) - 32768 : monkey_pick(16) - 2;
}

static void do_anything(void)
{
    const int window = monkey_pick(3), first = any_length(), second = any_length();
    /* clang-format off */
    switch (monkey_pick(14)) {
    case 0:  v6_select(v6, window); break;
    case 1:  v6_move_window(v6, window, first, second); break;
    case 2:  v6_size_window(v6, window, first, second); break;
    case 3:  v6_set_margins(v6, window, first, second); break;
    case 4:  v6_move_cursor(v6, window, first, second); break;
    case 5:  v6_set_colours(v6, window, first, second); break;
    case 6:  v6_scroll_window(v6, window, first); break;
    case 7:  v6_erase_window(v6, monkey_pick(5) - 2); break;
    case 8:  v6_erase_line(v6, first); break;
    case 9:  v6_set_property(v6, window, V6_ATTRIBUTES, first); break;
    case 10: resize(1 + monkey_pick(20), 1 + monkey_pick(8)); break;
    default: print(monkey_pick(2) ? "a few words " : "end\n"); break;
    }
    /* clang-format on */
}

static void copy_through_bytes(void)
{
    size_t size, v6_size;
    uint8_t *bytes = screen_serialise(screen, true, &size), *v6_bytes = v6_serialise(v6, &v6_size);
    struct screen *copy = screen_deserialise(screen, bytes, size, &(bool){ false });
    ck_assert(copy && v6_deserialise(screen_v6(copy), v6_bytes, v6_size));
    screen_replace(screen, copy);
    v6 = screen_v6(screen);
    free(v6_bytes);
    free(bytes);
}

START_TEST(whatever_is_done_a_redraw_and_a_copy_show_the_same)
{
    static struct test_display before;
    monkey.seed = (uint64_t)_i;
    open_v6(16, 6);
    for (int step = 0; step < 300; step++) {
        do_anything();
        ck_assert_int_eq(redraw(), -1);
    }
    before = display;
    copy_through_bytes();
    ck_assert_int_eq(redraw(), -1);
    ck_assert_int_eq(display_first_difference(&before, &display, screen_bounds(screen)), -1);
}
END_TEST

START_TEST(text_is_taken_back_for_editing_only_if_it_is_all_there)
{
    open_v6(12, 1);
    print("Name: Tom");
    screen_take_back(screen, TEXT("Sam"));
    assert_picture("|Name: Tom   |\n");
    screen_take_back(screen, TEXT("tom"));
    assert_picture("|Name:       |\n");
    screen_show_input(screen, TEXT("Tim"), 1);
    assert_picture("|Name: Tim   |\n");
    assert_caret(0, 7);
}
END_TEST

START_TEST(typing_starts_a_new_row_if_cramped_and_slides_when_that_is_full)
{
    open_v6(16, 2);
    print("What is it?>");
    screen_show_input(screen, TEXT("abcdefghijklmnopqr"), 18);
    assert_picture("|What is it?>    |\n|defghijklmnopqr |\n");
    assert_caret(1, 15);
}
END_TEST

START_TEST(a_property_reads_as_it_was_written)
{
    static const int values[][2] = {
        { V6_Y, 2 },           { V6_X, 3 },
        { V6_HEIGHT, 4 },      { V6_WIDTH, 9 },
        { V6_CURSOR_Y, 3 },    { V6_CURSOR_X, 5 },
        { V6_LEFT_MARGIN, 1 }, { V6_RIGHT_MARGIN, 2 },
        { V6_STYLE, BOLD },    { V6_COLOURS, BLUE << 8 | RED },
        { V6_FONT, 4 },
    };
    open_v6(16, 8);
    for (size_t i = 0; i < COUNT(values); i++)
        v6_set_property(v6, 5, values[i][0], values[i][1]);
    ck_assert_int_eq(v6_set_font(v6, 5, 2), 0); /* There is no font 2. */
    for (size_t i = 0; i < COUNT(values); i++)
        ck_assert_int_eq(v6_property(v6, 5, values[i][0]), values[i][1]);
}
END_TEST

START_TEST(text_that_is_not_prose_reads_as_an_upper_window)
{
    open_v6(8, 2);
    print("Dust.");
    use_window(2, 2, 3, 1, 5, 0);
    print("Attic");
    screen_settle(screen);
    ck_assert_int_eq(screen_upper_row(screen, 0).text[0], 0);
    ck_assert_mem_eq(screen_upper_row(screen, 1).text, u"  Attic", sizeof u"  Attic");
}
END_TEST

START_TEST(a_cursor_far_below_the_screen_can_still_be_copied)
{
    open_v6(16, 6);
    v6_move_cursor(v6, 0, 20 * INT16_MAX, 20 * INT16_MAX);
    copy_through_bytes();
    ck_assert_int_eq(v6_property(v6, 0, V6_CURSOR_Y), INT16_MAX);
}
END_TEST

START_TEST(a_mark_that_has_strayed_past_the_limits_can_still_be_copied)
{
    open_v6(6, 2);
    print("one\ntwo");
    v6_flow_close(v6);
    v6->marks.at[v6->marks.count - 1]->box.bottom = 5 * FAR;
    copy_through_bytes();
    ck_assert_int_eq(v6->marks.at[v6->marks.count - 1]->box.bottom, 4 * FAR);
}
END_TEST

void add_version6_tests(TCase *tests)
{
    tcase_add_test(tests, text_that_is_not_prose_reads_as_an_upper_window);
    tcase_add_test(tests, text_is_taken_back_for_editing_only_if_it_is_all_there);
    tcase_add_test(tests, typing_starts_a_new_row_if_cramped_and_slides_when_that_is_full);
    tcase_add_test(tests, a_property_reads_as_it_was_written);
    tcase_add_loop_test(tests, wrapping_and_buffering_decide_where_a_line_ends, 0,
                        COUNT(wrappings));
    tcase_add_loop_test(tests, whatever_is_done_a_redraw_and_a_copy_show_the_same, 0, 40);
    tcase_add_test(tests, a_window_scrolls_whatever_is_in_it_and_nothing_else);
    tcase_add_test(tests, erasing_paints_the_windows_background);
    tcase_add_test(tests, a_transparent_background_neither_erases_nor_covers);
    tcase_add_test(tests, a_colour_number_in_use_keeps_its_meaning);
    tcase_add_test(tests, a_split_leaves_the_cursor_where_it_is_on_the_screen);
    tcase_add_test(tests, room_left_for_a_picture_in_pixels_is_folded_away);
    tcase_add_test(tests, a_menu_over_the_prose_outlasts_a_resize);
    tcase_add_test(tests,
                   a_cursor_in_the_margin_goes_left_and_one_beyond_the_window_prints_nothing);
    tcase_add_test(tests, long_play_keeps_few_marks);
    tcase_add_test(tests, marks_that_never_cover_each_other_are_still_limited);
    tcase_add_test(tests, a_cursor_far_below_the_screen_can_still_be_copied);
    tcase_add_test(tests, a_mark_that_has_strayed_past_the_limits_can_still_be_copied);
}
