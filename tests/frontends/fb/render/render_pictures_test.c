#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/fb/player/player.h"
#include "frontends/fb/render/canvas_internal.h"
#include "frontends/fb/render/picture.h"
#include "frontends/fb/render/picture_cache.h"
#include "screen/legible.h"
#include "screen/paint.h"
#include "tests/frontends/fb/render/grey_jpeg.h"
#include "tests/frontends/fb/render/picture_blorb.h"

enum { TOP = 100, STEP = 40, SCALED_WIDTH = 40, SCALED_HEIGHT = 20 }; /* In units. */

static const struct panel_size panels[] = { { 800, 480, 0, 0 },
                                            { 1280, 800, 0, 0 },
                                            { 600, 1024, 0, 0 } };

static struct story_file file;
static struct canvas *canvas;
static struct player *player;
static struct zm_error err;

static void take(struct event event)
{
    player_take(player, &event);
    while (player_run(player) == SESSION_RUNNING)
        continue;
}

static pixman_image_t *draw(void)
{
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    pixman_image_t *picture = player_draw(player, &damage);
    pixman_region32_fini(&damage);
    return picture;
}

static void type(const char *keys)
{
    for (; *keys; keys++) {
        take((struct event){ EVENT_KEY, .key = (uint32_t)*keys });
        draw();
    }
}

static void start(const char *album, struct panel_size size)
{
    copy_slides();
    write_album(album, 0);
    ck_assert(story_file_open(&file, "slides.z6", &err));
    canvas = canvas_new(&(struct look){ 0 }, &err);
    player = player_new(&file, &(struct play_options){ .forgetful = true }, canvas, size, &err);
    ck_assert_ptr_nonnull(player);
    take((struct event){ .kind = EVENT_NONE });
}

static void stop(void)
{
    player_free(player);
    canvas_free(canvas);
    story_file_close(&file);
}

/* The middle of a unit. */
static struct event event_at(enum event_kind kind, int x, int y)
{
    const struct layout *layout = canvas_layout(canvas);
    const int pixel = layout->type.millipoints_per_pixel;
    return (struct event){ kind, .x = layout->left + (x * layout->unit + layout->unit / 2) / pixel,
                           .y = layout->top + (y * layout->unit + layout->unit / 2) / pixel };
}

static uint32_t colour_at(int x, int y)
{
    const struct event place = event_at(EVENT_MOVE, x, y);
    return picture_row(draw(), place.y)[place.x] & 0xFFFFFF;
}

static void skip_background(void *context, struct screen_box box, const struct screen_ink *ink)
{
    (void)context, (void)box, (void)ink;
}

static void note_text(void *context, struct screen_box box, const struct screen_ink *ink,
                      const uint16_t *text, size_t length)
{
    (void)box, (void)ink;
    utf8_append(context, text, length);
}

static bool shows(const char *wanted)
{
    static const struct screen_painter reader = { .background = skip_background,
                                                  .text = note_text };
    const struct screen *screen = session_screen(player_session(player));
    struct zm_buffer text = { 0 };
    screen_paint(screen, screen_bounds(screen), &reader, &text);
    const bool found = strstr(utf8_string(&text), wanted) != NULL;
    zm_buffer_free(&text);
    return found;
}

START_TEST(coarse_art_has_the_same_screen_and_sharp_edges_on_any_panel)
{
    start("SLIDES.BLB", panels[_i]);
    ck_assert_int_eq(canvas_graphics(canvas)->width, 640);
    ck_assert_int_eq(canvas_graphics(canvas)->height, 400);
    const uint32_t paper = colour_at(STEP, TOP);
    type("1");
    ck_assert_uint_eq(colour_at(STEP + 1, TOP + 1), RED);
    ck_assert_uint_eq(colour_at(STEP + SCALED_WIDTH - 2, TOP + SCALED_HEIGHT - 2), RED);
    ck_assert_uint_eq(colour_at(STEP - 2, TOP), paper);
    ck_assert_uint_eq(colour_at(STEP, TOP + SCALED_HEIGHT + 1), paper);
    stop();
}
END_TEST

