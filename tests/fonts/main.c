#include "tests/support/support.h"

void add_bitmap_tests(TCase *tests);
void add_font3_tests(TCase *tests);
void add_outline_tests(TCase *tests);
void add_symbos_font_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "font3", add_font3_tests },
        { "outline", add_outline_tests },
        { "symbos_font", add_symbos_font_tests },
        { "bitmap", add_bitmap_tests },
    };
    return run_test_groups("fonts", groups, COUNT(groups));
}
