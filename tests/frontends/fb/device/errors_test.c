/* Every device named here is a file in the test's own folder. */
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "frontends/fb/device/device_node.h"
#include "frontends/fb/device/display/hardware_displays.h"
#include "frontends/fb/device/panel.h"
#include "tests/support/support.h"

static struct zm_error err;

static const struct {
    const char *display, *message;
} refusals[] = {
    { "vga", "no display is called 'vga'; this build has auto, " },
    { "fb:plain", "no display is called 'fb:plain'" },
    { "fbdev:missing", "missing: no such device; check the name" },
    { "fbdev:plain", "plain: not a framebuffer; name one such as /dev/fb0" },
#ifdef HAVE_DRM
    { "drm:missing", "missing: no such device" },
    { "drm:plain", "plain: not a DRM display; name one such as /dev/dri/card0" },
#endif
};

START_TEST(a_wrong_display_is_refused_in_one_line)
{
    spill_text("plain", "");
    ck_assert_ptr_null(panel_open(&(struct panel_setup){ .display = refusals[_i].display }, &err));
    assert_contains(err.message, refusals[_i].message);
    assert_lacks(err.message, "\n");
}
END_TEST

START_TEST(a_device_that_no_group_may_use_names_none)
{
    spill_text("card", "");
    chmod("card", 0600);
    device_node_explain("card", EACCES, &err);
    ck_assert_str_eq(err.message, "card: permission denied; give it to a group that you are in");
}
END_TEST

START_TEST(a_framebuffer_is_taken_as_it_describes_itself_or_refused)
{
    struct fb_fix_screeninfo fixed = { .visual = FB_VISUAL_TRUECOLOR,
                                       .line_length = 1001,
                                       .smem_len = 1001 * 320 };
    struct fb_var_screeninfo mode = { .xres = 480,
                                      .yres = 320,
                                      .bits_per_pixel = 16,
                                      .red = { 0, 5, 0 },
                                      .green = { 5, 6, 0 },
                                      .blue = { 11, 5, 0 },
                                      .width = UINT32_MAX };
    struct display display;
    ck_assert(fbdev_describe(&display, &fixed, &mode, &err));
    ck_assert_int_eq(display.stride, 1001);
    ck_assert_int_eq(display.format.blue.shift, 11);
    ck_assert_int_eq(display.width_mm, 0);

    fixed.smem_len--;
    ck_assert(!fbdev_describe(&display, &fixed, &mode, &err));
    assert_contains(err.message, "480x320 mode does not fit");

    fixed.visual = FB_VISUAL_PSEUDOCOLOR;
    mode.bits_per_pixel = 8;
    ck_assert(!fbdev_describe(&display, &fixed, &mode, &err));
    assert_contains(err.message, "unsupported 8-bit pixel format; set a true-colour mode");
}
END_TEST

void add_errors_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_wrong_display_is_refused_in_one_line, 0, COUNT(refusals));
    tcase_add_test(tests, a_device_that_no_group_may_use_names_none);
    tcase_add_test(tests, a_framebuffer_is_taken_as_it_describes_itself_or_refused);
}