START_TEST(an_adaptive_picture_takes_the_last_palette_and_stays_transparent)
{
    start("slides.blorb", panels[0]);
    const int left = ADAPTIVE_PICTURE * STEP + 5, right = left + SCALED_WIDTH / 2;
    const uint32_t paper = colour_at(left, TOP + 5);
    type("13");
    ck_assert_uint_eq(colour_at(right, TOP + 5), RED);
    type("2"); /* It is not drawn again. */
    ck_assert_uint_eq(colour_at(right, TOP + 5), GREEN);
    ck_assert_uint_eq(colour_at(left, TOP + 5), paper);
    stop();
}
END_TEST

START_TEST(a_jpeg_is_drawn_and_a_placeholder_is_not)
{
    start("slides.blb", panels[0]);
    type("49");
    ck_assert_uint_eq(colour_at(GREY_JPEG * STEP + JPEG_SIDE - 2, TOP + JPEG_SIDE - 2), GREY);
    ck_assert_uint_eq(colour_at(PLACEHOLDER * STEP + 2, TOP + 2), canvas_theme(canvas)->paper);
    stop();
}
END_TEST

START_TEST(black_on_white_is_the_theme_and_the_paper_runs_to_the_edges)
{
    start("slides.blb", panels[0]);
    type("w");
    ck_assert_uint_eq(colour_at(STEP, TOP), canvas_theme(canvas)->paper);
    type("b");
    ck_assert_uint_ne(colour_at(STEP, TOP), canvas_theme(canvas)->paper);
    ck_assert_uint_eq(picture_row(draw(), 0)[0] & 0xFFFFFF, colour_at(STEP, TOP));
    stop();
}
END_TEST

START_TEST(the_themes_black_does_not_vanish_on_a_grey_of_the_storys)
{
    start("slides.blb", panels[0]);
    const uint32_t black = canvas_theme(canvas)->ink, grey = 0x313131;
    const struct screen_ink ink = {
        FONT_TEXT, { COLOUR_BLACK, 0 }, { COLOUR_FIRST_TRUE, grey }, false
    };
    ck_assert(screen_colours_look_alike(black, grey));
    ck_assert(!screen_colours_look_alike(canvas_colours(canvas, &ink).text, grey));
    stop();
}
END_TEST

START_TEST(pictures_keep_their_places_when_the_panel_changes)
{
    start("slides.blb", panels[1]);
    type("2");
    ck_assert(player_arrange(player, panels[0], (struct layout_reserve){ 100, 0 }, 0));
    ck_assert_uint_eq(colour_at(2 * STEP + 2, TOP + 2), GREEN);
    ck_assert_uint_ne(colour_at(2 * STEP - 2, TOP + 2), GREEN);
    type("r");
    ck_assert(shows("Redraw 0")); /* Journey would drop the next key. */
    stop();
}
END_TEST

START_TEST(a_bad_picture_is_skipped_with_one_warning)
{
    start("slides.blb", panels[1]);
    const char *key = _i ? "6" : "5";
    type(key);
    ck_assert(
        shows(_i ? "picture 6 is skipped: too large" : "picture 5 is skipped: a damaged PNG"));
    type(" ");
    type(key);
    ck_assert(shows("Slides"));
    stop();
}
END_TEST

START_TEST(a_missing_blorb_is_named_once)
{
    start("other.blb", panels[0]);
    ck_assert(shows("slides.blb: not found"));
    type(" 1");
    ck_assert(shows("Slides"));
    stop();
}
END_TEST

START_TEST(a_click_is_reported_in_units)
{
    start("slides.blb", panels[1]);
    take(event_at(EVENT_DOWN, 333, 222));
    take(event_at(EVENT_UP, 333, 222));
    ck_assert(shows("Click 223 334"));
    stop();
}
END_TEST

START_TEST(prose_has_curly_quotes)
{
    start("slides.blb", panels[0]);
    type("q");
    ck_assert(shows("“It’s — ” he said.“Yes.”"));
    stop();
}
END_TEST

START_TEST(unscaled_art_sets_the_screen_only_if_it_is_wide)
{
    struct layout_request request = { .panel = panels[_i], .art.largest = { 512, 192 } };
    struct layout layout = layout_choose(&(struct look){ 0 }, &request);
    const int pixel = layout.type.millipoints_per_pixel;
    ck_assert_int_eq(layout.columns * layout.type.cell_width * pixel, 512 * layout.unit);
    ck_assert_int_eq(layout.rows * layout.type.line_height * pixel, 400 * layout.unit);

    request.art.largest.width = 64;
    layout = layout_choose(&(struct look){ 0 }, &request);
    ck_assert_int_eq(layout.unit, (_i == 1 ? 2 : 1) * layout.type.millipoints_per_pixel);
}
END_TEST

