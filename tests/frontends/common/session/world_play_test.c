/* The map, /go, /ideas and corrections, as a player meets them. */
#include <stdlib.h>
#include <string.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/checksum.h"
#include "tests/frontends/common/session/game.h"

#define LAST in_story_folder(game, "autosave-1.last")
#define play(...) (start(game, .columns = 80, .rows = 40, .story = story, __VA_ARGS__), think())
#define FIXTURES SOURCE_DIR "/tests/fixtures/"
#define TOUR "n\nn\ns\ns\ne\nw\nu\nd\n"

static const char *const stories[] = { STORY("session/estate.z3"), STORY("session/estate.z5"),
                                       STORY("session/estate.z6") };
static const char *story = STORY("session/estate.z5");

static void think(void)
{
    while (session_think(game->session))
        continue;
}

/* As a person does, with time for the trials after each line. */
static void enter(const char *lines)
{
    for (; *lines; lines++) {
        press(game, *lines == '\n' ? PRESS_ENTER : (uint32_t)*lines);
        think();
    }
}

static void let_walk(void)
{
    while (session_timeout(game->session) >= 0)
        pass_time(game, session_timeout(game->session));
}

static const struct world_map *map(void)
{
    return world_map(session_world(game->session));
}

static const char *here(void)
{
    ck_assert_int_ge(map()->here, 0);
    return map()->rooms[map()->here].name;
}

static const char *chosen(void)
{
    return map()->rooms[session_map_view(game->session).chosen].name;
}

static int count_ways(void)
{
    int ways = 0;
    for (int i = 0; i < map()->count; i++)
        ways += map()->rooms[i].way_count;
    return ways;
}

static bool click_on(const char *word)
{
    int row = 0, column = 0;
    const char *shown = picture(game), *found = strstr(shown, word);
    ck_assert_msg(found, "%s", shown);
    for (; shown < found; shown++) {
        row += *shown == '\n';
        column = *shown == '\n' ? 0 : column + ((*shown & 0xC0) != 0x80);
    }
    return click(game, row, column);
}

START_TEST(the_map_follows_play_in_each_version)
{
    story = stories[_i];
    play(.colour = false);
    enter(TOUR);
    ck_assert_int_eq(map()->count, 5);
    ck_assert_int_eq(count_ways(), 8);
    ck_assert_str_eq(here(), "Hall");
    ck_assert_uint_eq(map()->rooms[0].untaken, 1 << WORLD_WEST);
    enter("/map\n");
    assert_shows(game, "Map: 5 rooms");
    assert_shows(game, "Pantry");
    ck_assert(click_on("Pantry"));
    let_walk();
    ck_assert_str_eq(here(), "Pantry");
}
END_TEST

START_TEST(a_jump_draws_no_passage_and_loses_no_room)
{
    static const char *const jumps[] = { "/undo\n/undo\n/redo\n/undo\n",
                                         "/restart\n",
                                         "restart\n",
                                         "restore\nown\n",
                                         "/restore ours\n",
                                         "/restore own\n" };
    play(.colour = false);
    enter("save\nown\n/save ours\nn\nn\n");
    enter(jumps[_i]);
    ck_assert_str_eq(here(), "Hall");
    ck_assert_int_eq(map()->count, 3);
    ck_assert_int_eq(count_ways(), 2);
}
END_TEST

START_TEST(the_map_is_kept_with_the_autosave_until_a_fresh_start)
{
    play(.keeps_place = true);
    enter("save\nown\n" TOUR "n\n");
    play(.keeps_place = true);
    ck_assert_str_eq(here(), "Kitchen");
    ck_assert_int_eq(count_ways(), 8);

    play(.keeps_place = true, .options.no_world = true);
    enter("n\n/map\n");
    assert_shows(game, "The map is turned off");
    play(.keeps_place = true, .options.restore = "own");
    ck_assert_str_eq(here(), "Hall");
    ck_assert_int_eq(count_ways(), 8);

    play(.keeps_place = true, .options.fresh = true);
    ck_assert_int_eq(map()->count, 1);
}
END_TEST

