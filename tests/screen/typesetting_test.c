/* Printers' quotes and dashes, and right-to-left text: what only real fonts ask for. */
#include <stdio.h>

#include "tests/screen/screen_rig.h"

static void open_typeset(int columns, int rows)
{
    static struct font_metrics metrics;
    metrics = cell_metrics;
    metrics.curly = metrics.bidirectional = true;
    open_screen_with((struct screen_setup){
        .columns = columns, .rows = rows, .metrics = &metrics, .version = 5, .scrollback = 100 });
}

static const struct {
    const char *typed, *set;
} marks[] = {
    { "\"It's 'odd',\" she said.", "“It’s ‘odd’,” she said." },
    { "(\"'Go'\")", "(“‘Go’”)" },
    { "`old' style", "‘old’ style" },
    { "get 'em, 'Tis 'empty'", "get ’em, ’Tis ‘empty’" },
    { "a--b a---b a - b a-b -1", "a—b a—b a – b a-b -1" },
    { "\"Wait--\" said--\"no\"", "“Wait—” said—“no”" },
    { "cut off--", "cut off—" },
    { "\"Go -- \" he said -- \"no\"", "“Go — ” he said — “no”" },
    { "a ------ rule", "a ------ rule" },
    { ">\"hello", ">“hello" },
};

START_TEST(marks_are_curled_however_the_text_arrives)
{
    open_typeset(40, 2);
    for (const char *c = marks[_i].typed; *c; c++) {
        print((char[]){ *c, '\0' });
        redraw();
    }
    print("\n");
    print(marks[_i].typed);
    print("\n\n");
    char expected[128];
    snprintf(expected, sizeof expected, "%s/%s/", marks[_i].set, marks[_i].set);
    ck_assert_str_eq(scrollback(), expected);
}
END_TEST

START_TEST(a_mark_sees_past_a_change_of_style)
{
    open_typeset(12, 1);
    print("\"");
    print_styled(ITALIC, "Zork");
    print("'s\"");
    assert_picture("|“Zork’s”    |\n");
}
END_TEST

START_TEST(fixed_pitch_and_the_upper_window_keep_their_marks)
{
    open_typeset(12, 2);
    screen_split(screen, 1);
    print_at(0, 0, "\"a--b\" - '");
    print_styled(FIXED, "\"a--b\" - '");
    assert_picture("|\"a--b\" - '  |\n"
                   "|\"a--b\" - '  |\n");
}
END_TEST

START_TEST(preloaded_input_is_found_though_curled)
{
    open_typeset(8, 1);
    print(">it's");
    screen_take_back(screen, TEXT("it's"));
    assert_picture("|>       |\n");
}
END_TEST

/* The test display draws every run from its left, so each run here reads as it is stored. */
START_TEST(a_right_to_left_paragraph_is_set_against_the_right_edge)
{
    open_typeset(8, 3);
    print("אב 12 גד abc def\nabc");
    assert_picture("| גד12אב |\n"
                   "| abc def|\n"
                   "|abc     |\n");
    ck_assert(ink_at(0, 0).right_to_left);
    ck_assert(!ink_at(0, 3).right_to_left);
}
END_TEST

START_TEST(styles_within_right_to_left_text_run_from_the_right)
{
    open_typeset(8, 1);
    print("a אב");
    print_styled(BOLD, "ג");
    print(" z");
    assert_styles("|..b.....|\n");
}
END_TEST

START_TEST(the_caret_follows_right_to_left_typing)
{
    open_typeset(8, 1);
    print(">");
    screen_show_input(screen, TEXT("אבג"), 3);
    assert_caret(0, 4);
    screen_show_input(screen, TEXT("אבג"), 1);
    assert_caret(0, 6);
}
END_TEST

START_TEST(a_terminal_is_left_to_order_text_itself)
{
    open_screen(5, 8, 1);
    print("אב 12\"");
    assert_picture("|אב 12\"  |\n");
}
END_TEST

void add_typesetting_tests(TCase *tests)
{
    tcase_add_loop_test(tests, marks_are_curled_however_the_text_arrives, 0, COUNT(marks));
    tcase_add_test(tests, a_mark_sees_past_a_change_of_style);
    tcase_add_test(tests, fixed_pitch_and_the_upper_window_keep_their_marks);
    tcase_add_test(tests, preloaded_input_is_found_though_curled);
    tcase_add_test(tests, a_right_to_left_paragraph_is_set_against_the_right_edge);
    tcase_add_test(tests, styles_within_right_to_left_text_run_from_the_right);
    tcase_add_test(tests, the_caret_follows_right_to_left_typing);
    tcase_add_test(tests, a_terminal_is_left_to_order_text_itself);
}
