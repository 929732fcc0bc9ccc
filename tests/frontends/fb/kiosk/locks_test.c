/* What neither a visitor nor a story can do. */
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "tests/frontends/fb/kiosk/kiosk_rig.h"

static size_t count_files(const char *pattern)
{
    glob_t found;
    const size_t count = glob(pattern, 0, NULL, &found) == 0 ? found.gl_pathc : 0;
    globfree(&found);
    return count;
}

static void assert_logged(const char *part)
{
    char *log = slurp("log", NULL);
    assert_contains(log, part);
    free(log);
}

START_TEST(an_idle_visitor_is_asked_and_then_forgotten)
{
    rig_play(UNRULY);
    type("c\ns\n\nwhisper\n");
    give((struct event){ EVENT_ZOOM, .amount = 1 });
    ck_assert_uint_eq(count_files(KEPT "/*/*/*.sav"), 1);
    wait_seconds(181);
    assert_screen("idle");
    tap("I’m still here");
    wait_seconds(179);
    assert_screen("play");
    wait_seconds(22);
    assert_screen("attract");
    ck_assert_uint_eq(count_files(KEPT "/*/*"), 0);
    ck_assert_int_eq(rig.compositor->reader_prefs.zoom, 0);

    type(" \n\n");
    press(PRESS_UP);
    press(PRESS_UNDO);
    ck_assert_str_eq(story_text(), "A brass lamp-stand is here.\n>\n");
    type("r\n");
    ck_assert(shows("You have not saved"));
}
END_TEST

START_TEST(a_visitor_is_forgotten_behind_any_dialog)
{
    rig_play(UNRULY);
    type("s\n");
    press(PRESS_F12);
    type("24");
    wait_seconds(201);
    assert_screen("attract");
    press(PRESS_F12);
    type("68\n");
    assert_screen("pin");
}
END_TEST

START_TEST(a_story_that_faults_or_loops_gives_way_to_the_shelf)
{
    rig_play(UNRULY);
    type(_i ? "e\n" : "f\n");
    ck_assert(shows("had to stop") && !shows("story.z5"));
    assert_logged(_i ? "without waiting" : "story.z5");
    tap("OK");
    assert_screen("shelf");
}
END_TEST

START_TEST(a_story_cannot_ask_to_restore_for_ever)
{
    rig_play(UNRULY);
    type("l\n");
    for (int i = 0; i < 10; i++)
        press(PRESS_ESCAPE);
    assert_screen("shelf");
}
END_TEST

START_TEST(the_countdown_starts_again_until_it_is_answered)
{
    rig_play(UNRULY);
    wait_seconds(190);
    press(PRESS_TAB);
    wait_seconds(1);
    ck_assert(shows("In 19 seconds") || shows("In 20 seconds")); /* It is redrawn each second. */
    wait_seconds(20);
    assert_screen("attract");
}
END_TEST

START_TEST(a_story_that_has_been_removed_is_apologised_for)
{
    shelve(UNRULY, "story.z5");
    rig_open("stories", SEVEN_INCH);
    type(" \n");
    unlink("stories/story.z5");
    tap("Play");
    ck_assert(shows("had to stop"));
}
END_TEST

START_TEST(a_story_gets_no_file_name_and_few_files)
{
    rig_play(UNRULY);
    type("p\nt\nm\n");
    assert_screen("play");
    assert_contains(story_text(), ">p\nstreams asked for\n>t\ntable gave 1\n>m\nmade files\n>\n");
    ck_assert_uint_eq(count_files(KEPT "/*/*/*"), 32);
    ck_assert_uint_eq(count_files("*"), 2); /* The stories and the log. */
}
END_TEST

START_TEST(a_damaged_save_is_refused_without_naming_it)
{
    rig_play(UNRULY);
    type("s\n\n");
    glob_t found;
    ck_assert_int_eq(glob(KEPT "/*/*/*.sav", 0, NULL, &found), 0);
    spill_text(found.gl_pathv[0], "rubbish");
    globfree(&found);
    type("r\n\n");
    ck_assert(shows("could not be restored"));
    tap("OK");
    assert_contains(story_text(), ">r\nrestore gave 0");
    assert_logged("slot-1.sav");
}
END_TEST

START_TEST(the_commands_for_files_and_for_leaving_are_not_a_visitors)
{
    static const char *const commands[] = {
        "/save\n",        "/save mine\n",  "/restore\n",    "/restore mine\n",
        "/note mine\n",   "/notes\n",      "/transcript\n", "/transcript mine\n",
        "/record mine\n", "/replay log\n", "/restart\n",    "/quit\n",
    };
    rig_play(UNRULY);
    type("c\n");
    for (size_t i = 0; i < COUNT(commands); i++) {
        char refusal[64];
        snprintf(refusal, sizeof refusal, ">%s[No %.*s. Try /help]", commands[i],
                 (int)strcspn(commands[i], " \n"), commands[i]);
        type(commands[i]);
        assert_contains(story_text(), refusal);
    }
    for (const char *letter = "nprsx"; *letter; letter++) {
        press(PRESS_ALT((uint32_t)*letter));
        assert_screen("play");
    }
    type("c\n");
    assert_contains(story_text(), "[No /quit. Try /help]\n>c\ncount 2\n>\n");
    ck_assert_uint_eq(count_files(KEPT "/*/*/*"), 0);
    ck_assert_uint_eq(count_files("*"), 2); /* The stories and the log. */
}
END_TEST

