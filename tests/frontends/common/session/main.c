#include <stdlib.h>

#include "tests/frontends/common/session/game.h"

void add_version6_tests(TCase *tests);
void add_story_size_tests(TCase *tests);
void add_menus_tests(TCase *tests);
void add_editing_tests(TCase *tests);
void add_input_tests(TCase *tests);
void add_paging_tests(TCase *tests);
void add_saves_tests(TCase *tests);
void add_tables_tests(TCase *tests);
void add_streams_tests(TCase *tests);
void add_encodings_tests(TCase *tests);
void add_snapshots_tests(TCase *tests);
void add_place_tests(TCase *tests);
void add_commands_tests(TCase *tests);
void add_shortcut_tests(TCase *tests);
void add_typed_command_tests(TCase *tests);
void add_world_play_tests(TCase *tests);
void add_no_trace_tests(TCase *tests);

static void close_first_game(void)
{
    close_game(game);
}

int main(void)
{
    static const struct test_group groups[] = {
        { "version6", add_version6_tests },     { "editing", add_editing_tests },
        { "input", add_input_tests },           { "paging", add_paging_tests },
        { "saves", add_saves_tests },           { "tables", add_tables_tests },
        { "streams", add_streams_tests },       { "encodings", add_encodings_tests },
        { "snapshots", add_snapshots_tests },   { "place", add_place_tests },
        { "commands", add_commands_tests },     { "menus", add_menus_tests },
        { "shortcuts", add_shortcut_tests },    { "typed", add_typed_command_tests },
        { "story_size", add_story_size_tests }, { "world", add_world_play_tests },
        { "no_trace", add_no_trace_tests },
    };
    atexit(close_first_game);
    return run_test_groups("session", groups, COUNT(groups));
}