START_TEST(the_cover_shows_until_a_key_which_the_story_does_not_get)
{
    start("slides.blb", panels[0]);
    const uint32_t paper = colour_at(320, 200);
    player_show_cover(player);
    ck_assert_uint_eq(colour_at(320, 200), RED);
    type("2");
    ck_assert_uint_eq(colour_at(320, 200), paper);
    ck_assert_uint_eq(colour_at(2 * STEP + 2, TOP + 2), paper);
    stop();
}
END_TEST

static struct picture_cache *open_gallery(int large_pictures)
{
    write_album("named", large_pictures);
    ck_assert(story_file_open_with(&file, SLIDES, "named", &err));
    return picture_cache_new(story_file_resources(&file));
}

START_TEST(sizes_follow_the_scaling_chunk)
{
    static const int widths[] = {
        [RED_PICTURE] = 60,
        [PLACEHOLDER] = 60,
        [UNSCALED_PICTURE] = 20,
        [CAPPED_PICTURE] = 30,
    };
    struct picture_cache *picture_cache = open_gallery(0);
    picture_cache_fit(
        picture_cache,
        &(struct layout){ .columns = 128, .rows = 60, .type = { 1, 8, 10, 10 }, .unit = 1 });
    for (size_t number = 1; number < COUNT(widths); number++) {
        struct picture_facts facts;
        if (widths[number] == 0)
            continue;
        ck_assert(picture_cache_graphics(picture_cache)
                      ->describe(picture_cache, (uint16_t)number, &facts));
        ck_assert_int_eq(facts.width, widths[number]);
        ck_assert_int_eq(facts.placeholder, number == PLACEHOLDER);
    }
    picture_cache_free(picture_cache);
    story_file_close(&file);
}
END_TEST

START_TEST(the_cache_keeps_within_its_budget)
{
    struct picture_cache *picture_cache = open_gallery(3);
    for (int i = 0; i < 4; i++) {
        ck_assert(picture_cache_image(
            picture_cache, (struct screen_picture){ (uint16_t)(FIRST_LARGE_PICTURE + i % 3), 0 }));
        ck_assert_uint_le(picture_cache_bytes_held(picture_cache), PICTURE_CACHE_BUDGET);
    }
    picture_cache_free(picture_cache);
    story_file_close(&file);
}
END_TEST

START_TEST(named_resources_must_be_a_blorb)
{
    spill_text("notes", "Not a Blorb at all.");
    ck_assert(!story_file_open_with(&file, SLIDES, "notes", &err));
    assert_contains(err.message, "notes: not a Blorb");
}
END_TEST

void add_pictures_tests(TCase *tests)
{
    tcase_add_loop_test(tests, coarse_art_has_the_same_screen_and_sharp_edges_on_any_panel, 0,
                        COUNT(panels));
    tcase_add_test(tests, an_adaptive_picture_takes_the_last_palette_and_stays_transparent);
    tcase_add_test(tests, a_jpeg_is_drawn_and_a_placeholder_is_not);
    tcase_add_test(tests, the_themes_black_does_not_vanish_on_a_grey_of_the_storys);
    tcase_add_test(tests, black_on_white_is_the_theme_and_the_paper_runs_to_the_edges);
    tcase_add_test(tests, pictures_keep_their_places_when_the_panel_changes);
    tcase_add_loop_test(tests, a_bad_picture_is_skipped_with_one_warning, 0, 2);
    tcase_add_test(tests, a_missing_blorb_is_named_once);
    tcase_add_test(tests, a_click_is_reported_in_units);
    tcase_add_test(tests, prose_has_curly_quotes);
    tcase_add_loop_test(tests, unscaled_art_sets_the_screen_only_if_it_is_wide, 0, COUNT(panels));
    tcase_add_test(tests, the_cover_shows_until_a_key_which_the_story_does_not_get);
    tcase_add_test(tests, sizes_follow_the_scaling_chunk);
    tcase_add_test(tests, the_cache_keeps_within_its_budget);
    tcase_add_test(tests, named_resources_must_be_a_blorb);
}
