/* The map, by touch in the kiosk and by mouse and keys beside a story. */
#include <math.h>
#include <stdlib.h>

#include "frontends/fb/player/story_app.h"
#include "tests/frontends/fb/kiosk/kiosk_rig.h"

#define PANE (&rig.compositor->map)

static const struct panel_size wide = { 1920, 1080, 476, 268 };

static const struct world_map *map(void)
{
    return world_map(session_world(compositor_session(rig.compositor)));
}

static const char *here(void)
{
    return map()->rooms[map()->here].name;
}

static struct painter_point place_of(const char *name)
{
    picture();
    int room = 0;
    while (strcmp(map()->rooms[room].name, name) != 0)
        ck_assert_int_lt(++room, map()->count);
    ck_assert_ptr_nonnull(map_scene_box(PANE->scene, room));
    return map_pane_room(PANE, room);
}

static void tap_room(const char *name)
{
    const struct painter_point at = place_of(name);
    tap_at((int)at.x, (int)at.y);
}

static void tap_button(enum map_button button)
{
    const pixman_box32_t box = map_pane_button(PANE, button);
    tap_at((box.x1 + box.x2) / 2, (box.y1 + box.y2) / 2);
    picture();
}

static bool is_in_view(const char *name)
{
    const struct painter_point at = place_of(name);
    return picture_box_holds(PANE->setup.box, at.x, at.y);
}

static void open_map(void)
{
    press(MENU_KEY);
    tap("Map");
    ck_assert(compositor_is_on_map(rig.compositor));
}

static void explore_by_touch(void)
{
    rig_prepare();
    rig_play(COTTAGE);
    explore_cottage();
    open_map();
}

static bool anything_is_repainted(void)
{
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    compositor_draw(rig.compositor, &damage);
    const bool any = pixman_region32_not_empty(&damage);
    pixman_region32_fini(&damage);
    return any;
}

static void assert_nothing_is_stale(void)
{
    const size_t size =
        (size_t)pixman_image_get_stride(picture()) * (size_t)rig.compositor->size.height;
    void *patched = memcpy(malloc(size), picture_row(picture(), 0), size);
    picture_fill(picture(), picture_bounds(picture()), 0xFF00FF);
    desktop_invalidate(rig.compositor->desktop, picture_bounds(picture()));
    PANE->is_stale = true;
    ck_assert(memcmp(patched, picture_row(picture(), 0), size) == 0);
    free(patched);
}

START_TEST(a_tap_on_a_room_walks_there)
{
    tap_room("Porch");
    ck_assert(!compositor_is_on_map(rig.compositor));
    for (int i = 0; i < 3; i++) {
        wait_seconds(2);
        read_on();
    }
    ck_assert_str_eq(here(), "Porch");
    tap("N");
    ck_assert_str_eq(here(), "Hall");
}
END_TEST

START_TEST(a_tap_walks_back_by_a_way_that_was_taken_only_outwards)
{
    tap_room("Porch");
    wait_seconds(3);
    read_on();
    tap("W");
    read_on();
    think();
    ck_assert_str_eq(here(), "Lane");
    open_map();
    tap_room("Porch");
    ck_assert_str_eq(here(), "Porch");
}
END_TEST

START_TEST(a_room_that_cannot_be_reached_is_only_chosen)
{
    tap_button(MAP_CLOSE);
    tap("E");
    read_on();
    open_map();
    tap_room("Porch");
    ck_assert(compositor_is_on_map(rig.compositor));
    ck_assert(PANE->walk_failed);
    ck_assert_str_eq(map()->rooms[PANE->room].name, "Porch");
    ck_assert_str_eq(here(), "Well");
}
END_TEST

START_TEST(a_drag_pans_and_walks_nowhere)
{
    const struct painter_point before = place_of("Hall");
    give((struct event){ EVENT_DOWN, .x = (int)before.x, .y = (int)before.y });
    give((struct event){ EVENT_MOVE, .x = (int)before.x + 20, .y = (int)before.y });
    give((struct event){ EVENT_UP, .x = (int)before.x + 60, .y = (int)before.y + 30 });
    ck_assert(compositor_is_on_map(rig.compositor));
    ck_assert_double_eq_tol(place_of("Hall").x, before.x + 60, 0.01);
    ck_assert_double_eq_tol(place_of("Hall").y, before.y + 30, 0.01);
    assert_nothing_is_stale();

    give((struct event){ EVENT_DOWN, .x = 10, .y = 100 });
    give((struct event){ EVENT_UP, .x = 30000, .y = 100 });
    ck_assert(is_in_view("Hall"));
}
END_TEST

