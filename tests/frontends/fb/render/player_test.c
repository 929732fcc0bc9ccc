#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/size_probe.h"
#include "frontends/fb/player/player.h"
#include "frontends/fb/render/picture.h"
#include "tests/support/support.h"

enum { WIDTH = 480, HEIGHT = 320, FLAGS2_LOW = 0x11, WANTS_MOUSE = 0x20 };

static struct story_file file;
static struct canvas *canvas;
static struct player *player;

static void take(struct event event)
{
    player_take(player, &event);
    while (player_run(player) == SESSION_RUNNING)
        continue;
}

static void start(const char *story)
{
    struct zm_error err;
    ck_assert(story_file_open(&file, story, &err));
    file.contents.bytes[FLAGS2_LOW] |= WANTS_MOUSE;
    canvas = canvas_new(&(struct look){ 0 }, &err);
    player = player_new(&file, &(struct play_options){ .seeded = true, .forgetful = true }, canvas,
                        (struct panel_size){ WIDTH, HEIGHT, 74, 49 }, &err);
    ck_assert_ptr_nonnull(player);
    take((struct event){ .kind = EVENT_NONE });
}

static void stop(void)
{
    player_free(player);
    canvas_free(canvas);
    story_file_close(&file);
}

static void type(const char *keys)
{
    for (; *keys; keys++)
        take((struct event){ EVENT_KEY, .key = *keys == '\n' ? PRESS_ENTER : (uint32_t)*keys });
}

static struct screen *the_screen(void)
{
    return session_screen(player_session(player));
}

static void assert_row(int row, const char *expected)
{
    struct zm_buffer text = { 0 };
    for (const struct segment *s = line_first(screen_lower_line(the_screen(), row)); s->next;
         s = segment_next(s))
        utf8_append(&text, s->text, s->length);
    ck_assert_str_eq(utf8_string(&text), expected);
    zm_buffer_free(&text);
}

static uint64_t picture_hash(void)
{
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    const uint32_t *pixels = picture_row(player_draw(player, &damage), 0);
    pixman_region32_fini(&damage);
    uint64_t hash = 0;
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        hash = (hash ^ pixels[i]) * 0x100000001B3U;
    return hash;
}

START_TEST(a_story_that_wants_more_columns_gets_a_smaller_fixed_font)
{
    start(STORY("fb/fussy.z5"));
    ck_assert_int_eq(size_probe_run(&file, (struct zm_display){ 0 }).least.columns, 62);
    char folder[PATH_MAX];
    ck_assert(getcwd(folder, sizeof folder) &&
              rmdir(folder) == 0); /* Trying it left no file behind. */
    ck_assert_int_eq(canvas_layout(canvas)->columns, 65);
    ck_assert_int_eq(canvas_layout(canvas)->type.em, 16);
    type("ab");
    assert_row(0, "key 98 at 0,0");
}
END_TEST

START_TEST(a_tap_is_a_click_on_its_cell)
{
    start(STORY("fb/fussy.z5"));
    type(" ");
    const struct layout *layout = canvas_layout(canvas);
    const int x = layout->left + 10 * layout->type.cell_width, y = 4 * layout->type.line_height - 1;
    take((struct event){ EVENT_DOWN, .x = x, .y = y });
    take((struct event){ EVENT_UP, .x = x, .y = y });
    assert_row(0, "key 254 at 11,4");
}
END_TEST

START_TEST(a_drag_or_the_wheel_looks_back_and_does_not_click)
{
    start(STORY("fb/fussy.z5"));
    type("abcdefghijklmnopqrstuvwxyz");
    const int line = canvas_layout(canvas)->type.line_height;
    take((struct event){ EVENT_DOWN, .y = 10 });
    take((struct event){ EVENT_MOVE, .y = 10 + 3 * line / 2 });
    take((struct event){ EVENT_UP, .y = 10 + 2 * line });
    ck_assert_int_eq(screen_view_offset(the_screen()), 2);
    take((struct event){ EVENT_WHEEL, .amount = 1 });
    ck_assert_int_eq(screen_view_offset(the_screen()), 5);
    assert_row(screen_rows(the_screen()) - 2, "key 122 at 0,0");
}
END_TEST

START_TEST(zooming_keeps_the_half_typed_line_and_can_be_undone)
{
    start(DEMO);
    type(" \nlook at the ti");
    const uint64_t before = picture_hash();
    take((struct event){ EVENT_ZOOM, .amount = 1 });
    ck_assert_int_eq(canvas_layout(canvas)->type.em, 18);
    ck_assert_uint_ne(picture_hash(), before);
    take((struct event){ EVENT_ZOOM, .amount = 0 });
    ck_assert_uint_eq(picture_hash(), before);
}
END_TEST

START_TEST(the_caret_blinks_and_then_lets_the_machine_sleep)
{
    start(DEMO);
    type(" \n");
    const uint64_t with_caret = picture_hash();
    int blinks = 0;
    for (; player_timeout(player) >= 0; blinks++) {
        ck_assert_int_eq(picture_hash() == with_caret, blinks % 2 == 0);
        player_pass_time(player, player_timeout(player));
    }
    ck_assert_int_eq(blinks, 20);
    ck_assert_uint_eq(picture_hash(), with_caret);
}
END_TEST

START_TEST(a_story_that_needs_more_rows_gets_smaller_type)
{
    start(STORY("fb/lofty.z5"));
    const struct least_size least = size_probe_run(&file, (struct zm_display){ 0 }).least;
    ck_assert(least.columns == 0 && least.rows == 17);
    ck_assert_int_eq(screen_rows(the_screen()), 17);
    assert_row(0, ">");

    type("\nlook");
    ck_assert_int_ge(screen_rows(the_screen()), 16 + 4);
    assert_row(16, ">look");
}
END_TEST

START_TEST(a_version_6_story_that_cannot_measure_in_pixels_measures_in_cells)
{
    start(STORY("fb/in_cells.z6"));
    assert_row(0, "A unit is a cell.");
}
END_TEST

void add_player_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, stop);
    tcase_add_test(tests, a_story_that_wants_more_columns_gets_a_smaller_fixed_font);
    tcase_add_test(tests, a_version_6_story_that_cannot_measure_in_pixels_measures_in_cells);
    tcase_add_test(tests, a_tap_is_a_click_on_its_cell);
    tcase_add_test(tests, a_drag_or_the_wheel_looks_back_and_does_not_click);
    tcase_add_test(tests, zooming_keeps_the_half_typed_line_and_can_be_undone);
    tcase_add_test(tests, the_caret_blinks_and_then_lets_the_machine_sleep);
    tcase_add_test(tests, a_story_that_needs_more_rows_gets_smaller_type);
}
