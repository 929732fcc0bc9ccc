#include "tests/support/support.h"

void add_presenting_tests(TCase *tests);
void add_errors_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "presenting", add_presenting_tests },
        { "errors", add_errors_tests },
    };
    return run_test_groups("panel", groups, COUNT(groups));
}
