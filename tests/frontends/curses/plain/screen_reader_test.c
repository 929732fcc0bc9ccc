/* What plain mode leaves out and adds, so that it can be listened to. */
#include <signal.h>
#include <stdlib.h>

#include "tests/frontends/curses/plain/plain_program.h"
#include "tests/frontends/curses/pty.h"

#define MENUS STORY("session/menus.z5")
#define OPENING "$ run\nInterpreter 1, 60 columns\nHall  Moves: 0\n>"

static struct pty *listen_to_menus(void)
{
    return pty_start(60, 20, (const char *[]){ BUILD_DIR "/millipoint", "--plain", MENUS, NULL });
}

/* One menu has a pointer, and the other a highlight. */
START_TEST(a_menu_gives_only_the_item_moved_to)
{
    play(_i ? "pointer\n[130]\n[130]\n" : "highlight\n[130]\n[130]\n", MENUS);
    assert_contains(ran.out, "\n  > Tea\n    Cake\n  > Cake\n  > Tea\n");
    assert_lacks(ran.out, "==");
}
END_TEST

START_TEST(rows_of_drawing_are_left_out_except_by_lower_only)
{
    play("diagram\n", MENUS);
    assert_contains(ran.out, ">diagram\n|Attic|---|Roof|\n\n\n\nUp -- or down?\n");
    play("diagram\n", "--lower-only", MENUS);
    assert_contains(ran.out, ">diagram\n+-----+\n|Attic|---|Roof|\n+-----+\n");
}
END_TEST

static const char *const conversations[][2] = {
    { "wait\r", OPENING "wait\nMoves: 1\n>" },
    { "diagram\r", OPENING "diagram\nAttic  Roof\n\nUp -- or down?\n>" },
    { "highlight\r", OPENING "highlight\n> Tea\nCake" },
};

START_TEST(a_terminal_gets_just_the_new_words)
{
    struct pty *pty = listen_to_menus();
    pty_await_screen(pty, OPENING);
    pty_type(pty, conversations[_i][0]);
    pty_await_screen(pty, conversations[_i][1]);
    pty_free(pty);
}
END_TEST

START_TEST(an_arrow_and_enter_move_through_a_menu)
{
    struct pty *pty = listen_to_menus();
    pty_type(pty, "pointer\r\033[B\r");
    pty_await_text(pty, "> Cake");
    pty_free(pty);
}
END_TEST

START_TEST(resuming_is_announced)
{
    struct pty *pty = listen_to_menus();
    pty_type(pty, "wait\r\004");
    pty_await_status(pty);
    assert_lacks(pty_screen(pty), "Resumed");
    pty_free(pty);

    pty = listen_to_menus();
    pty_await_text(pty, "[Resumed where you left off. --fresh starts over.]\nHall  Moves: 1\n>");
    pty_free(pty);
}
END_TEST

#ifdef HAVE_CURSES
START_TEST(a_line_half_typed_on_the_full_screen_is_dropped)
{
    setenv("TERM", "xterm", 1);
    struct pty *pty = pty_start(60, 20, (const char *[]){ BUILD_DIR "/millipoint", MENUS, NULL });
    pty_await_raw(pty);
    pty_type(pty, "abc");
    pty_await_text(pty, ">abc");
    pty_signal(pty, SIGTERM);
    pty_await_status(pty);
    pty_free(pty);

    pty = listen_to_menus();
    pty_await_text(pty, "Resumed");
    pty_type(pty, "pointer\r");
    pty_await_text(pty, "> Tea");
    assert_lacks(pty_screen(pty), "abc");
    pty_free(pty);
}
END_TEST
#else
START_TEST(a_terminal_gets_plain_mode_without_asking)
{
    setenv("TERM", "xterm", 1);
    struct pty *pty = pty_start(60, 20, (const char *[]){ BUILD_DIR "/millipoint", MENUS, NULL });
    pty_await_screen(pty, OPENING);
    pty_free(pty);
}
END_TEST
#endif

void add_screen_reader_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_menu_gives_only_the_item_moved_to, 0, 2);
    tcase_add_test(tests, rows_of_drawing_are_left_out_except_by_lower_only);
    tcase_add_loop_test(tests, a_terminal_gets_just_the_new_words, 0, COUNT(conversations));
    tcase_add_test(tests, an_arrow_and_enter_move_through_a_menu);
    tcase_add_test(tests, resuming_is_announced);
#ifdef HAVE_CURSES
    tcase_add_test(tests, a_line_half_typed_on_the_full_screen_is_dropped);
#else
    tcase_add_test(tests, a_terminal_gets_plain_mode_without_asking);
#endif
}
