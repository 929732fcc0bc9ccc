#include "tests/support/support.h"

void add_display_choice_tests(TCase *tests);
void add_display_changes_tests(TCase *tests);
void add_flipping_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "choice", add_display_choice_tests },
        { "changes", add_display_changes_tests },
        { "flipping", add_flipping_tests },
    };
    return run_test_groups("displays", groups, COUNT(groups));
}
