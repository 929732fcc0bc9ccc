#include "frontends/fb/kiosk/shelf/data_folder.h"

#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "frontends/common/base/files.h"
#include "tests/frontends/fb/kiosk/shelf/shelf_folder.h"

#define KIOSK ".local/share/millipoint/kiosk/"
#define FIXTURE SOURCE_DIR "/tests/fixtures/plays-1.csv"

static const struct shelf_story demo = { .name = "demo", .title = "Missing the Point" };
static const struct shelf_story tea = { .name = "thé.z5", .title = "=Tea, \"hot\"" };

static void put(const char *path, const char *text)
{
    assert_done(file_make_parent_folders(path, &error));
    spill_text(path, text);
}

static struct data_folder *open_store(void)
{
    capture_log();
    unsetenv("XDG_DATA_HOME");
    struct data_folder *store = data_folder_open(&error);
    assert_done(store);
    return store;
}

static const struct tm today = { .tm_year = 126, .tm_mday = 1 };

static void count_play(struct data_folder *store, const struct shelf_story *story)
{
    data_folder_count(store, story, &today, (struct play_stats){ .plays = 1 });
}

static void count_time(struct data_folder *store, const struct shelf_story *story, unsigned seconds)
{
    data_folder_count(store, story, &today, (struct play_stats){ .seconds = seconds });
}

static void assert_plays_have(const char *part)
{
    char *plays = slurp(KIOSK "plays.csv", NULL);
    assert_contains(plays, part);
    free(plays);
}

START_TEST(whatever_a_session_keeps_is_forgotten)
{
    struct data_folder *store = open_store();
    struct path data, save;
    assert_done(path_data_folder(&data, &error) && path_format(&save, &error, "%s/a/b", data.name));
    put(save.name, "a save");
    put("outside/kept", "");
    ck_assert_int_eq(symlink("../../../../../outside", KIOSK "visitor/link"), 0);

    data_folder_forget_visitor(store);
    struct stat folder;
    ck_assert(!file_exists(save.name) && file_exists("outside/kept"));
    ck_assert(stat(data_folder_visitor_folder(store), &folder) == 0 &&
              (folder.st_mode & 0777) == 0700);
    data_folder_close(store);
    ck_assert_ptr_null(getenv("XDG_DATA_HOME"));
}
END_TEST

START_TEST(what_a_power_cut_left_is_cleared)
{
    put(KIOSK "visitor/save", "a save");
    put(KIOSK "plays.csv.77.tmp", "file,ti");
    put(KIOSK "panel.ini.78.tmp", "vol");
    struct data_folder *store = open_store();
    ck_assert(!file_exists(KIOSK "visitor/save") && !file_exists(KIOSK "plays.csv.77.tmp"));
    ck_assert(!file_exists(KIOSK "panel.ini.78.tmp"));
    data_folder_close(store);
}
END_TEST

START_TEST(a_count_that_the_first_release_kept_for_a_name_with_an_emoji_goes_on)
{
    put(KIOSK "plays.csv", "file,title,plays,minutes\r\npig?.z5,Pig?,7,0\r\n");
    struct data_folder *store = open_store();
    count_play(store, &(struct shelf_story){ .name = "pig🐷.z5", .title = "Pig" });
    assert_plays_have("\"pig🐷.z5\",\"Pig\",8,");
    data_folder_close(store);
}
END_TEST

START_TEST(plays_are_written_as_the_fixture_has_them)
{
    struct data_folder *store = open_store();
    count_play(store, &demo);
    count_play(store, &tea);
    count_play(store, &demo);
    for (int i = 0; i < 7; i++)
        count_time(store, &demo, 13);
    char *fixture = slurp(FIXTURE, NULL);
    assert_plays_have(fixture);
    free(fixture);
    data_folder_close(store);
}
END_TEST

START_TEST(an_old_count_is_carried_on)
{
    char *fixture = slurp(FIXTURE, NULL);
    put(KIOSK "plays.csv", _i ? "File;Title;Plays;Minutes\ndemo;Old;2;1,52\n" : fixture);
    free(fixture);
    struct data_folder *store = open_store();
    count_time(store, &demo, 29);
    assert_plays_have("\"Missing the Point\",2,2.00\r\n");
    data_folder_close(store);
}
END_TEST

START_TEST(marks_between_thousands_lose_nothing)
{
    static const char *const numbers[] = { "1,200;1,200.25", "1.200;1.200,25",
                                           "1 200;1\u00A0200,25", "1200;1200.2500" };
    char text[100];
    snprintf(text, sizeof text, "file;title;plays;minutes\ndemo;Old;%s\n", numbers[_i]);
    put(KIOSK "plays.csv", text);
    struct data_folder *store = open_store();
    count_play(store, &demo);
    assert_plays_have(",1201,1200.25\r\n");
    data_folder_close(store);
}
END_TEST

START_TEST(a_file_that_is_no_count_is_set_aside)
{
    put(KIOSK "plays.csv", "something else");
    struct data_folder *store = open_store();
    count_play(store, &demo);
    assert_plays_have(",1,0.00");
    assert_contains(logged(), "plays.csv.old");
    ck_assert(file_exists(KIOSK "plays.csv.old"));
    data_folder_close(store);
}
END_TEST

void add_store_tests(TCase *tests)
{
    tcase_add_test(tests, whatever_a_session_keeps_is_forgotten);
    tcase_add_test(tests, what_a_power_cut_left_is_cleared);
    tcase_add_test(tests, a_count_that_the_first_release_kept_for_a_name_with_an_emoji_goes_on);
    tcase_add_test(tests, plays_are_written_as_the_fixture_has_them);
    tcase_add_loop_test(tests, an_old_count_is_carried_on, 0, 2);
    tcase_add_loop_test(tests, marks_between_thousands_lose_nothing, 0, 4);
    tcase_add_test(tests, a_file_that_is_no_count_is_set_aside);
}
