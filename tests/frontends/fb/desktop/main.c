#include "tests/support/support.h"

void add_picture_tests(TCase *tests);
void add_control_tests(TCase *tests);
void add_window_tests(TCase *tests);
void add_program_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "pictures", add_picture_tests },
        { "controls", add_control_tests },
        { "windows", add_window_tests },
        { "programs", add_program_tests },
    };
    return run_test_groups("desktop", groups, COUNT(groups));
}
