#include <stdlib.h>
#include <string.h>

#include "frontends/common/world/map_layout.h"
#include "tests/frontends/common/map/map_rig.h"

#define assert_offset(from, to, east, south, up)                                 \
    do {                                                                         \
        ck_assert_int_eq(room_called(to)->x - room_called(from)->x, east);       \
        ck_assert_int_eq(room_called(to)->y - room_called(from)->y, south);      \
        ck_assert_int_eq(room_called(to)->level - room_called(from)->level, up); \
    } while (0)

static struct world_room before[WORLD_MAX_ROOMS];

static int find_room(const struct world_room *rooms, int count, int x, int y, int level)
{
    for (int i = 0; i < count; i++) {
        if (rooms[i].x == x && rooms[i].y == y && rooms[i].level == level)
            return i;
    }
    return -1;
}

static bool has_overlap(void)
{
    for (int i = 0; i < map.count; i++) {
        if (find_room(map.rooms, i, map.rooms[i].x, map.rooms[i].y, map.rooms[i].level) >= 0)
            return true;
    }
    return false;
}

static bool follows_compass(const struct world_room *rooms, int from, const struct world_way *way)
{
    return map_sign(rooms[way->to].x - rooms[from].x) == map_east(way->direction) &&
           map_sign(rooms[way->to].y - rooms[from].y) == map_south(way->direction);
}

START_TEST(rooms_follow_the_compass)
{
    walk("A n B se C sw D w E");
    assert_offset("A", "B", 0, -1, 0);
    assert_offset("A", "C", 1, 0, 0);
    assert_offset("A", "E", -1, 1, 0);
}
END_TEST

START_TEST(a_bent_passage_lies_between_its_two_directions)
{
    walk("West n/w North e/n East s/e South w/s West");
    assert_offset("West", "North", 1, -1, 0);
    assert_offset("West", "East", 2, 0, 0);
    assert_offset("West", "South", 1, 1, 0);
}
END_TEST

/* The passages round this house bend, and have been walked only one way. */
START_TEST(rooms_inside_a_house_fit_between_those_around_it)
{
    walk(
        "West ?s ?w ?ne ?se n North ?w ?n ?sw ?se e Behind ?n ?s ?e ?nw ?sw w Kitchen ?e w Living");
    assert_offset("Behind", "Kitchen", -1, 0, 0);
    assert_offset("Kitchen", "Living", -1, 0, 0);
    assert_offset("Living", "West", -1, 0, 0);
    assert_offset("Kitchen", "North", 0, -1, 0);
}
END_TEST

START_TEST(a_passage_stretches_to_close_a_loop)
{
    walk("A e B e C s D w E n A");
    assert_offset("A", "E", 0, 1, 0);
    assert_offset("E", "D", 2, 0, 0);
}
END_TEST

START_TEST(the_fewest_rooms_give_way_to_a_new_one)
{
    walk("Z e/w Y e/w A e/w B s/n C w/e D");
    memcpy(before, map.rooms, sizeof *before * (size_t)map.count);
    walk("D n New");
    assert_offset("D", "New", 0, -1, 0);
    int moved = 0;
    for (int i = 0; i < map.count - 1; i++)
        moved += before[i].x != map.rooms[i].x || before[i].y != map.rooms[i].y;
    ck_assert_int_eq(moved, 2);
    assert_offset("B", "C", 0, 2, 0);
}
END_TEST

START_TEST(stairs_to_a_few_rooms_stay_on_the_level)
{
    walk("Hall e Den e Study e Kitchen u/d Attic e Loft ! Hall d Cellar d Pit d Well in Bucket");
    for (int i = 0; i < map.count; i++)
        ck_assert_int_eq(map.rooms[i].level, 0);
    ck_assert_int_lt(room_called("Attic")->y, room_called("Kitchen")->y);
    ck_assert_int_gt(room_called("Cellar")->y, room_called("Hall")->y);
}
END_TEST

START_TEST(a_large_part_beyond_stairs_gets_a_level_with_what_hangs_from_it)
{
    walk("Hall e Den e Study e Kitchen d A u Ledge ! A s B s C s D e E e F e G");
    ck_assert_int_eq(room_called("A")->level, 0);
    walk("G e H");
    ck_assert_int_eq(room_called("Kitchen")->level, 0);
    ck_assert_int_eq(room_called("Ledge")->level, -1);
    ck_assert_int_eq(room_called("A")->level, -1);
    assert_offset("A", "H", 4, 3, 0);
    walk("A u Kitchen ! H n Den");
    ck_assert_int_eq(room_called("H")->level, -1);
    ck_assert_int_eq(room_called("Hall")->level, 0);
}
END_TEST

