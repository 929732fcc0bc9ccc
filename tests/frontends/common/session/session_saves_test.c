/* Saving and restoring, and the questions that go with them. */
#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>
#include <utime.h>

#include "tests/frontends/common/session/game.h"

START_TEST(enter_takes_a_name_made_from_the_storys)
{
    start(game, 0);
    type(game, "count\nsave\n\ncount\nrestore\n\ncount\n");
    assert_shows(game, "Save to file [errands.qzl]:\nSave 1.");
    assert_shows(game, "Restore from file [errands.qzl]:\nSave 2.\n>count\nCount 2.");
    ck_assert(exists(in_story_folder(game, "errands.qzl")));
}
END_TEST

START_TEST(the_last_name_that_worked_is_suggested)
{
    start(game, 0);
    type(game, "save\nmine\nrestore\ntypo\nsave\nno/folder\nsave\n");
    assert_shows(game, "Restore from file [mine]: typo");
    assert_shows(game, "Save to file [mine]: no/folder");
    assert_lacks(picture(game), "[no/folder]");
}
END_TEST

START_TEST(saves_are_listed_with_place_and_date_and_the_newest_is_offered)
{
    start(game, .story = STORY("session/status.z3"));
    type(game, "save\nfirst\nsave\nsecond\n");
    setenv("TZ", "UTC", 1);
    tzset();
    utime(in_story_folder(game, "second.qzl"), &(struct utimbuf){ 86400, 86400 });
    utime(in_story_folder(game, "first.qzl"), &(struct utimbuf){ 90060, 90060 });
    start(game, .story = STORY("session/status.z3"));
    type(game, "save\n");
    assert_shows(game, "Saved games (number, name or arrows):\n"
                       "  1. first.qzl: Café Müller, score 7, 1970-01-02 01:01\n"
                       "  2. second.qzl: Café Müller, score 7, 1970-01-02 00:00\n"
                       "Save to file [first.qzl]:");
}
END_TEST

static const struct {
    const char *typed, *path;
    bool in_folder, unattended;
} names[] = {
    { "mine\n", "mine.qzl", true, false },        { "  my café \n", "my café.qzl", true, false },
    { "mine.sav\n", "mine.sav", true, false },    { "./mine\n", "mine", false, false },
    { "~/mine.sav\n", "mine.sav", false, false }, { "mine\n", "mine", false, true },
    { "\n", "errands.qzl", false, true },
};

START_TEST(a_name_means_the_same_file_to_save_and_restore)
{
    start(game, .unattended = names[_i].unattended);
    type(game, "save\n");
    type(game, names[_i].typed);
    const char *path = names[_i].path;
    ck_assert(exists(names[_i].in_folder ? in_story_folder(game, path) : path));
    type(game, "restore\n");
    type(game, names[_i].typed);
    assert_shows(game, "Save 2.");
}
END_TEST

START_TEST(the_longest_name_that_a_folder_takes_can_be_saved)
{
    char name[256] = "";
    memset(name, 'n', sizeof name - 1);
    start(game, .unattended = true);
    type(game, "save\n");
    type(game, name);
    type(game, "\n");
    ck_assert(exists(name));
}
END_TEST

START_TEST(saves_go_under_xdg_data_home)
{
    char folder[256];
    snprintf(folder, sizeof folder, "%s/data", getenv("HOME"));
    setenv("XDG_DATA_HOME", folder, 1);
    start(game, 0);
    type(game, "save\n\n");
    glob_t found;
    ck_assert_int_eq(glob("data/millipoint/*/errands.qzl", 0, NULL, &found), 0);
    globfree(&found);
}
END_TEST

static const struct {
    const char *reply;
    bool replaces;
} replies[] = {
    { "y\n", true }, { " Yes\n", true }, { "n\n", false }, { "\n", false }, { "y\033", false },
};

START_TEST(only_yes_replaces_a_file)
{
    spill_text("old", "precious");
    start(game, 0);
    type(game, "save\n./old\n");
    assert_shows(game, "That file exists. Replace it? (y/n)");
    type(game, replies[_i].reply);
    assert_shows(game, replies[_i].replaces ? "Save 1." : "Save 0.");
    assert_file("old", replies[_i].replaces ? "FORM" : "precious");
}
END_TEST

START_TEST(with_nobody_to_ask_a_file_is_replaced)
{
    spill_text("old", "stale");
    start(game, .unattended = true);
    type(game, "save\nold\n");
    assert_file("old", "FORM");
}
END_TEST

START_TEST(escape_cancels)
{
    start(game, 0);
    type(game, "save\nmine\033restore\n\033");
    assert_shows(game, "Save 0.");
    assert_shows(game, "Restore 0.");
    ck_assert(!exists(".local"));
}
END_TEST

