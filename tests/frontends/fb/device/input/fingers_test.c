#include "frontends/fb/device/input/udev_matrix.h"
#include "tests/frontends/fb/device/input/fed_pointer.h"

/* Places are pixels of the display. */
/* clang-format off */
#define AT(slot, x, y) ABS(MT_SLOT, slot), \
    ABS(MT_POSITION_X, 1000 + 5 * (x)), ABS(MT_POSITION_Y, 1000 + 10 * (y))
#define TOUCH(slot, x, y) AT(slot, x, y), ABS(MT_TRACKING_ID, slot)
#define LAND(slot, x, y) TOUCH(slot, x, y), REPORT
#define SLIDE(slot, x, y) AT(slot, x, y), REPORT
#define LIFT(slot) ABS(MT_SLOT, slot), ABS(MT_TRACKING_ID, -1), REPORT
#define A "<down 10,10><up 10,10>"
#define B "<down 90,90><up 90,90>"
#define PALM "<down 50,50><cancel 50,50>"

static const struct {
    const struct pointer_change *changes;
    const char *events;
} cases[] = {
    /* Taps come in the order that they landed, whichever lifts first. */
    { LIST(LAND(2, 10, 10), LAND(0, 90, 90), LIFT(2), LIFT(0)), A B },
    { LIST(LAND(0, 10, 10), LAND(1, 90, 90), LIFT(1), WAIT(100), LIFT(0)), A B },
    { LIST(TOUCH(0, 10, 10), LAND(59, 90, 90), LIFT(0), LAND(0, 10, 10), LIFT(59), LIFT(0)), A B A },
    { LIST(LAND(0, 10, 10), AT(0, 90, 90), ABS(MT_TRACKING_ID, 7), REPORT, LIFT(0)), A B },
    { LIST(LAND(0, 10, 10), LIFT(0), ABS(MT_TRACKING_ID, 7), REPORT, LIFT(0)), A A },
    { LIST(LAND(0, 10, 10), WAIT(9000), LIFT(0)), A },
    { LIST(LAND(1000, 90, 90), LAND(-1, 90, 90), LAND(0, 10, 10), LIFT(0)), A },

    /* A drag stays one: when it comes home, when it waits its turn, and beside another touch. */
    { LIST(LAND(0, 10, 10), SLIDE(0, 10, 60), SLIDE(0, 10, 30), SLIDE(0, 10, 10), LIFT(0)),
      "<down 10,10><move 10,60><move 10,10><up 10,10>" },
    { LIST(LAND(0, 10, 10), LAND(1, 90, 90), SLIDE(1, 90, 40), SLIDE(1, 90, 90), LIFT(1), LIFT(0)),
      A "<down 90,90><move 90,40><move 90,90><up 90,90>" },
    { LIST(LAND(0, 10, 10), LAND(1, 50, 50), WAIT(900), SLIDE(0, 10, 60), LIFT(0), LIFT(1)),
      "<down 10,10><move 10,60><up 10,60>" },
    { LIST(LAND(0, 50, 50), { EV_SYN, SYN_DROPPED, 0 }, LIFT(0), LAND(0, 10, 10), LIFT(0)), PALM A },

    /* A hand that nothing marks as one presses nothing, and holds nothing up for long. */
    { LIST(LAND(0, 50, 50), WAIT(900), LAND(1, 10, 10)), PALM "<down 10,10>" },
    { LIST(LAND(0, 50, 50), LAND(1, 10, 10), LIFT(1), LAND(1, 90, 90), LIFT(1), WAIT(750), LIFT(0)),
      PALM A B },
    { LIST(LAND(0, 50, 50), WAIT(700), SLIDE(0, 50, 60), LAND(1, 10, 10), LIFT(1), WAIT(50)),
      "<down 50,50><move 50,60><cancel 50,60>" A },
    { LIST(LAND(0, 50, 50), LAND(1, 10, 10), SLIDE(1, 10, 60), WAIT(700), SLIDE(1, 10, 70), WAIT(50)),
      PALM "<down 10,10><move 10,70>" },
    { LIST(LAND(0, 10, 10), LAND(1, 50, 50), WAIT(900), LIFT(1), LIFT(0)), A },

    /* Palms that are labelled, at once or later, and palms that are large. */
    { LIST(TOUCH(0, 50, 50), ABS(MT_TOOL_TYPE, MT_TOOL_PALM), REPORT, LAND(1, 10, 10), LIFT(1),
           ABS(MT_SLOT, 0), ABS(MT_TOOL_TYPE, MT_TOOL_FINGER), REPORT, LIFT(0),
           LAND(0, 90, 90), LIFT(0)), A B },
    { LIST(LAND(0, 50, 50), ABS(MT_TOOL_TYPE, MT_TOOL_PALM), REPORT, LIFT(0)), PALM },
    { LIST(TOUCH(1, 10, 10), ABS(MT_TOUCH_MAJOR, 60), REPORT, LIFT(1),
           TOUCH(0, 50, 50), ABS(MT_TOUCH_MAJOR, 400), REPORT, ABS(MT_TOUCH_MAJOR, 60), REPORT,
           LIFT(0)), A },
    { LIST(TOUCH(0, 50, 50), ABS(MT_TOUCH_MAJOR, 400), REPORT,
           TOUCH(1, 10, 10), ABS(MT_TOUCH_MAJOR, 60), REPORT, LIFT(1), LIFT(0)), PALM A },
    { LIST(TOUCH(0, 10, 10), ABS(MT_TOUCH_MAJOR, 400), REPORT, LIFT(0)), A },

    /* The three ways of saying that a finger hovers. */
    { LIST(TOUCH(0, 50, 50), ABS(MT_DISTANCE, 5), REPORT, AT(0, 10, 10), ABS(MT_DISTANCE, 0), REPORT,
           AT(0, 50, 50), ABS(MT_DISTANCE, 1), REPORT, LIFT(0)), A },
    { LIST(TOUCH(0, 10, 10), ABS(MT_PRESSURE, 30), REPORT, ABS(MT_PRESSURE, 0), REPORT,
           SLIDE(0, 50, 50), LIFT(0)), A },
    { LIST(TOUCH(0, 10, 10), BUTTON(TOUCH, 1), REPORT, BUTTON(TOUCH, 0), LIFT(0),
           LAND(0, 50, 50), LIFT(0)), A },
};
/* clang-format on */

