#include "tests/support/support.h"

void add_keys_tests(TCase *tests);
void add_fingers_tests(TCase *tests);
void add_pointers_tests(TCase *tests);
void add_window_input_tests(TCase *tests);
void add_input_devices_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "keys", add_keys_tests },
        { "fingers", add_fingers_tests },
        { "pointers", add_pointers_tests },
        { "window input", add_window_input_tests },
        { "input devices", add_input_devices_tests },
    };
    return run_test_groups("input devices", groups, COUNT(groups));
}
