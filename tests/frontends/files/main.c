#include "tests/support/support.h"

void add_header_tests(TCase *tests);
void add_graphic_tests(TCase *tests);
void add_blorb_tests(TCase *tests);
void add_program_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "headers", add_header_tests },
        { "graphics", add_graphic_tests },
        { "blorbs", add_blorb_tests },
        { "program", add_program_tests },
    };
    return run_test_groups("files", groups, COUNT(groups));
}
