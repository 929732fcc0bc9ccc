#include <stdlib.h>
#include <string.h>

#include "tests/frontends/common/session/game.h"

static struct zm_buffer state;

static void capture(void)
{
    zm_buffer_free(&state);
    ck_assert(session_capture(game->session, &state));
}

static void resume(void)
{
    struct zm_error err;
    ck_assert_msg(session_resume(game->session, state.bytes, state.size, &err), "%s", err.message);
    run(game);
}

static bool undo(void)
{
    const bool undone = session_undo(game->session);
    run(game);
    return undone;
}

START_TEST(another_session_goes_on_from_a_half_typed_line)
{
    start(game, .options.seeded = true);
    type(game, "count\nroll\nro");
    capture();
    type(game, "ll\ncount\n");
    char *expected = strdup(picture(game));

    close_game(game);
    start(game, .options.seeded = true);
    resume();
    type(game, "ll\ncount\n");
    assert_picture(game, expected);
    free(expected);
}
END_TEST

START_TEST(preloaded_text_and_a_timer_come_back)
{
    start(game, .columns = 60);
    type(game, "hurry\n");
    capture();
    type(game, "\n");
    resume();
    assert_picture(game, ">hurry\nName: tom");
    ck_assert_int_eq(session_timeout(game->session), 1000);
    type(game, "my\n");
    assert_shows(game, "Got 'tommy'");
}
END_TEST

START_TEST(a_read_inside_a_timer_routine_comes_back)
{
    start(game, .story = STORY("session/nested.z5"));
    type(game, "ab");
    pass_time(game, 1000);
    capture();
    close_game(game);
    start(game, .story = STORY("session/nested.z5"));
    resume();
    type(game, "xc\n");
    assert_shows(game, "Inner 120.");
    assert_shows(game, "Outer 3.");
}
END_TEST

START_TEST(a_question_is_no_prompt)
{
    start(game, .columns = 60);
    type(game, "save\n");
    ck_assert(!session_capture(game->session, &state));
}
END_TEST

START_TEST(a_damaged_or_foreign_snapshot_changes_nothing)
{
    struct zm_error err;
    start(game, .story = STORY("session/status.z3"));
    capture();
    close_game(game);
    start(game, .columns = 60);
    type(game, "count\n");
    ck_assert(!session_resume(game->session, state.bytes, state.size, &err));

    capture();
    type(game, "count\n");
    for (size_t size = 0; size < state.size; size++)
        ck_assert(!session_resume(game->session, state.bytes, size, &err));
    state.bytes[21] = 9;
    ck_assert(!session_resume(game->session, state.bytes, state.size, &err));
    ck_assert_str_eq(err.message, "made by a later Millipoint (format 9)");
    type(game, "count\n");
    assert_shows(game, "Count 3.");
}
END_TEST

START_TEST(undo_takes_back_whole_turns_and_their_text)
{
    start(game, .rows = 4);
    type(game, "count\ncount\nkeys\nabccount\n");
    ck_assert(undo() && undo());
    assert_picture(game, "Count 1.\n>count\nCount 2.\n>");
    ck_assert_int_eq(screen_scrollback_length(session_screen(game->session)), 1);
    ck_assert(undo() && undo());
    ck_assert(!undo());
    type(game, "count\n");
    assert_picture(game, ">count\nCount 1.\n>");
}
END_TEST

START_TEST(undo_works_between_keys_and_after_a_fault)
{
    start(game, .columns = 60);
    type(game, "keys\nab");
    ck_assert(undo());
    assert_picture(game, ">keys\nKey 97.");
    type(game, "yzcrash\n");
    ck_assert_int_eq(game->state, SESSION_FAULTED);
    ck_assert(undo());
    assert_picture(game, ">keys\nKey 97.\nKey 121.\nKey 122.\n>");
}
END_TEST

static void free_state(void)
{
    zm_buffer_free(&state);
}

void add_snapshots_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, free_state);
    tcase_add_test(tests, another_session_goes_on_from_a_half_typed_line);
    tcase_add_test(tests, preloaded_text_and_a_timer_come_back);
    tcase_add_test(tests, a_read_inside_a_timer_routine_comes_back);
    tcase_add_test(tests, a_question_is_no_prompt);
    tcase_add_test(tests, a_damaged_or_foreign_snapshot_changes_nothing);
    tcase_add_test(tests, undo_takes_back_whole_turns_and_their_text);
    tcase_add_test(tests, undo_works_between_keys_and_after_a_fault);
}
