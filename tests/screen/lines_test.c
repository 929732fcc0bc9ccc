/* The bytes of a lower line. */
#include <string.h>

#include "tests/screen/screen_rig.h"

static const struct line *first_line(void)
{
    screen_settle(screen);
    return screen_lower_line(screen, 0);
}

static int count_segments(const struct line *line)
{
    int count = 0;
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s))
        count++;
    return count;
}

static uint32_t word_at(const uint8_t *bytes)
{
    uint32_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

START_TEST(segments_are_packed_behind_twelve_byte_headers)
{
    open_screen(5, 20, 2);
    print("ab");
    screen_set_colours(screen, RED, BLUE);
    print_styled(BOLD | ITALIC, "cdé");
    const uint8_t *bytes = first_line()->bytes;
    ck_assert_int_eq(first_line()->capacity, 4 * 20);

    ck_assert_int_eq(word_at(bytes), 20); /* 18, rounded up to a word. */
    ck_assert_mem_eq(bytes + 4, "\x11\x01\x02\x00", 4);
    ck_assert_int_eq(word_at(bytes + 8), 0);
    ck_assert_mem_eq(bytes + 12, u"ab", 6);

    ck_assert_int_eq(word_at(bytes + 20), 68 - 20);
    ck_assert_mem_eq(bytes + 24, "\x63\x61\x03\x00", 4);
    ck_assert_int_eq(word_at(bytes + 28), 2 * CELL_WIDTH);
    ck_assert_mem_eq(bytes + 32, u"cdé", 8);

    ck_assert_int_eq(word_at(bytes + 68), 0);
    ck_assert_int_eq(bytes[68 + 6], 0);
}
END_TEST

START_TEST(the_end_segment_stays_put_and_carries_the_background)
{
    open_screen(5, 20, 1);
    screen_set_colours(screen, RED, BLUE);
    screen_erase(screen, SCREEN_LOWER);
    const struct segment *end = line_end(first_line());
    screen_set_colours(screen, RED, GREEN);
    print("text");
    ck_assert_ptr_eq(line_end(first_line()), end);
    ck_assert_int_eq(end->colour, 0x63);
    assert_backgrounds("|44446666666666666666|\n");
}
END_TEST

START_TEST(changes_with_no_text_between_make_no_segment)
{
    open_screen(5, 20, 2);
    print("one");
    screen_settle(screen);
    print_styled(BOLD, "");
    screen_set_colours(screen, RED, BLUE);
    screen_set_font(screen, 3);
    screen_set_font(screen, 1);
    screen_set_colours(screen, COLOUR_DEFAULT, COLOUR_DEFAULT);
    print("two");
    screen_set_style(screen, ITALIC);
    ck_assert_int_eq(count_segments(first_line()), 1);
}
END_TEST

START_TEST(byte_7_holds_the_high_nibbles_of_true_colours)
{
    open_screen(5, 20, 2);
    for (int i = 1; i <= 18; i++)
        screen_set_true_colours(screen, 0x1000 + i, -2);
    screen_set_true_colours(screen, -2, 0x1003);
    print("x"); /* Colour 0x21 on colour 0x12. */
    ck_assert_int_eq(first_line()->bytes[4], 0x21);
    ck_assert_int_eq(first_line()->bytes[7], 0x12);
}
END_TEST

START_TEST(a_line_of_many_segments_grows)
{
    open_screen(5, 10, 1);
    for (char letter[] = "a"; *letter <= 'j'; ++*letter)
        print_styled(*letter % 2 ? BOLD : ITALIC, letter);
    ck_assert_int_gt(first_line()->capacity, 4 * 10);
    assert_picture("|abcdefghij|\n");
    assert_styles("|bibibibibi|\n");
}
END_TEST

START_TEST(a_run_too_long_for_its_length_byte_splits)
{
    screen = screen_new(&(struct screen_setup){
        .columns = 600, .rows = 1, .metrics = &cell_metrics, .version = 5 });
    for (int i = 0; i < 60; i++)
        print("0123456789");
    const struct segment *second = segment_next(line_first(first_line()));
    ck_assert_int_eq(count_segments(first_line()), 3);
    ck_assert_int_eq(second->left, 255 * CELL_WIDTH);
    ck_assert_int_eq(second->text[0], '5');
    ck_assert_int_eq(segment_next(second)->length, 600 - 2 * 255);
}
END_TEST

START_TEST(font_4_and_the_header_bit_are_font_1_with_the_fixed_bit)
{
    open_screen(5, 20, 2);
    ck_assert_int_eq(screen_set_font(screen, 4), 1);
    print("a");
    ck_assert_int_eq(screen_set_font(screen, 2), 0);
    ck_assert_int_eq(screen_set_font(screen, 0), 4);
    ck_assert_int_eq(screen_set_font(screen, 1), 4);
    print_styled(FIXED, "b");
    screen_force_fixed_pitch(screen, true);
    print("c");
    ck_assert_int_eq(count_segments(first_line()), 1);
    ck_assert_int_eq(line_first(first_line())->font, 0x81);
}
END_TEST

START_TEST(segments_start_where_the_metrics_say)
{
    open_screen(5, 20, 2);
    resize_with(20, 2, &proportional_metrics);
    print("fg"); /* One dot and two. */
    print_styled(FIXED, "f");
    ck_assert_int_eq(segment_next(line_first(first_line()))->left, 3 * DOT_WIDTH);
    ck_assert_int_eq(line_end(first_line())->left, 3 * DOT_WIDTH + CELL_WIDTH);
}
END_TEST

void add_lines_tests(TCase *tests)
{
    tcase_add_test(tests, segments_are_packed_behind_twelve_byte_headers);
    tcase_add_test(tests, the_end_segment_stays_put_and_carries_the_background);
    tcase_add_test(tests, changes_with_no_text_between_make_no_segment);
    tcase_add_test(tests, byte_7_holds_the_high_nibbles_of_true_colours);
    tcase_add_test(tests, a_line_of_many_segments_grows);
    tcase_add_test(tests, a_run_too_long_for_its_length_byte_splits);
    tcase_add_test(tests, font_4_and_the_header_bit_are_font_1_with_the_fixed_bit);
    tcase_add_test(tests, segments_start_where_the_metrics_say);
}
