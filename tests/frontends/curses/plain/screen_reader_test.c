/* What plain mode leaves out and adds, so that it can be listened to. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "tests/frontends/curses/plain/plain_program.h"
#include "tests/frontends/curses/pty.h"

#define MENUS STORY("session/menus.z5")
#define SPOKEN STORY("curses/spoken.z5")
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
    { "wait\r", OPENING "wait\n>" },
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

#define NO_USE "[That key does nothing here. /help lists the commands.]\n"

/* Each line that is typed, and what the terminal then shows after its echo. */
static const char *const talks[][6][2] = {
    { { "wait", "Move 1 has 4 letters.\n>" },
      { "\033j", NO_USE ">" },
      { "\033[A", NO_USE ">" },
      { "\033[15;2~", NO_USE ">" },
      { "\033", ">" },
      { "wa\033[1;5D\033ui\033OPt", "Move 2 has 4 letters.\n>" } },
    { { "menu", " >Tea\n  Cake\n  Jam" },
      { "n", " >Cake" },
      { "\033[B", " >Jam" },
      { "nn", " >Cake" },
      { "", "Sold out.\nSold out." },
      { "x", "  Tea\n >Cake\n  Jam" } },
    { { "form", "Name:\nTown: Pet:\nName:" },
      { "Ann", "Town:" },
      { "El!", "Letters only.\nTown: El" },
      { "y", "Pet:" },
      { "Cat", "9 letters.\n>" } },
    { { "box", "Press down to climb.\nAttic\n>" } },
    { { "hall", "Hall\nStone walls.\nKeep\nGrade: D\n>" },
      { "k", "Moat\nStone walls.\n>" },
      { "/status", "Moat\nKeep\nGrade: D\nCompass: north, east\n>" } },
    { { "look", "Cove\nGulls circle.\n>" },
      { "l", "Cove\nGulls circle.\n>" },
      { "/status", "Cove\nGulls circle.\n>" } },
    { { "menu", " >Tea\n  Cake\n  Jam" }, { "/note nnn", "[Noted]" }, { "n", " >Cake" } },
    { { "form", "Name:\nTown: Pet:\nName:" },
      { "/note this", "[Noted]\nName:" },
      { "Al", "Town:" },
      { "A/b", "Pet:" },
      { "Cat", "8 letters.\n>" } },
    { { "hall", "Hall\nStone walls.\nKeep\nGrade: D\n>" },
      { "/save a",
        "[Saved. For a file that other interpreters can read, use the story's\nown SAVE.]\n>" },
      { "k", "Moat\nStone walls.\n>" },
      { "/restore a", "[Restored]\nHall\nKeep\nGrade: D\n>" } },
};

/* Waits until the screen ends with the last character of the line's echo, and then the reply. */
static void converse(struct pty *pty, const char *line, const char *reply)
{
    char ending[256];
    pty_type(pty, line);
    pty_type(pty, "\r");
    const char *last = *line ? strchr(line, '\0') - 1 : "";
    snprintf(ending, sizeof ending, "%s\n%s", *last == '\033' ? "^[" : last, reply);
    pty_await_text(pty, ending);
    pty_await_idle(pty);
    const char *screen = pty_screen(pty);
    size_t length = strlen(screen);
    length -= screen[length - 1] == '\n';
    ck_assert_msg(strncmp(screen + length - strlen(ending), ending, strlen(ending)) == 0,
                  "more follows the reply:\n%s", screen);
}

static struct pty *listen_to_spoken(void)
{
    struct pty *pty =
        pty_start(70, 40, (const char *[]){ BUILD_DIR "/millipoint", "--plain", SPOKEN, NULL });
    pty_await_text(pty, ">");
    return pty;
}

START_TEST(keys_menus_forms_and_frames_give_only_what_is_worth_hearing)
{
    struct pty *pty = listen_to_spoken();
    for (size_t i = 0; i < COUNT(talks[_i]) && talks[_i][i][0]; i++)
        converse(pty, talks[_i][i][0], talks[_i][i][1]);
    pty_free(pty);
}
END_TEST

START_TEST(each_alt_key_on_a_line_does_its_job)
{
    struct pty *pty = listen_to_spoken();
    converse(pty, "a", "Move 1 has 1 letters.\n>");
    converse(pty, "aa", "Move 2 has 2 letters.\n>");
    converse(pty, "aaa", "Move 3 has 3 letters.\n>");
    pty_type(pty, "\033u\033U\r");
    pty_await_text(pty, "[Undone: aa]\n>");
    converse(pty, "wait", "Move 2 has 4 letters.\n>");
    pty_free(pty);
}
END_TEST

START_TEST(a_pipe_gets_every_copy_of_a_menu_and_every_letter_of_a_form)
{
    play("menu\nn\nq\nform\nAl\n", SPOKEN);
    assert_contains(ran.out, "\n  Tea\n >Cake\n  Jam\n\n  Tea\n >Cake\n  Jam\n");
    assert_contains(ran.out, "Name: A\nName: Al\n");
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

START_TEST(resuming_gives_only_the_last_turn)
{
    struct pty *pty = listen_to_spoken();
    pty_type(pty, "a\raa\r/note this\r\004");
    pty_await_status(pty);
    pty_free(pty);

    pty = listen_to_spoken();
    pty_await_screen(pty, "$ run\n>aa\nMove 2 has 2 letters.\n"
                          "[Resumed where you left off. --fresh starts over.]\n>");
    pty_free(pty);
}
END_TEST

START_TEST(resuming_gives_no_turn_from_before_a_restart)
{
    struct pty *pty = listen_to_spoken();
    pty_type(pty, _i ? "a\r/restart\r\004" : "a\r\033n\r\004");
    pty_await_status(pty);
    pty_free(pty);

    pty = listen_to_spoken();
    pty_await_text(pty, "Resumed");
    assert_lacks(pty_screen(pty), "Move 1");
    pty_free(pty);
}
END_TEST

START_TEST(a_pipe_gets_the_compass_and_gives_a_menu_its_slash)
{
    play("hall\nmenu\n/note\n", SPOKEN);
    assert_contains(ran.out, "W   .\n");
    assert_contains(ran.out, " >Cake\n");
    assert_lacks(ran.out, "[");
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
    tcase_add_loop_test(tests, keys_menus_forms_and_frames_give_only_what_is_worth_hearing, 0,
                        COUNT(talks));
    tcase_add_test(tests, each_alt_key_on_a_line_does_its_job);
    tcase_add_test(tests, a_pipe_gets_every_copy_of_a_menu_and_every_letter_of_a_form);
    tcase_add_test(tests, resuming_is_announced);
    tcase_add_test(tests, resuming_gives_only_the_last_turn);
    tcase_add_loop_test(tests, resuming_gives_no_turn_from_before_a_restart, 0, 2);
    tcase_add_test(tests, a_pipe_gets_the_compass_and_gives_a_menu_its_slash);
#ifdef HAVE_CURSES
    tcase_add_test(tests, a_line_half_typed_on_the_full_screen_is_dropped);
#else
    tcase_add_test(tests, a_terminal_gets_plain_mode_without_asking);
#endif
}
