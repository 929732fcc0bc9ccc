/* The commands that start with a slash, and the undo history behind two of them. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "fonts/cell_metrics.h"
#include "tests/frontends/common/session/game.h"

#define OLDTIMER STORY("session/oldtimer.z3")
#define play(...) start(game, .keeps_place = true, __VA_ARGS__)

static void repeat(const char *keys, int times)
{
    for (int i = 0; i < times; i++)
        type(game, keys);
}

/* The screen, and each page of the scrollback. Free it. */
static char *whole_picture(void)
{
    char *all = calloc(1, 1 << 16);
    for (int page = 0; page < 20; page++) {
        strncat(all, picture(game), 2000);
        press(game, PRESS_PAGE_UP);
    }
    press(game, PRESS_END);
    return all;
}

START_TEST(redo_brings_back_each_screen_with_its_scrollback)
{
    char *pictures[8];
    start(game, .rows = 6);
    for (size_t i = 0; i < COUNT(pictures); i++) {
        type(game, i % 2 ? "prose\n" : "count\n");
        pictures[i] = whole_picture();
    }
    repeat("/undo\n", 7);
    for (size_t i = 0; i < COUNT(pictures); i++) {
        char *again = whole_picture();
        ck_assert_str_eq(again, pictures[i]);
        free(again);
        free(pictures[i]);
        type(game, "/redo\n");
    }
    assert_shows(game, "Nothing to redo");
}
END_TEST

static void resize(int columns, int rows)
{
    session_resize(game->session, columns, rows, &cell_metrics);
    run(game);
}

static void play_turns(int count)
{
    for (int i = 0; i < count; i++) {
        type(game, i % 2 ? "prose\n" : "count\n");
        while (game->state == SESSION_MORE)
            press(game, ' ');
    }
}

/* At 60 by 6, the screen and scrollback must be those of a game that simply stopped there. */
static void assert_is_at_turn(int count)
{
    char *found = whole_picture();
    start(game, .rows = 6);
    play_turns(count);
    char *expected = whole_picture();
    ck_assert_str_eq(found, expected);
    free(found);
    free(expected);
}

START_TEST(undo_after_a_resize_neither_repeats_nor_loses_text)
{
    const int undone = 1 + _i % 4;
    start(game, .columns = _i < 4 ? 23 : 60, .rows = 6);
    play_turns(8);
    resize(37, _i < 4 ? 4 : 30);
    repeat("/undo\n", undone);
    resize(60, 6);
    assert_is_at_turn(8 - undone);
}
END_TEST

START_TEST(redo_after_a_resize_or_a_resume_neither_repeats_nor_loses_text)
{
    play(.rows = 6);
    play_turns(8);
    repeat("/undo\n", 5);
    if (_i == 0) {
        play(.rows = 6);
    } else {
        resize(23, 9);
        type(game, "/redo\n/undo\n");
        resize(60, 6);
    }
    repeat("/redo\n", 4);
    assert_is_at_turn(7);
}
END_TEST

START_TEST(a_command_is_no_answer_to_a_question)
{
    start(game, .rows = 20);
    type(game, "/save\n/undo\n");
    assert_shows(game, "/undo\nName a file, or press Escape:");
    type(game, "one\ncount\n/save one\nyell\nnorth\n");
    assert_shows(game, "(y/n) yell\nPlease answer y or n: north\nPlease answer y or n:");
    type(game, _i ? "Yes\n/restore one\ncount\n" : "no\n/restore one\ncount\n");
    ck_assert_int_eq(strstr(picture(game), "Count 2.") != NULL, _i);
}
END_TEST

START_TEST(a_remark_does_not_hide_a_more)
{
    start(game, .columns = 30, .rows = 3);
    type(game, "prose\n");
    press(game, PRESS_ALT('e'));
    assert_shows(game, "[MORE] Nothing to redo");
}
END_TEST

START_TEST(a_new_turn_ends_redo)
{
    start(game, .rows = 20);
    type(game, "count\ncount\n/undo\nprose\n/redo\n");
    assert_shows(game, "Nothing to redo");
    assert_lacks(picture(game), "Count 2.");
}
END_TEST

