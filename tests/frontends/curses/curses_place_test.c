/* However a game is left, the next start finds the player's place. */
#include <glob.h>
#include <signal.h>
#include <time.h>

#include "tests/frontends/curses/curses_rig.h"

#define FIRST_TURN " Hall                              T1\n0>one\n[one]\n1>"

enum { KILLS = 200, LONGEST_LIFE_NS = 6000000 };

static void start_again(const char *option)
{
    pty_free(pty);
    launch(LIVE, option);
}

static void kill_game(void)
{
    pty_signal(pty, SIGKILL);
    assert_dies_of(SIGKILL);
}

/* A key is taken only once the writer has the prompt, and its thread ends when that is written. */
static void await_autosave(void)
{
    pty_type(pty, "#");
    pty_await_text(pty, ">#");
    pty_await_one_thread(pty);
}

START_TEST(a_hang_up_keeps_the_screen_and_the_half_typed_line)
{
    live("one\rhalf");
    pty_await_screen(pty, FIRST_TURN "half");
    pty_hang_up(pty);
    assert_dies_of(SIGHUP);
    start_again(NULL);
    pty_await_screen(pty, FIRST_TURN "half");
    pty_type(pty, "way\r");
    pty_await_text(pty, "[halfway]\n2>");
}
END_TEST

START_TEST(the_scrollback_and_history_come_back_at_another_size)
{
    live("prose\rclear\r");
    pty_await_text(pty, "2>");
    await_autosave();
    kill_game();
    pty_free(pty);
    pty = pty_start(70, 12, (const char *const[]){ BUILD_DIR "/millipoint", LIVE, NULL });
    pty_await_text(pty, "2>");
    pty_type(pty, PAGE_UP);
    pty_await_text(pty, "fox jumps over the lazy dog and runs away.");
    pty_type(pty, "size\r" UP UP UP);
    pty_await_text(pty, "70x12\n3>prose");
}
END_TEST

START_TEST(fresh_starts_over)
{
    live("one\r");
    await_autosave();
    start_again("--fresh");
    pty_await_screen(pty, " Hall                              T0\n0>");
}
END_TEST

START_TEST(two_copies_keep_separate_places)
{
    live("one\r");
    await_autosave();
    struct pty *first = pty;
    live("two\r");
    pty_await_text(pty, "[one]\n1>two\n[two]\n2>");
    await_autosave();
    pty_free(first);
    start_again(NULL);
    pty_await_text(pty, "[two]\n2>");
    first = pty;
    launch(LIVE, NULL);
    pty_await_screen(pty, FIRST_TURN);
    pty_free(first);
}
END_TEST

START_TEST(a_damaged_autosave_falls_back_and_says_so)
{
    live("one\rtwo\r");
    await_autosave();
    kill_game();
    glob_t found;
    ck_assert_int_eq(glob(".local/share/millipoint/*/autosave-1.last", 0, NULL, &found), 0);
    spill_text(found.gl_pathv[0], "rubbish");
    globfree(&found);
    start_again(NULL);
    pty_await_text(pty, "Press a key");
    assert_contains(pty_screen(pty), "damaged");
    pty_type(pty, " ");
    pty_await_screen(pty, FIRST_TURN);
}
END_TEST

START_TEST(without_room_to_write_play_goes_on_and_old_files_stay_whole)
{
    live("save\r./old\r");
    await_autosave();
    pty_free(pty);
    const char *const argv[] = {
        "/bin/sh", "-c", "ulimit -f 0; exec \"$0\" \"$1\"", BUILD_DIR "/millipoint", LIVE, NULL
    };
    pty = pty_start(200, ROWS, argv);
    pty_await_text(pty, "1>");
    pty_type(pty, "two\r");
    pty_await_text(pty, "not being kept");
    pty_type(pty, " save\r./old\ry\r");
    pty_await_text(pty, "./old: File too large");
    pty_type(pty, " ");
    pty_await_text(pty, "result 0\n3>");

    start_again(NULL);
    pty_await_text(pty, "result 1\n1>");
    pty_type(pty, "restore\r./old\r");
    pty_await_text(pty, "result 2\n1>");
}
END_TEST

static long last_prompt(void)
{
    const char *screen = pty_screen(pty), *at = strrchr(screen, '>');
    ck_assert_msg(at != NULL, "no prompt on:\n%s", screen);
    while (at > screen && at[-1] != '\n')
        at--;
    return strtol(at, NULL, 10);
}

START_TEST(sigkill_at_any_moment_loses_two_turns_at_most)
{
    uint64_t seed = 1;
    long shown = 0;
    for (int run = 0; run <= KILLS; run++) {
        start_again(NULL);
        pty_await_raw(pty);
        await_autosave(); /* A notice of damage would swallow the key. */
        const long resumed = last_prompt();
        ck_assert_msg(resumed <= shown && resumed >= shown - 2, "run %d: left at %ld, back at %ld",
                      run, shown, resumed);
        pty_type(pty, BACKSPACE);
        for (int i = 0; i < 20; i++)
            pty_type(pty, "prose\r");
        nanosleep(&(struct timespec){ .tv_nsec = pick(&seed, LONGEST_LIFE_NS) }, NULL);
        kill_game();
        shown = last_prompt();
    }
}
END_TEST

void add_place_tests(TCase *tests)
{
    tcase_add_test(tests, a_hang_up_keeps_the_screen_and_the_half_typed_line);
    tcase_add_test(tests, the_scrollback_and_history_come_back_at_another_size);
    tcase_add_test(tests, fresh_starts_over);
    tcase_add_test(tests, two_copies_keep_separate_places);
    tcase_add_test(tests, a_damaged_autosave_falls_back_and_says_so);
    tcase_add_test(tests, without_room_to_write_play_goes_on_and_old_files_stay_whole);
    tcase_add_test(tests, sigkill_at_any_moment_loses_two_turns_at_most);
}
