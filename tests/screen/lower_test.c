/* Printing to the lower window: where text starts, how it wraps, and erasing. */
#include "fonts/font3.h"
#include "tests/screen/screen_rig.h"

START_TEST(text_starts_at_the_top_from_version_5)
{
    open_screen(5, 4, 3);
    print("a\nb");
    assert_picture("|a   |\n"
                   "|b   |\n"
                   "|    |\n");
}
END_TEST

START_TEST(text_starts_at_the_bottom_before_version_5)
{
    open_screen(_i, 4, 4);
    print("a\nb");
    assert_picture("|    |\n"
                   "|    |\n"
                   "|a   |\n"
                   "|b   |\n");
    ck_assert_str_eq(scrollback(), "");
}
END_TEST

START_TEST(the_cursor_cannot_be_moved)
{
    open_screen(5, 4, 2);
    print("a");
    screen_move_cursor(screen, 1, 3);
    print("b");
    assert_picture("|ab  |\n"
                   "|    |\n");
}
END_TEST

START_TEST(lines_break_at_spaces_and_after_hyphens)
{
    open_screen(5, 10, 4);
    print("You see an   old well-worn mat.");
    assert_picture("|You see an|\n"
                   "|old well- |\n"
                   "|worn mat. |\n"
                   "|          |\n");
}
END_TEST

START_TEST(a_full_line_makes_no_blank_one)
{
    open_screen(5, 4, 3);
    print("abcd\nefgh  \ni");
    assert_picture("|abcd|\n"
                   "|efgh|\n"
                   "|i   |\n");
}
END_TEST

START_TEST(a_word_wraps_whole_though_printed_in_pieces)
{
    open_screen(5, 8, 2);
    print("an un");
    assert_picture("|an un   |\n"
                   "|        |\n");
    print_styled(BOLD, "real");
    assert_picture("|an      |\n"
                   "|unreal  |\n");
    assert_styles("|........|\n"
                  "|..bbbb..|\n");
}
END_TEST

START_TEST(a_word_longer_than_the_line_breaks_at_the_edge)
{
    open_screen(5, 5, 3);
    print("a xyzzyplugh");
    assert_picture("|a    |\n"
                   "|xyzzy|\n"
                   "|plugh|\n");
}
END_TEST

START_TEST(unbuffered_text_breaks_at_the_edge)
{
    open_screen(5, 5, 2);
    screen_wrap_words(screen, false);
    print("one two");
    assert_picture("|one t|\n"
                   "|wo   |\n");
}
END_TEST

START_TEST(a_no_break_space_holds_words_together)
{
    open_screen(5, 8, 2);
    print("go 10\u00A0km.");
    assert_picture("|go      |\n"
                   "|10\u00A0km.  |\n");
}
END_TEST

START_TEST(wide_text_wraps_between_characters_but_not_before_a_stop)
{
    open_screen(5, 7, 3);
    print("日本語の文章。");
    assert_picture("|日本語 |\n"
                   "|の文   |\n"
                   "|章。   |\n");
}
END_TEST

START_TEST(marks_take_no_room_and_stay_with_their_letter)
{
    open_screen(5, 4, 2);
    print("cafe\u0301s");
    assert_picture("|cafe\u0301|\n"
                   "|s   |\n");
}
END_TEST

START_TEST(an_arabic_number_sign_takes_a_cell_but_a_joiner_does_not)
{
    ck_assert_int_eq(cell_width_of(0x0600), 1);
    ck_assert_int_eq(cell_width_of(0x200D), 0);
}
END_TEST

START_TEST(a_flood_of_spaces_or_marks_still_ends_its_line)
{
    open_screen(5, 4, 8);
    for (int i = 0; i < 10000; i++)
        screen_print(screen, i < 5000 ? u" " : u"\u0301", 1);
    print("\nend");
    assert_contains(picture(), "|end |");
    ck_assert(!screen_failed(screen));
}
END_TEST

START_TEST(styles_add_up_until_roman)
{
    open_screen(5, 4, 1);
    screen_set_style(screen, BOLD);
    print_styled(ITALIC, "a");
    print("b");
    ck_assert_int_eq(ink_at(0, 0).font, FONT_TEXT | FONT_BOLD | FONT_ITALIC);
    ck_assert_int_eq(ink_at(0, 1).font, FONT_TEXT);
}
END_TEST

START_TEST(each_window_has_its_own_font)
{
    open_screen(5, 4, 2);
    screen_set_font(screen, 3);
    print_at(0, 0, "up");
    print("/&0");
    assert_styles("|....|\n"
                  "|ggg.|\n");
}
END_TEST

START_TEST(font_3_has_stand_ins)
{
    ck_assert_int_eq(font3_to_unicode('/'), u'┌');
    ck_assert_int_eq(font3_to_unicode('6'), u'█');
    ck_assert_int_eq(font3_to_unicode('a'), u'ᚪ');
    ck_assert_int_eq(font3_to_unicode(u'é'), u'é');
    ck_assert_int_eq(font3_to_ascii('/'), '+');
    ck_assert_int_eq(font3_to_ascii(u'é'), '?');
}
END_TEST

START_TEST(erasing_keeps_the_text_in_the_scrollback)
{
    open_screen(5, 4, 4);
    print_at(0, 0, "top");
    print("a\nb");
    screen_erase(screen, SCREEN_LOWER);
    print("c");
    assert_picture("|top |\n"
                   "|c   |\n"
                   "|    |\n"
                   "|    |\n");
    ck_assert_str_eq(scrollback(), "a/b/");
}
END_TEST

START_TEST(a_reset_clears_both_windows_and_the_pen)
{
    open_screen(5, 4, 2);
    screen_set_colours(screen, RED, BLUE);
    screen_set_style(screen, BOLD);
    print_at(0, 0, "top");
    print("old");
    screen_reset(screen);
    print("new");
    assert_picture("|new |\n"
                   "|    |\n");
    assert_styles("|....|\n"
                  "|....|\n");
    assert_backgrounds("|1111|\n"
                       "|1111|\n");
    assert_contains(scrollback(), "old/");
}
END_TEST

void add_lower_tests(TCase *tests)
{
    tcase_add_test(tests, text_starts_at_the_top_from_version_5);
    tcase_add_loop_test(tests, text_starts_at_the_bottom_before_version_5, 1, 5);
    tcase_add_test(tests, the_cursor_cannot_be_moved);
    tcase_add_test(tests, lines_break_at_spaces_and_after_hyphens);
    tcase_add_test(tests, a_full_line_makes_no_blank_one);
    tcase_add_test(tests, a_word_wraps_whole_though_printed_in_pieces);
    tcase_add_test(tests, a_word_longer_than_the_line_breaks_at_the_edge);
    tcase_add_test(tests, unbuffered_text_breaks_at_the_edge);
    tcase_add_test(tests, a_no_break_space_holds_words_together);
    tcase_add_test(tests, wide_text_wraps_between_characters_but_not_before_a_stop);
    tcase_add_test(tests, marks_take_no_room_and_stay_with_their_letter);
    tcase_add_test(tests, an_arabic_number_sign_takes_a_cell_but_a_joiner_does_not);
    tcase_add_test(tests, a_flood_of_spaces_or_marks_still_ends_its_line);
    tcase_add_test(tests, styles_add_up_until_roman);
    tcase_add_test(tests, each_window_has_its_own_font);
    tcase_add_test(tests, font_3_has_stand_ins);
    tcase_add_test(tests, erasing_keeps_the_text_in_the_scrollback);
    tcase_add_test(tests, a_reset_clears_both_windows_and_the_pen);
}
