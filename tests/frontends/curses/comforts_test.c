/* What Millipoint adds to any story: looking back, editing, pasting, undo, help and the mouse. */
#include <signal.h>

#include "tests/frontends/curses/curses_rig.h"

#define SEARCH "\022"
#define UNDO "\033u"
#define F1 "\033OP"
#define WHEEL_UP "\033[<64;5;5M"
#define WHEEL_DOWN "\033[<65;5;5M"
#define CLICK "\033[<0;7;3M\033[<0;7;3m"

START_TEST(the_wheel_looks_back_past_a_clear)
{
    live("prose\rclear\r");
    pty_await_screen(pty, " Hall                              T2\n2>");
    pty_type(pty, WHEEL_UP WHEEL_UP);
    pty_await_text(pty, "0>prose\nThe quick");
    pty_type(pty, WHEEL_DOWN WHEEL_DOWN);
    pty_await_screen(pty, " Hall                              T2\n2>");
}
END_TEST

START_TEST(search_marks_the_match_and_gives_the_line_back)
{
    live("prose\rclear\rhalf" SEARCH "QUICK");
    pty_await_text(pty, "Search: QUICK");
    pty_await_cell(pty, 2, 4, "q reverse");
    pty_type(pty, "z");
    pty_await_text(pty, "Not found: QUICKz");
    pty_type(pty, "\033");
    pty_await_screen(pty, " Hall                              T2\n2>half");
}
END_TEST

START_TEST(a_search_at_more_is_not_taken_for_commands)
{
    live("prose\rlong\r");
    pty_await_text(pty, "[MORE]");
    pty_type(pty, SEARCH "quick\r");
    pty_await_text(pty, "The quick");
}
END_TEST

START_TEST(words_are_cut_pasted_and_completed)
{
    live("prose\rred green blue\033b\033b\033d\005 \031\001\033f ju\t\r");
    pty_await_text(pty, "[red jumps  blue green]");
}
END_TEST

static const struct {
    const char *before, *during, *outcome;
} pastes[] = {
    { "long\rone\rtwo\r", "", "[one]\n2>two\n[two]\n3>" },
    { "long\r\none \r\n", "", "1>one\n[one ]\n2>" },
    { "long\rone", "", "line 12.\n1>one" },
    { "long\r", "one\rtwo\r", "1>one\n[one]\n2>two\n[two]\n3>" },
    { "long\ron", "e\rtwo\r", "1>one\n[one]\n2>two\n[two]\n3>" },
};

START_TEST(pasted_lines_wait_for_more)
{
    live(pastes[_i].before);
    pty_await_text(pty, "[MORE]");
    pty_type(pty, pastes[_i].during);
    pty_await_idle(pty);
    assert_contains(pty_screen(pty), "[MORE]");
    pty_type(pty, " ");
    pty_await_text(pty, pastes[_i].outcome);
}
END_TEST

START_TEST(undo_goes_back_turn_by_turn_in_version_3)
{
    launch(STORY("session/status.z3"), NULL);
    choose("wait\rwait\rwait");
    pty_await_text(pty, ">wait\n>wait\n>wait\n>");
    pty_type(pty, UNDO "\037" UNDO UNDO);
    pty_await_text(pty, "Nothing to undo");
    assert_lacks(pty_screen(pty), "wait");
}
END_TEST

START_TEST(help_leaves_the_screen_as_it_was)
{
    live("half" F1);
    pty_await_text(pty, "PgUp, PgDn");
    pty_resize(pty, 90, 40);
    pty_await_text(pty, "Press a key");
    assert_contains(pty_screen(pty), "Ctrl-C");
    pty_type(pty, " ");
    pty_await_text(pty, "T0\n0>half");
}
END_TEST

START_TEST(saves_are_listed_and_not_replaced_unasked)
{
    live("save\r");
    pty_await_text(pty, "Save to file [live.qzl]:");
    pty_type(pty, "\rsave\r");
    pty_await_text(pty, "live.qzl: Hall, 2");
    pty_type(pty, "\r");
    pty_await_text(pty, "Replace it?");
    pty_type(pty, "n\r");
    pty_await_text(pty, "result 0");
    pty_type(pty, "restore\r\r");
    pty_await_text(pty, "result 2\n1>");
}
END_TEST

START_TEST(a_click_goes_only_to_a_story_that_wants_it)
{
    live(CLICK "mouse\r");
    pty_await_text(pty, "0>mouse\nclick:");
    pty_type(pty, CLICK);
    pty_await_text(pty, "254 at 7,3\n1>");
}
END_TEST

static const int ways_out[] = { SIGINT, SIGTSTP, SIGSEGV };

START_TEST(mouse_reporting_is_switched_off_for_the_shell)
{
    live("");
    pty_await_text(pty, "0>");
    ck_assert(pty_reports_mouse(pty));
    pty_signal(pty, ways_out[_i]);
    pty_await_status(pty);
    ck_assert(!pty_reports_mouse(pty));
    if (ways_out[_i] != SIGTSTP)
        return;
    pty_continue(pty, true);
    pty_await_text(pty, "0>");
    ck_assert(pty_reports_mouse(pty));
}
END_TEST

START_TEST(a_paste_is_text_and_never_keys)
{
    live("one\r\033[200~red\tt" UP BACKSPACE "\025an\rblue\033[201~" BACKSPACE "r\r");
    pty_await_text(pty, "[red tan]\n2>blur\n[blur]");
}
END_TEST

START_TEST(pastes_are_bracketed_only_during_play)
{
    live("");
    pty_await_text(pty, "0>");
    assert_contains(pty_output(pty, NULL), "\033[?2004h");
    pty_forget_output(pty);
    pty_signal(pty, ways_out[_i]);
    pty_await_status(pty);
    assert_contains(pty_output(pty, NULL), "\033[?2004l");
    assert_lacks(pty_output(pty, NULL), "\033[?2004h");
}
END_TEST

void add_comforts_tests(TCase *tests)
{
    tcase_add_test(tests, the_wheel_looks_back_past_a_clear);
    tcase_add_test(tests, search_marks_the_match_and_gives_the_line_back);
    tcase_add_test(tests, a_search_at_more_is_not_taken_for_commands);
    tcase_add_test(tests, words_are_cut_pasted_and_completed);
    tcase_add_loop_test(tests, pasted_lines_wait_for_more, 0, COUNT(pastes));
    tcase_add_test(tests, undo_goes_back_turn_by_turn_in_version_3);
    tcase_add_test(tests, help_leaves_the_screen_as_it_was);
    tcase_add_test(tests, saves_are_listed_and_not_replaced_unasked);
    tcase_add_test(tests, a_click_goes_only_to_a_story_that_wants_it);
    tcase_add_loop_test(tests, mouse_reporting_is_switched_off_for_the_shell, 0, COUNT(ways_out));
    tcase_add_test(tests, a_paste_is_text_and_never_keys);
    tcase_add_loop_test(tests, pastes_are_bracketed_only_during_play, 0, COUNT(ways_out));
}