START_TEST(buttons_keys_and_the_wheel_zoom_the_map_and_not_the_text)
{
    const double first = PANE->painter.scale;
    const struct event nearer[] = { { EVENT_KEY, .key = '+' },
                                    { EVENT_WHEEL, .amount = 1 },
                                    { EVENT_ZOOM, .amount = 1 } };
    for (size_t i = 0; i < COUNT(nearer); i++) {
        give(nearer[i]);
        ck_assert_double_gt(PANE->painter.scale, first);
        assert_nothing_is_stale();
        press('0');
        ck_assert_double_eq(PANE->painter.scale, first);
    }
    ck_assert_int_eq(rig.compositor->reader_prefs.zoom, 0);

    for (int i = 0; i < 20; i++)
        tap_button(MAP_NEARER);
    ck_assert(is_in_view("Overgrown Garden") && !is_in_view("Hall"));
    const double nearest = PANE->painter.scale;
    tap_button(MAP_FURTHER);
    ck_assert_double_lt(PANE->painter.scale, nearest);
    tap_button(MAP_WHOLE);
    ck_assert(is_in_view("Overgrown Garden") && is_in_view("Hall"));
}
END_TEST

START_TEST(buttons_and_signs_change_the_level)
{
    const int ground = PANE->scene->level;
    tap_button(MAP_LOWER);
    ck_assert_int_eq(PANE->scene->level, ground);
    tap_button(MAP_HIGHER);
    ck_assert(is_in_view("Attic"));
    assert_nothing_is_stale();
    tap_button(MAP_WHOLE);
    ck_assert_int_eq(PANE->scene->level, ground);

    const struct map_stub *stub = PANE->scene->stubs;
    while (stub->kind != MAP_TO_LEVEL)
        ck_assert_int_lt(++stub - PANE->scene->stubs, PANE->scene->stub_count);
    const struct painter_point hall = place_of("Hall"), sign = map_painter_place(stub->end),
                               middle = map_painter_middle(map_scene_box(PANE->scene, stub->room));
    tap_at((int)(hall.x + (sign.x - middle.x) * PANE->painter.scale),
           (int)(hall.y + (sign.y - middle.y) * PANE->painter.scale));
    ck_assert(is_in_view("Attic"));
    ck_assert_str_eq(here(), "Overgrown Garden");
}
END_TEST

START_TEST(every_button_is_9_mm_or_more)
{
    static const struct panel_size panels[] = { { 800, 480, 154, 86 },
                                                { 480, 800, 86, 154 },
                                                { 1080, 1920, 268, 476 },
                                                { 480, 320, 150, 100 } };
    const struct panel_size panel = panels[_i];
    rig.app->resize(rig.app, panel);
    const double per_mm = hypot(panel.width, panel.height) / hypot(panel.width_mm, panel.height_mm);
    for (enum map_button button = 0; button < MAP_BUTTONS; button++) {
        const pixman_box32_t box =
            picture_box_overlap(map_pane_button(PANE, button), picture_bounds(picture()));
        ck_assert_double_ge(smaller(box.x2 - box.x1, box.y2 - box.y1), 9 * per_mm);
    }
    ck_assert(is_in_view("Porch") && is_in_view("Overgrown Garden"));
    assert_nothing_is_stale();
}
END_TEST

START_TEST(a_level_too_large_to_read_opens_around_the_player)
{
    rig.app->resize(rig.app, (struct panel_size){ 240, 320, 0, 0 });
    ck_assert(is_in_view("Overgrown Garden") && !is_in_view("Porch"));
    for (int i = 0; i < 2; i++)
        press('h');
    ck_assert(!is_in_view("Overgrown Garden") && is_in_view("Porch"));
    press(PRESS_HOME);
    ck_assert(is_in_view("Overgrown Garden"));
}
END_TEST

START_TEST(the_map_is_repainted_only_when_it_changes)
{
    ck_assert(anything_is_repainted());
    wait_seconds(3);
    give((struct event){ EVENT_MOVE, .x = 100, .y = 100 });
    ck_assert(!anything_is_repainted());
    press('+');
    ck_assert(anything_is_repainted());
}
END_TEST

START_TEST(the_menu_and_escape_close_the_map)
{
    press(PRESS_ESCAPE);
    assert_screen("play");
    ck_assert(!compositor_is_on_map(rig.compositor));
    assert_nothing_is_stale();
    open_map();
    press(MENU_KEY);
    tap("Undo a turn");
    ck_assert_str_eq(here(), "Kitchen");
    assert_nothing_is_stale();
}
END_TEST