/* It is left with no word, by the story's QUIT, and by ours. */
START_TEST(undo_and_redo_outlast_a_resume)
{
    play(.rows = 20);
    repeat("count\n", 40);
    type(game,
         (const char *[]){ "/undo\n/undo\n", "/undo\n/undo\nquit\n", "/undo\n/undo\n/quit\n" }[_i]);
    ck_assert_int_eq(game->state == SESSION_ENDED, _i > 0);
    play(.rows = 20);
    assert_lacks(picture(game), "Count 39.");
    type(game, "/redo\n/redo\n");
    assert_shows(game, "Count 40.\n>");
    repeat("/undo\n", 39);
    assert_picture(game, ">count\nCount 1.\n>");
}
END_TEST

START_TEST(the_autosave_of_each_turn_does_not_grow_with_the_history)
{
    struct stat early, late;
    play(.story = OLDTIMER, .rows = 4);
    repeat("z\n", 20);
    ck_assert_int_eq(stat(in_story_folder(game, "autosave-1.last"), &early), 0);
    repeat("z\n", 60);
    ck_assert_int_eq(stat(in_story_folder(game, "autosave-1.last"), &late), 0);
    ck_assert_int_lt(late.st_size, 2 * early.st_size);
}
END_TEST

/* Players have these files, so this one must open for ever. Never make it again. */
START_TEST(an_autosave_with_an_undo_history_still_opens)
{
    size_t size;
    char *fixture = slurp(SOURCE_DIR "/tests/fixtures/autosave-format-1-undo", &size);
    play(.story = SOURCE_DIR "/tests/fixtures/errands.z5");
    spill(in_story_folder(game, "autosave-1.last"), fixture, size);
    free(fixture);
    play(.story = SOURCE_DIR "/tests/fixtures/errands.z5", .columns = 40, .rows = 10);
    assert_picture(game, ">count\nCount 1.\n>count\nCount 2.\n>");
    type(game, "/redo\n");
    assert_shows(game, "Count 3.\n>");
    repeat("/undo\n", 2);
    assert_picture(game, ">count\nCount 1.\n>");
}
END_TEST

START_TEST(a_key_that_changed_nothing_uses_no_undo_step)
{
    start(game, .story = STORY("session/menus.z5"));
    type(game, "p\n");
    char *first = strdup(picture(game));
    press(game, PRESS_DOWN);
    ck_assert_str_ne(picture(game), first);
    type(game, "###");
    press(game, PRESS_UNDO);
    assert_picture(game, first);
    free(first);
}
END_TEST

START_TEST(a_late_transcript_has_all_the_game_and_marks_what_was_undone)
{
    play(.story = OLDTIMER);
    type(game, "look\n");
    play(.story = OLDTIMER, .options.fresh = true);
    type(game, "x lamp\n");
    play(.story = OLDTIMER);
    type(game, "/transcript\nall\nwait\n");
    press(game, PRESS_UNDO);
    type(game, "/redo\n/transcript\ni\n");
    assert_file("all.txt", "\n>x lamp\nTurn 1 got: examine lamp.\n\n>wait\nTurn 2 got: wait.\n\n"
                           ">[Undone: wait]\n>[Redone: wait]\n>");
    assert_file(in_story_folder(game, "played-last-game.txt"), "\n>look\nTurn 1 got: look.\n\n>");
}
END_TEST

START_TEST(a_save_needs_no_help_from_the_story_and_its_restore_can_be_undone)
{
    start(game, .rows = 20, .columns = 100);
    type(game, "count\n/save\nearly\n");
    assert_shows(game, ">/save\nSave to file [errands.qzl]: early\n[Saved.");
    type(game, "count\n");
    assert_shows(game, "SAVE.]\n>count\nCount 2.");
    type(game, _i ? "restore\nearly\n" : "/restore early\n");
    assert_picture(game, ">count\nCount 1.\n>");
    type(game, "/undo\n");
    assert_shows(game, "Count 2.\n>");
}
END_TEST

START_TEST(a_question_that_is_cancelled_gives_back_the_prompt_and_the_half_typed_line)
{
    start(game, .rows = 20);
    type(game, "cou");
    press(game, PRESS_ALT('r'));
    press(game, PRESS_ESCAPE);
    type(game, "nt\n");
    assert_picture(game, ">\nRecord commands in file [errands.rec]:\n>count\nCount 1.\n>");
}
END_TEST

START_TEST(restart_can_be_undone)
{
    start(game, .rows = 20);
    type(game, "count\n/restart\ncount\n");
    assert_picture(game, ">count\nCount 1.\n>");
    type(game, "/undo\n/undo\ncount\n");
    assert_shows(game, "Count 2.");
}
END_TEST

