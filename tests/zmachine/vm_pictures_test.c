/* What a Blorb says about how to draw its pictures. */
#include "tests/zmachine/vm_rig.h"
#include "zmachine/story/blorb_pictures.h"

static struct zm_buffer file;
static struct blorb blorb;

/* It has no resources, and one more chunk of 32-bit numbers. */
static void open_blorb(const char *id, const uint32_t *numbers, size_t count)
{
    file.size = 0;
    const size_t form = iff_begin(&file, "FORM");
    zm_buffer_append(&file, "IFRSRIdx\0\0\0\4\0\0\0\0", 16);
    const size_t chunk = iff_begin(&file, id);
    for (size_t i = 0; i < count; i++)
        write_be32(zm_buffer_extend(&file, 4), numbers[i]);
    iff_end(&file, chunk);
    iff_end(&file, form);
    ck_assert(blorb_open(file.bytes, file.size, &blorb, &(struct zm_error){ .message = "" }));
}

/* clang-format off */
static const uint32_t resolution[] = {
    320, 200,  0, 0,  1280, 800, /* The usual, least and largest screens. */
    1,  1, 1,  0, 0,  0, 0,      /* A picture, and its usual, least and largest ratios. */
    2,  1, 2,  0, 0,  0, 0,
    3,  1, 1,  3, 4,  3, 2,
};

static const struct {
    uint32_t picture;
    int width, height;
    double scale;
} scales[] = {
    { 1, 640, 400, 2 }, { 1, 640, 300, 1.5 }, { 1, 160, 900, 0.5 }, { 2, 1280, 800, 2 },
    { 3, 400, 250, 1.25 }, { 3, 160, 100, 0.75 }, { 3, 960, 600, 1.5 }, { 4, 640, 400, 1 },
};
/* clang-format on */

START_TEST(a_picture_grows_with_the_screen_between_its_limits)
{
    open_blorb("Reso", resolution, COUNT(resolution));
    ck_assert_double_eq(
        blorb_picture_scale(&blorb, scales[_i].picture, scales[_i].width, scales[_i].height),
        scales[_i].scale);
}
END_TEST

START_TEST(the_screen_is_known_only_from_a_whole_record)
{
    struct blorb_window window;
    open_blorb("Reso", resolution, COUNT(resolution));
    ck_assert(blorb_window(&blorb, &window));
    ck_assert_mem_eq(&window, (&(struct blorb_window){ 320, 200, 1280, 800 }), sizeof window);

    open_blorb("Reso", resolution, 5);
    ck_assert(!blorb_window(&blorb, &window));
    open_blorb("Reso", (uint32_t[]){ 0, 200, 0, 0, 0, 0, 1, 2, 1, 0, 0, 0, 0 }, 13);
    ck_assert(!blorb_window(&blorb, &window));
    ck_assert_double_eq(blorb_picture_scale(&blorb, 1, 640, 400), 1);
}
END_TEST

START_TEST(only_listed_pictures_are_adaptive)
{
    open_blorb("APal", (uint32_t[]){ 9, 54 }, 2);
    ck_assert(blorb_is_adaptive(&blorb, 54));
    ck_assert(!blorb_is_adaptive(&blorb, 10));
    ck_assert_uint_eq(blorb_release(&blorb), 0);

    open_blorb("RelN", (uint32_t[]){ 14 << 16 }, 1);
    ck_assert(!blorb_is_adaptive(&blorb, 54));
    ck_assert_uint_eq(blorb_release(&blorb), 14);
}
END_TEST

void add_pictures_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_picture_grows_with_the_screen_between_its_limits, 0,
                        COUNT(scales));
    tcase_add_test(tests, the_screen_is_known_only_from_a_whole_record);
    tcase_add_test(tests, only_listed_pictures_are_adaptive);
}
