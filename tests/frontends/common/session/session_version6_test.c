/* Version 6 from the opcodes to the picture, in its text-only form. */
#include <stdlib.h>
#include <string.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/session/story_quirks.h"
#include "tests/frontends/common/session/game.h"
#include "zmachine/story/header_fields.h"

#define PANES STORY("session/panes.z6")
#define play(...) start(game, .story = PANES, __VA_ARGS__)

static const char *const replies[][2] = {
    { "header\n", "Screen 60x20, font 1x1, pictures 0." },
    { "stacks\n", "Full at 4, top 3, then 1, spare 3, own 7." },
    { "window\n", "2 21 3 8 2 3 1 2 0 5 0 521 1 257 2 0" },
    { "measure\n", "Width 8." },
    { "form\n",
      "The quick\nbrown fox\njumps over\nthe lazy\ndog, and\nthen does it\nagain.\nFirst 9." },
    { "colours\n", "Pair 1539, true 4660 on -4." },
    { "absent\n", "Neither." },
    { "throw\n", "Thrown 3." },
};

START_TEST(an_opcode_gives_what_the_standard_says)
{
    play(.colour = true, .options.strict = true);
    type(game, replies[_i][0]);
    assert_shows(game, replies[_i][1]);
}
END_TEST

START_TEST(a_newline_routine_moves_the_margin_within_one_string)
{
    play(.columns = 30);
    type(game, "margin\n");
    assert_picture(game, ">margin\n"
                         "          The quick brown fox\n"
                         "          jumps over the lazy\n"
                         "dog, and then does it again.\n"
                         ">");
}
END_TEST

START_TEST(the_line_count_brings_more_unless_it_is_minus_999)
{
    play(.rows = 5);
    type(game, "lines\n");
    assert_picture(game, "1\n2\n3\n4\n[MORE]");
    type(game, " ");
    assert_picture(game, "3\n4\n5\n6\n>");
    type(game, "flood\n");
    ck_assert_int_eq(game->state, SESSION_WANTS_LINE);
}
END_TEST

START_TEST(a_function_key_ends_a_line)
{
    play(.rows = 5);
    press(game, PRESS_F1);
    assert_picture(game, ">\nF1.\n>");
}
END_TEST

START_TEST(only_a_click_in_the_mouse_window_counts)
{
    play(.rows = 5);
    type(game, "confine\n");
    ck_assert(!click(game, 1, 19));
    ck_assert(!click(game, 4, 20));
    ck_assert(click(game, 3, 27));
    assert_shows(game, "Click 4 28.");
}
END_TEST

START_TEST(a_blank_screen_says_that_it_is_waiting)
{
    play(.rows = 5);
    type(game, "blank\n");
    assert_picture(game, "[Press any key]");
    type(game, " ");
    assert_picture(game, ">");
}
END_TEST

START_TEST(a_resize_reflows_the_prose_and_asks_for_a_redraw)
{
    play(.rows = 9);
    type(game, "status\nredraw\nprose\nre");
    session_resize(game->session, 30, 9, &cell_metrics);
    type(game, "draw\n");
    assert_picture(game, "Attic\nRedraw 0.\n>prose\nThe quick brown fox jumps over\n"
                         "the lazy dog, and then does it\nagain.\n>redraw\nRedraw 4.\n>");
    type(game, "header\n");
    assert_shows(game, "Screen 30x9,");
}
END_TEST

START_TEST(a_reply_outlasts_the_redraw_that_follows_a_resize)
{
    play(.rows = 5);
    type(game, "refresh\n");
    assert_picture(game, "Attic\n>");
    session_resize(game->session, 30, 4, &cell_metrics);
    type(game, "refresh\n");
    assert_picture(game, "Attic\n>refresh\nDone.\n>");
    session_resize(game->session, 40, 4, &cell_metrics);
    assert_picture(game, "Attic\n>refresh\nDone.\n>");
}
END_TEST

START_TEST(prose_that_has_scrolled_away_can_be_looked_back_at)
{
    play(.rows = 5);
    type(game, "status\ncount\ncount\ncount\ncount\n");
    const char *now = "Attic\nCount 3.\n>count\nCount 4.\n>";
    assert_picture(game, now);
    press(game, PRESS_PAGE_UP);
    press(game, PRESS_PAGE_UP);
    assert_shows(game, "Count 1.");
    press(game, PRESS_PAGE_DOWN);
    press(game, PRESS_PAGE_DOWN);
    assert_picture(game, now);
}
END_TEST

START_TEST(undo_brings_back_the_windows)
{
    play(.rows = 5);
    type(game, "count\nstatus\n");
    assert_picture(game, "Attic\n>");
    ck_assert(session_undo(game->session));
    run(game);
    assert_picture(game, ">count\nCount 1.\n>");
    type(game, "count\n");
    assert_picture(game, ">count\nCount 1.\n>count\nCount 2.\n>");
}
END_TEST

