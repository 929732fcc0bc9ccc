/* Keys, the line editor, timers and waiting. */
#include "tests/frontends/curses/curses_rig.h"

static const struct {
    const char *typed, *shown;
    int caret;
} edits[] = {
    { "lokx" BACKSPACE LEFT "o", ">look", 4 },
    { "lokx\b", ">lok", 4 },
    { "xook" HOME DELETE "l" END "!", ">look!", 6 },
    { "ook\033[1~\033[Hl\033[F", ">look", 5 }, /* As sent outside keypad mode. */
    { "get lamp\033[1;5Dx\033[1;3C", ">get xlamp", 10 },
    { "get red lamp\033b\033b\033d\033f", ">get  lamp", 10 },
    { "get lamp\033" BACKSPACE "it", ">get it", 7 },
    { "wrong\025café", ">café", 5 },
    { "a\033[27;5;9~\033[?1;2cb", ">ab", 3 },          /* Unknown sequences. */
    { "caf\xE9 noir", ">caf noir", 9 },                /* Not UTF-8. */
    { "\033Op\033Oq\033Ou\033Ok\033Oy", ">015+9", 6 }, /* The numeric keypad. */
};

START_TEST(the_editor_works_in_the_lower_window)
{
    show("echo");
    pty_type(pty, edits[_i].typed);
    pty_await_screen(pty, edits[_i].shown);
    pty_await_cursor(pty, 0, edits[_i].caret);
    pty_type(pty, "\r");
    char heard[64];
    snprintf(heard, sizeof heard, "\n[%s]\n>", edits[_i].shown + 1);
    pty_await_text(pty, heard);
}
END_TEST

START_TEST(the_editor_wraps_and_recalls)
{
    show("echo");
    pty_type(pty, "north\rput the small brass lantern in the trophy case");
    pty_await_screen(pty, ">north\n[north]\n>put the small brass lantern in the\ntrophy case");
    pty_await_cursor(pty, 3, 11);
    pty_type(pty, UP);
    pty_await_screen(pty, ">north\n[north]\n>north");
}
END_TEST

START_TEST(the_editor_works_in_the_upper_window)
{
    show("form");
    pty_type(pty, "daxx");
    pty_await_screen(pty, "\n  Name: daxx                 |");
    pty_type(pty, BACKSPACE BACKSPACE HOME "a");
    pty_await_screen(pty, "\n  Name: ada                  |");
    pty_await_cursor(pty, 1, 9);
    pty_type(pty, "\r");
    pty_await_screen(pty, "\n  Name: ada                  |\n\n[ada]");
}
END_TEST

START_TEST(keys_reach_the_story_as_zscii)
{
    show("keys");
    pty_type(pty, "a\r" BACKSPACE UP LEFT "\033OP\033[24~é\033");
    pty_await_screen(pty, "keys: 97 13 8 129 131 133 144 170 27");
}
END_TEST

START_TEST(a_character_may_arrive_in_pieces)
{
    show("echo");
    pty_type(pty, "caf\xC3");
    pty_await_screen(pty, ">caf");
    pty_type(pty, "\xA9");
    pty_await_screen(pty, ">café");
}
END_TEST

START_TEST(a_timer_runs_while_the_player_types)
{
    show("clock");
    pty_type(pty, "wat" LEFT);
    pty_await_screen(pty, "STATUS 3\n>wat");
    pty_await_cursor(pty, 1, 3);
    pty_type(pty, "i\r");
    pty_await_screen(pty, "STATUS 3\n>wait\n[wait]\nkey 0");
}
END_TEST

START_TEST(waiting_uses_no_processor_time)
{
    static const char *const waits[][2] = {
        { "echo", ">" }, { "keys", "keys:" }, { "long", "[MORE]" }, { "patient", "waiting" }
    };
    show(waits[_i][0]);
    pty_await_text(pty, waits[_i][1]);
    pty_await_idle(pty);
}
END_TEST

START_TEST(the_keypad_has_codes_of_its_own)
{
    show("keys");
    pty_type(pty, "\033Op\033Oq\033Ou\033Oy\033Ok5");
    pty_await_screen(pty, "keys: 145 146 150 154 43 53");
}
END_TEST

void add_input_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_editor_works_in_the_lower_window, 0, COUNT(edits));
    tcase_add_test(tests, the_editor_wraps_and_recalls);
    tcase_add_test(tests, the_editor_works_in_the_upper_window);
    tcase_add_test(tests, keys_reach_the_story_as_zscii);
    tcase_add_test(tests, a_character_may_arrive_in_pieces);
    tcase_add_test(tests, a_timer_runs_while_the_player_types);
    tcase_add_test(tests, the_keypad_has_codes_of_its_own);
    tcase_add_loop_test(tests, waiting_uses_no_processor_time, 0, 4);
}
