/* Autosave, and the history that is kept with it. */
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/frontends/common/session/game.h"

#define play(game, ...) start(game, .keeps_place = true, __VA_ARGS__)
#define LAST in_story_folder(game, "autosave-1.last")
#define BEFORE in_story_folder(game, "autosave-1.before")

static void spoil(const char *path)
{
    size_t size;
    char *bytes = slurp(path, &size);
    bytes[size / 2] ^= 1;
    spill(path, bytes, size);
    free(bytes);
}

static ino_t identity(const char *path)
{
    struct stat status;
    ck_assert_int_eq(stat(path, &status), 0);
    return status.st_ino;
}

START_TEST(the_screen_scrollback_and_half_typed_line_come_back)
{
    play(game, .rows = 5);
    type(game, "top\ncount\ncount\nprose\ncou");
    char *before = strdup(picture(game));
    press(game, PRESS_PAGE_UP);
    char *further_back = strdup(picture(game));

    play(game, .rows = 5);
    assert_picture(game, before);
    press(game, PRESS_PAGE_UP);
    assert_picture(game, further_back);
    type(game, "nt\n");
    assert_shows(game, "Count 3.");
    free(before);
    free(further_back);
}
END_TEST

START_TEST(fresh_starts_over_and_a_command_file_leaves_the_place_alone)
{
    play(game, .rows = 20);
    type(game, "count\n");
    spill_text("commands", "prose\n");
    play(game, .options.commands = "commands");
    assert_lacks(picture(game), "Count");
    play(game, .rows = 20);
    assert_picture(game, ">count\nCount 1.\n>");
    play(game, .options.fresh = true);
    assert_picture(game, ">");
}
END_TEST

START_TEST(quitting_keeps_the_place)
{
    play(game, .rows = 20);
    type(game, "count\nQUIT\n");
    ck_assert_int_eq(game->state, SESSION_ENDED);
    play(game, .rows = 20);
    assert_picture(game, ">count\nCount 1.\n>");
}
END_TEST

START_TEST(a_damaged_autosave_falls_back_and_says_so)
{
    play(game, .columns = 110);
    type(game, "count\ncount\n");
    spoil(LAST);
    play(game, .columns = 110);
    assert_shows(game, "autosave-1.last:");
    assert_shows(game, "Going on from the turn before.");
    type(game, " ");
    assert_picture(game, ">count\nCount 1.\n>");
    ck_assert(exists(in_story_folder(game, "autosave-1.last.bad")));

    spill_text(BEFORE, "");
    play(game, .columns = 110);
    assert_shows(game, "Starting from the beginning.");
    type(game, " count\n");
    assert_picture(game, ">count\nCount 1.\n>");
}
END_TEST

START_TEST(an_autosave_that_leads_straight_to_a_fault_falls_back_once)
{
    play(game, .columns = 110);
    type(game, "count\ncount\n");
    play(game, .columns = 110);
    type(game, "crash\n");
    assert_shows(game, "division by zero");
    type(game, " ");
    assert_picture(game, ">count\nCount 1.\n>");
    type(game, "crash\n");
    ck_assert_int_eq(game->state, SESSION_FAULTED);
    play(game, .columns = 110);
    assert_picture(game, ">count\nCount 1.\n>");
}
END_TEST

START_TEST(a_full_disk_is_mentioned_once_and_costs_nothing_kept)
{
    struct rlimit usual;
    play(game, .columns = 110);
    type(game, "count\n");
    signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &usual);
    const ino_t kept = identity(LAST);

    /* Check itself writes to a file, so no assertion may come while the limit is low. */
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){ 100, usual.rlim_max });
    for (const char *key = "count\r count\r"; *key; key++) {
        session_press(game->session, (uint32_t)*key);
        session_run(game->session);
        session_keep_place(game->session);
        session_wait_for_place(game->session);
    }
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_shows(game, ">count\nCount 3.\n>");
    ck_assert_uint_eq(identity(LAST), kept);
    play(game, .columns = 110);
    assert_shows(game, "Count 3.");
}
END_TEST

