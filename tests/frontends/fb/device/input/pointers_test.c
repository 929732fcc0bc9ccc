#include "tests/frontends/fb/device/input/fed_pointer.h"

START_TEST(a_mouse_moves_as_the_player_sees_it_and_stops_at_the_edge)
{
    fed_plug_in(ROTATE_90, LIST(REL(X, 0), REL(Y, 0), BUTTON(LEFT, 0)));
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
    fed_plug_in(_i, LIST(ABS(X, 0), ABS(Y, 0), BUTTON(TOUCH, 0)));
    assert_gives(LIST(BUTTON(TOUCH, 1), ABS(X, 1100), ABS(Y, 1300), REPORT, BUTTON(TOUCH, 0),
                      ABS(X, 0), REPORT),
                 wanted[_i]);
}
END_TEST

START_TEST(a_tablet_keeps_the_axis_that_it_does_not_report)
{
    fed_plug_in(ROTATE_0, LIST(ABS(X, 1000), ABS(Y, 1800), BUTTON(LEFT, 0)));
    assert_gives(LIST(ABS(X, 5000), REPORT, BUTTON(LEFT, 1), REPORT),
                 "<move 199,80 arrow><down 199,80 arrow>");
    pointer_device_let_go(&fed_pointer, &fed_target);
    assert_gives(LIST(BUTTON(LEFT, 0), REPORT), "<cancel 199,80 arrow>");
}
END_TEST

START_TEST(a_mouse_that_also_lists_absolute_axes_follows_whichever_it_sends)
{
    fed_plug_in(ROTATE_0, LIST(REL(X, 0), REL(Y, 0), ABS(X, 0), ABS(Y, 0), BUTTON(LEFT, 0)));
    ck_assert(!fed_pointer.is_panel);
    assert_gives(LIST(REL(X, 5), REPORT, BUTTON(LEFT, 1), REPORT, BUTTON(LEFT, 0), REPORT),
                 "<move 105,50 arrow><down 105,50 arrow><up 105,50 arrow>");
    assert_gives(LIST(ABS(X, 1100), ABS(Y, 1100), REPORT), "<move 20,10 arrow>");
    assert_gives(LIST(REL(Y, 2), REPORT), "<move 20,12 arrow>");
}
END_TEST

START_TEST(an_absolute_mouse_is_a_touch_panel_unless_it_has_a_wheel)
{
    fed_plug_in(ROTATE_0, LIST(ABS(X, 0), ABS(Y, 0), BUTTON(LEFT, 0), REL(WHEEL, 0)));
    ck_assert(!fed_pointer.is_panel);
    fed_plug_in(ROTATE_0, LIST(ABS(X, 0), ABS(Y, 0), BUTTON(LEFT, 0)));
    fed_change(LIST(ABS(X, 1250), BUTTON(LEFT, 1), REPORT));
    const struct event event = event_queue_take(fed_target.events);
    ck_assert(event.is_touch);
    ck_assert_float_eq_tol(event.raw_x, 0.25, 0.001);
}
END_TEST

#define PAD_DOWN BUTTON(TOUCH, 1), ABS(X, 1100), ABS(Y, 1100), REPORT
#define PAD_UP BUTTON(TOUCH, 0), REPORT

static const struct {
    const struct pointer_change *changes;
    const char *events;
} pad_cases[] = {
    { LIST(PAD_DOWN, ABS(X, 1200), REPORT, PAD_UP), "<move 120,50 arrow>" },
    { LIST(PAD_DOWN, WAIT(90), PAD_UP), "<down 100,50 arrow><up 100,50 arrow>" },
    { LIST(PAD_DOWN, WAIT(400), PAD_UP), "" },
    { LIST(PAD_DOWN, ABS(X, 1200), REPORT, ABS(X, 1100), REPORT, PAD_UP), "<move 100,50 arrow>" },
    { LIST(PAD_DOWN, BUTTON(LEFT, 1), REPORT, BUTTON(LEFT, 0), REPORT, PAD_UP),
      "<down 100,50 arrow><up 100,50 arrow>" },
    { LIST(ABS(MT_TOOL_TYPE, MT_TOOL_PALM), PAD_DOWN, PAD_UP), "" },
    { LIST(PAD_DOWN, BUTTON(TOOL_DOUBLETAP, 1), ABS(X, 1700), REPORT, ABS(Y, 1190), REPORT,
           BUTTON(TOOL_DOUBLETAP, 0), ABS(X, 1100), REPORT, PAD_UP),
      "<wheel 2>" },
};

static void plug_in_touchpad(void)
{
    fed_plug_in(ROTATE_0, LIST(ABS(X, 0), ABS(Y, 0), BUTTON(TOUCH, 0), BUTTON(TOOL_FINGER, 0),
                               BUTTON(LEFT, 0), ABS(MT_SLOT, 0), ABS(MT_POSITION_X, 0)));
}

START_TEST(a_touchpad_moves_taps_and_scrolls)
{
    plug_in_touchpad();
    assert_gives(pad_cases[_i].changes, pad_cases[_i].events);
}
END_TEST

START_TEST(a_touchpad_takes_no_tap_from_a_typing_hand)
{
    plug_in_touchpad();
    fed_target.typed_at = fed_target.now;
    assert_gives(LIST(WAIT(100), PAD_DOWN, PAD_UP), "");
}
END_TEST

START_TEST(a_joystick_is_not_a_pointer)
{
    fed_plug_in(ROTATE_0, LIST(ABS(X, 0), ABS(Y, 0), BUTTON(TRIGGER, 0)));
    assert_gives(LIST(ABS(X, 1200), REPORT), "");
}
END_TEST

void add_pointers_tests(TCase *tests)
{
    tcase_add_test(tests, a_mouse_moves_as_the_player_sees_it_and_stops_at_the_edge);
    tcase_add_loop_test(tests, a_touch_is_mapped_through_the_rotation, ROTATE_0, ROTATE_270 + 1);
    tcase_add_test(tests, a_tablet_keeps_the_axis_that_it_does_not_report);
    tcase_add_test(tests, a_mouse_that_also_lists_absolute_axes_follows_whichever_it_sends);
    tcase_add_test(tests, an_absolute_mouse_is_a_touch_panel_unless_it_has_a_wheel);
    tcase_add_loop_test(tests, a_touchpad_moves_taps_and_scrolls, 0, COUNT(pad_cases));
    tcase_add_test(tests, a_touchpad_takes_no_tap_from_a_typing_hand);
    tcase_add_test(tests, a_joystick_is_not_a_pointer);
}