START_TEST(help_offers_a_visitor_only_what_works)
{
    bool has_keys = false;
    rig_play(UNRULY);
    type("/help\n");
    assert_contains(story_text(), "/undo: ");
    for (int page = 0; page < 5; page++) {
        has_keys |= strstr(story_text(), "Alt-H") != NULL;
        assert_lacks(story_text(), "Ctrl-C");
        assert_lacks(story_text(), "/save");
        tap_at(20, 20);
    }
    ck_assert(has_keys);
}
END_TEST

START_TEST(a_visitor_can_undo_and_the_next_cannot_redo_it)
{
    rig_play(UNRULY);
    type("c\nc\nc\n/undo\n/undo\nc\n");
    assert_contains(story_text(), "count 2\n>\n");
    type("/undo\n");
    wait_seconds(201);
    assert_screen("attract");
    ck_assert_uint_eq(count_files(KEPT "/../*"), 1); /* No story's folder is beside the kiosk's. */
    ck_assert_uint_eq(count_files(KEPT "/*/*"), 0);
    type(" \n\n/redo\n/undo\nc\n");
    assert_contains(story_text(), "[Nothing to redo]\n>/undo\n[Nothing to undo]\n>c\ncount 1\n");
}
END_TEST

START_TEST(only_the_keepers_key_and_pin_end_the_kiosk)
{
    rig_play(UNRULY);
    type("2468\n");
    for (int i = 0; i < 3; i++) {
        press(PRESS_F12);
        type("246\n\033");
    }
    press(PRESS_F12);
    type("2468\n");
    ck_assert(rig.state == APP_WAITING && shows("Try again"));
    wait_seconds(60);
    type("24");
    tap("6");
    tap("8");
    tap("Enter");
    tap("Leave");
    ck_assert_int_eq(rig.state, APP_DONE);
    ck_assert_int_eq(kiosk_ending(rig.kiosk), KIOSK_LEAVES);
}
END_TEST

START_TEST(without_a_pin_the_keepers_key_does_nothing)
{
    rig.preferences.kiosk.pin = NULL;
    rig_play(UNRULY);
    press(PRESS_F12);
    assert_screen("play");
}
END_TEST

int fb_main(int argc, char **argv); /* Of picker_test.c */

static int check_shelf(const char *pixels)
{
    char name[] = "millipoint-fb", kiosk[] = "--kiosk=stories", check[] = "--check", size[32];
    snprintf(size, sizeof size, "--pixels=%s", pixels);
    fflush(stdout);
    const int output = dup(STDOUT_FILENO);
    const int report = creat("report", 0600);
    dup2(report, STDOUT_FILENO);
    optind = 0;
    const int status = fb_main(4, (char *[]){ name, kiosk, check, size, NULL });
    fflush(stdout);
    dup2(output, STDOUT_FILENO);
    close(report);
    close(output);
    return status;
}

START_TEST(a_check_lists_each_story_and_leaves_a_running_kiosk_alone)
{
    shelve(COTTAGE, "cottage.z5");
    spill_text("stories/catalogue.csv", "file,language,minutes\nstory,German,soon\n");
    ck_assert(file_make_parent_folders(".config/millipoint/config.ini", ZM_IGNORE_ERROR));
    spill_text(".config/millipoint/config.ini", "[kiosk]\nidle-seconds = never\nlogo = gone.png\n");
    ck_assert(file_make_parent_folders(KEPT "/visitor/slot", ZM_IGNORE_ERROR));
    spill_text(KEPT "/visitor/slot", "");
    shelve(UNRULY, "story.z5");
    ck_assert_int_eq(check_shelf("480x800"), 0);
    char *report = slurp("report", NULL);
    assert_contains(report, "Story (story.z5)\n  starts:   yes\n  language: de\n  cover:    made");
    assert_contains(report, "(cottage.z5)\n  starts:   yes\n  language: en\n");
    assert_contains(report, "offers:   north");
    assert_contains(report, "row 2: 'soon' is not a number of minutes");
    assert_contains(report, "idle-seconds");
    assert_contains(report, "gone.png");
    assert_contains(report, "At 480x800, 2 can be played and 0 cannot.");
    free(report);
    ck_assert(count_files(KEPT "/../*") == 1 && count_files(KEPT "/*") == 1);
    ck_assert_uint_eq(count_files(KEPT "/*/*"), 1);

    spill_text("stories/cut.z5", "\5");
    ck_assert_int_eq(check_shelf("800x480"), 1);
    ck_assert_int_eq(check_shelf("800"), 2);
}
END_TEST

void add_lock_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, rig_prepare, rig_close);
    tcase_add_test(tests, an_idle_visitor_is_asked_and_then_forgotten);
    tcase_add_test(tests, a_check_lists_each_story_and_leaves_a_running_kiosk_alone);
    tcase_add_test(tests, a_visitor_is_forgotten_behind_any_dialog);
    tcase_add_loop_test(tests, a_story_that_faults_or_loops_gives_way_to_the_shelf, 0, 2);
    tcase_add_test(tests, a_story_cannot_ask_to_restore_for_ever);
    tcase_add_test(tests, the_countdown_starts_again_until_it_is_answered);
    tcase_add_test(tests, a_story_that_has_been_removed_is_apologised_for);
    tcase_add_test(tests, a_story_gets_no_file_name_and_few_files);
    tcase_add_test(tests, a_damaged_save_is_refused_without_naming_it);
    tcase_add_test(tests, the_commands_for_files_and_for_leaving_are_not_a_visitors);
    tcase_add_test(tests, help_offers_a_visitor_only_what_works);
    tcase_add_test(tests, a_visitor_can_undo_and_the_next_cannot_redo_it);
    tcase_add_test(tests, only_the_keepers_key_and_pin_end_the_kiosk);
    tcase_add_test(tests, without_a_pin_the_keepers_key_does_nothing);
}