START_TEST(two_copies_keep_their_own_places)
{
    struct game other = { 0 };
    play(game, .rows = 20);
    type(game, "count\n");
    play(&other, .rows = 20);
    type(&other, "prose\n");
    type(game, "count\n");
    assert_shows(&other, "Count 1.\n>prose");
    close_game(&other);

    play(&other, .rows = 20);
    assert_shows(&other, "lazy dog.\n>");
    play(game, .rows = 20);
    assert_picture(game, ">count\nCount 1.\n>count\nCount 2.\n>");
    close_game(&other);
}
END_TEST

START_TEST(a_real_time_story_is_kept_twice_a_minute)
{
    play(game, .story = STORY("session/ticker.z5"));
    int writes = 0;
    ino_t last = identity(LAST);
    for (int tenths = 0; tenths < 650; tenths++) {
        pass_time(game, 100);
        type(game, "x");
        writes += identity(LAST) != last;
        last = identity(LAST);
    }
    ck_assert_int_eq(writes, 2);
}
END_TEST

START_TEST(nothing_is_written_when_nothing_has_changed)
{
    play(game, .rows = 20);
    type(game, "count\n");
    const ino_t kept = identity(LAST);
    play(game, .rows = 20);
    press(game, PRESS_PAGE_UP);
    play(game, .rows = 20);
    ck_assert_uint_eq(identity(LAST), kept);
}
END_TEST

START_TEST(history_outlasts_a_fresh_start_and_stays_short)
{
    play(game, .rows = 20);
    FILE *file = fopen(in_story_folder(game, "history.txt"), "w");
    for (int i = 0; i < 1000; i++)
        fprintf(file, "old %d\n", i);
    fclose(file);
    type(game, "café\n");
    play(game, .options.fresh = true);
    press(game, PRESS_UP);
    assert_picture(game, ">café");
    press(game, PRESS_CTRL('P'));
    assert_picture(game, ">old 999");
    char *history = slurp(in_story_folder(game, "history.txt"), NULL);
    ck_assert_int_eq(strncmp(history, "old 801\n", 8), 0);
    free(history);
}
END_TEST

/* Players have these files, so this one must open for ever. Never make it again. */
START_TEST(an_autosave_of_format_1_still_opens)
{
    size_t size;
    char *fixture = slurp(SOURCE_DIR "/tests/fixtures/autosave-format-1", &size);
    start(game, .story = SOURCE_DIR "/tests/fixtures/errands.z5", .keeps_place = true);
    spill(LAST, fixture, size);
    free(fixture);
    play(game, .story = SOURCE_DIR "/tests/fixtures/errands.z5", .columns = 40, .rows = 6);
    assert_picture(game, "Titlents\nScore 0café, Ж\n>prose\n"
                         "The quick brown fox jumps over the lazy\ndog.\n>cou");
    press(game, PRESS_PAGE_UP);
    assert_shows(game, "Count 2.");
    type(game, "nt\n");
    assert_shows(game, "Count 3.");
}
END_TEST

START_TEST(a_folder_that_was_unusable_at_the_start_is_tried_again)
{
    spill_text(".local", "in the way");
    play(game, .rows = 20);
    assert_shows(game, "Your place is not being kept.");
    ck_assert_int_eq(unlink(".local"), 0);
    type(game, " count\n");
    play(game, .rows = 20);
    assert_shows(game, "Count 1.");
}
END_TEST

/* It is removed either before a turn or just before leaving. */
START_TEST(a_data_folder_that_goes_is_made_again)
{
    play(game, .rows = 20);
    type(game, "count\n");
    ck_assert_int_eq(rename(".local", "gone"), 0);
    if (_i)
        type(game, "prose\ncount\n");
    assert_lacks(picture(game), "not being kept");

    play(game, .rows = 20);
    assert_shows(game, _i ? "Count 2." : "Count 1.");
    press(game, PRESS_UP);
    assert_shows(game, _i ? "Count 2.\n>count" : "Count 1.\n>");
}
END_TEST

