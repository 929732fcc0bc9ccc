/* A version 6 story's menus, from make_menu to the player's choice. */
#include <string.h>

#include "tests/frontends/common/session/game.h"

#define play(...) start(game, .story = STORY("session/bistro.z6"), __VA_ARGS__)

static void choose(const char *keys)
{
    press(game, PRESS_MENUS);
    type(game, keys);
}

START_TEST(a_choice_ends_a_line)
{
    play(.rows = 10);
    assert_shows(game, "Made 110.");
    press(game, PRESS_MENUS);
    assert_shows(game, "1: Food\n2: Drink");
    ck_assert(session_reads_keys(game->session));
    type(game, "1");
    assert_shows(game, "Food\n\n1: Soup\n2: Pie");
    type(game, "2");
    assert_shows(game, "Menu 3 item 2.");
}
END_TEST

START_TEST(a_choice_is_a_key)
{
    play(.rows = 10);
    type(game, "k\n");
    choose("21");
    assert_shows(game, "Menu 4 item 1.");
}
END_TEST

START_TEST(escape_chooses_nothing)
{
    play(.rows = 10);
    choose("1\033");
    assert_picture(game, "Made 110.\n>");
}
END_TEST

START_TEST(undo_brings_back_a_removed_menu)
{
    play(.rows = 10);
    type(game, "d\n");
    choose("1");
    assert_shows(game, "Menu 4 item 1.");
    press(game, PRESS_UNDO);
    press(game, PRESS_UNDO);
    choose("12");
    assert_shows(game, "Menu 3 item 2.");
}
END_TEST

START_TEST(an_autosave_keeps_the_menus)
{
    play(.keeps_place = true);
    type(game, "d\n");
    play(.keeps_place = true);
    press(game, PRESS_MENUS);
    assert_shows(game, "Drink\n\n1: Tea");
}
END_TEST

START_TEST(a_restart_removes_the_menus)
{
    play(.rows = 10);
    type(game, "a\nr\n");
    press(game, PRESS_MENUS);
    assert_shows(game, "2: Drink\n\n");
}
END_TEST

START_TEST(a_pipe_has_no_menus)
{
    play(.unattended = true);
    assert_shows(game, "Made 000.");
}
END_TEST

START_TEST(the_header_offers_menus_only_where_they_can_be_reached)
{
    play(.unattended = _i);
    type(game, "f\n");
    assert_shows(game, _i ? "Offered 0." : "Offered 1.");
}
END_TEST

/* Offsets in the chunk of the count, and the first menu's number, count, and name's length. */
static const size_t menu_fields[] = { 2, 4, 6, 8 };

START_TEST(a_snapshot_with_damaged_menus_is_refused)
{
    play(.rows = 10);
    struct zm_buffer snapshot = { 0 };
    ck_assert(session_capture(game->session, &snapshot));
    uint8_t *chunk = memmem(snapshot.bytes, snapshot.size, "Menu", 4);
    ck_assert_ptr_nonnull(chunk);
    chunk[8 + menu_fields[_i]] = 0xFF;

    struct zm_error err;
    ck_assert(!session_resume(game->session, snapshot.bytes, snapshot.size, &err));
    assert_contains(err.message, "its menus make no sense");
    choose("12");
    assert_shows(game, "Menu 3 item 2.");
    zm_buffer_free(&snapshot);
}
END_TEST

void add_menus_tests(TCase *tests)
{
    tcase_add_test(tests, a_choice_ends_a_line);
    tcase_add_test(tests, a_choice_is_a_key);
    tcase_add_test(tests, escape_chooses_nothing);
    tcase_add_test(tests, undo_brings_back_a_removed_menu);
    tcase_add_test(tests, an_autosave_keeps_the_menus);
    tcase_add_test(tests, a_restart_removes_the_menus);
    tcase_add_test(tests, a_pipe_has_no_menus);
    tcase_add_loop_test(tests, the_header_offers_menus_only_where_they_can_be_reached, 0, 2);
    tcase_add_loop_test(tests, a_snapshot_with_damaged_menus_is_refused, 0, COUNT(menu_fields));
}