START_TEST(released_autosaves_open_with_their_map_or_an_empty_one)
{
    story = _i ? FIXTURES "estate.z5" : FIXTURES "errands.z5";
    size_t size;
    char *bytes =
        slurp(_i ? FIXTURES "autosave-format-1-map" : FIXTURES "autosave-format-1", &size);
    play(.keeps_place = true);
    char *path = strdup(LAST);
    close_game(game);
    spill(path, bytes, size);
    free(bytes);
    free(path);

    play(.keeps_place = true);
    ck_assert(session_has_resumed(game->session));
    ck_assert_int_eq(game->state, SESSION_WANTS_LINE);
    ck_assert_int_eq(map()->count, _i ? 8 : 0);
    ck_assert_int_eq(count_ways(), _i ? 14 : 0);
    if (_i) {
        enter("/go maze 2\n");
        let_walk();
        ck_assert_int_eq(map()->here, 7);
    }
}
END_TEST

START_TEST(a_damaged_chunk_loses_only_the_map)
{
    play(.keeps_place = true);
    enter("n\nn\n");
    char *path = strdup(LAST);
    close_game(game);
    struct zm_buffer file = { 0 };
    file.bytes = (uint8_t *)slurp(path, &file.size);
    file.capacity = file.size;
    file.size = 8 + (size_t)(file.bytes[5] << 16 | file.bytes[6] << 8 | file.bytes[7]);
    uint8_t *chunk = file.bytes + file.size - 4;
    while (memcmp(chunk, "Wrld", 4) != 0)
        chunk--;
    memset(chunk + 8, 0xFF, 8);
    checksum_append(&file);
    spill(path, file.bytes, file.size);
    zm_buffer_free(&file);
    free(path);

    play(.keeps_place = true);
    assert_shows(game, "map cannot be read");
    enter(" look\n");
    ck_assert_str_eq(here(), "Pantry");
    ck_assert_int_eq(map()->count, 1);
}
END_TEST

START_TEST(the_page_has_keys_to_choose_change_level_zoom_and_walk)
{
    play(.colour = false);
    enter(TOUR "u\ne\ne\ne\ne\ne\ne\ne\ne\ne\n/go hall\n");
    let_walk();
    enter("take");
    press(game, PRESS_MAP);
    press(game, PRESS_RIGHT);
    ck_assert_str_eq(chosen(), "Old Library");
    assert_shows(game, "Old Library: west to Hall");
    press(game, PRESS_PAGE_UP);
    ck_assert_str_eq(chosen(), "Attic");
    assert_shows(game, "Map: 14 rooms, level 1 of 2");
    assert_lacks(picture(game), "Loft 9");
    enter("lllllllll");
    assert_shows(game, "Loft 9");
    ck_assert_str_eq(chosen(), "Attic");
    assert_lacks(picture(game), "Pantry");
    press(game, PRESS_HOME);
    press(game, '-');
    assert_shows(game, "[Kitchen]");
    press(game, '+');
    assert_lacks(picture(game), "[Kitchen]");
    session_resize(game->session, 60, 30, &cell_metrics);
    press(game, PRESS_UP);
    press(game, PRESS_UP);
    press(game, PRESS_ENTER);
    let_walk();
    ck_assert_str_eq(here(), "Pantry");
    assert_shows(game, "here.\n\n>take");
}
END_TEST

START_TEST(the_page_fits_any_screen)
{
    play(.ascii = true);
    enter(TOUR "/map\n");
    assert_lacks(picture(game), "─");
    for (int size = 1; size < 30; size++) {
        session_resize(game->session, size, size, &cell_metrics);
        press(game, size % 2 ? PRESS_UP : PRESS_DOWN);
        ck_assert(session_map_view(game->session).is_open);
        ck_assert(!screen_needs_more(session_screen(game->session)));
    }
}
END_TEST