START_TEST(a_teleport_starts_an_island_that_a_way_later_joins_up)
{
    walk("A e B e C ! Far n Farther");
    ck_assert_int_gt(room_called("Far")->x, room_called("C")->x + 1);
    const int x = room_called("A")->x, y = room_called("A")->y;
    walk("Farther n A");
    assert_offset("A", "Farther", 0, 1, 0);
    assert_offset("A", "Far", 0, 2, 0);
    ck_assert(room_called("A")->x == x && room_called("A")->y == y);
}
END_TEST

START_TEST(rooms_never_overlap_and_the_same_walk_gives_the_same_map)
{
    for (int round = 0; round < 2; round++) {
        uint64_t seed = (uint64_t)_i + 1;
        for (clear_map(); map.count < 60;) {
            go_at_random(&seed);
            ck_assert(!has_overlap());
        }
        for (int i = 0; round > 0 && i < map.count; i++)
            ck_assert_int_eq(
                find_room(before, map.count, map.rooms[i].x, map.rooms[i].y, map.rooms[i].level),
                i);
        memcpy(before, map.rooms, sizeof *before * (size_t)map.count);
    }
}
END_TEST

/* Whether a room is at a place, or a passage may run through it. */
static bool is_used(int count, int x, int y)
{
    for (int i = 0; i < count; i++) {
        for (int k = 0; k < before[i].way_count; k++) {
            const struct world_room *a = &before[i], *b = &before[a->ways[k].to];
            if ((x - a->x) * (x - b->x) <= 0 && (y - a->y) * (y - b->y) <= 0 &&
                ((x - a->x) * (b->y - a->y) == (y - a->y) * (b->x - a->x) ||
                 abs(b->x - a->x) != abs(b->y - a->y)))
                return true;
        }
    }
    return find_room(before, count, x, y, 0) >= 0;
}

/* Nothing moves if the new room's place is free. Otherwise no room moves more than two places, and
 * no passage that followed the compass stops doing so. */
START_TEST(a_new_room_disturbs_little)
{
    uint64_t seed = (uint64_t)_i + 1;
    int crowded = 0;
    for (walk("Start"); map.count < 60;) {
        const int count = map.count, from = map.here = (int)pick(&seed, (uint32_t)count);
        const enum world_direction direction = pick(&seed, MAP_COMPASS_POINTS);
        unsigned used = map.rooms[from].untaken;
        for (int k = 0; k < map.rooms[from].way_count; k++)
            used |= 1u << map.rooms[from].ways[k].direction;
        if (used >> direction & 1)
            continue;
        memcpy(before, map.rooms, sizeof *before * (size_t)count);
        const int most = 2 * is_used(count, before[from].x + map_east(direction),
                                     before[from].y + map_south(direction));
        crowded += most > 0;
        go((int)direction, count, (char[]){ (char)('$' + count), '\0' });
        map.rooms[count].untaken = 1u << (direction + 4) % MAP_COMPASS_POINTS;
        for (int i = 0; i < count; i++) {
            ck_assert_int_le(abs(map.rooms[i].x - before[i].x) + abs(map.rooms[i].y - before[i].y),
                             most);
            for (int k = 0; k < before[i].way_count; k++) {
                const struct world_way *way = &map.rooms[i].ways[k];
                if (way->to < count && follows_compass(before, i, way))
                    ck_assert(follows_compass(map.rooms, i, way));
            }
        }
    }
    ck_assert_int_gt(crowded, 10);
}
END_TEST

START_TEST(the_largest_map_is_placed_and_drawn)
{
    uint64_t seed = 1;
    for (walk("Start"); map.count < WORLD_MAX_ROOMS - 30;)
        go((int)pick(&seed, WORLD_UP), map.count, map.count % 2 ? "Odd" : "Even");
    while (map.count < WORLD_MAX_ROOMS)
        go_at_random(&seed);
    ck_assert(!has_overlap());
    struct map_scene *scene = map_scene_new(&map, map.rooms[map.here].level, NULL);
    ck_assert(map_scene_box(scene, map.here)->is_here);
    map_scene_free(scene);
}
END_TEST

void add_map_layout_tests(TCase *tests)
{
    tcase_add_test(tests, rooms_follow_the_compass);
    tcase_add_test(tests, a_bent_passage_lies_between_its_two_directions);
    tcase_add_test(tests, rooms_inside_a_house_fit_between_those_around_it);
    tcase_add_test(tests, a_passage_stretches_to_close_a_loop);
    tcase_add_test(tests, the_fewest_rooms_give_way_to_a_new_one);
    tcase_add_test(tests, stairs_to_a_few_rooms_stay_on_the_level);
    tcase_add_test(tests, a_large_part_beyond_stairs_gets_a_level_with_what_hangs_from_it);
    tcase_add_test(tests, a_teleport_starts_an_island_that_a_way_later_joins_up);
    tcase_add_loop_test(tests, rooms_never_overlap_and_the_same_walk_gives_the_same_map, 0, 5);
    tcase_add_loop_test(tests, a_new_room_disturbs_little, 0, 8);
    tcase_add_test(tests, the_largest_map_is_placed_and_drawn);
}
