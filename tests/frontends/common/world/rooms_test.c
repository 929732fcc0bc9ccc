/* Where the player is, and what the map makes of each move. */
#include <stdlib.h>
#include <string.h>

#include "tests/frontends/common/world/world_rig.h"

START_TEST(only_safe_ways_are_marked_and_in_is_not_marked_twice)
{
    world_rig_open(MANSION);
    ck_assert_str_eq(map_text(), "*Porch: ?north\n");
    ck_assert_int_lt(world_map(played.world)->rooms[0].id, 65536);
}
END_TEST

START_TEST(each_way_is_drawn_as_it_was_taken_with_or_without_trials)
{
    played.is_hasty = _i;
    world_rig_open(MANSION);
    world_rig_play("N\ngo northwest\nwalk east\nsouth\nn\nclimb the ladder\nd\nwest\n");
    ck_assert_str_eq(map_text(),
                     _i ? "Porch: north>Hall\n"
                          "*Hall: northwest>Study south>Porch climb the ladder>Roof\n"
                          "Study: east>Hall\nRoof: down>Hall\n"
                        : "Porch: north>Hall\n"
                          "*Hall: northwest>Study south>Porch climb the ladder>Roof ?east ?down\n"
                          "Study: east>Hall\nRoof: down>Hall\n");
}
END_TEST

START_TEST(rooms_of_one_name_are_told_apart_and_again_repeats_a_move)
{
    played.is_hasty = true;
    world_rig_open(MANSION);
    world_rig_play("n\ne\ng\nn\n");
    ck_assert_str_eq(map_text(),
                     "Porch: north>Hall\nHall: east>Maze\n*Maze: east>Maze\nMaze: north>Maze\n");
    ck_assert_int_eq(world_map(played.world)->here, 2);
}
END_TEST

START_TEST(a_dark_room_keeps_its_secret_until_it_is_lit_and_its_name_after)
{
    played.is_hasty = true;
    world_rig_open(MANSION);
    world_rig_play("take lamp\nn\nd\nn\n");
    assert_contains(map_text(), "Hall: down>Darkness\nDarkness: north>Darkness\n*Darkness:\n");
    world_rig_play("turn on lamp\nturn off lamp\ns\nn\n");
    assert_contains(map_text(),
                    "Hall: down>Darkness\nDarkness: north>Vault\n*Vault: south>Darkness\n");
}
END_TEST

START_TEST(a_seat_is_not_a_room)
{
    played.is_hasty = true;
    world_rig_open(MANSION);
    world_rig_play("n\nenter sofa\nlook\n");
    ck_assert_str_eq(map_text(), "Porch: north>Hall\n*Hall:\n");
}
END_TEST

START_TEST(a_teleport_a_death_and_an_undo_draw_no_way)
{
    played.is_hasty = true;
    world_rig_open(MANSION);
    world_rig_play("xyzzy\nundo\nw\n");
    ck_assert_str_eq(map_text(), "Porch:\nStudy:\n*Roof:\n");
    world_rig_play("d\n");
    ck_assert(session_undo(played.session));
    world_rig_play("wait\n");
    ck_assert_str_eq(map_text(), "Porch:\nStudy:\n*Roof: down>Hall\nHall:\n");
}
END_TEST

START_TEST(several_moves_on_a_line_are_each_drawn)
{
    world_rig_open(MANSION);
    world_rig_play("take lamp. n.e then e\n");
    assert_contains(map_text(),
                    "Porch: north>Hall\n*Maze: ?north\nHall: east>Maze\nMaze: east>Maze\n");
}
END_TEST

START_TEST(a_story_with_no_objects_for_rooms_is_mapped_by_name)
{
    world_rig_open(STORY("world/english.z5"));
    ck_assert_str_eq(map_text(), "*Lower Field: ?north\n");
    world_rig_play("north\nnorth\nsouth\n");
    ck_assert_str_eq(map_text(),
                     "*Lower Field: north>Upper Field\nUpper Field: south>Lower Field\n");
    ck_assert_int_eq(world_map(played.world)->rooms[1].id, 65537);
}
END_TEST

START_TEST(a_story_with_no_rooms_or_in_real_time_has_nothing_to_show)
{
    world_rig_open(_i ? STORY("session/ticker.z5") : STORY("session/errands.z5"));
    world_rig_play("north\nlook\n");
    ck_assert_str_eq(map_text(), "");
    ck_assert_str_eq(offers_text(), "");
}
END_TEST

static struct zm_buffer capture_a_walk(void)
{
    struct zm_buffer stored = { 0 };
    world_rig_open(MANSION);
    world_rig_play("open box\nn\nclimb ladder\nd\ne\n");
    world_capture(played.world, &stored);
    return stored;
}

START_TEST(what_is_stored_comes_back_whole)
{
    struct zm_buffer stored = capture_a_walk(), again = { 0 };
    char *before = strdup(map_text());
    world_rig_close();
    world_rig_open(MANSION);
    ck_assert(world_resume(played.world, stored.bytes, stored.size, ZM_IGNORE_ERROR));
    ck_assert_str_eq(map_text(), before);
    world_capture(played.world, &again);
    ck_assert_uint_eq(again.size, stored.size);
    ck_assert_mem_eq(again.bytes, stored.bytes, stored.size);
    world_rig_play("wait\nexamine sofo\n");
    ck_assert_pstr_eq(world_correction(played.world), "examine sofa");
    zm_buffer_free(&stored);
    zm_buffer_free(&again);
    free(before);
}
END_TEST

START_TEST(a_damaged_map_is_refused_and_changes_nothing)
{
    struct zm_buffer stored = capture_a_walk();
    char *before = strdup(map_text());
    uint8_t *name = memmem(stored.bytes, stored.size, "Hall", 4), *way = name + sizeof "Hall" + 2;
    const struct {
        uint8_t *place, value;
        const char *cause;
    } changes[] = {
        { stored.bytes, 2, "later Millipoint" },
        { name, '\033', "damaged" },
        { name, 0xFF, "damaged" },
        { way + 1, WORLD_OTHER + 1, "damaged" },
        { way + 3, 4, "damaged" },
        { stored.bytes + stored.size - 1, 'x', "cut short" },
    };
    struct zm_error err;
    *changes[_i].place = changes[_i].value;
    ck_assert(!world_resume(played.world, stored.bytes, stored.size, &err));
    assert_contains(err.message, changes[_i].cause);
    ck_assert_str_eq(map_text(), before);
    zm_buffer_free(&stored);
    free(before);
}
END_TEST

void add_rooms_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, world_rig_close);
    tcase_add_test(tests, only_safe_ways_are_marked_and_in_is_not_marked_twice);
    tcase_add_loop_test(tests, each_way_is_drawn_as_it_was_taken_with_or_without_trials, 0, 2);
    tcase_add_test(tests, rooms_of_one_name_are_told_apart_and_again_repeats_a_move);
    tcase_add_test(tests, a_dark_room_keeps_its_secret_until_it_is_lit_and_its_name_after);
    tcase_add_test(tests, a_seat_is_not_a_room);
    tcase_add_test(tests, a_teleport_a_death_and_an_undo_draw_no_way);
    tcase_add_test(tests, several_moves_on_a_line_are_each_drawn);
    tcase_add_test(tests, a_story_with_no_objects_for_rooms_is_mapped_by_name);
    tcase_add_loop_test(tests, a_story_with_no_rooms_or_in_real_time_has_nothing_to_show, 0, 2);
    tcase_add_test(tests, what_is_stored_comes_back_whole);
    tcase_add_loop_test(tests, a_damaged_map_is_refused_and_changes_nothing, 0, 6);
}