START_TEST(go_takes_part_of_a_name_and_the_nearest_twin)
{
    play(.options.transcript = "transcript");
    enter(TOUR "w\nw\nw\ne\ne\ne\n");
    static const char *const trips[][2] = { { "/go LIB\n", "Old Library" },
                                            { "/go tic\n", "Attic" },
                                            { "/go maze\n", "Maze" } };
    for (size_t i = 0; i < COUNT(trips); i++) {
        enter(trips[i][0]);
        let_walk();
        ck_assert_str_eq(here(), trips[i][1]);
    }
    ck_assert_int_eq(map()->here, 6);
    enter("/go garden\n/go maze 2\n");
    let_walk();
    ck_assert_int_eq(map()->here, 7);
    enter("/undo\n");
    ck_assert_int_eq(map()->here, 6);
    enter("/go moon\n");
    assert_shows(game, "No room on the map");
    enter("/go lib\t");
    assert_shows(game, ">/go Old Library");
    enter("\t");
    assert_shows(game, ">/go lib");
}
END_TEST

START_TEST(a_walk_stops_at_a_surprise)
{
    static const char *const cases[][2] = { { "divert\n", "Attic" },
                                            { "poison\n", "Kitchen" },
                                            { "ask\n", "Kitchen" },
                                            { "pause\n", "Kitchen" } };
    play(.colour = false);
    enter(TOUR);
    enter(cases[_i][0]);
    enter("/record steps\n/go pantry\n");
    let_walk();
    if (game->state == SESSION_WANTS_KEY)
        press(game, ' ');
    else
        assert_shows(game, "Stopped on the way to Pantry");
    ck_assert_int_eq(session_timeout(game->session), -1);
    ck_assert_str_eq(here(), cases[_i][1]);
    close_game(game);
    assert_file("steps.rec", _i == 3 ? "n\n \n" : "n\n");
}
END_TEST

START_TEST(a_walk_goes_back_by_ways_that_are_open)
{
    play(.colour = false);
    enter("u\ne\n/go hall\n");
    let_walk();
    ck_assert_str_eq(here(), "Hall");
    assert_shows(game, ">down\nHall");
    enter("poison\nn\n/go hall\n");
    assert_shows(game, "No way is known from here to Hall");
}
END_TEST

START_TEST(a_key_stops_a_walk_and_is_typed)
{
    play(.colour = false);
    enter(TOUR "/go pantry\nwait\n");
    let_walk();
    ck_assert_str_eq(here(), "Kitchen");
    assert_shows(game, ">wait\nTime passes.");
}
END_TEST

START_TEST(notes_belong_to_rooms)
{
    play(.keeps_place = true);
    spill_text(in_story_folder(game, "notes.txt"), "Hall: from before\nno place\nMaze: first\n");
    enter("w\nw\nw\n/note second\n/note hall: from afar\n/map\n");
    assert_shows(game, "Notes: second");
    press(game, PRESS_RIGHT);
    assert_shows(game, "Notes: first");
    press(game, PRESS_RIGHT);
    enter("nweeds\n/map\n");
    session_choose_room(game->session, 0);
    assert_shows(game, "Notes: from before; from afar");
    assert_file(in_story_folder(game, "notes.txt"),
                "Hall: from before\nno place\nMaze: first\n"
                "Maze 2: second\nhall: from afar\nGarden: weeds\n");
}
END_TEST

static void assert_file_has(const char *path, const char *part)
{
    char *text = slurp(path, NULL);
    assert_contains(text, part);
    free(text);
}

START_TEST(exports_replace_nothing_unasked)
{
    play(.unattended = _i, .options.assist = true);
    spill_text("old.svg", "precious");
    enter("n\n/map new.TRIZBORT\n/map old.svg\nlook\nn\n");
    assert_file_has("new.TRIZBORT", "name=\"Kitchen\"");
    assert_file("old.svg", "precious");
    enter("/map old.svg\ny\n/map old.txt\n");
    assert_file_has("old.svg", "<svg");
    assert_shows(game, "Try /map");
    enter("/map no/such.svg\n");
    assert_shows(game, "no/such.svg: No such file");
}
END_TEST

