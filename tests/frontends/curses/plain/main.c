#include "tests/support/support.h"

void add_options_tests(TCase *tests);
void add_bad_files_tests(TCase *tests);
void add_dfrotz_tests(TCase *tests);
void add_ordinary_files_tests(TCase *tests);
void add_screen_reader_tests(TCase *tests);
void add_output_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "options", add_options_tests },
        { "bad_files", add_bad_files_tests },
        { "dfrotz", add_dfrotz_tests },
        { "ordinary_files", add_ordinary_files_tests },
        { "screen_reader", add_screen_reader_tests },
        { "output", add_output_tests },
    };
    return run_test_groups("plain", groups, COUNT(groups));
}
