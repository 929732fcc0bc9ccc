/* Shortcuts and typed commands, on a terminal: in full screen, and then in plain mode. */
#include <stdlib.h>

#include "tests/frontends/curses/curses_rig.h"

#define OLDTIMER STORY("session/oldtimer.z3")

static void launch_oldtimer(bool plain)
{
    const char *const argv[] = { BUILD_DIR "/millipoint", OLDTIMER, plain ? "--plain" : NULL,
                                 NULL };
    pty_free(pty);
    pty = pty_start(100, 50, argv);
    pty_await_text(pty, ">");
}

static void ask(const char *keys, const char *reply)
{
    pty_type(pty, keys);
    pty_await_text(pty, reply);
}

START_TEST(a_sitting_with_each_command_and_a_resume)
{
    launch_oldtimer(_i);
    ask("/record all\r", "[Recording.");
    ask("x lmap\r", "Turn 1 got: examine lmap.");
    ask("oops lamp\r", "Turn 2 got: examine lamp.");
    ask("/record\r", "Recording is off");
    ask("/save two\r", "[Saved.");
    ask("/note dusty\r", "Noted");
    ask("/replay all\r", "Turn 4 got: examine lamp.");
    ask("/sove\r", "No /sove. Try /save");
    pty_type(pty, "undo\r/quit\r");
    assert_exits(0);

    launch_oldtimer(_i);
    pty_type(pty, "/redo\r");
    ask("z\r", "Turn 5 got: wait.");
    pty_type(pty, "/restore two\r");
    ask("i\r", "Turn 3 got: inventory.");
    pty_type(pty, "/restart\r");
    ask("//\r", "Turn 1 got: /.");
    ask("/transcript\r", "Add the transcript to file [oldtimer.txt]:");
    ask("\r", "has all that has been played");
    ask("/notes\r", "Attic: dusty");
    ask(_i ? "/status\r" : " /status\r", "Attic, Score: 0, Moves: 1");
    ask(_i ? "/help\r" : " /help\r", "/quit: leave, and keep your place");
    ask(_i ? "/find LMAP\r" : " /find LMAP\r", _i ? "[Found in 4 paragraphs]" : "Search: LMAP");
    char *transcript = slurp("oldtimer.txt", NULL);
    assert_contains(transcript, ">x lmap\nTurn 1 got: examine lmap.");
    assert_contains(transcript, "[Undone: examine lamp]");
    free(transcript);
}
END_TEST

START_TEST(plain_mode_says_what_was_undone_and_prompts_again)
{
    launch_oldtimer(true);
    ask("wait\r", "Turn 1 got: wait.\n\n>");
    ask("/undo\r", ">/undo\n[Undone: wait]\n>");
    ask("/status\r", "Attic, Score: 0, Moves: 0\n>");
    ask("/undo\r", ">/undo\n[Nothing to undo]\n>");
}
END_TEST

void add_slash_command_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_sitting_with_each_command_and_a_resume, 0, 2);
    tcase_add_test(tests, plain_mode_says_what_was_undone_and_prompts_again);
}
