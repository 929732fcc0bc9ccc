/* What a story can ask of a read: preloaded text, terminators, single keys, timers and clicks. */
#include "tests/frontends/common/session/game.h"

START_TEST(preloaded_text_shows_once_and_can_be_edited)
{
    start(game, 0);
    type(game, "preload\n");
    assert_picture(game, ">preload\nName: tom");
    type(game, "\bby\n");
    assert_picture(game, ">preload\nName: toby\nGot 'toby' 13.\n>");
}
END_TEST

START_TEST(a_terminator_ends_the_line)
{
    start(game, 0);
    type(game, "half");
    press(game, PRESS_F12);
    assert_picture(game, ">half");
    press(game, PRESS_F1);
    assert_picture(game, ">half\nGot 'half' 133.\n>");
}
END_TEST

START_TEST(a_line_offered_again_goes_on_where_it_was)
{
    start(game, 0);
    type(game, "again\nac");
    press(game, PRESS_LEFT);
    press(game, PRESS_F1);
    type(game, "b\n");
    assert_picture(game, ">again\nGo: abc\nGot 'abc' 13.\n>");
}
END_TEST

START_TEST(typing_follows_what_a_command_file_left_in_the_line)
{
    spill_text("commands", "again\nab[133]\n");
    start(game, .options.commands = "commands");
    type(game, "c\n");
    assert_shows(game, "Got 'abc' 13.");
}
END_TEST

static const struct {
    uint32_t key;
    const char *report;
} keys[] = {
    { 'A', "Key 65." },          { u'ä', "Key 155." },          { PRESS_ENTER, "Key 13." },
    { PRESS_ESCAPE, "Key 27." }, { PRESS_BACKSPACE, "Key 8." }, { PRESS_DELETE, "Key 8." },
    { PRESS_UP, "Key 129." },    { PRESS_RIGHT, "Key 132." },   { PRESS_F12, "Key 144." },
};

START_TEST(a_key_read_gives_zscii_and_passes_over_other_keys)
{
    start(game, 0);
    type(game, "key\nЖ");
    press(game, PRESS_HOME);
    press(game, PRESS_CTRL('A'));
    ck_assert_int_eq(game->state, SESSION_WANTS_KEY);
    press(game, keys[_i].key);
    assert_shows(game, keys[_i].report);
}
END_TEST

START_TEST(a_timer_counts_down_through_typing)
{
    start(game, 0);
    ck_assert_int_eq(session_timeout(game->session), -1);
    pass_time(game, 5000);
    type(game, "clock\n");
    ck_assert_int_eq(session_timeout(game->session), 1000);
    pass_time(game, 999);
    type(game, "a");
    ck_assert_int_eq(session_timeout(game->session), 1);
    pass_time(game, 1);
    ck_assert_int_eq(session_timeout(game->session), 1000);
    type(game, "\n");
    ck_assert_int_eq(session_timeout(game->session), -1);
}
END_TEST

START_TEST(the_line_outlasts_a_timer_that_prints)
{
    start(game, 0);
    type(game, "clock\nAc");
    press(game, PRESS_LEFT);
    pass_time(game, 1000);
    assert_picture(game, ">clock\nGo: Ac");
    pass_time(game, 1000);
    type(game, "b\n");
    assert_picture(game, ">clock\nGo: Tick.\nGo: Abc\nGot 'abc' 13.\n>");
}
END_TEST

START_TEST(a_timer_can_abandon_a_line_or_a_key)
{
    start(game, 0);
    type(game, _i ? "wait\n" : "clock\nslow");
    for (int i = 0; i < 3; i++)
        pass_time(game, session_timeout(game->session));
    assert_shows(game, _i ? "Key 0.\n>" : "Got '' 0.\n>");
    assert_lacks(picture(game), "slow");
}
END_TEST

START_TEST(a_story_with_a_mouse_learns_where_it_was_clicked)
{
    start(game, 0);
    type(game, "mouse\nkey\n");
    ck_assert(click(game, 2, 9));
    type(game, "where\nhalf");
    ck_assert(click(game, 0, 0));
    type(game, "where\n");
    assert_shows(game, "Key 254.\n>where\nAt 10,3.\n>half\nGot 'half' 254.\n>where\nAt 1,1.");
}
END_TEST