START_TEST(notes_stay_with_the_story_even_when_edited)
{
    start(game, .story = OLDTIMER);
    type(game, "/note try the café \n");
    assert_file(in_story_folder(game, "notes.txt"), "Attic: try the café\n");
    spill_text(in_story_folder(game, "notes.txt"), "caf\xE9 \033[2J\r\nno newline");
    start(game, .story = OLDTIMER);
    type(game, "/note third\n/notes\n");
    assert_shows(game, "Notes\n\ncafé [2J\nno newline\nAttic: third\n");
}
END_TEST

START_TEST(notes_past_the_limit_are_refused_and_left_whole)
{
    static char many[101 * 1024];
    for (size_t i = 0; i + 1 < sizeof many; i++)
        many[i] = i % 50 == 49 ? '\n' : 'n';
    start(game, .story = OLDTIMER, .columns = 300);
    type(game, "/note first\n");
    spill_text(in_story_folder(game, "notes.txt"), many);
    type(game, "/note more\n");
    assert_shows(game, "notes.txt: the notes are limited to 100 KB. The note was not kept.");
    assert_file(in_story_folder(game, "notes.txt"), many);
}
END_TEST

START_TEST(where_files_are_forbidden_nothing_is_written)
{
    play(.story = OLDTIMER, .options.files = FILES_NONE);
    type(game, "look\n/note one\n/save two\n");
    assert_shows(game, "No /save.");
    close_game(game);
    ck_assert(!exists(".local"));
}
END_TEST

static const char *const replies[][2] = {
    { "/udno\n", "No /udno. Try /undo or /help" },
    { "/NOT\n", "No /NOT. Try /note, /notes or /help" },
    { "/xyzzy now\n", ">/xyzzy now\n[No /xyzzy. Try /help]\n>" },
    { "  /redo\n", "[Nothing to redo]" },
    { "/stat\t\n", "Attic, Score: 0, Moves: 0" },
    { "/find zebra\n", "Not found: zebra" },
    { "/help\n", "/record [FILE]: record your commands; again to stop (Alt-R)" },
};

START_TEST(none_reaches_the_story)
{
    start(game, .story = OLDTIMER, .columns = 80, .rows = 40);
    type(game, replies[_i][0]);
    assert_shows(game, replies[_i][1]);
    press(game, PRESS_ESCAPE);
    type(game, "look\n");
    assert_shows(game, ">look\nTurn 1 got: look.");
}
END_TEST

void add_typed_command_tests(TCase *tests)
{
    tcase_add_test(tests, redo_brings_back_each_screen_with_its_scrollback);
    tcase_add_loop_test(tests, undo_after_a_resize_neither_repeats_nor_loses_text, 0, 8);
    tcase_add_loop_test(tests, redo_after_a_resize_or_a_resume_neither_repeats_nor_loses_text, 0,
                        2);
    tcase_add_loop_test(tests, a_command_is_no_answer_to_a_question, 0, 2);
    tcase_add_test(tests, a_remark_does_not_hide_a_more);
    tcase_add_test(tests, a_new_turn_ends_redo);
    tcase_add_loop_test(tests, undo_and_redo_outlast_a_resume, 0, 3);
    tcase_add_test(tests, the_autosave_of_each_turn_does_not_grow_with_the_history);
    tcase_add_test(tests, an_autosave_with_an_undo_history_still_opens);
    tcase_add_test(tests, a_key_that_changed_nothing_uses_no_undo_step);
    tcase_add_test(tests, a_late_transcript_has_all_the_game_and_marks_what_was_undone);
    tcase_add_loop_test(tests, a_save_needs_no_help_from_the_story_and_its_restore_can_be_undone, 0,
                        2);
    tcase_add_test(tests,
                   a_question_that_is_cancelled_gives_back_the_prompt_and_the_half_typed_line);
    tcase_add_test(tests, restart_can_be_undone);
    tcase_add_test(tests, where_files_are_forbidden_nothing_is_written);
    tcase_add_test(tests, notes_stay_with_the_story_even_when_edited);
    tcase_add_test(tests, notes_past_the_limit_are_refused_and_left_whole);
    tcase_add_loop_test(tests, none_reaches_the_story, 0, COUNT(replies));
}
