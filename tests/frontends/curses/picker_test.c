/* Choosing a story: from a folder, from the recent ones, or the one played last. */
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utime.h>

#include "tests/frontends/curses/curses_rig.h"
#include "tests/support/sample_archives.h"

#define DOWN "\033OB"
#define WHEEL_DOWN "\033[<65;5;5M"
#define CLICK_ROW_4 "\033[<0;5;4M\033[<0;5;4m"
#define FIXTURE(name) SOURCE_DIR "/tests/fixtures/" name
#define ERRANDS_DATA ".local/share/millipoint/ZCODE-1-261221-F792"

enum { MARCH_2020 = 1584273600 };

static void make_folders(const char *path)
{
    char folder[256];
    for (const char *slash = path; (slash = strchr(slash + 1, '/'));) {
        snprintf(folder, sizeof folder, "%.*s", (int)(slash - path), path);
        mkdir(folder, 0700);
    }
}

static void copy(const char *from, const char *to)
{
    size_t size;
    char *bytes = slurp(from, &size);
    make_folders(to);
    spill(to, bytes, size);
    free(bytes);
}

/* The release number makes each copy of live.inf another story. */
static void add_story(const char *path, int release)
{
    size_t size;
    char *bytes = slurp(LIVE, &size);
    bytes[3] = (char)release;
    make_folders(path);
    spill(path, bytes, size);
    free(bytes);
}

#ifdef HAVE_XML
static void put_chunk(FILE *file, const char *id, size_t size, const void *data, size_t count)
{
    fputs(id, file);
    for (int shift = 24; shift >= 0; shift -= 8)
        fputc((int)(size >> shift & 0xFF), file);
    fwrite(data, 1, count, file);
    if (count % 2)
        fputc(0, file);
}

static void add_blorb(const char *path)
{
    static const char record[] =
        "<ifindex><story><bibliographic><title>Night Ferry</title><author>Ada Quill</author>"
        "<description>You have missed the last "
        "boat.</description></bibliographic></story></ifindex>";
    size_t size;
    const size_t length = sizeof record - 1;
    char *story = slurp(SCENES, &size);
    FILE *file = fopen(path, "wb");
    ck_assert_ptr_nonnull(file);
    put_chunk(file, "FORM", 4 + 24 + 8 + size + 8 + length + length % 2, "IFRS", 4);
    put_chunk(file, "RIdx", 16, "\0\0\0\1Exec\0\0\0\0\0\0\0\x24", 16);
    put_chunk(file, "ZCOD", size, story, size);
    put_chunk(file, "IFmd", length, record, length);
    fclose(file);
    free(story);
}
#endif

static void stock(void)
{
    add_story("games/part-10.z5", 10);
    add_story("games/part-2.z5", 2);
    add_story("games/old/attic.z5", 3);
    add_story("games/old/attic copy.z5", 3);
    add_story("games/.hidden.z5", 4);
    spill_text("games/notes.txt", "Not a story.");
    spill_text("games/broken.z5", "\5");
    ck_assert_int_eq(mkfifo("games/pipe.z5", 0600), 0);
    ck_assert_int_eq(symlink("..", "games/old/loop"), 0);
}

static void start(int columns, int rows, const char *first, const char *second)
{
    pty_free(pty);
    pty = pty_start(columns, rows,
                    (const char *const[]){ BUILD_DIR "/millipoint", first, second, NULL });
}

static void play_a_turn(const char *story)
{
    start(COLUMNS, ROWS, story, NULL);
    pty_await_text(pty, "0>");
    pty_type(pty, "one\r");
    pty_await_text(pty, "1>");
    pty_signal(pty, SIGTERM);
    assert_dies_of(SIGTERM);
}

START_TEST(a_folder_lists_each_story_once_and_nothing_else)
{
    stock();
    launch("games", NULL);
    pty_await_screen(pty, " Stories in games                1 of 3\n"
                          "  Title\n"
                          "> Attic Copy\n"
                          "  Part 2\n"
                          "  Part 10\n\n\n\n\n"
                          " Enter plays   Esc leaves");
    pty_await_cell(pty, 2, 2, "A reverse");
    pty_type(pty, "\033");
    assert_exits(0);
    pty_assert_restored(pty);
}
END_TEST

START_TEST(typing_filters_by_every_word_and_escape_clears)
{
    stock();
    launch("games", NULL);
    pty_await_text(pty, "1 of 3\n");
    pty_type(pty, "10 PAR");
    pty_await_text(pty, " Find: 10 PAR                    1 of 1\n  Title\n> Part 10\n\n");
    pty_await_cursor(pty, 0, 13);
    pty_type(pty, "x\r");
    pty_await_text(pty, "No story matches.");
    pty_type(pty, "\033");
    pty_await_text(pty, "1 of 3");
    pty_type(pty, "old");
    pty_await_text(pty, "No story matches.");
    pty_type(pty, "/");
    pty_await_text(pty, "1 of 1\n  Title\n> Attic");
}
END_TEST

