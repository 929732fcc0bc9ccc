/* MORE, the last page and looking back. */
#include "fonts/cell_metrics.h"
#include "tests/frontends/common/session/game.h"

START_TEST(more_shows_every_line_once)
{
    start(game, .rows = 6);
    type(game, "flood\n");
    ck_assert_int_eq(game->state, SESSION_MORE);
    assert_picture(game, "Line 1\nLine 2\nLine 3\nLine 4\nLine 5\n[MORE]");
    press(game, PRESS_PAGE_DOWN);
    assert_picture(game, "Line 6\nLine 7\nLine 8\nLine 9\nLine 10\n[MORE]");
    press(game, 'x');
    assert_picture(game, "Line 8\nLine 9\nLine 10\nLine 11\nLine 12\n>");
}
END_TEST

START_TEST(a_resize_at_more_loses_no_line)
{
    start(game, .rows = 8);
    type(game, "flood\n");
    session_resize(game->session, 20, 10, &cell_metrics);
    run(game);
    assert_shows(game, "Line 1\n");
    assert_shows(game, "Line 9\n[MORE]");
    ck_assert(click(game, 0, 0));
    assert_shows(game, "Line 8\nLine 9\nLine 10\nLine 11\nLine 12\n>");
}
END_TEST

START_TEST(there_is_no_more_until_a_command_file_ends)
{
    spill_text("commands", "flood\nflood\n");
    start(game, .rows = 6, .options.commands = "commands");
    ck_assert_int_eq(game->state, SESSION_WANTS_LINE);
    type(game, "flood\n");
    ck_assert_int_eq(game->state, SESSION_MORE);
}
END_TEST

START_TEST(last_words_wait_for_a_key)
{
    start(game, .rows = 3);
    type(game, "bye\n");
    ck_assert_int_eq(game->state, SESSION_LAST_PAGE);
    assert_picture(game, ">bye\nGoodbye.\n[Press any key to exit]");
    press(game, 'x');
    ck_assert_int_eq(game->state, SESSION_ENDED);
}
END_TEST

START_TEST(a_long_ending_is_paged)
{
    start(game, .rows = 8);
    type(game, "epilogue\n");
    ck_assert_int_eq(game->state, SESSION_MORE);
    press(game, ' ');
    assert_shows(game, "Line 12\n[Press any key to exit]");
}
END_TEST

START_TEST(there_is_no_last_page_with_nothing_to_read_or_nobody_to_read_it)
{
    start(game, .rows = 6, .unattended = _i);
    type(game, _i ? "epilogue\n" : "quit\n");
    ck_assert_int_eq(game->state, SESSION_ENDED);
}
END_TEST

START_TEST(looking_back_ends_with_any_key)
{
    start(game, .rows = 6);
    type(game, "flood\n  ab");
    press(game, PRESS_PAGE_UP);
    assert_shows(game, "Line 3\nLine 4\nLine 5\nLine 6\nLine 7\n Looking back");
    press(game, PRESS_PAGE_DOWN);
    assert_shows(game, "Line 12\n>ab");
    session_scroll(game->session, 1000);
    assert_shows(game, ">flood\nLine 1\n");
    type(game, "c");
    assert_shows(game, "Line 12\n>abc");
}
END_TEST

START_TEST(looking_back_ends_with_a_click_or_an_answer)
{
    start(game, .rows = 6);
    type(game, "mouse\nflood\n  key\n");
    press(game, PRESS_PAGE_UP);
    if (_i)
        session_answer(game->session, "[254]");
    else
        session_click(game->session, 0, 0);
    assert_shows(game, ">key"); /* Before the story runs, since it may print nothing. */
}
END_TEST

START_TEST(more_goes_once_the_text_fits)
{
    start(game, .rows = 6);
    type(game, "flood\n");
    session_resize(game->session, 60, 1, &cell_metrics);
    run(game);
    ck_assert_int_eq(game->state, SESSION_MORE);
    session_resize(game->session, 60, 20, &cell_metrics);
    run(game);
    ck_assert_int_eq(game->state, SESSION_WANTS_LINE);
    assert_shows(game, "Line 1\n");
    assert_shows(game, "Line 12\n>");
}
END_TEST

START_TEST(a_line_that_never_fills_does_not_hold_up_the_frontend)
{
    start(game, .story = _i ? STORY("session/panes.z6") : ERRANDS, .rows = 4);
    session_answer(game->session, "pile");
    int slices = 1;
    while (session_run(game->session) == SESSION_RUNNING)
        slices++;
    ck_assert_int_gt(slices, 1000);
    type(game, "count\n");
    assert_shows(game, "Piled.\n>count\nCount 1.");
}
END_TEST

START_TEST(a_box_and_the_reply_under_it_can_both_be_read)
{
    start(game, .story = STORY("session/box-over-reply.z5"), .columns = 40, .rows = 8);
    for (int turn = 0; turn < 3; turn++) {
        type(game, "look\n");
        ck_assert_int_eq(game->state, SESSION_MORE);
        assert_shows(game, "Time is a river\n");
        assert_shows(game, "and so is this box\n");
        if (_i == 0)
            press(game, ' ');
        else
            ck_assert(click(game, 3, 3));
        ck_assert_int_eq(game->state, SESSION_WANTS_LINE);
        assert_shows(game, "The plate is scratched, but you can make\n"
                           "out that the safe opens to forty left,\n"
                           "nine right and twelve left.\n");
    }
}
END_TEST

START_TEST(a_story_resumed_at_another_size_is_asked_to_redraw)
{
    start(game, .story = STORY("regress/redraw-bit.z4"), .keeps_place = true);
    type(game, "a\n");
    session_keep_place(game->session);
    start(game, .story = STORY("regress/redraw-bit.z4"), .keeps_place = true, .columns = 60 - _i);
    type(game, "b\n");
    assert_shows(game, _i ? ">b\nredraw bit 4" : ">b\nredraw bit 0");
}
END_TEST

START_TEST(a_reply_erased_for_a_redraw_is_put_back)
{
    start(game, .story = STORY("session/redraws.z5"));
    session_resize(game->session, 30, 10, &cell_metrics);
    type(game, "wipe\n");
    assert_picture(game, ">");
    type(game, "obey\n");
    assert_picture(game, ">obey\nA reply.\n>");
}
END_TEST

void add_paging_tests(TCase *tests)
{
    tcase_add_test(tests, more_shows_every_line_once);
    tcase_add_test(tests, a_resize_at_more_loses_no_line);
    tcase_add_test(tests, there_is_no_more_until_a_command_file_ends);
    tcase_add_test(tests, a_reply_erased_for_a_redraw_is_put_back);
    tcase_add_test(tests, last_words_wait_for_a_key);
    tcase_add_test(tests, a_long_ending_is_paged);
    tcase_add_loop_test(tests, there_is_no_last_page_with_nothing_to_read_or_nobody_to_read_it, 0,
                        2);
    tcase_add_test(tests, looking_back_ends_with_any_key);
    tcase_add_loop_test(tests, looking_back_ends_with_a_click_or_an_answer, 0, 2);
    tcase_add_test(tests, more_goes_once_the_text_fits);
    tcase_add_loop_test(tests, a_line_that_never_fills_does_not_hold_up_the_frontend, 0, 2);
    tcase_add_loop_test(tests, a_box_and_the_reply_under_it_can_both_be_read, 0, 2);
    tcase_add_loop_test(tests, a_story_resumed_at_another_size_is_asked_to_redraw, 0, 2);
}