START_TEST(the_next_visitor_has_no_map)
{
    wait_seconds(rig.preferences.kiosk.idle_seconds + 1);
    assert_screen("idle");
    assert_nothing_is_stale();
    wait_seconds(rig.preferences.kiosk.warning_seconds + 1);
    assert_screen("attract");
    ck_assert_ptr_null(PANE->picture);
    assert_nothing_is_stale();
    tap("Touch to begin");
    tap_cover(0);
    tap("Play");
    read_on();
    think();
    ck_assert_int_eq(map()->count, 1);
}
END_TEST

START_TEST(a_story_without_rooms_opens_no_map)
{
    rig_close();
    rig_play(UNRULY);
    think();
    tap("Menu");
    tap("Map");
    ck_assert_ptr_null(PANE->picture);
    read_on();
    type("c\n");
    assert_contains(story_text(), "count 1");
}
END_TEST

START_TEST(a_story_without_rooms_gets_back_the_place_kept_for_its_map)
{
    rig_close();
    rig.preferences.map_beside = CHOICE_YES;
    shelve(UNRULY, "story.z5");
    rig_open("stories", wide);
    tap("Touch to begin");
    tap_cover(0);
    tap("Play");
    const struct layout *layout = canvas_layout(player_canvas(rig.compositor->player));
    const int narrow = layout->width;
    assert_nothing_is_stale();
    type("c\nc\nc\n");
    ck_assert_int_gt(layout->width, narrow);
    assert_nothing_is_stale();
}
END_TEST

START_TEST(beside_the_story_it_follows_the_player)
{
    struct zm_error err;
    struct story_file file;
    rig_close();
    ck_assert(story_file_open(&file, COTTAGE, &err));
    struct canvas *canvas = canvas_new(&rig.preferences.look, &err);
    struct player *player = player_new(
        &file, &(struct play_options){ .forgetful = true, .map_beside = true }, canvas, wide, &err);
    struct story_app *story_app = story_app_new(player, &rig.preferences, wide, &err);
    rig.app = &story_app->app;
    rig.compositor = &story_app->compositor;
    give((struct event){ .kind = EVENT_NONE });
    explore_cottage();
    ck_assert(PANE->picture && !compositor_is_on_map(rig.compositor));
    ck_assert_int_eq(canvas_layout(canvas)->width, PANE->setup.box.x1);
    assert_nothing_is_stale();

    tap_room("Hall");
    wait_seconds(3);
    ck_assert_str_eq(here(), "Hall");
    type("up\n");
    ck_assert(is_in_view("Attic"));
    assert_nothing_is_stale();

    compositor_set_reader_prefs(rig.compositor, (struct reader_prefs){ .high_contrast = true });
    open_map();
    ck_assert_uint_eq(picture_row(picture(), wide.height / 2)[1] & 0xFFFFFF, 0);
    tap_button(MAP_CLOSE);
    assert_nothing_is_stale();

    rig.app->resize(rig.app, SEVEN_INCH);
    give((struct event){ .kind = EVENT_NONE });
    ck_assert_ptr_eq(picture(), canvas_picture(canvas));
    ck_assert_int_eq(canvas_layout(canvas)->width, SEVEN_INCH.width);

    story_app_free(story_app);
    player_free(player);
    canvas_free(canvas);
    story_file_close(&file);
}
END_TEST

void add_map_pane_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, explore_by_touch, rig_close);
    tcase_add_test(tests, a_tap_on_a_room_walks_there);
    tcase_add_test(tests, a_tap_walks_back_by_a_way_that_was_taken_only_outwards);
    tcase_add_test(tests, a_room_that_cannot_be_reached_is_only_chosen);
    tcase_add_test(tests, a_drag_pans_and_walks_nowhere);
    tcase_add_test(tests, buttons_keys_and_the_wheel_zoom_the_map_and_not_the_text);
    tcase_add_test(tests, buttons_and_signs_change_the_level);
    tcase_add_loop_test(tests, every_button_is_9_mm_or_more, 0, 4);
    tcase_add_test(tests, a_level_too_large_to_read_opens_around_the_player);
    tcase_add_test(tests, the_map_is_repainted_only_when_it_changes);
    tcase_add_test(tests, the_menu_and_escape_close_the_map);
    tcase_add_test(tests, the_next_visitor_has_no_map);
    tcase_add_test(tests, a_story_without_rooms_opens_no_map);
    tcase_add_test(tests, a_story_without_rooms_gets_back_the_place_kept_for_its_map);
    tcase_add_test(tests, beside_the_story_it_follows_the_player);
}
