#include "frontends/fb/device/input/pointer_device.h"
#include "tests/frontends/fb/device/input/event_text.h"

/* The display is 200 by 100, and every absolute axis runs from 1000 to 1999. */
struct pointer_change {
    int type, code, value;
};

/* clang-format off */
#define ABS(axis, value) { EV_ABS, ABS_##axis, value }
#define REL(axis, value) { EV_REL, REL_##axis, value }
#define BUTTON(name, value) { EV_KEY, BTN_##name, value }
#define REPORT { EV_SYN, SYN_REPORT, 0 }
#define LAND(slot, x, y) ABS(MT_SLOT, slot), ABS(MT_TRACKING_ID, slot), \
    ABS(MT_POSITION_X, x), ABS(MT_POSITION_Y, y), REPORT
#define LIFT(slot) ABS(MT_SLOT, slot), ABS(MT_TRACKING_ID, -1), REPORT
#define LIST(...) (const struct pointer_change[]){ __VA_ARGS__, { -1, 0, 0 } }
/* clang-format on */

static struct pointer_device pointer;
static struct cursor cursor;
static struct event_queue events;

/* The values are where its axes start. */
static void plug_in(enum rotation rotation, const struct pointer_change *abilities)
{
    struct libevdev *device = libevdev_new();
    for (const struct pointer_change *a = abilities; a->type >= 0; a++) {
        const struct input_absinfo place = { .value = a->value, .minimum = 1000, .maximum = 1999 };
        const struct input_absinfo slots = { .maximum = 59 };
        const struct input_absinfo *range = a->code == ABS_MT_SLOT ? &slots : &place;
        libevdev_enable_event_code(device, a->type, a->code, a->type == EV_ABS ? range : NULL);
    }
    pointer = pointer_device_for(device);
    cursor = cursor_on(&(struct display){ .width = 200, .height = 100 }, rotation);
    libevdev_free(device);
}

static const char *feed(const struct pointer_change *changes)
{
    for (const struct pointer_change *c = changes; c->type >= 0; c++) {
        const struct input_event input = { .type = c->type, .code = c->code, .value = c->value };
        pointer_device_feed(&pointer, &input, &cursor, &events);
    }
    return spell(&events);
}

static void assert_gives(const struct pointer_change *changes, const char *wanted)
{
    ck_assert_str_eq(feed(changes), wanted);
}

START_TEST(a_mouse_moves_as_the_player_sees_it_and_stops_at_the_edge)
{
    plug_in(ROTATE_90, LIST(REL(X, 0), REL(Y, 0), BUTTON(LEFT, 0)));
    assert_gives(LIST(REL(X, 3), REPORT, REL(Y, -10), REPORT), "<move 53,90 arrow>");
    assert_gives(LIST(BUTTON(LEFT, 1), REPORT, REL(X, INT32_MAX), REPORT, BUTTON(LEFT, 0), REPORT),
                 "<down 53,90 arrow><move 99,90 arrow><up 99,90 arrow>");
    assert_gives(LIST(BUTTON(RIGHT, 1), REL(WHEEL, -2), REPORT, REPORT), "<wheel -2>");
}
END_TEST

START_TEST(a_touch_is_mapped_through_the_rotation)
{
    static const char *const wanted[] = { "<down 20,30><up 20,30>", "<down 30,179><up 30,179>",
                                          "<down 179,69><up 179,69>", "<down 69,20><up 69,20>" };
    plug_in(_i, LIST(ABS(X, 0), ABS(Y, 0), BUTTON(TOUCH, 0)));
    assert_gives(LIST(BUTTON(TOUCH, 1), ABS(X, 1100), ABS(Y, 1300), REPORT, BUTTON(TOUCH, 0),
                      ABS(X, 0), REPORT),
                 wanted[_i]);
}
END_TEST

START_TEST(a_tablet_keeps_the_axis_that_it_does_not_report)
{
    plug_in(ROTATE_0, LIST(ABS(X, 1000), ABS(Y, 1800), BUTTON(LEFT, 0)));
    assert_gives(LIST(ABS(X, 5000), REPORT, BUTTON(LEFT, 1), REPORT),
                 "<move 199,80 arrow><down 199,80 arrow>");
    pointer_device_let_go(&pointer, &cursor, &events);
    assert_gives(LIST(BUTTON(LEFT, 0), REPORT), "<up 199,80 arrow>");
}
END_TEST

START_TEST(only_the_first_finger_counts)
{
    plug_in(ROTATE_0, LIST(LAND(0, 0, 0)));
    assert_gives(LIST(LAND(2, 1100, 1100), LAND(0, 1900, 1900), LAND(59, 1, 1)), "<down 20,10>");
    assert_gives(LIST(ABS(MT_SLOT, 2), ABS(MT_POSITION_Y, 1200), ABS(X, 1500), REPORT, LIFT(2)),
                 "<move 20,20><up 20,20>");
    assert_gives(LIST(ABS(MT_SLOT, 0), ABS(MT_POSITION_X, 1500), REPORT, LIFT(0)), "");
    assert_gives(LIST(ABS(MT_TRACKING_ID, 7), REPORT), "<down 100,90>");
}
END_TEST

START_TEST(a_touchpad_moves_the_pointer_from_where_it_was)
{
    plug_in(ROTATE_0, LIST(ABS(X, 0), ABS(Y, 0), BUTTON(TOUCH, 0), BUTTON(TOOL_FINGER, 0),
                           BUTTON(LEFT, 0), LAND(0, 0, 0)));
    assert_gives(LIST(BUTTON(TOUCH, 1), ABS(X, 1100), ABS(Y, 1100), REPORT), "");
    assert_gives(LIST(ABS(X, 1200), REPORT, BUTTON(LEFT, 1), REPORT),
                 "<move 120,50 arrow><down 120,50 arrow>");
}
END_TEST

START_TEST(a_joystick_is_not_a_pointer)
{
    plug_in(ROTATE_0, LIST(ABS(X, 0), ABS(Y, 0), BUTTON(TRIGGER, 0)));
    assert_gives(LIST(ABS(X, 1200), REPORT), "");
}
END_TEST

void add_pointers_tests(TCase *tests)
{
    tcase_add_test(tests, a_mouse_moves_as_the_player_sees_it_and_stops_at_the_edge);
    tcase_add_loop_test(tests, a_touch_is_mapped_through_the_rotation, ROTATE_0, ROTATE_270 + 1);
    tcase_add_test(tests, a_tablet_keeps_the_axis_that_it_does_not_report);
    tcase_add_test(tests, only_the_first_finger_counts);
    tcase_add_test(tests, a_touchpad_moves_the_pointer_from_where_it_was);
    tcase_add_test(tests, a_joystick_is_not_a_pointer);
}