START_TEST(exports_obey_the_file_policy)
{
    play(.options.files = FILES_NONE);
    enter("/map a.svg\n");
    assert_shows(game, "cannot be written");
    ck_assert(!exists("a.svg"));
    play(.options.files = FILES_IN_WORKING_FOLDER);
    enter("/map ../a.svg\n");
    ck_assert(exists(".._a.svg"));
}
END_TEST

START_TEST(ideas_are_found_only_once_asked_for_and_can_be_chosen)
{
    size_t before, after;
    play(.colour = false);
    world_offers(session_world(game->session), &before);
    type(game, "/ideas\n");
    assert_shows(game, "Trying commands");
    think();
    world_offers(session_world(game->session), &after);
    ck_assert_uint_gt(after, before);
    ck_assert(click_on("take lamp"));
    assert_shows(game, ">take lamp\nTaken.");
    think();
    press(game, PRESS_ALT('i'));
    assert_shows(game, "drop lamp");
    press(game, PRESS_RIGHT);
    press(game, PRESS_ENTER);
    ck_assert_str_eq(here(), "Old Library");
}
END_TEST

START_TEST(tab_takes_a_correction_and_any_letter_hides_it)
{
    story = stories[_i];
    play(.colour = false);
    enter("take lmap\n");
    assert_shows(game, "> [Tab: take lamp]");
    ck_assert_int_eq(caret_column(game), 1);
    enter("x");
    assert_lacks(picture(game), "Tab");
    enter("\b\t\n");
    assert_shows(game, ">take lamp\nTaken.");
    assert_lacks(picture(game), "Tab");
}
END_TEST

START_TEST(a_story_with_no_rooms_or_a_clock_has_nothing_to_show)
{
    story = _i ? STORY("session/ticker.z5") : ERRANDS;
    play(.options.map_beside = true);
    press(game, PRESS_MAP);
    assert_shows(game, "The map has nothing to show");
    ck_assert(!session_map_view(game->session).is_beside);
}
END_TEST

START_TEST(a_script_has_no_world_unless_it_asks)
{
    play(.unattended = true);
    ck_assert_ptr_null(session_world(game->session));
    play(.unattended = true, .options.knows_world = true);
    enter("n\ntake lmap\n");
    ck_assert_str_eq(here(), "Kitchen");
    assert_lacks(picture(game), "Tab");
    enter("s\n");
    ck_assert(session_walk_to(game->session, 1));
    run(game);
    ck_assert_str_eq(here(), "Kitchen");
}
END_TEST

void add_world_play_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_map_follows_play_in_each_version, 0, COUNT(stories));
    tcase_add_loop_test(tests, a_jump_draws_no_passage_and_loses_no_room, 0, 6);
    tcase_add_test(tests, the_map_is_kept_with_the_autosave_until_a_fresh_start);
    tcase_add_loop_test(tests, released_autosaves_open_with_their_map_or_an_empty_one, 0, 2);
    tcase_add_test(tests, a_damaged_chunk_loses_only_the_map);
    tcase_add_test(tests, the_page_has_keys_to_choose_change_level_zoom_and_walk);
    tcase_add_test(tests, the_page_fits_any_screen);
    tcase_add_test(tests, go_takes_part_of_a_name_and_the_nearest_twin);
    tcase_add_loop_test(tests, a_walk_stops_at_a_surprise, 0, 4);
    tcase_add_test(tests, a_walk_goes_back_by_ways_that_are_open);
    tcase_add_test(tests, a_key_stops_a_walk_and_is_typed);
    tcase_add_test(tests, notes_belong_to_rooms);
    tcase_add_loop_test(tests, exports_replace_nothing_unasked, 0, 2);
    tcase_add_test(tests, exports_obey_the_file_policy);
    tcase_add_test(tests, ideas_are_found_only_once_asked_for_and_can_be_chosen);
    tcase_add_loop_test(tests, tab_takes_a_correction_and_any_letter_hides_it, 0, COUNT(stories));
    tcase_add_loop_test(tests, a_story_with_no_rooms_or_a_clock_has_nothing_to_show, 0, 2);
    tcase_add_test(tests, a_script_has_no_world_unless_it_asks);
}
