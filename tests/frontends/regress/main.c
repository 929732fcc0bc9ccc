#include "tests/frontends/regress/tool.h"

void add_checks_tests(TCase *tests);
void add_debugging_tests(TCase *tests);
void add_drawn_tests(TCase *tests);
void add_explore_tests(TCase *tests);
void add_mistakes_tests(TCase *tests);
void add_differences_tests(TCase *tests);
void add_sharing_tests(TCase *tests);
void add_pictures_tests(TCase *tests);
void add_recording_tests(TCase *tests);
void add_regtest_tests(TCase *tests);
void add_reports_tests(TCase *tests);
void add_terminal_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "checks", add_checks_tests },
        { "mistakes", add_mistakes_tests },
        { "pictures", add_pictures_tests },
        { "recording", add_recording_tests },
        { "regtest", add_regtest_tests },
        { "reports", add_reports_tests },
        { "terminal", add_terminal_tests },
        { "debugging", add_debugging_tests },
        { "differences", add_differences_tests },
        { "sharing", add_sharing_tests },
        { "explore", add_explore_tests },
#ifdef HAVE_TYPE
        { "drawn", add_drawn_tests },
#endif
    };
    return run_test_groups("regress", groups, COUNT(groups));
}
