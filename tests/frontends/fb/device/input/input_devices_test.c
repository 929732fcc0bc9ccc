/* Every device named here is a file in the test's own folder. */
#include <poll.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "frontends/fb/device/input/input_devices.h"
#include "frontends/fb/device/input/xkb_keyboard.h"
#include "tests/support/support.h"

static struct zm_error err;

START_TEST(an_unknown_layout_is_named)
{
    setenv("XKB_DEFAULT_LAYOUT", "elvish", 1);
    ck_assert_ptr_null(xkb_keyboard_new((struct keymap_files){ .keyboard = "missing" }, &err));
    assert_contains(err.message, "layout 'elvish");
}
END_TEST

static bool has_work(const struct input_devices *devices)
{
    return poll(&(struct pollfd){ .fd = input_devices_fd(devices), .events = POLLIN }, 1, 0) == 1;
}

START_TEST(a_machine_with_no_input_devices_waits_for_some)
{
    static struct event_queue events;
    setenv("XKB_DEFAULT_LAYOUT", "us", 1);
    struct input_devices *devices =
        input_devices_open("./input", (struct cursor){ 0 }, false, &events, &err);
    ck_assert_msg(devices != NULL, "%s", err.message);

    mkdir("input", 0700);
    ck_assert(has_work(devices));
    input_devices_read(devices);
    spill_text("input/event0", "not a device");
    ck_assert(has_work(devices));
    input_devices_read(devices);
    ck_assert(!has_work(devices));
    input_devices_close(devices);
}
END_TEST

void add_input_devices_tests(TCase *tests)
{
    tcase_add_test(tests, an_unknown_layout_is_named);
    tcase_add_test(tests, a_machine_with_no_input_devices_waits_for_some);
}
