/* The keys that are Millipoint's own: search, completion, undo and help. */

#include "tests/frontends/common/session/game.h"

START_TEST(search_finds_earlier_matches_in_any_case_and_across_a_wrap)
{
    start(game, .columns = 20, .rows = 4);
    type(game, "prose\n count\nprose\n count\ncount\nhalf");
    press(game, PRESS_CTRL('R'));
    type(game, "FOX J");
    assert_picture(game, ">prose\nThe quick brown fox\njumps over the lazy\n Search: FOX J");
    const int offset = screen_view_offset(session_screen(game->session));
    press(game, PRESS_CTRL('R'));
    ck_assert_int_gt(screen_view_offset(session_screen(game->session)), offset);
    press(game, PRESS_CTRL('R'));
    assert_shows(game, "The quick brown fox\njumps over the lazy\n Not found: FOX J");
    press(game, PRESS_ESCAPE);
    assert_shows(game, "Count 3.\n>half");
}
END_TEST

START_TEST(tab_offers_words_seen_newest_first_and_never_the_dictionarys)
{
    start(game, 0);
    type(game, "pro\t");
    assert_picture(game, ">pro");
    type(game, "se\nquibble\nX QU\t");
    assert_shows(game, ">X QUibble");
    press(game, PRESS_SHIFT_TAB);
    assert_shows(game, ">X QUick");
    type(game, "\t la\t\n");
    assert_shows(game, "Got 'x qu lazy'");
}
END_TEST

START_TEST(a_completion_is_cut_to_the_storys_buffer)
{
    start(game, 0);
    type(game, "prose\naaaaaaaaaaaaaaaaaaaaaaaaaaa q\t\t\t\n");
    assert_shows(game, "a qu' 13.");
}
END_TEST

START_TEST(the_undo_key_works_in_a_version_3_story)
{
    start(game, .story = STORY("session/status.z3"));
    for (int i = 0; i < 150; i++)
        type(game, "wait\n");
    for (int i = 0; i < 149; i++)
        press(game, PRESS_UNDO);
    assert_shows(game, "Moves: 1\n");
    press(game, PRESS_UNDO);
    press(game, PRESS_UNDO);
    assert_shows(game, "Nothing to undo");
    type(game, "wait\n");
    assert_shows(game, "Moves: 1\n");
}
END_TEST

START_TEST(the_undo_key_goes_back_two_hundred_turns)
{
    start(game, .story = STORY("session/status.z3"));
    for (int i = 0; i < 210; i++)
        type(game, "wait\n");
    for (int i = 0; i < 200; i++)
        press(game, PRESS_UNDO);
    assert_shows(game, "Moves: 10\n");
    press(game, PRESS_UNDO);
    assert_shows(game, "Nothing to undo");
}
END_TEST

START_TEST(help_covers_the_story_and_stops_its_clock)
{
    start(game, .rows = 12);
    type(game, "clock\nwa");
    press(game, PRESS_HELP);
    assert_shows(game, "undo a turn");
    ck_assert_int_eq(session_timeout(game->session), -1);
    type(game, "   ");
    assert_shows(game, "//: send the story a slash");
    assert_shows(game, "Press a key to go on");
    type(game, " i");
    assert_picture(game, ">clock\nGo: wai");
    ck_assert_int_eq(session_timeout(game->session), 1000);
}
END_TEST

START_TEST(f1_is_help_unless_the_story_claims_it)
{
    start(game, .story = STORY("session/status.z3"));
    press(game, PRESS_F1);
    assert_shows(game, "undo a turn");
    start(game, 0);
    press(game, PRESS_F1);
    assert_shows(game, "Got '' 133.");
}
END_TEST

START_TEST(the_editor_moves_by_grapheme)
{
    start(game, 0);
    type(game, "aq\u0323\u0307z");
    press(game, PRESS_LEFT);
    press(game, PRESS_BACKSPACE);
    assert_picture(game, ">az");
}
END_TEST

void add_commands_tests(TCase *tests)
{
    tcase_add_test(tests, search_finds_earlier_matches_in_any_case_and_across_a_wrap);
    tcase_add_test(tests, the_undo_key_goes_back_two_hundred_turns);
    tcase_add_test(tests, tab_offers_words_seen_newest_first_and_never_the_dictionarys);
    tcase_add_test(tests, a_completion_is_cut_to_the_storys_buffer);
    tcase_add_test(tests, the_undo_key_works_in_a_version_3_story);
    tcase_add_test(tests, help_covers_the_story_and_stops_its_clock);
    tcase_add_test(tests, f1_is_help_unless_the_story_claims_it);
    tcase_add_test(tests, the_editor_moves_by_grapheme);
}
