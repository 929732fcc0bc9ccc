#include "tests/support/support.h"

void add_playing_tests(TCase *tests);
void add_library_tests(TCase *tests);
void add_picker_tests(TCase *tests);
void add_program_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "playing", add_playing_tests },
        { "library", add_library_tests },
        { "picker", add_picker_tests },
        { "programs", add_program_tests },
    };
    return run_test_groups("memory", groups, COUNT(groups));
}