START_TEST(leaving_a_story_returns_to_the_list_with_it_first)
{
    stock();
    start(80, ROWS, "games", NULL);
    pty_await_text(pty, "Part 10");
    pty_type(pty, END "\r");
    pty_await_text(pty, "0>");
    pty_type(pty, "one\r/quit\r");
    pty_await_text(pty, "Where you are    Last played\n> Part 10");
    pty_await_text(pty, "Hall             today");
    pty_type(pty, "\r");
    pty_await_text(pty, "[one]\n1>");
    pty_type(pty, "\003");
    assert_dies_of(SIGINT);
    pty_assert_restored(pty);
}
END_TEST

START_TEST(pages_the_wheel_and_clicks_move_and_a_resize_keeps_the_selection)
{
    for (int i = 1; i <= 40; i++) {
        char name[32];
        snprintf(name, sizeof name, "games/tale-%d.z5", i);
        add_story(name, i);
    }
    launch("games", NULL);
    pty_await_text(pty, "1 of 40\n");
    pty_type(pty, PAGE_DOWN);
    pty_await_text(pty, "Title\n> Tale 8\n");
    pty_type(pty, WHEEL_DOWN);
    pty_await_text(pty, "Title\n> Tale 11\n");
    pty_type(pty, PAGE_UP DOWN);
    pty_await_text(pty, "Title\n  Tale 4\n> Tale 5\n");
    pty_resize(pty, 1, 1);
    pty_await_screen(pty, ">");
    pty_resize(pty, 30, 8);
    pty_await_text(pty, "Title\n> Tale 5\n");
    pty_type(pty, CLICK_ROW_4);
    pty_await_text(pty, "> Tale 6\n");
    pty_type(pty, CLICK_ROW_4);
    pty_await_text(pty, "0>");
}
END_TEST

#ifdef HAVE_XML
START_TEST(the_blurb_is_beside_a_wide_list_and_below_a_narrow_one)
{
    mkdir("games", 0700);
    add_blorb("games/nf.zblorb");
    start(120, 20, "games", NULL);
    pty_await_text(pty, "You have missed the last boat.");
    pty_await_cell(pty, 1, 82, "N bold");
    pty_await_cell(pty, 4, 82, "Y");
    pty_resize(pty, 60, 20);
    pty_await_text(pty, "\n  Night Ferry, by Ada Quill\n  You have missed the last boat.\n");
    start(100, 20, "--plain", "games");
    pty_await_text(pty, "1. Night Ferry, by Ada Quill\nStory:");
    pty_type(pty, "?1\r");
    pty_await_text(pty, "You have missed the last boat.");
}
END_TEST
#endif

#ifdef HAVE_ARCHIVES
START_TEST(an_archive_of_several_stories_asks_which)
{
    mkdir("games", 0700);
    add_story("one.z5", 1);
    add_story("two.z5", 2);
    write_zip("games/both.zip", { "in/one.z5", "one.z5" }, { "in/two.z5", "two.z5" });
    launch(_i ? "games" : "games/both.zip", NULL);
    pty_await_text(pty, "1 of 2\n  Title\n> One\n  Two\n");
    pty_type(pty, DOWN "\r");
    pty_await_text(pty, "0>");
    pty_type(pty, "one\r/quit\r");
    pty_await_text(pty, "Where you are\n> Two");
    start(COLUMNS, ROWS, "--continue", NULL);
    pty_await_text(pty, "[one]\n1>");
}
END_TEST
#endif

START_TEST(a_title_is_only_text)
{
    static const char *const modes[] = { NULL, "--plain", "--list" };
    add_story("ga\033[31mmes/A\033[31m%s\tB\nC.z5", 1);
    start(100, 20, "ga\033[31mmes", modes[_i]);
    pty_await_text(pty, "A[31m%s B C");
    assert_lacks(pty_output(pty, NULL), "\033[31m");
}
END_TEST

/* The first has no path in it, and the second has one that leads nowhere. */
START_TEST(a_stored_game_shows_as_in_progress)
{
    stock();
    copy(FIXTURE("errands.z5"), "games/zed.z5");
    copy(_i ? FIXTURE("autosave-format-1-path") : FIXTURE("autosave-format-1"),
         ERRANDS_DATA "/autosave-1.last");
    utime(ERRANDS_DATA "/autosave-1.last", &(struct utimbuf){ MARCH_2020, MARCH_2020 });
    start(80, ROWS, "games", NULL);
    pty_await_text(pty, "Last played\n> Zed");
    pty_await_text(pty, "2020-03-1");
    pty_type(pty, "\r");
    pty_await_text(pty, "Count 2.");
    if (_i) {
        pty_signal(pty, SIGKILL);
        assert_dies_of(SIGKILL);
        copy(FIXTURE("autosave-format-1-path"), ERRANDS_DATA "/autosave-1.last");
        start(100, ROWS, "--continue", NULL);
        pty_await_text(pty, "/errands.z5: No such file");
    }
}
END_TEST

