/* When the screen sleeps, and what wakes it. */
#include "frontends/common/settings/opening_hours.h"
#include "tests/frontends/fb/kiosk/kiosk_rig.h"

enum { MINUTE = 60 };

START_TEST(it_never_sleeps_unless_the_keeper_says_so)
{
    rig_open("stories", SEVEN_INCH);
    wait_seconds(10 * MINUTE);
    ck_assert(!rig.is_asleep);
}
END_TEST

START_TEST(what_wakes_it_does_nothing_else)
{
    rig.preferences.kiosk.sleep_minutes = 2;
    rig_open("stories", SEVEN_INCH);
    wait_seconds(2 * MINUTE - 1);
    ck_assert(!rig.is_asleep);
    wait_seconds(1);
    give((struct event){ EVENT_MOVE, .x = 400, .y = 240 });
    ck_assert(rig.is_asleep);
    if (_i)
        press(PRESS_ENTER);
    else
        tap("Touch to begin");
    ck_assert(!rig.is_asleep);
    wait_seconds(2 * MINUTE - 1);
    ck_assert(!rig.is_asleep);
    assert_screen("attract");
    tap("Touch to begin");
    assert_screen("shelf");
}
END_TEST

START_TEST(it_waits_for_a_visitor_to_be_forgotten)
{
    rig.preferences.kiosk.sleep_minutes = 1;
    rig.preferences.kiosk.opening_hours = "9-12";
    rig_play(UNRULY);
    wait_seconds(199);
    ck_assert(!rig.is_asleep);
    wait_seconds(1);
    ck_assert(rig.is_asleep);
    assert_screen("attract");
}
END_TEST

START_TEST(it_sleeps_outside_opening_hours_and_wakes_by_itself)
{
    rig.preferences.kiosk.sleep_minutes = 30;
    rig.preferences.kiosk.opening_hours = "Thu 9:00-12:10, 13:00-17:00";
    rig_open("stories", SEVEN_INCH);
    wait_seconds(10 * MINUTE - 1);
    ck_assert(!rig.is_asleep);
    wait_seconds(1);
    ck_assert(rig.is_asleep);
    tap_at(400, 240);
    wait_seconds(MINUTE - 1);
    ck_assert(!rig.is_asleep);
    wait_seconds(49 * MINUTE);
    ck_assert(rig.is_asleep);
    wait_seconds(30 * MINUTE);
    ck_assert(!rig.is_asleep);
    wait_seconds(1);
    ck_assert(rig.is_asleep);
}
END_TEST

/* Each has the days from Sunday, with a mark for each of 0:30, 9:00, 12:30, 17:29 and 17:30. */
static const struct {
    const char *text, *open;
} weeks[] = {
    { "9:00-17:30", ".xxx. .xxx. .xxx. .xxx. .xxx. .xxx. .xxx. " },
    { "0-24", "xxxxx xxxxx xxxxx xxxxx xxxxx xxxxx xxxxx " },
    { "Mon-Fri 9:00-17:30, Sat 10-16", "..... .xxx. .xxx. .xxx. .xxx. .xxx. ..x.. " },
    { "Mo,We 9-12, 14-18; Tu off", "..... .x.xx ..... .x.xx ..... ..... ..... " },
    { "FRIDAY to monday: 9am – 5.30 pm", ".xxx. .xxx. ..... ..... ..... .xxx. .xxx. " },
    { "Sat 17:30-1", "x.... ..... ..... ..... ..... ..... ....x " },
    { "Tues 12pm-12am, Thurs closed", "..... ..... ..xxx ..... ..... ..... ..... " },
};

START_TEST(opening_hours_mean_what_they_say)
{
    static const int minutes[] = { 30, 9 * 60, 12 * 60 + 30, 17 * 60 + 29, 17 * 60 + 30 };
    char open[64] = "", *mark = open;
    ck_assert_ptr_null(opening_hours_find_mistake(weeks[_i].text));
    for (int day = 0; day < 7; day++, *mark++ = ' ') {
        for (size_t i = 0; i < COUNT(minutes); i++) {
            const struct tm when = { .tm_wday = day,
                                     .tm_hour = minutes[i] / 60,
                                     .tm_min = minutes[i] % 60 };
            *mark++ = opening_hours_include(weeks[_i].text, &when) ? 'x' : '.';
        }
    }
    ck_assert_str_eq(open, weeks[_i].open);
}
END_TEST

START_TEST(a_mistake_in_them_is_pointed_to)
{
    static const char *const mistakes[][2] = {
        { "Mon-Fri", "" },
        { "9-25", "9-25" },
        { "Mon 9:60-10", "9:60-10" },
        { "9-17, Montag 9-12", "Montag 9-12" },
        { "Mon- 9-17", "Mon- 9-17" },
        { "9", "9" },
        { "900-1700", "900-1700" },
        { "Mon 9-17 x", "x" },
    };
    for (size_t i = 0; i < COUNT(mistakes); i++)
        ck_assert_pstr_eq(opening_hours_find_mistake(mistakes[i][0]), mistakes[i][1]);
}
END_TEST

void add_sleep_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, rig_prepare, rig_close);
    tcase_add_test(tests, it_never_sleeps_unless_the_keeper_says_so);
    tcase_add_loop_test(tests, what_wakes_it_does_nothing_else, 0, 2);
    tcase_add_test(tests, it_waits_for_a_visitor_to_be_forgotten);
    tcase_add_test(tests, it_sleeps_outside_opening_hours_and_wakes_by_itself);
    tcase_add_loop_test(tests, opening_hours_mean_what_they_say, 0, COUNT(weeks));
    tcase_add_test(tests, a_mistake_in_them_is_pointed_to);
}
