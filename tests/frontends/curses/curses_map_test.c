/* The map, /go, /ideas and corrections on a terminal. */
#include <sys/stat.h>

#include "tests/frontends/curses/curses_rig.h"

#define ESTATE STORY("session/estate.z5")

static void launch_estate(int columns, const char *option)
{
    const char *const argv[] = { BUILD_DIR "/millipoint", ESTATE, option, NULL };
    pty_free(pty);
    pty = pty_start(columns, 24, argv);
    pty_await_text(pty, ">");
}

static void ask(const char *keys, const char *reply)
{
    pty_type(pty, keys);
    pty_await_text(pty, reply);
}

/* The trials of READ LAMP never end by themselves. */
START_TEST(trials_run_while_the_player_thinks_and_then_stop)
{
    launch_estate(80, _i ? "--plain" : NULL);
    ask("/ideas\r", "take lamp");
    ask(_i ? "take lmap\r" : " take lmap\r",
        _i ? "[For \"take lamp\", press Tab" : "[Tab: take lamp]");
    pty_await_idle(pty);
    ask("\t\r", "Taken.");
    pty_await_idle(pty);
}
END_TEST

START_TEST(a_walk_shows_each_command)
{
    launch_estate(80, _i ? "--plain" : NULL);
    ask("n\rn\r", "Pantry\nIt is");
    ask("s\rs\re\rwest\re\rz\rz\rz\rz\rz\rz\rz\ri\r", "You have nothing.");
    ask("/go kit\r", ">west\nHall");
    pty_await_idle(pty);
    ask("/map\r", _i ? "You are in Kitchen" : "Kitchen: north to Pantry; south to Hall");
}
END_TEST

START_TEST(the_map_stays_beside_the_story_only_while_there_is_room)
{
    mkdir(".config", 0700);
    mkdir(".config/millipoint", 0700);
    spill_text(".config/millipoint/config.ini", "map-beside = yes\n");
    launch_estate(130, NULL);
    pty_await_cell(pty, 0, 83, "M reverse");
    ask("z\rz\rz\rz\rz\rz\rz\rz\rz\rn\r", "Map: 2 rooms");
    ask("i\r", "You have nothing.");
    pty_await_cell(pty, 0, 83, "M reverse");
    pty_type(pty, "\033w");
    pty_await_cell(pty, 0, 1, "M reverse");
    pty_type(pty, "q");
    pty_await_cell(pty, 0, 83, "M reverse");
    pty_type(pty, "\033v");
    pty_await_cell(pty, 0, 83, "_");
    pty_resize(pty, 100, 24);
    ask("\033v", "too narrow");
}
END_TEST

void add_map_tests(TCase *tests)
{
    tcase_add_loop_test(tests, trials_run_while_the_player_thinks_and_then_stop, 0, 2);
    tcase_add_loop_test(tests, a_walk_shows_each_command, 0, 2);
    tcase_add_test(tests, the_map_stays_beside_the_story_only_while_there_is_room);
}