static void plug_in_panel(enum rotation rotation)
{
    fed_plug_in(rotation, LIST(TOUCH(0, 0, 0), ABS(MT_PRESSURE, 0), BUTTON(TOUCH, 0)));
}

START_TEST(contacts_become_presses)
{
    plug_in_panel(ROTATE_0);
    assert_gives(cases[_i].changes, cases[_i].events);
}
END_TEST

START_TEST(a_flood_of_taps_behind_a_palm_keeps_the_first)
{
    plug_in_panel(ROTATE_0);
    fed_change(LIST(LAND(0, 50, 50)));
    for (int i = 0; i < 2 * MAX_TOUCHES; i++)
        fed_change(LIST(LAND(1, 10, 10), LIFT(1)));
    fed_change(LIST(WAIT(TOUCH_REST_MILLISECONDS)));
    ck_assert_int_eq(fed_target.events->count, 2 * MAX_TOUCHES);
}
END_TEST

START_TEST(the_matrix_comes_before_the_rotation_and_leaves_the_raw_place)
{
    struct touch_matrix mirrored;
    ck_assert(udev_matrix_parse("-1 0 1  0 0.5 0.25 ", &mirrored));
    plug_in_panel(ROTATE_90);
    fed_target.matrix = &mirrored;
    fed_change(LIST(LAND(0, 20, 10)));
    const struct event event = event_queue_take(fed_target.events);
    ck_assert(event.is_touch);
    ck_assert_float_eq_tol(event.raw_x, 0.1, 0.001);
    ck_assert_float_eq_tol(event.raw_y, 0.1, 0.001);
    assert_gives(LIST(LIFT(0)), "<up 30,20>");
}
END_TEST

START_TEST(a_matrix_that_is_no_use_is_refused)
{
    static const char *const texts[] = { "",
                                         "1 0 0 0 1",
                                         "1 0 0 0 1 0 0",
                                         "1,0,0,0,1,0",
                                         "1 0 nan 0 1 0",
                                         "1 0 1e99 0 1 0",
                                         "1 1 0 1 1 0" };
    for (size_t i = 0; i < COUNT(texts); i++)
        ck_assert_msg(!udev_matrix_parse(texts[i], &(struct touch_matrix){ 0 }), "%s", texts[i]);
}
END_TEST

void add_fingers_tests(TCase *tests)
{
    tcase_add_loop_test(tests, contacts_become_presses, 0, COUNT(cases));
    tcase_add_test(tests, a_flood_of_taps_behind_a_palm_keeps_the_first);
    tcase_add_test(tests, the_matrix_comes_before_the_rotation_and_leaves_the_raw_place);
    tcase_add_test(tests, a_matrix_that_is_no_use_is_refused);
}
