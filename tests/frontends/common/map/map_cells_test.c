#include "frontends/common/map/map_cells.h"
#include "tests/frontends/common/map/map_rig.h"
#include "tests/screen/screen_rig.h"

static const char house[] = "Porch ?w n/w Long_Gallery e/w Den d/u Pit ! Den s Yard ?n ! Den";

static void draw(struct map_view view)
{
    open_screen(5, view.column + view.columns, view.row + view.rows);
    screen_split(screen, view.row + view.rows);
    screen_select(screen, SCREEN_UPPER);
    struct map_scene *scene = map_scene_new(&map, map.rooms[map.here].level, NULL);
    ck_assert(map_cells_draw(scene, &view, screen));
    map_scene_free(scene);
}

START_TEST(near_rooms_are_boxes)
{
    walk(house);
    draw((struct map_view){ .rows = 11, .columns = 42, .centre = -1, .chosen = -1 });
    assert_picture("|                                          |\n"
                   "|            ╭───────╮  ┏━━━━━┓            |\n"
                   "|      ╭─────┤ Long  ├──┨ Den ┃            |\n"
                   "|      │     │Gallery│  ┃     ┃            |\n"
                   "|      │     ╰───────╯  ┗━━┯━━↓            |\n"
                   "|      │                   │   ╲           |\n"
                   "|      │                   ▽    ╲          |\n"
                   "|   ╭──┴──╮             ╭──┴──╮  ↑─────╮   |\n"
                   "|  ?┤Porch│             │Yard │  │ Pit │   |\n"
                   "|   ╰─────╯             ╰─────╯  ╰─────╯   |\n"
                   "|                                          |\n");
}
END_TEST

START_TEST(the_same_in_ascii)
{
    walk(house);
    draw((struct map_view){
        .rows = 11, .columns = 42, .centre = -1, .chosen = -1, .is_ascii = true });
    assert_picture("|                                          |\n"
                   "|            +-------+  #=====#            |\n"
                   "|      +-----+ Long  +--# Den #            |\n"
                   "|      |     |Gallery|  #     #            |\n"
                   "|      |     +-------+  #==#==d            |\n"
                   "|      |                   |   \\           |\n"
                   "|      |                   v    \\          |\n"
                   "|   +--+--+             +--+--+  u-----+   |\n"
                   "|  ?+Porch|             |Yard |  | Pit |   |\n"
                   "|   +-----+             +-----+  +-----+   |\n"
                   "|                                          |\n");
}
END_TEST

START_TEST(far_rooms_are_a_few_letters)
{
    walk(house);
    draw(
        (struct map_view){ .rows = 6, .columns = 43, .zoom = MAP_FAR, .centre = -1, .chosen = -1 });
    assert_picture("|                                           |\n"
                   "|       ╭─────[Long G]──« Den »             |\n"
                   "|       │                  │   ╲            |\n"
                   "|       │                  ▽    ╲           |\n"
                   "|   ?[Porch]            [Yard ]  [ Pit ]    |\n"
                   "|                                           |\n");
}
END_TEST

START_TEST(a_maze_numbers_the_ways_that_would_tangle)
{
    walk("Maze#1 e Maze#2 e Maze#3 s Maze#4 s Maze#1 n Maze#1 w Maze#3 u Maze#1");
    draw((struct map_view){ .rows = 11, .columns = 32, .centre = -1, .chosen = -1 });
    assert_picture("|                                |\n"
                   "|     1                        1 |\n"
                   "|  ┏━━┷━━━┓  ╭──────╮  ╭──────↑  |\n"
                   "| 3┨Maze 1┠─▶┤Maze 2├─▶┤Maze 3│  |\n"
                   "|  ┗━━━━━━┛  ╰──────╯  ╰──┬───╯  |\n"
                   "|                         ▼      |\n"
                   "|                      ╭──┴───╮  |\n"
                   "|                      │Maze 4│  |\n"
                   "|                      ╰──┬───╯  |\n"
                   "|                         1      |\n"
                   "|                                |\n");
}
END_TEST

START_TEST(a_wide_character_is_not_split_at_the_edge)
{
    walk("地下室です e/w B");
    draw((struct map_view){ .rows = 3, .columns = 15, .centre = 1, .chosen = -1 });
    assert_picture("|───╮  ┏━━━━━┓  |\n"
                   "| す├──┨  B  ┃  |\n"
                   "|───╯  ┗━━━━━┛  |\n");
}
END_TEST

/* Whatever the size, the chosen room is in view, and it is where a click finds it. */
START_TEST(the_highlighted_cells_belong_to_the_chosen_room)
{
    uint64_t seed = (uint64_t)_i + 1;
    while (map.count < 40)
        go_at_random(&seed);
    struct map_view view = { .row = 1, .column = 2, .zoom = _i % MAP_ZOOMS, .has_colour = true };
    view.rows = 1 + (int)pick(&seed, DISPLAY_ROWS - 1);
    view.columns = 1 + (int)pick(&seed, DISPLAY_COLUMNS - 2);
    view.centre = view.chosen = map.here;
    draw(view);
    struct map_scene *scene = map_scene_new(&map, map.rooms[map.here].level, NULL);
    const char *styles = style_picture();
    int found = 0;
    for (int row = 0, column = -1; *styles; styles++, column++) {
        if (*styles == 'r') {
            ck_assert_int_eq(map_cells_room_at(scene, &view, row, column), map.here);
            found++;
        } else if (*styles == '\n') {
            row++;
            column = -2;
        }
    }
    ck_assert_int_gt(found, 0);
    ck_assert_int_eq(map_cells_room_at(scene, &view, 0, 0), -1);
    map_scene_free(scene);
}
END_TEST

void add_map_cells_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, close_screen);
    tcase_add_test(tests, near_rooms_are_boxes);
    tcase_add_test(tests, the_same_in_ascii);
    tcase_add_test(tests, far_rooms_are_a_few_letters);
    tcase_add_test(tests, a_maze_numbers_the_ways_that_would_tangle);
    tcase_add_test(tests, a_wide_character_is_not_split_at_the_edge);
    tcase_add_loop_test(tests, the_highlighted_cells_belong_to_the_chosen_room, 0, 20);
}
