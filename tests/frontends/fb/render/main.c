#include "tests/support/support.h"

void add_layout_tests(TCase *tests);
void add_canvas_tests(TCase *tests);
void add_pictures_tests(TCase *tests);
void add_player_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "layout", add_layout_tests },
        { "canvas", add_canvas_tests },
        { "pictures", add_pictures_tests },
        { "player", add_player_tests },
    };
    return run_test_groups("fb", groups, COUNT(groups));
}
