/* What each control does when it is worked. */
#include "tests/frontends/fb/desktop/sample_windows.h"

START_TEST(buttons_and_pictures_report_their_value)
{
    static const enum exhibit clickable[] = { BUTTON, HIDDEN, ICON, COVER };
    for (size_t i = 0; i < COUNT(clickable); i++)
        assert_event(tap_at(in(clickable[i], 3, 3)), DESK_CLICKED, clickable[i]);
    assert_event(tap_at(in(TEXT, 3, 3)), DESK_HANDLED, 0);
    assert_event(drag(in(BUTTON, 3, 3), -30, 0), DESK_HANDLED, 0);
    assert_event(drag(in(ICON, 3, 3), 10, 6), DESK_CHANGED, ICON);
    ck_assert_int_eq(controls[ICON].rect.x, 52);
}
END_TEST

START_TEST(checks_radios_and_tabs_keep_a_choice)
{
    assert_event(tap_at(in(CHECK, 30, 3)), DESK_CHANGED, CHECK);
    ck_assert_int_eq(*controls[CHECK].choice.status, 0);
    assert_event(tap_at(in(RADIO_B, 3, 3)), DESK_CHANGED, RADIO_B);
    ck_assert_int_eq(*controls[RADIO_A].choice.status, 2);
    assert_event(tap_at(in(TABS, 40, 3)), DESK_CHANGED, TABS);
    assert_event(press(PRESS_RIGHT), DESK_CHANGED, TABS);
    ck_assert_int_eq(controls[TABS].tabs.selected, 2);
}
END_TEST

START_TEST(a_slider_follows_the_finger_and_the_arrows)
{
    assert_event(drag(in(SLIDER, 42, 4), -90, 0), DESK_CHANGED, SLIDER);
    assert_event(press(PRESS_RIGHT), DESK_CHANGED, SLIDER);
    ck_assert_int_eq(controls[SLIDER].slider.value, 2);
    assert_event(point(EVENT_DOWN, in(SECTION, 4, 45)), DESK_CHANGED, SECTION);
    ck_assert_int_eq(controls[SECTION].slider.value, 40);
}
END_TEST

START_TEST(a_collection_scrolls_by_drag_and_to_its_focus)
{
    assert_event(drag(in(COLLECTION, 10, 10), 0, -60), DESK_HANDLED, 0);
    assert_event(tap_at(in(COLLECTION, 10, 30)), DESK_CLICKED, INNER + 1);
    window.content->focus = SECTION + 1;
    press(PRESS_TAB);
    ck_assert_int_eq(controls[COLLECTION].collection.offset.y, 2);
    assert_event(press(' '), DESK_CLICKED, INNER);
}
END_TEST

START_TEST(an_input_edits_by_characters_up_to_its_limit)
{
    tap_at(in(INPUT, 80, 5));
    press(PRESS_LEFT);
    assert_event(press(PRESS_BACKSPACE), DESK_CHANGED, INPUT);
    tap_at(in(BUTTON, 3, 3));
    for (int i = 0; i < 6; i++)
        press(0xE9);
    ck_assert_str_eq(controls[INPUT].input.text, "Grüéééée");
    drag(in(INPUT, 3, 5), 70, 0);
    assert_event(press('x'), DESK_CHANGED, INPUT);
    ck_assert_str_eq(controls[INPUT].input.text, "x");
}
END_TEST

START_TEST(a_list_selects_sorts_and_scrolls)
{
    const struct desk_list *list = controls[LIST_CONTENT].list;
    assert_event(tap_at(in(LIST_CONTENT, 9, 20)), DESK_CHANGED, LIST_CONTENT);
    ck_assert(list->rows[2].selected && !list->rows[1].selected);
    assert_event(tap_at(in(LIST_TITLE, 60, 4)), DESK_HANDLED, 0);
    ck_assert_str_eq(list->rows[0].cells[0].text, "Harbour");
    tap_at(in(LIST_TITLE, 60, 4));
    ck_assert_str_eq(list->rows[0].cells[0].text, "attic");
    ck_assert_str_eq(list->rows[list->last_clicked].cells[0].text, "Zenith");
    drag(in(LIST_CONTENT, 9, 20), 0, -9);
    ck_assert_int_eq(list->first_shown, 1);
    assert_event(press(PRESS_END), DESK_CHANGED, LIST_CONTENT);
    assert_event(press(PRESS_ENTER), DESK_CLICKED, LIST_CONTENT);
}
END_TEST

START_TEST(taps_toggle_a_multiple_selection)
{
    const struct desk_row *rows = controls[LIST].list->rows;
    assert_event(tap_at(in(LIST, 9, 20)), DESK_CHANGED, LIST);
    ck_assert(rows[0].selected && rows[1].selected);
    press(PRESS_DOWN);
    assert_event(press(' '), DESK_CHANGED, LIST);
    ck_assert(rows[0].selected && !rows[1].selected);
}
END_TEST

START_TEST(a_dropdown_opens_and_takes_a_choice)
{
    assert_event(tap_at(in(DROPDOWN, 9, 4)), DESK_HANDLED, 0);
    gallery_keep("dropdown", 0);
    assert_event(press(PRESS_DOWN), DESK_CHANGED, DROPDOWN);
    assert_event(tap_at(in(DROPDOWN, 9, 46)), DESK_CHANGED, DROPDOWN);
    ck_assert_int_eq(controls[DROPDOWN].list->last_clicked, 4);
    assert_event(tap_at(in(BUTTON, 3, 3)), DESK_CLICKED, BUTTON);
}
END_TEST

START_TEST(keys_move_the_focus_and_press_defaults)
{
    assert_event(press(PRESS_ENTER), DESK_CLICKED, PRIMARY);
    assert_event(press(PRESS_ESCAPE), DESK_CLICKED, BUTTON);
    assert_event(press('q'), DESK_IGNORED, 0);
    window.content->focus = COVER + 1;
    press(PRESS_TAB);
    press(PRESS_DOWN);
    press(PRESS_DOWN);
    press(PRESS_RIGHT);
    assert_event(press(PRESS_ENTER), DESK_CHANGED, RADIO_B);
}
END_TEST

START_TEST(shift_tab_retraces_tab_all_the_way_round)
{
    enum { STEPS = 2 * COUNT(controls) };
    int visited[STEPS];
    for (int i = 0; i < STEPS; i++) {
        press(PRESS_TAB);
        visited[i] = window.content->focus;
    }
    ck_assert_int_ne(visited[0], visited[1]);
    for (int i = STEPS - 2; i >= 0; i--) {
        assert_event(press(PRESS_SHIFT_TAB), DESK_HANDLED, 0);
        ck_assert_int_eq(window.content->focus, visited[i]);
    }
}
END_TEST

static void set_up(void)
{
    gallery_open(&desk_modern, false);
}

void add_control_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, gallery_close);
    tcase_add_test(tests, buttons_and_pictures_report_their_value);
    tcase_add_test(tests, checks_radios_and_tabs_keep_a_choice);
    tcase_add_test(tests, a_slider_follows_the_finger_and_the_arrows);
    tcase_add_test(tests, a_collection_scrolls_by_drag_and_to_its_focus);
    tcase_add_test(tests, an_input_edits_by_characters_up_to_its_limit);
    tcase_add_test(tests, a_list_selects_sorts_and_scrolls);
    tcase_add_test(tests, taps_toggle_a_multiple_selection);
    tcase_add_test(tests, a_dropdown_opens_and_takes_a_choice);
    tcase_add_test(tests, keys_move_the_focus_and_press_defaults);
    tcase_add_test(tests, shift_tab_retraces_tab_all_the_way_round);
}
