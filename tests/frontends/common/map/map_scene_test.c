#include <stdlib.h>
#include <string.h>

#include "frontends/common/map/map_router.h"
#include "tests/frontends/common/map/map_rig.h"

static bool is_at(struct map_point a, struct map_point b)
{
    return a.x == b.x && a.y == b.y;
}

static bool is_in_a_box(const struct map_scene *scene, struct map_point at)
{
    for (const struct map_box *box = scene->boxes; box < scene->boxes + scene->box_count; box++) {
        if (abs(at.x - box->at.x - 1) <= 1 && abs(at.y - box->at.y - 1) <= 1)
            return true;
    }
    return false;
}

static void check_line(const struct map_scene *scene, const struct map_line *line, uint8_t *axes)
{
    for (int i = 1; i < line->count; i++) {
        const struct map_point from = line->points[i - 1], to = line->points[i];
        const int x = map_sign(to.x - from.x), y = map_sign(to.y - from.y);
        const uint8_t axis = !x ? 1 : !y ? 2 : x == y ? 4 : 8;
        ck_assert(!x || !y || abs(to.x - from.x) == abs(to.y - from.y));
        ck_assert(to.x >= 0 && to.y >= 0 && to.x < scene->size.x && to.y < scene->size.y);
        for (struct map_point at = { from.x + x, from.y + y }; !is_at(at, to);
             at.x += x, at.y += y) {
            if (is_in_a_box(scene, at) || axes[at.y * scene->size.x + at.x] & axis)
                ck_abort_msg("a line runs through a box or along another");
            axes[at.y * scene->size.x + at.x] |= axis;
        }
        ck_assert(is_in_a_box(scene, to) == (i == line->count - 1));
    }
}

/* A way that follows the compass must show on its own side of its box. */
static bool is_shown(const struct map_scene *scene, const struct map_box *box,
                     const struct world_way *way)
{
    const bool is_free = way->direction >= WORLD_UP;
    const struct map_point side = map_side_point(box, (int)way->direction, 1);
    for (const struct map_line *line = scene->lines; line < scene->lines + scene->line_count;
         line++) {
        for (int i = 0; i < 2; i++) {
            if (line->ends[i].room == box->room && line->ends[!i].room == way->to &&
                line->ends[i].tip == MAP_PLAIN &&
                (is_free || is_at(line->points[i ? line->count - 1 : 0], side)))
                return true;
        }
    }
    for (const struct map_stub *stub = scene->stubs; stub < scene->stubs + scene->stub_count;
         stub++) {
        if (stub->room == box->room && stub->to == way->to && (is_free || is_at(stub->at, side)))
            return true;
    }
    return false;
}

START_TEST(every_way_is_shown_and_lines_keep_clear)
{
    for (uint64_t seed = (uint64_t)_i + 1; map.count < 60;)
        go_at_random(&seed);
    struct map_scene *scene = map_scene_new(&map, map.rooms[map.here].level, NULL);
    uint8_t *axes = calloc((size_t)scene->size.x, (size_t)scene->size.y);
    ck_assert_int_gt(scene->line_count, 0);
    for (int i = 0; i < scene->line_count; i++)
        check_line(scene, &scene->lines[i], axes);
    for (const struct map_box *box = scene->boxes; box < scene->boxes + scene->box_count; box++) {
        for (int i = 0; i < map.rooms[box->room].way_count; i++)
            ck_assert(is_shown(scene, box, &map.rooms[box->room].ways[i]));
    }
    free(axes);
    map_scene_free(scene);
}
END_TEST

START_TEST(hidden_ways_leave_no_trace)
{
    walk("A ?n e B ?w ?u");
    struct map_scene *scene = map_scene_new(&map, 0, NULL);
    ck_assert_int_eq(scene->stub_count, 2);
    ck_assert_int_eq(scene->lines[0].ends[1].tip, MAP_OPEN_ARROW);
    map_scene_free(scene);
    scene = map_scene_new(&map, 0, &(struct map_options){ .hides_untaken = true });
    ck_assert_int_eq(scene->stub_count, 0);
    ck_assert_int_eq(scene->lines[0].ends[1].tip, MAP_ARROW);
    map_scene_free(scene);
}
END_TEST

START_TEST(both_levels_show_a_one_way_drop)
{
    walk("Hall e Den e Study e Kitchen d Cellar s B s C s D e E e F e G e H");
    ck_assert_int_eq(map_next_level(&map, 0, -1), -1);
    ck_assert_int_eq(map_next_level(&map, 0, 1), 0);
    ck_assert_int_eq(map_first_room(&map, -1), index_called("Cellar"));
    for (int level = 0; level >= -1; level--) {
        struct map_scene *scene = map_scene_new(&map, level, NULL);
        ck_assert_int_eq(scene->stub_count, 1);
        ck_assert_int_eq(scene->stubs[0].kind, MAP_TO_LEVEL);
        ck_assert_str_eq(scene->stubs[0].text, level ? "from Kitchen" : "Cellar");
        map_scene_free(scene);
    }
}
END_TEST

START_TEST(arrow_keys_find_the_nearest_room_that_way)
{
    walk("A e B ne C");
    struct map_scene *scene = map_scene_new(&map, 0, NULL);
    ck_assert_int_eq(map_scene_neighbour(scene, 0, WORLD_EAST), 1);
    ck_assert_int_eq(map_scene_neighbour(scene, 0, WORLD_NORTH), 2);
    ck_assert_int_eq(map_scene_neighbour(scene, 0, WORLD_WEST), 0);
    map_scene_free(scene);
}
END_TEST

START_TEST(a_label_that_is_cut_keeps_its_number)
{
    const struct map_label label = map_label_wrap("Twisty Little Passage 12", 7, 2);
    ck_assert_int_eq(label.rows, 2);
    ck_assert_mem_eq(label.text[0], u"Twisty", sizeof u"Twisty");
    ck_assert_mem_eq(label.text[1], u"Litt…12", sizeof u"Litt…12");
}
END_TEST

START_TEST(short_labels_keep_what_tells_rooms_apart)
{
    static const struct {
        const char *whole;
        uint16_t brief[9];
    } cases[] = {
        { "Kitchen", u"Kitchen" },
        { "North of House", u"North H" },
        { "In Hall of the Mountain King", u"Hall MK" },
        { "The Troll Room", u"Troll R" },
        { "Frigid River 12", u"Frig R12" },
        { "Antechambers", u"Antecham" },
        { "Тёмная комната", u"Тёмная к" },
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const struct map_label label = map_label_shorten(cases[i].whole, 8);
        ck_assert_mem_eq(label.text[0], cases[i].brief, sizeof cases[i].brief);
    }
}
END_TEST

void add_map_scene_tests(TCase *tests)
{
    tcase_add_test(tests, short_labels_keep_what_tells_rooms_apart);
    tcase_add_loop_test(tests, every_way_is_shown_and_lines_keep_clear, 0, 20);
    tcase_add_test(tests, hidden_ways_leave_no_trace);
    tcase_add_test(tests, both_levels_show_a_one_way_drop);
    tcase_add_test(tests, arrow_keys_find_the_nearest_room_that_way);
    tcase_add_test(tests, a_label_that_is_cut_keeps_its_number);
}
