#include "tests/frontends/curses/curses_rig.h"

void add_layout_tests(TCase *tests);
void add_colours_tests(TCase *tests);
void add_characters_tests(TCase *tests);
void add_from_frotz_tests(TCase *tests);
void add_input_tests(TCase *tests);
void add_leaving_tests(TCase *tests);
void add_place_tests(TCase *tests);
void add_slash_command_tests(TCase *tests);
void add_save_picker_tests(TCase *tests);
void add_resizing_tests(TCase *tests);
void add_comforts_tests(TCase *tests);
void add_picker_tests(TCase *tests);
void add_map_tests(TCase *tests);

static void close_terminal(void)
{
    pty_free(pty);
}

int main(void)
{
    static const struct test_group groups[] = {
        { "save_picker", add_save_picker_tests },
        { "from_frotz", add_from_frotz_tests },
        { "layout", add_layout_tests },
        { "colours", add_colours_tests },
        { "characters", add_characters_tests },
        { "input", add_input_tests },
        { "leaving", add_leaving_tests },
        { "place", add_place_tests },
        { "slash", add_slash_command_tests },
        { "resizing", add_resizing_tests },
        { "comforts", add_comforts_tests },
        { "picker", add_picker_tests },
        { "map", add_map_tests },
    };
    setenv("TERM", "xterm-256color", 1);
    unsetenv("ESCDELAY");
    atexit(close_terminal); /* Each test's process inherits this. */
    return run_test_groups("curses", groups, COUNT(groups));
}