START_TEST(a_story_without_a_mouse_gets_no_clicks)
{
    start(game, 0);
    type(game, "ke");
    ck_assert(!click(game, 1, 1));
    type(game, "y\n");
    ck_assert(click(game, 1, 1));
    assert_picture(game, ">key\nKey 32.\n>");
}
END_TEST

START_TEST(a_file_question_ignores_terminators_and_clicks)
{
    start(game, 0);
    type(game, "mouse\nsave\na");
    press(game, PRESS_F1);
    ck_assert(!click(game, 1, 1));
    type(game, "b\n");
    ck_assert(exists(in_story_folder(game, "ab.qzl")));
}
END_TEST

START_TEST(two_sessions_share_nothing)
{
    struct game *other = &(struct game){ 0 };
    start(game, 0);
    start(other, .columns = 30);
    type(game, "count\nbeep\nclock\nab");
    type(other, "size\ncou");
    type(game, "\n");
    type(other, "nt\n");
    press(game, PRESS_UP);
    assert_shows(game, "Got 'ab' 13.\n>ab");
    assert_picture(other, ">size\nSize 30x20.\n>count\nCount 1.\n>");
    ck_assert(game->bleeps == 1 && other->bleeps == 0);

    type(other, "crash\n");
    ck_assert_int_eq(other->state, SESSION_FAULTED);
    close_game(other);
    type(game, "\b\bcount\n");
    assert_shows(game, "Count 2.");
}
END_TEST

START_TEST(a_key_read_gives_the_keypads_codes)
{
    start(game, .story = STORY("session/keypad.z5"));
    for (int digit = 0; digit <= 9; digit++) {
        session_press_keypad(game->session, digit, (uint32_t)('0' + digit));
        run(game);
    }
    assert_picture(game, "<145><146><147><148><149><150><151><152><153><154>");
}
END_TEST

START_TEST(the_keypad_types_digits_where_its_codes_are_not_wanted)
{
    start(game, .story = STORY("session/compass.z5"));
    for (const char *key = "38182"; *key; key++) {
        session_press_keypad(game->session, *key - '0', (uint32_t)*key);
        run(game);
    }
    type(game, "\n");
    assert_picture(game, "Digit 3.\n<153>\n182\n<13>");
}
END_TEST

START_TEST(a_long_run_of_spaces_takes_one_slice_and_is_charged_for_its_work)
{
    start(game, .story = _i ? STORY("session/many-spaces.z6") : STORY("session/many-spaces.z5"),
          .unattended = true);
    assert_shows(game, "done\n>");
    ck_assert_int_gt(session_run_cost(game->session), 5000);
    ck_assert_int_lt(session_run_cost(game->session), SESSION_SLICE);
}
END_TEST

void add_input_tests(TCase *tests)
{
    tcase_add_test(tests, preloaded_text_shows_once_and_can_be_edited);
    tcase_add_test(tests, a_terminator_ends_the_line);
    tcase_add_test(tests, a_line_offered_again_goes_on_where_it_was);
    tcase_add_test(tests, typing_follows_what_a_command_file_left_in_the_line);
    tcase_add_loop_test(tests, a_key_read_gives_zscii_and_passes_over_other_keys, 0, COUNT(keys));
    tcase_add_test(tests, a_timer_counts_down_through_typing);
    tcase_add_test(tests, the_line_outlasts_a_timer_that_prints);
    tcase_add_loop_test(tests, a_timer_can_abandon_a_line_or_a_key, 0, 2);
    tcase_add_test(tests, a_story_with_a_mouse_learns_where_it_was_clicked);
    tcase_add_test(tests, a_story_without_a_mouse_gets_no_clicks);
    tcase_add_test(tests, a_file_question_ignores_terminators_and_clicks);
    tcase_add_test(tests, two_sessions_share_nothing);
    tcase_add_test(tests, a_key_read_gives_the_keypads_codes);
    tcase_add_test(tests, the_keypad_types_digits_where_its_codes_are_not_wanted);
    tcase_add_loop_test(tests, a_long_run_of_spaces_takes_one_slice_and_is_charged_for_its_work, 0,
                        2);
}