START_TEST(a_save_has_the_main_routine_for_its_first_frame)
{
    play(.unattended = true);
    type(game, "count\nsave\ngame\ncount\nrestore\ngame\ncount\n");
    assert_shows(game, "Save 2.\n>count\nCount 2.");
}
END_TEST

START_TEST(a_table_that_is_being_formatted_is_kept_in_an_autosave)
{
    play(.keeps_place = true);
    type(game, "open\n");
    play(.keeps_place = true);
    type(game, " ");
    assert_shows(game, "one\ntwo\n>");
}
END_TEST

START_TEST(an_autosave_of_version_6_still_opens)
{
    static const struct game_setup setup = { .story = SOURCE_DIR "/tests/fixtures/panes.z6",
                                             .columns = 30,
                                             .rows = 7,
                                             .keeps_place = true };
    size_t size;
    char *fixture = slurp(SOURCE_DIR "/tests/fixtures/autosave-format-1-v6", &size);
    start_game(game, &setup);
    spill(in_story_folder(game, "autosave-1.last"), fixture, size);
    free(fixture);
    start_game(game, &setup);
    assert_picture(game, "Attic\nCount 1.\n>margin\n          The quick brown fox\n"
                         "          jumps over the lazy\ndog, and then does it again.\n>cou");
    type(game, "nt\n");
    assert_shows(game, "Count 2.");
}
END_TEST

/* Plays the story as if it were another release. */
static void play_as(uint16_t release, const char *serial)
{
    size_t size;
    char *story = slurp(PANES, &size);
    story[2] = (char)(release >> 8);
    story[3] = (char)release;
    memcpy(story + ZM_HEADER_SERIAL, serial, ZM_SERIAL_LENGTH);
    spill("other.z6", story, size);
    free(story);
    start(game, .story = "other.z6");
}

START_TEST(only_a_known_release_is_given_stand_ins)
{
    play_as(393, "890714");
    type(game, "absent\npegs\n");
    assert_picture(game, ">absent\nOne.\n>pegs\nAfter.\n>\n\n          [1]\n         [=2=]");
    play_as(393, "890715");
    type(game, "absent\npegs\n");
    assert_picture(
        game,
        ">absent\nNeither.\n>pegs\nfter.\n>\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n[Picture not shown]");
}
END_TEST

START_TEST(a_stand_in_is_measured_in_the_screens_font)
{
    const struct v6_size size = { 640, 400, 8, 16 };
    const struct zm_story zork_zero = { .release = 393, .serial = "890714" };
    const struct zm_story shogun = { .release = 322, .serial = "890706" };
    int height, width;
    ck_assert(story_quirks_picture_size(&zork_zero, 380, size, &height, &width));
    ck_assert_int_eq(height, 352);
    ck_assert_int_eq(width, 608);
    ck_assert(story_quirks_picture_size(&shogun, 45, size, &height, &width));
    ck_assert_int_eq(height, 16);
    ck_assert(!story_quirks_picture_size(&shogun, 46, size, &height, &width));
}
END_TEST

START_TEST(a_redraw_that_erases_only_the_prose_keeps_the_reply_and_leaves_nothing_stale)
{
    play(.columns = 40, .rows = 4);
    type(game, "status\ncorner\n");
    assert_shows(game, "Far");
    session_resize(game->session, 30, 4, &cell_metrics);
    type(game, "wipe\n");
    assert_picture(game, "Attic\n>wipe\nDone.\n>");
    session_resize(game->session, 40, 4, &cell_metrics);
    assert_picture(game, "Attic\n>wipe\nDone.\n>");
}
END_TEST

void add_version6_tests(TCase *tests)
{
    tcase_add_loop_test(tests, an_opcode_gives_what_the_standard_says, 0, COUNT(replies));
    tcase_add_test(tests, a_newline_routine_moves_the_margin_within_one_string);
    tcase_add_test(tests, the_line_count_brings_more_unless_it_is_minus_999);
    tcase_add_test(tests, a_function_key_ends_a_line);
    tcase_add_test(tests, only_a_click_in_the_mouse_window_counts);
    tcase_add_test(tests, a_blank_screen_says_that_it_is_waiting);
    tcase_add_test(tests, a_resize_reflows_the_prose_and_asks_for_a_redraw);
    tcase_add_test(tests, a_reply_outlasts_the_redraw_that_follows_a_resize);
    tcase_add_test(tests, prose_that_has_scrolled_away_can_be_looked_back_at);
    tcase_add_test(tests, undo_brings_back_the_windows);
    tcase_add_test(tests, a_save_has_the_main_routine_for_its_first_frame);
    tcase_add_test(tests, a_table_that_is_being_formatted_is_kept_in_an_autosave);
    tcase_add_test(tests, an_autosave_of_version_6_still_opens);
    tcase_add_test(tests, only_a_known_release_is_given_stand_ins);
    tcase_add_test(tests, a_stand_in_is_measured_in_the_screens_font);
    tcase_add_test(tests,
                   a_redraw_that_erases_only_the_prose_keeps_the_reply_and_leaves_nothing_stale);
}
