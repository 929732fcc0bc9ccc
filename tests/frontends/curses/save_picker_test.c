/* Picking a save from the list, wherever it is kept. */
#include <glob.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utime.h>

#include "tests/frontends/curses/curses_rig.h"

#define DOWN "\033OB"

static const char program[] = BUILD_DIR "/millipoint";

static void copy_file(const char *from, const char *to)
{
    size_t size;
    char *bytes = slurp(from, &size);
    spill(to, bytes, size);
    free(bytes);
}

static void begin(const char *option)
{
    pty_free(pty);
    pty = pty_start(80, 30, (const char *[]){ program, "--fresh", "games/saves.z5", option, NULL });
    pty_await_text(pty, ">");
}

static void say(const char *keys, const char *reply)
{
    pty_type(pty, keys);
    pty_await_text(pty, reply);
}

static void set_day(const char *pattern, time_t day)
{
    glob_t found;
    ck_assert_int_eq(glob(pattern, 0, NULL, &found), 0);
    utime(found.gl_pathv[0], &(struct utimbuf){ day * 86400, day * 86400 });
    globfree(&found);
}

/* Leaves saves with the scores 1 to 4, of which the last is a snapshot, and two that are not ours.
 */
static void make_saves(const char *option)
{
    setenv("TZ", "UTC", 1);
    mkdir("games", 0777);
    copy_file(STORY("curses/saves.z5"), "games/saves.z5");
    copy_file(SOURCE_DIR "/tests/fixtures/saved-1.qzl", "other-story.qzl");
    spill_text("figures.sav", "not a saved game at all");
    begin(NULL);
    say("win\rsave\rmine\r", "Result 1 at 1.");
    say("win\rsave\r./mine.qzl\r", "Result 1 at 2.");
    say("win\rsave\rgames/far.sav\r", "Result 1 at 3.");
    say("win\r/save ./quick.qzl\r", "[Saved.");
    set_day(".local/share/millipoint/*/mine.qzl", 4);
    set_day("mine.qzl", 3);
    set_day("games/far.sav", 2);
    set_day("quick.qzl", 1);
    begin(option);
}

#define LIST                                                             \
    "  1. mine.qzl (story's folder): Hall, score 1, 1970-01-05 00:00\n"  \
    "  2. mine.qzl (working folder): Hall, score 2, 1970-01-04 00:00\n"  \
    "  3. far.sav (beside the story): Hall, score 3, 1970-01-03 00:00\n" \
    "  4. quick.qzl (working folder): Hall, score 4, 1970-01-02 00:00\n" \
    "Restore from file [mine.qzl (story's folder)]:"

static const char *const picks[][2] = {
    { "\r", "Result 2 at 1." },
    { "2\r", "Result 2 at 2." },
    { "4\r", "Score: 4" },
    { "far.sav\r", "Result 2 at 3." },
    { DOWN DOWN "\r", "Result 2 at 2." },
    { UP UP "\r", "Result 2 at 3." },
    { "f\t\t\r", "Result 0 at 0." }, /* The second choice is figures.sav. */
    { "fa\t\r", "Result 2 at 3." },
    { "ga\t\t\r", "Result 2 at 3." },
    { "5\r", "5: No such file" },
};

START_TEST(a_save_is_picked_by_number_name_arrows_or_tab)
{
    make_saves(NULL);
    say("restore\r", "arrows):\n" LIST);
    say(picks[_i][0], picks[_i][1]);
}
END_TEST

START_TEST(plain_mode_picks_by_number)
{
    make_saves("--plain");
    say("restore\r", "name):\n" LIST);
    say("3\r", "Result 2 at 3.");
}
END_TEST

START_TEST(a_name_that_two_saves_have_is_asked_about)
{
    make_saves(_i ? "--plain" : NULL);
    say("/restore mine\r", "More than one save has that name:\n  1. mine.qzl (story's folder)");
    say("2\r", "Result 2 at 2.");
}
END_TEST

START_TEST(the_restore_flag_says_which_of_two_it_took)
{
    make_saves(NULL);
    pty_free(pty);
    pty = pty_start(120, 30,
                    (const char *[]){ program, "--restore", "mine.qzl", "games/saves.z5", NULL });
    pty_await_text(pty, "Restored mine.qzl. Another save has that name");
}
END_TEST

START_TEST(saving_over_a_number_names_the_file_first)
{
    make_saves(NULL);
    say("save\r3\r", "Replace far.sav (beside the story)? (y/n)");
    say("y\r", "Result 1 at 0.");
    say("win\rrestore\rgames/far.sav\r", "Result 2 at 0.");
}
END_TEST

START_TEST(a_save_called_by_a_number_keeps_that_number)
{
    make_saves(NULL);
    say("save\r2.qzl\r", "Result 1 at 0.");
    say("win\rrestore\r", "  2. 2.qzl: Hall, score 0");
    pty_await_text(pty, "  3. mine.qzl (working folder)");
    say("2\r", "Result 2 at 0.");
}
END_TEST

START_TEST(a_released_save_is_listed_with_its_place)
{
    copy_file(SOURCE_DIR "/tests/fixtures/saved-1.qzl", "old.qzl");
    copy_file(SOURCE_DIR "/tests/fixtures/errands.z5", "errands.z5");
    set_day("old.qzl", 1);
    setenv("TZ", "UTC", 1);
    pty = pty_start(80, 30, (const char *[]){ program, "errands.z5", NULL });
    pty_await_text(pty, ">");
    say("/restore\r", "  1. old.qzl (working folder): Title, 1970-01-02 00:00\n");
}
END_TEST

START_TEST(a_folder_with_too_many_saves_says_so)
{
    make_saves(NULL);
    for (int i = 0; i < 1000; i++) {
        char name[32];
        snprintf(name, sizeof name, "copy%d.qzl", i);
        ck_assert_int_eq(link("other-story.qzl", name), 0);
    }
    say("restore\r", "A folder is too full to list.");
    say("quick\r", "Score: 4");
}
END_TEST

void add_save_picker_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_save_is_picked_by_number_name_arrows_or_tab, 0, COUNT(picks));
    tcase_add_test(tests, plain_mode_picks_by_number);
    tcase_add_loop_test(tests, a_name_that_two_saves_have_is_asked_about, 0, 2);
    tcase_add_test(tests, the_restore_flag_says_which_of_two_it_took);
    tcase_add_test(tests, saving_over_a_number_names_the_file_first);
    tcase_add_test(tests, a_save_called_by_a_number_keeps_that_number);
    tcase_add_test(tests, a_released_save_is_listed_with_its_place);
    tcase_add_test(tests, a_folder_with_too_many_saves_says_so);
}
