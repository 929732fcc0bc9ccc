/* However the program ends or stops, the shell gets its terminal back. */
#include <signal.h>
#include <sys/wait.h>

#include "tests/frontends/curses/curses_rig.h"

#define CTRL_C "\003"
#define CTRL_Z "\032"
#define GAUDY "STATUS\ngaudy"

static void assert_back_at_shell(void)
{
    pty_assert_restored(pty);
    char screen[1024];
    snprintf(screen, sizeof screen, "%s\n", pty_screen(pty));
    ck_assert_str_eq(screen, PTY_PROMPT);
    pty_await_cursor(pty, 1, 0);
}

/* The message is read from the output, since on the screen it wraps. */
static void assert_complaint(const char *part)
{
    pty_assert_restored(pty);
    assert_contains(pty_screen(pty), PTY_PROMPT "millipoint: ");
    const char *message = strstr(pty_output(pty, NULL), "millipoint: ");
    assert_contains(message, part);
    ck_assert_str_eq(strchr(message, '\n'), "\n");
}

static void assert_stops(void)
{
    const int status = pty_await_status(pty);
    ck_assert_msg(WIFSTOPPED(status), "wait status %#x", status);
}

static void suspend(void)
{
    pty_type(pty, CTRL_Z);
    assert_stops();
    assert_back_at_shell();
}

START_TEST(after_quitting)
{
    show("gaudy");
    pty_await_screen(pty, GAUDY);
    pty_type(pty, " ");
    assert_exits(0);
    assert_back_at_shell();
}
END_TEST

START_TEST(after_a_fault_the_message_shows)
{
    show("fault");
    pty_await_screen(pty, GAUDY);
    pty_type(pty, " ");
    assert_exits(1);
    assert_complaint("div");
}
END_TEST

START_TEST(after_an_unusable_option)
{
    launch(SCENES, "--restore=absent.qzl");
    assert_exits(2);
    assert_complaint("absent.qzl");
}
END_TEST

START_TEST(after_ctrl_c)
{
    show(_i ? "spin" : "gaudy");
    pty_await_screen(pty, GAUDY);
    pty_type(pty, CTRL_C);
    assert_dies_of(SIGINT);
    assert_back_at_shell();
}
END_TEST

static const int fatal_signals[] = { SIGTERM, SIGHUP,  SIGQUIT, SIGSEGV, SIGBUS,  SIGILL,
                                     SIGFPE,  SIGABRT, SIGPIPE, SIGALRM, SIGUSR1, SIGUSR2 };

START_TEST(a_signal_ends_play_on_a_stalled_terminal_and_the_place_is_kept)
{
    const char *option = _i % 2 ? "--plain" : NULL;
    const int number = _i / 2 ? SIGQUIT : SIGTERM;
    launch(STORY("session/errands.z5"), option);
    pty_await_text(pty, ">");
    pty_type(pty, "count\r");
    pty_await_text(pty, "Count 1.\n>");
    pty_await_idle(pty);
    pty_await_one_thread(pty); /* SIGQUIT does not wait for the autosave. */
    pty_stall(pty);
    pty_type(pty, "prose\r");
    pty_await_idle(pty);
    pty_signal(pty, number);
    assert_dies_of(number);
    ck_assert(pty_has_first_modes(pty));

    pty_free(pty);
    launch(STORY("session/errands.z5"), option);
    pty_await_text(pty, ">");
    pty_type(pty, "count\r");
    pty_await_text(pty, "Count 2.");
}
END_TEST

START_TEST(after_a_signal)
{
    show("long");
    pty_type(pty, " " PAGE_UP);
    pty_await_text(pty, "Looking back");
    pty_await_hidden_cursor(pty);
    pty_signal(pty, fatal_signals[_i]);
    assert_dies_of(fatal_signals[_i]);
    assert_back_at_shell();
}
END_TEST

START_TEST(after_a_crash_with_colours_in_use)
{
    show("gaudy");
    pty_await_screen(pty, GAUDY);
    pty_print(pty, "\033[1;31;44m"); /* As if half way through drawing. */
    pty_signal(pty, SIGSEGV);
    assert_dies_of(SIGSEGV);
    assert_back_at_shell();
}
END_TEST