/* A pipe with no reader stands in for a disk that takes for ever: opening it blocks the writer. */
START_TEST(play_goes_on_while_a_write_is_stuck_and_only_the_newest_turn_follows_it)
{
    play(game, .rows = 20);
    char *next = strdup(in_story_folder(game, "autosave-1.next"));
    ck_assert_int_eq(mkfifo(next, 0600), 0);
    for (const char *key = "count\rcount\rcount\rcount\r"; *key; key++) {
        session_press(game->session, (uint32_t)*key);
        session_run(game->session);
        session_keep_place(game->session);
    }
    assert_shows(game, "Count 4.\n>");
    ck_assert_int_gt(session_background_timeout(game->session), 0);

    const int reader = open(next, O_RDONLY);
    size_t total = 0;
    for (ssize_t count; (count = read(reader, (char[512]){ 0 }, 512)) > 0;)
        total += (size_t)count;
    close(reader);
    free(next);
    ck_assert_uint_gt(total, 0);

    /* The pipe has been renamed as if it were that write's file. At most one write has followed. */
    session_wait_for_place(game->session);
    struct stat before, last;
    ck_assert(stat(BEFORE, &before) == 0 && stat(LAST, &last) == 0);
    ck_assert(S_ISFIFO(before.st_mode) != S_ISFIFO(last.st_mode));
    ck_assert_int_eq(session_background_timeout(game->session), -1);
    type(game, "c");
    play(game, .rows = 20);
    assert_shows(game, "Count 4.\n>c");
}
END_TEST

START_TEST(the_place_before_a_fresh_start_can_be_had_back)
{
    play(game, .rows = 20);
    type(game, "count\n");
    play(game, .options.fresh = true);
    type(game, "prose\nprose\n");
    char *old = strdup(in_story_folder(game, "autosave-1.old"));
    ck_assert_int_eq(rename(old, LAST), 0);
    free(old);
    play(game, .rows = 20);
    assert_picture(game, ">count\nCount 1.\n>");
}
END_TEST

START_TEST(after_any_other_ending_the_player_chooses)
{
    play(game, .columns = 70);
    type(game, "count\nbye\n ");
    play(game, .columns = 70);
    play(game, .columns = 70); /* Leaving at the question decides nothing. */
    assert_picture(game, "Last time, the story ended. Go back to just before that? (y/n)");
    type(game, _i ? "y\n" : "n\n");
    const char *outcome = _i ? ">count\nCount 1.\n>" : ">";
    assert_picture(game, outcome);
    play(game, .columns = 70);
    assert_picture(game, outcome);
}
END_TEST

void add_place_tests(TCase *tests)
{
    tcase_add_test(tests, an_autosave_of_format_1_still_opens);
    tcase_add_test(tests, the_screen_scrollback_and_half_typed_line_come_back);
    tcase_add_test(tests, fresh_starts_over_and_a_command_file_leaves_the_place_alone);
    tcase_add_test(tests, quitting_keeps_the_place);
    tcase_add_test(tests, a_damaged_autosave_falls_back_and_says_so);
    tcase_add_test(tests, an_autosave_that_leads_straight_to_a_fault_falls_back_once);
    tcase_add_test(tests, a_full_disk_is_mentioned_once_and_costs_nothing_kept);
    tcase_add_test(tests, two_copies_keep_their_own_places);
    tcase_add_test(tests, a_real_time_story_is_kept_twice_a_minute);
    tcase_add_test(tests, nothing_is_written_when_nothing_has_changed);
    tcase_add_test(tests, history_outlasts_a_fresh_start_and_stays_short);
    tcase_add_test(tests, a_folder_that_was_unusable_at_the_start_is_tried_again);
    tcase_add_loop_test(tests, a_data_folder_that_goes_is_made_again, 0, 2);
    tcase_add_test(tests, play_goes_on_while_a_write_is_stuck_and_only_the_newest_turn_follows_it);
    tcase_add_test(tests, the_place_before_a_fresh_start_can_be_had_back);
    tcase_add_loop_test(tests, after_any_other_ending_the_player_chooses, 0, 2);
}
