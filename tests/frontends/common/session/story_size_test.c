/* Stories that want a screen of another size than there is. */
#include "fonts/cell_metrics.h"
#include "tests/frontends/common/session/game.h"
#include "zmachine/buffer.h"

#define DEMANDING STORY("session/demanding.z5")
#define PANELLED STORY("session/panelled.z5")

static const char narrow_opening[] = " Harbour             Turn: 0\n"
                                     "Told 62 by 19. The gulls wheel\n"
                                     "over the masts and the tide\n"
                                     "turns.\n"
                                     ">";

static void resize(int columns, int rows)
{
    session_resize(game->session, columns, rows, &cell_metrics);
    run(game);
}

START_TEST(a_story_is_told_the_least_size_it_accepts_and_wraps_to_the_real_one)
{
    start(game, .story = DEMANDING, .columns = 30, .rows = 10);
    assert_picture(game, narrow_opening);
}
END_TEST

START_TEST(a_size_that_the_story_accepts_is_told_as_it_is)
{
    start(game, .story = DEMANDING, .columns = 63, .rows = 20);
    assert_shows(game, "Told 63 by 20.");
    resize(190, 50);
    type(game, "\n");
    assert_shows(game, "Told 190 by 50.");
}
END_TEST

START_TEST(a_story_that_faults_on_a_wide_screen_is_told_80_columns)
{
    start(game, .story = DEMANDING, .columns = 300, .rows = 30);
    type(game, "\n");
    assert_shows(game, ">\nTold 80 by 30.");
}
END_TEST

START_TEST(the_limits_are_found_at_a_resize)
{
    start(game, .story = DEMANDING, .columns = 80, .rows = 24);
    resize(30, 10);
    type(game, "\n");
    assert_shows(game, "Turn: 1\n");
    assert_shows(game, "Told 62 by 19.");
    resize(300, 30);
    type(game, "\n");
    assert_shows(game, "Told 80 by 30.");
}
END_TEST

START_TEST(a_game_from_a_large_screen_resumes_on_a_small_one)
{
    struct zm_buffer state = { 0 };
    struct zm_error err;
    start(game, .story = DEMANDING, .columns = 80, .rows = 24);
    ck_assert(session_capture(game->session, &state));
    close_game(game);
    start(game, .story = DEMANDING, .columns = 30, .rows = 10);
    ck_assert(session_resume(game->session, state.bytes, state.size, &err));
    zm_buffer_free(&state);
    run(game);
    type(game, "\n");
    assert_shows(game, "Turn: 1\n");
    assert_shows(game, "Told 62 by 19.");
}
END_TEST

START_TEST(a_form_larger_than_the_screen_keeps_its_text_and_cursor_in_sight)
{
    start(game, .story = DEMANDING, .columns = 30, .rows = 10);
    type(game, "form\nAda");
    assert_shows(game, "Customs form\n");
    assert_shows(game, "Name: Ada");
    ck_assert_int_eq(caret_column(game), 29);
    type(game, "\n");
    assert_shows(game, "Turn: 1\nTold 62 by 19.");
}
END_TEST

START_TEST(a_tall_menu_loses_only_blank_rows)
{
    start(game, .story = PANELLED, .columns = 30, .rows = 10);
    assert_picture(game, "  Begin\n\n  Quit\nChoose.");
    ck_assert_int_eq(screen_model_row(session_screen(game->session), 6), 14);
}
END_TEST

START_TEST(a_panel_as_tall_as_the_screen_leaves_room_for_the_prompt)
{
    start(game, .story = PANELLED, .columns = 30, .rows = 12);
    type(game, " look\n");
    assert_picture(game, "Hilltop\nLine 1\nLine 2\nLine 3\nLine 4\nLine 5\nLine 6\nLine 7\nLine 8\n"
                         ">look\nWind blows.\n>");
    resize(30, 10);
    assert_shows(game, "Line 6\n>look");
    session_scroll(game->session, 1);
    assert_shows(game, "Line 8\n");
    resize(30, 24);
    assert_shows(game, "Hilltop\n\nLine 1");
}
END_TEST

START_TEST(version_6_windows_are_narrowed_in_proportion)
{
    start(game, .story = STORY("session/sidebar.z6"), .columns = 32, .rows = 10);
    assert_picture(game, "        My window has 48\n"
                         "        columns, and the gulls\n"
                         "        wheel over the masts.\n"
                         "        >");
}
END_TEST

void add_story_size_tests(TCase *tests)
{
    tcase_add_test(tests, a_story_is_told_the_least_size_it_accepts_and_wraps_to_the_real_one);
    tcase_add_test(tests, a_size_that_the_story_accepts_is_told_as_it_is);
    tcase_add_test(tests, a_story_that_faults_on_a_wide_screen_is_told_80_columns);
    tcase_add_test(tests, the_limits_are_found_at_a_resize);
    tcase_add_test(tests, a_game_from_a_large_screen_resumes_on_a_small_one);
    tcase_add_test(tests, a_form_larger_than_the_screen_keeps_its_text_and_cursor_in_sight);
    tcase_add_test(tests, a_tall_menu_loses_only_blank_rows);
    tcase_add_test(tests, a_panel_as_tall_as_the_screen_leaves_room_for_the_prompt);
    tcase_add_test(tests, version_6_windows_are_narrowed_in_proportion);
}
