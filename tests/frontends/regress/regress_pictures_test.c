/* Real fonts. The pictures are recorded here, since they depend on the fonts installed. */
#include "tests/frontends/regress/tool.h"

#ifdef HAVE_TYPE

/* Leaves "t" with a picture of a number that depends on the seed. */
static void record_a_roll(void)
{
    spill_text("t", HEAD "pixels 320x240\nseed 1\nfonts\n> roll\npicture roll.png\n");
    ck_assert_int_eq(tool("run", "t"), 1);
    ck_assert_int_eq(tool("run", "t", "--update"), 0);
    ck_assert_int_eq(tool("run", "t"), 0);
}

START_TEST(a_recording_in_pixels_passes)
{
    spill_text("commands", "segments\nprose\n");
    ck_assert_int_eq(
        tool("record", spec, "--commands", "commands", "--pixels", "320x240", "-o", "t"), 0);
    edit_file("t", "002.png\"\n", "002.png\"\nhas \"fox\" jumps\"\nhas /fox”/\nresize 480x320\n");
    ck_assert_int_eq(tool("run", "t"), 0);

    ck_assert_int_eq(tool("snap", spec, "--commands", "commands", "--pixels", "320x240", "--format",
                          "png", "-o", "t.pictures/002.png"),
                     0);
    ck_assert_int_eq(tool("run", "t"), 0);
}
END_TEST

START_TEST(a_changed_picture_leaves_three_images)
{
    record_a_roll();
    edit_file("t", "seed 1", "seed 2");
    ck_assert_int_eq(tool("run", "t"), 1);
    assert_contains(out, "pixels differ from roll.png");
    ck_assert(access("roll.actual.png", F_OK) == 0 && access("roll.diff.png", F_OK) == 0);
    edit_file("t", "seed 2", "seed 1");
    ck_assert_int_eq(tool("run", "t"), 0);
    ck_assert_int_ne(access("roll.diff.png", F_OK), 0);
}
END_TEST

static const char *const allowances[] = {
    "picture tolerance 255 ",
    "picture strays 2000 ",
    "mask /rolled \\d+/\npicture ",
    "mask 2 1 20x1\npicture ",
};

START_TEST(a_difference_can_be_allowed)
{
    record_a_roll();
    edit_file("t", "seed 1", "seed 2");
    edit_file("t", "picture ", allowances[_i]);
    ck_assert_int_eq(tool("run", "t"), 0);
}
END_TEST

START_TEST(other_fonts_are_named)
{
    record_a_roll();
    edit_file("t", "\nfonts ", "\nfonts Gill Sans 1.000, ");
    ck_assert_int_eq(tool("run", "t"), 1);
    assert_contains(out, "t:6: the fonts differ: recorded with Gill Sans");
}
END_TEST

START_TEST(a_damaged_picture_fails)
{
    record_a_roll();
    ck_assert_int_eq(truncate("roll.png", 200), 0);
    ck_assert_int_eq(tool("run", "t"), 1);
    assert_contains(out, "t:8: roll.png: ");
}
END_TEST

/* The story never redraws its status line, so the walker moves the score in from the old edge. */
START_TEST(the_text_of_a_narrowed_screen_is_what_the_picture_shows)
{
    const char *story = STORY("regress/pixel-status.z5");
    const char *test = SOURCE_DIR "/tests/stories/regress/pixel-status.screens";
    ck_assert_int_eq(tool("run", "--story", story, test), 0);
}
END_TEST

START_TEST(right_to_left_text_is_in_reading_order)
{
    const char *story = STORY("regress/hebrew.z5");
    ck_assert_int_eq(tool("snap", story, "--pixels", "320x240"), 0);
    assert_contains(out, "ab \u05D0\u05D1\u05D2 cd\n");
}
END_TEST

#else

START_TEST(without_real_fonts_pixels_are_refused)
{
    ck_assert_int_eq(tool("snap", spec, "--format", "png"), 2);
    assert_contains(err, "need real fonts");
    assert_example(&(struct example){ HEAD "pixels 320x240\nended\n", 2, "need real fonts" });
}
END_TEST

#endif

void add_pictures_tests(TCase *tests)
{
#ifndef HAVE_TYPE
    tcase_add_test(tests, without_real_fonts_pixels_are_refused);
#else
    tcase_add_test(tests, the_text_of_a_narrowed_screen_is_what_the_picture_shows);
    tcase_add_test(tests, right_to_left_text_is_in_reading_order);
    tcase_add_test(tests, a_recording_in_pixels_passes);
    tcase_add_test(tests, a_changed_picture_leaves_three_images);
    tcase_add_loop_test(tests, a_difference_can_be_allowed, 0, COUNT(allowances));
    tcase_add_test(tests, other_fonts_are_named);
    tcase_add_test(tests, a_damaged_picture_fails);
#endif
}
