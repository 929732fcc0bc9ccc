/* Windows, their menus, and input at random. */
#include "tests/frontends/fb/desktop/sample_windows.h"

START_TEST(a_window_moves_and_resizes_within_its_limits)
{
    gallery_open(&desk_modern, false);
    assert_event(drag(in_window(60, 5), 5, 9), DESK_HANDLED, 0);
    ck_assert_int_eq(window.rect.y, 17);
    assert_event(drag(in_window(-4, -4), -250, -20), DESK_RESIZED, 0);
    ck_assert(window.rect.width == 100 && window.rect.height == 142);
    const pixman_box32_t ruled = desktop_control_box(desktop, &window, window.toolbar->controls);
    ck_assert_int_eq(ruled.x2 - ruled.x1, 50 * SCALE);
    drag(in(AREA, 1, 1), 0, -10);
    ck_assert_int_eq(window.offset.y, 10);
}
END_TEST

START_TEST(title_buttons_maximise_minimise_and_ask_to_close)
{
    gallery_open(&desk_modern, false);
    assert_event(tap_at(in_window(-21, 5)), DESK_RESIZED, 0);
    ck_assert_int_eq(desktop_window_box(desktop, &window).x2, WIDTH);
    assert_event(tap_at(in_window(-35, 5)), DESK_RESIZED, 0);
    ck_assert_int_eq(window.status, WINDOW_MINIMISED);
    assert_event(tap_at((struct desk_point){ 9, HEIGHT / SCALE - 5 }), DESK_HANDLED, 0);
    ck_assert_int_eq(window.status, WINDOW_MAXIMISED);
    assert_event(tap_at(in_window(-7, 5)), DESK_CLOSE, 0);
}
END_TEST

START_TEST(a_super_window_blocks_those_that_point_to_it)
{
    struct desk_window dialog = { .centred = true,
                                  .has_title = true,
                                  .is_super = true,
                                  .rect = { .width = 60, .height = 30 },
                                  .title = "Wait" };
    gallery_open(&desk_modern, false);
    window.super = &dialog;
    desktop_open(desktop, &dialog);
    gallery_keep("super", 0);
    ck_assert_int_eq(dialog.rect.x, 129);
    assert_event(tap_at(in(BUTTON, 3, 3)), DESK_HANDLED, 0);
    assert_event(press(PRESS_ENTER), DESK_IGNORED, 0);
    desktop_close(desktop, &dialog);
    assert_event(tap_at(in(BUTTON, 3, 3)), DESK_CLICKED, BUTTON);
}
END_TEST

START_TEST(menus_work_by_finger_and_by_key)
{
    gallery_open(&desk_modern, false);
    tap_at(in_window(9, 20));
    assert_event(tap_at(in_window(9, 45)), DESK_HANDLED, 0);
    assert_event(tap_at(in_window(9, 33)), DESK_MENU, MENU_OPEN);
    press(PRESS_F10);
    press(PRESS_DOWN);
    press(PRESS_RIGHT);
    assert_event(press(PRESS_ENTER), DESK_MENU, MENU_RECENT);
}
END_TEST

static struct event random_event(uint64_t *seed)
{
    static const enum event_kind kinds[] = { EVENT_DOWN, EVENT_UP,    EVENT_UP,
                                             EVENT_MOVE, EVENT_WHEEL, EVENT_KEY };
    static const uint32_t keys[] = {
        PRESS_TAB, PRESS_TAB, PRESS_ENTER, PRESS_ESCAPE, PRESS_BACKSPACE,
        ' ',       'w',       0x20AC,      0xD800,       PRESS_CTRL('a')
    };
    return (struct event){ .kind = kinds[pick(seed, COUNT(kinds))],
                           .key = pick(seed, 2) ? keys[pick(seed, COUNT(keys))]
                                                : PRESS_UP + pick(seed, 21),
                           .amount = (int)pick(seed, 3) - 1,
                           .x = (int)pick(seed, WIDTH + 40) - 20,
                           .y = (int)pick(seed, HEIGHT + 40) - 20 };
}

START_TEST(random_input_leaves_the_picture_up_to_date)
{
    uint64_t seed = 1 + (uint64_t)_i;
    gallery_open(_i ? &desk_symbos : &desk_modern, false);
    const struct desk_rect home = window.rect;
    for (int i = 1; i <= 6000; i++) {
        struct event event = random_event(&seed);
        desktop_handle(desktop, &event);
        if (event.kind == EVENT_DOWN && pick(&seed, 2)) {
            event.kind = EVENT_UP;
            desktop_handle(desktop, &event);
        }
        if (i % 200 < 8)
            assert_up_to_date();
        if (i % 200 == 100) {
            window.rect = home;
            desktop_open(desktop, &window);
        }
    }
}
END_TEST

void add_window_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, gallery_close);
    tcase_add_test(tests, a_window_moves_and_resizes_within_its_limits);
    tcase_add_test(tests, title_buttons_maximise_minimise_and_ask_to_close);
    tcase_add_test(tests, a_super_window_blocks_those_that_point_to_it);
    tcase_add_test(tests, menus_work_by_finger_and_by_key);
    tcase_add_loop_test(tests, random_input_leaves_the_picture_up_to_date, 0, 2);
}
