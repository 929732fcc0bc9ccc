/* What the settings do to a terminal. */
#include "tests/frontends/common/settings/test_config.h"
#include "tests/frontends/curses/curses_rig.h"

#define MENUS STORY("session/menus.z5")

static void launch_with(const char *settings, const char *option)
{
    setenv("TERM", "xterm-256color", 1);
    configure(settings);
    launch(MENUS, option);
}

START_TEST(a_warning_has_a_page_and_play_goes_on)
{
    launch_with("\nbogus = 1\n", NULL);
    pty_await_text(pty, "Press a key to go on");
    pty_await_text(pty, "setting");
    pty_type(pty, " ");
    pty_await_text(pty, "Interpreter 6, 40 columns");
}
END_TEST

START_TEST(the_screen_is_narrowed_and_centred)
{
    launch_with(_i ? "line-length = 30" : "terminal-margin = 5", NULL);
    pty_await_text(pty, "\n     Interpreter 6, 30 columns");
    pty_await_cursor(pty, 2, 6);
    pty_resize(pty, 50, ROWS);
    pty_await_cursor(pty, 2, _i ? 11 : 6);
}
END_TEST

START_TEST(a_size_on_the_command_line_wins)
{
    launch_with("line-length = 30\n[menus.z5]\ninterpreter = 3", "--size=36x10");
    pty_await_text(pty, "\nInterpreter 3, 36 columns");
}
END_TEST

START_TEST(a_theme_covers_the_margins_unless_colour_is_off)
{
    setenv("NO_COLOR", _i ? "1" : "", 1);
    launch_with("theme = dark\ntext-colour = white\nterminal-margin = 2", NULL);
    pty_await_cell(pty, 1, 2, _i ? "I" : "I fg=231 bg=234");
    pty_await_cell(pty, 1, 0, _i ? "_" : "_ fg=231 bg=234");
}
END_TEST

START_TEST(the_mouse_can_be_left_to_the_terminal)
{
    launch_with(_i ? "mouse = no" : "", NULL);
    pty_await_text(pty, ">");
    ck_assert_int_eq(strstr(pty_output(pty, NULL), "1000h") == NULL, _i);
}
END_TEST

static void hang_up(void)
{
    pty_free(pty);
}

void add_playing_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, hang_up);
    tcase_add_test(tests, a_warning_has_a_page_and_play_goes_on);
    tcase_add_loop_test(tests, the_screen_is_narrowed_and_centred, 0, 2);
    tcase_add_test(tests, a_size_on_the_command_line_wins);
    tcase_add_loop_test(tests, a_theme_covers_the_margins_unless_colour_is_off, 0, 2);
    tcase_add_loop_test(tests, the_mouse_can_be_left_to_the_terminal, 0, 2);
}
