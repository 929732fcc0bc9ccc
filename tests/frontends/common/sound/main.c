#include "tests/support/support.h"

void add_rules_tests(TCase *tests);
void add_hearing_tests(TCase *tests);
void add_kiosk_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "rules", add_rules_tests },
#if defined(HAVE_SOUND) && defined(HAVE_CURSES)
        { "hearing", add_hearing_tests },
#endif
#if defined(HAVE_SOUND) && defined(HAVE_FB)
        { "kiosk", add_kiosk_tests },
#endif
    };
    return run_test_groups("sound", groups, COUNT(groups));
}