START_TEST(a_save_that_does_not_fit_leaves_the_old_file_and_no_other)
{
    spill_text("old", "precious");
    start(game, 0);
    type(game, "save\n./old\ny");

    /* Check keeps its notes in a file too, so nothing may be asserted under the limit. */
    struct rlimit limit;
    getrlimit(RLIMIT_FSIZE, &limit);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){ 16, limit.rlim_max });
    session_press(game->session, PRESS_ENTER);
    setrlimit(RLIMIT_FSIZE, &limit);

    run(game);
    assert_shows(game, "[./old: File too large]\nSave 0.");
    assert_file("old", "precious");
    glob_t found;
    ck_assert_int_eq(glob("*", 0, NULL, &found), 0);
    ck_assert_uint_eq(found.gl_pathc, 1);
    globfree(&found);
}
END_TEST

START_TEST(a_failed_restore_leaves_the_game_as_it_was)
{
    static const char *const typed[] = { "missing\n", "empty\n", "short\n", "foreign\n", "./\n" };
    start(game, .unattended = true);
    type(game, "save\ngood\ncount\ncount\n");
    size_t size;
    char *save = slurp("good", &size);
    spill("empty", save, 0);
    spill("short", save, size - 6);
    ((char *)memmem(save, size, "IFhd", 4))[9]++; /* The release number. */
    spill("foreign", save, size);
    free(save);

    type(game, "restore\n");
    type(game, typed[_i]);
    type(game, "count\n");
    char complaint[32];
    snprintf(complaint, sizeof complaint, "\n[%.*s: ", (int)strlen(typed[_i]) - 1, typed[_i]);
    assert_shows(game, complaint);
    assert_shows(game, "]\nRestore 0.\n>count\nCount 3.");
}
END_TEST

START_TEST(a_question_gives_the_upper_window_back)
{
    start(game, 0);
    type(game, "\n\nform\n\nabc");
    assert_shows(game, "Field: abc\n");
    assert_shows(game, ">form\nSave to file [errands.qzl]:");
}
END_TEST

START_TEST(a_save_never_replaces_the_story)
{
    size_t size;
    char *story = slurp(ERRANDS, &size);
    spill("story.z5", story, size);
    free(story);
    start(game, .story = "story.z5", .unattended = _i);
    type(game, "save\n./story.z5\n");
    assert_shows(game, "that is the story itself");
    assert_shows(game, "Save 0.");
}
END_TEST

START_TEST(a_name_with_a_dot_in_it_is_listed_too)
{
    start(game, 0);
    type(game, "save\nbefore Mr. Troll\nsave\nold.SAV\nrestore\n");
    assert_shows(game, ". before Mr. Troll.qzl: ");
    assert_shows(game, ". old.SAV: ");
    type(game, "before Mr. Troll\n");
    assert_shows(game, "Save 2.");
}
END_TEST

START_TEST(the_restore_option_takes_a_listed_name)
{
    start(game, 0);
    type(game, "count\nsave\nmine\n");
    start(game, .options.restore = _i ? "mine" : "mine.qzl");
    type(game, "count\n");
    assert_shows(game, "Save 2.\n>count\nCount 2.");
}
END_TEST

void add_saves_tests(TCase *tests)
{
    tcase_add_test(tests, enter_takes_a_name_made_from_the_storys);
    tcase_add_test(tests, saves_are_listed_with_place_and_date_and_the_newest_is_offered);
    tcase_add_test(tests, the_last_name_that_worked_is_suggested);
    tcase_add_loop_test(tests, a_name_means_the_same_file_to_save_and_restore, 0, COUNT(names));
    tcase_add_test(tests, the_longest_name_that_a_folder_takes_can_be_saved);
    tcase_add_test(tests, saves_go_under_xdg_data_home);
    tcase_add_loop_test(tests, only_yes_replaces_a_file, 0, COUNT(replies));
    tcase_add_test(tests, with_nobody_to_ask_a_file_is_replaced);
    tcase_add_test(tests, escape_cancels);
    tcase_add_test(tests, a_save_that_does_not_fit_leaves_the_old_file_and_no_other);
    tcase_add_loop_test(tests, a_failed_restore_leaves_the_game_as_it_was, 0, 5);
    tcase_add_test(tests, a_question_gives_the_upper_window_back);
    tcase_add_loop_test(tests, a_save_never_replaces_the_story, 0, 2);
    tcase_add_test(tests, a_name_with_a_dot_in_it_is_listed_too);
    tcase_add_loop_test(tests, the_restore_option_takes_a_listed_name, 0, 2);
}
