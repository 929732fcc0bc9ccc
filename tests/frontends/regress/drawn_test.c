#include "tests/frontends/fb/render/picture_blorb.h"
#include "tests/frontends/regress/tool.h"

#define SLIDES_HEAD "screens 1\nstory " SLIDES "\nresources album\npixels 800x480\n"

static const struct example examples[] = {
    { SLIDES_HEAD "undrawn 2\nkey 2\nkey 3\nhas \"Slides\"\ndrawn 2 at 101 81 size 40x20\n"
                  "drawn 3 palette 2\nresize 1280x800\ndrawn 2 at 101 81\nkey e\nundrawn 2\n",
      0, "ok 1" },
    { SLIDES_HEAD "key 1\nsave one\nkey e\nrestore one\ndrawn 1\nkey 2\nundo\nundrawn 2\n", 0,
      "ok 1" },
    { SLIDES_HEAD "key 1\ndrawn 1 at 1 1\n", 1, "drawn 1 at 101 41 size 40x20" },
    { SLIDES_HEAD "key 1\nundrawn 1\n", 1, "picture 1 is on the screen" },
};

START_TEST(a_test_can_say_which_picture_is_where)
{
    write_album("album", 0);
    assert_example(&examples[_i]);
}
END_TEST

START_TEST(a_recording_of_pictures_passes)
{
    copy_slides();
    write_album("album", 0);
    spill_text("keys", "1\n3\n");
    ck_assert_int_eq(tool("record", "slides.z6", "--resources", "album", "--commands", "keys",
                          "--pixels", "320x200", "-o", "t.screens"),
                     0);
    ck_assert_int_eq(tool("run", "t.screens"), 0);
}
END_TEST

START_TEST(json_lists_what_is_painted)
{
    copy_slides();
    write_album("slides.blb", 0);
    spill_text("keys", "2\n");
    ck_assert_int_eq(
        tool("snap", "slides.z6", "--commands", "keys", "--pixels", "640x400", "--format", "json"),
        0);
    assert_contains(out, "\"text\": \"Slides\"");
    assert_contains(out, "\"number\": 2, \"palette\": 0");
}
END_TEST

START_TEST(every_format_has_the_text)
{
    static const char *const formats[] = { "text", "styled", "json" };
    copy_slides();
    write_album("slides.blb", 0);
    ck_assert_int_eq(tool("snap", "slides.z6", _i % 2 ? "--pixels" : "--size",
                          _i % 2 ? "640x400" : "40x10", "--format", formats[_i / 2]),
                     0);
    assert_contains(out, "Slides");
}
END_TEST

void add_drawn_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_test_can_say_which_picture_is_where, 0, COUNT(examples));
    tcase_add_test(tests, a_recording_of_pictures_passes);
    tcase_add_loop_test(tests, every_format_has_the_text, 0, 6);
    tcase_add_test(tests, json_lists_what_is_painted);
}