START_TEST(during_ctrl_z_and_play_goes_on_after)
{
    show("echo");
    pty_type(pty, "lok");
    for (int round = 0; round < 2; round++) {
        pty_await_screen(pty, ">lok");
        suspend();
        pty_continue(pty, true);
    }
    pty_await_screen(pty, ">lok");
    pty_await_raw(pty);
    pty_type(pty, LEFT "o");
    pty_await_screen(pty, ">look");
    pty_type(pty, CTRL_C);
    assert_dies_of(SIGINT);
    assert_back_at_shell();
}
END_TEST

START_TEST(a_busy_story_can_be_suspended)
{
    show("spin");
    pty_await_screen(pty, GAUDY);
    suspend();
    pty_continue(pty, true);
    pty_await_screen(pty, GAUDY);
    pty_await_cell(pty, 1, 0, "g bold italic reverse fg=196 bg=25");
}
END_TEST

START_TEST(a_resize_while_suspended_is_noticed)
{
    show("prose");
    pty_await_text(pty, ">");
    suspend();
    pty_resize(pty, 70, 12);
    pty_continue(pty, true);
    pty_await_text(pty, "over the lazy dog");
}
END_TEST

START_TEST(in_the_background_it_stops_again)
{
    show("gaudy");
    pty_await_screen(pty, GAUDY);
    suspend();
    pty_continue(pty, false);
    assert_stops();
    assert_back_at_shell();
    pty_continue(pty, true);
    pty_await_screen(pty, GAUDY);
}
END_TEST

START_TEST(a_suspended_game_can_be_killed)
{
    show("gaudy");
    pty_await_screen(pty, GAUDY);
    suspend();
    if (_i == 1) {
        pty_continue(pty, false);
        assert_stops();
    }
    const int number = _i == 2 ? SIGQUIT : SIGTERM;
    pty_signal(pty, number); /* A shell's `kill %1` does both. */
    pty_continue(pty, false);
    assert_dies_of(number);
    assert_back_at_shell();
}
END_TEST

START_TEST(modes_are_set_again_after_an_uncatchable_stop)
{
    show("gaudy");
    pty_await_screen(pty, GAUDY);
    pty_signal(pty, SIGSTOP);
    assert_stops();
    pty_reset_modes(pty);
    pty_continue(pty, true);
    pty_await_raw(pty);
}
END_TEST

START_TEST(losing_the_terminal_ends_the_game)
{
    show("gaudy");
    pty_await_screen(pty, GAUDY);
    pty_hang_up(pty);
    assert_dies_of(SIGHUP);
}
END_TEST

START_TEST(an_unusable_terminal_gets_one_line)
{
    const char *type = "glasstty";
    setenv("TERM", type, 1);
    launch(SCENES, NULL);
    assert_exits(2);
    assert_complaint(type);
}
END_TEST

void add_leaving_tests(TCase *tests)
{
    tcase_add_test(tests, after_quitting);
    tcase_add_loop_test(tests, a_signal_ends_play_on_a_stalled_terminal_and_the_place_is_kept, 0,
                        4);
    tcase_add_test(tests, after_a_fault_the_message_shows);
    tcase_add_test(tests, after_an_unusable_option);
    tcase_add_loop_test(tests, after_ctrl_c, 0, 2);
    tcase_add_loop_test(tests, after_a_signal, 0, COUNT(fatal_signals));
    tcase_add_test(tests, after_a_crash_with_colours_in_use);
    tcase_add_test(tests, during_ctrl_z_and_play_goes_on_after);
    tcase_add_test(tests, a_busy_story_can_be_suspended);
    tcase_add_test(tests, a_resize_while_suspended_is_noticed);
    tcase_add_test(tests, in_the_background_it_stops_again);
    tcase_add_loop_test(tests, a_suspended_game_can_be_killed, 0, 3);
    tcase_add_test(tests, modes_are_set_again_after_an_uncatchable_stop);
    tcase_add_test(tests, losing_the_terminal_ends_the_game);
    tcase_add_test(tests, an_unusable_terminal_gets_one_line);
}
