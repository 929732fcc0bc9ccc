/* A version 6 story, with its pictures in a Blorb beside it. */
#include <stdlib.h>

#include "frontends/fb/render/picture.h"
#include "tests/frontends/fb/kiosk/kiosk_rig.h"
#include "tests/frontends/fb/render/picture_blorb.h"

static bool has_colour(uint32_t rgb)
{
    pixman_image_t *image = picture();
    const pixman_box32_t all = picture_bounds(image);
    for (int y = 0; y < all.y2; y++)
        for (int x = 0; x < all.x2; x++)
            if ((picture_row(image, y)[x] & 0xFFFFFF) == rgb)
                return true;
    return false;
}

static void assert_log(const char *expected)
{
    size_t size;
    char *log = slurp("log", &size);
    ck_assert_str_eq(log, expected);
    free(log);
}

enum { ART_TOP = 13 }; /* It is centred above the row of things to try. */

static void prepare(void)
{
    rig_prepare();
    rig.preferences.kiosk.keyboard = CHOICE_AUTO;
}

START_TEST(the_blorb_lends_its_cover_and_is_no_broken_story)
{
    write_album("stories/STORY.BLB", 0);
    shelve(SLIDES, "story.z6");
    rig_open("stories", SEVEN_INCH);
    tap("Touch to begin");
    wait_seconds(1);
    ck_assert(has_colour(RED));
    assert_log("");
}
END_TEST

START_TEST(a_small_panel_gives_the_art_twice_its_size_and_passes_on_taps)
{
    write_album("stories/story.blb", 0);
    rig_play(SLIDES);
    ck_assert(shows("Keyboard"));
    ck_assert(!has_colour(GREEN));
    press('2');
    ck_assert(has_colour(GREEN));
    tap_at(600, ART_TOP + 300);
    assert_contains(story_text(), "Click 301 601");
}
END_TEST

START_TEST(the_keyboard_offers_function_keys)
{
    write_album("stories/story.blb", 0);
    rig_play(SLIDES);
    tap("Keyboard");
    tap("123");
    tap("F1");
    tap("F10");
    assert_contains(story_text(), "Function 10");
}
END_TEST

START_TEST(a_missing_blorb_is_logged_and_not_shown)
{
    rig_play(SLIDES);
    press(PRESS_F1 + 1);
    assert_contains(story_text(), "Function 2");
    assert_log("check-kiosk: stories/story.blb: not found, so the story goes without its "
               "pictures\n");
}
END_TEST

START_TEST(art_keeps_its_colours_in_high_contrast)
{
    write_album("stories/story.blb", 0);
    rig_play(SLIDES);
    tap("Menu");
    tap("Text size");
    tap("High contrast");
    tap("Done");
    ck_assert_uint_eq(picture_row(picture(), 300)[300] & 0xFFFFFF, 0xFFFFFF);
    press('b');
    const uint32_t blue = picture_row(picture(), 300)[300] & 0xFFFFFF;
    ck_assert_uint_gt(blue & 0xFF, blue >> 16);
}
END_TEST

START_TEST(a_word_between_two_rows_is_typed_when_touched)
{
    write_album("stories/story.blb", 0);
    rig_play(SLIDES);
    press('l');
    tap_at(20, ART_TOP + 32);
    tap("Enter");
    assert_contains(story_text(), "lantern >lantern \n");
}
END_TEST

void add_illustrated_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, prepare, rig_close);
    tcase_add_test(tests, the_blorb_lends_its_cover_and_is_no_broken_story);
    tcase_add_test(tests, a_small_panel_gives_the_art_twice_its_size_and_passes_on_taps);
    tcase_add_test(tests, the_keyboard_offers_function_keys);
    tcase_add_test(tests, a_missing_blorb_is_logged_and_not_shown);
    tcase_add_test(tests, art_keeps_its_colours_in_high_contrast);
    tcase_add_test(tests, a_word_between_two_rows_is_typed_when_touched);
}