START_TEST(no_argument_gives_the_demo_and_then_the_recent_stories)
{
    start(80, 50, NULL, NULL);
    pty_await_text(pty, "The Title Page");
    stock();
    play_a_turn("games/part-2.z5");
    start(80, ROWS, NULL, NULL);
    pty_await_text(pty, " Recent stories");
    pty_await_text(pty, "> Part 2");
    pty_await_text(pty, "\n  Missing the Point");
    pty_await_text(pty, "1 of 2\n");
    start(80, 50, "--fresh", NULL);
    pty_await_text(pty, "The Title Page");
}
END_TEST

START_TEST(continue_plays_the_last_story_from_any_folder)
{
    start(100, ROWS, "--continue", NULL);
    pty_await_text(pty, "--continue knows of no story yet");
    assert_exits(2);
    stock();
    play_a_turn("games/part-2.z5");
    ck_assert_int_eq(chdir("games/old"), 0);
    start(COLUMNS, ROWS, "--continue", NULL);
    pty_await_text(pty, "[one]\n1>");
}
END_TEST

START_TEST(list_prints_the_games_in_progress_or_a_folder)
{
    stock();
    play_a_turn("games/part-10.z5");
    start(200, ROWS, "--list", NULL);
    assert_exits(0);
    assert_contains(pty_output(pty, NULL), "Part 10\t\tHall\t2");
    assert_contains(pty_output(pty, NULL), "/games/part-10.z5\r\n");
    assert_lacks(pty_output(pty, NULL), "Missing the Point");
    start(200, ROWS, "--list", "games");
    assert_exits(0);
    assert_contains(pty_output(pty, NULL), "part-10.z5\r\nAttic Copy\t\t\t\t/");
}
END_TEST

START_TEST(plain_mode_numbers_the_stories_and_returns_to_them)
{
    stock();
    start(120, 30, "--plain", "games");
    pty_await_text(pty, "1. Attic Copy\n2. Part 2\n3. Part 10\nStory:");
    pty_type(pty, "part\r");
    pty_await_text(pty, "Story: part\n2. Part 2\n3. Part 10\nStory:");
    pty_type(pty, "3\r");
    pty_await_text(pty, "0>");
    pty_type(pty, "/quit\r");
    pty_await_text(pty, "1. Part 10. Hall, today");
    pty_type(pty, _i ? "\003" : "q\r");
    if (_i)
        assert_dies_of(SIGINT);
    else
        assert_exits(0);
}
END_TEST

START_TEST(a_story_that_has_gone_is_reported_in_the_list)
{
    stock();
    start(120, ROWS, "games", NULL);
    pty_await_text(pty, "1 of 3\n");
    unlink("games/part-10.z5");
    pty_type(pty, END "\r");
    pty_await_text(pty, "part-10.z5: No such file");
}
END_TEST

void add_picker_tests(TCase *tests)
{
    tcase_add_test(tests, a_folder_lists_each_story_once_and_nothing_else);
    tcase_add_test(tests, typing_filters_by_every_word_and_escape_clears);
    tcase_add_test(tests, leaving_a_story_returns_to_the_list_with_it_first);
    tcase_add_test(tests, pages_the_wheel_and_clicks_move_and_a_resize_keeps_the_selection);
#ifdef HAVE_XML
    tcase_add_test(tests, the_blurb_is_beside_a_wide_list_and_below_a_narrow_one);
#endif
#ifdef HAVE_ARCHIVES
    tcase_add_loop_test(tests, an_archive_of_several_stories_asks_which, 0, 2);
#endif
    tcase_add_loop_test(tests, a_title_is_only_text, 0, 3);
    tcase_add_loop_test(tests, a_stored_game_shows_as_in_progress, 0, 2);
    tcase_add_test(tests, no_argument_gives_the_demo_and_then_the_recent_stories);
    tcase_add_test(tests, continue_plays_the_last_story_from_any_folder);
    tcase_add_test(tests, list_prints_the_games_in_progress_or_a_folder);
    tcase_add_loop_test(tests, plain_mode_numbers_the_stories_and_returns_to_them, 0, 2);
    tcase_add_test(tests, a_story_that_has_gone_is_reported_in_the_list);
}
