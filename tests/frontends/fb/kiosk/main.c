#include "tests/support/support.h"

void add_visit_tests(TCase *tests);
void add_lock_tests(TCase *tests);
void add_keeper_tests(TCase *tests);
void add_sleep_tests(TCase *tests);
void add_screen_tests(TCase *tests);
void add_solo_tests(TCase *tests);
void add_illustrated_tests(TCase *tests);
void add_picker_tests(TCase *tests);
void add_map_pane_tests(TCase *tests);
void add_touch_tests(TCase *tests);
void add_language_tests(TCase *tests);
void add_sight_tests(TCase *tests);
void add_look_tests(TCase *tests);
void add_monkey_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "visits", add_visit_tests },   { "locks", add_lock_tests },
        { "screens", add_screen_tests }, { "solo", add_solo_tests },
        { "monkey", add_monkey_tests },  { "illustrated", add_illustrated_tests },
        { "picker", add_picker_tests },  { "keeper", add_keeper_tests },
        { "sleep", add_sleep_tests },    { "look", add_look_tests },
        { "sight", add_sight_tests },    { "language", add_language_tests },
        { "touch", add_touch_tests },    { "map", add_map_pane_tests },
    };
    return run_test_groups("kiosk", groups, COUNT(groups));
}
