#include <stdlib.h>

#include "tests/screen/screen_rig.h"

void add_upper_tests(TCase *tests);
void add_lines_tests(TCase *tests);
void add_lower_tests(TCase *tests);
void add_colours_tests(TCase *tests);
void add_status_tests(TCase *tests);
void add_paging_tests(TCase *tests);
void add_typing_tests(TCase *tests);
void add_redraw_tests(TCase *tests);
void add_resize_tests(TCase *tests);
void add_typesetting_tests(TCase *tests);
void add_properties_tests(TCase *tests);
void add_capture_tests(TCase *tests);
void add_version6_tests(TCase *tests);
void add_v6_pictures_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "upper", add_upper_tests },
        { "lines", add_lines_tests },
        { "lower", add_lower_tests },
        { "colours", add_colours_tests },
        { "status", add_status_tests },
        { "paging", add_paging_tests },
        { "typing", add_typing_tests },
        { "redraw", add_redraw_tests },
        { "resize", add_resize_tests },
        { "properties", add_properties_tests },
        { "typesetting", add_typesetting_tests },
        { "capture", add_capture_tests },
        { "version6", add_version6_tests },
        { "v6_pictures", add_v6_pictures_tests },
    };
    /* Each test's process inherits this, so a sanitizer sees what screen_free() leaks. */
    atexit(close_screen);
    return run_test_groups("screen", groups, COUNT(groups));
}
