/* x, g, z, i, OOPS and UNDO, for a story that lacks them. */
#include "tests/frontends/common/session/game.h"

#define OLDTIMER STORY("session/oldtimer.z3")

static const char *const expansions[][2] = {
    { "x lamp\n", ">x lamp\nTurn 1 got: examine lamp." },
    { "Z\n", "got: wait." },
    { "i\n", "got: inventory." },
    { "l\n", "got: l." }, /* The story has this one. */
    { "take x\n", "got: take x." },
    { "look. x lamp then z\n", "got: look. examine lamp then wait." },
    { "x lamp\ng\n", ">g\nTurn 2 got: examine lamp." },
    { "take 2 lmap\noops lamp\n", "Turn 2 got: take 2 lamp." },
    { "take lamp\noops look\nlook\n", "Turn 2 got: look." },
    { "take lamp\nundo\nlook\n", "Turn 1 got: look." },
    { "undo it\n", "got: undo it." },
    { "//undo\n", ">//undo\nTurn 1 got: /undo." },
    { "exa\t\n", "got: examine." },
    { "unl\t\n", "got: unl." }, /* It has no UNLOCK. */
    { "take exa\t\n", "got: take exa." },
};

START_TEST(the_story_gets_what_was_meant)
{
    start(game, .story = OLDTIMER);
    type(game, expansions[_i][0]);
    assert_shows(game, expansions[_i][1]);
}
END_TEST

START_TEST(a_setting_turns_them_off_but_not_the_typed_commands)
{
    start(game, .story = OLDTIMER, .options.no_shortcuts = true);
    type(game, "x lamp\nundo\n");
    assert_shows(game, "got: x lamp.\n\n>undo\nTurn 2 got: undo.");
    type(game, "/undo\n");
    assert_lacks(picture(game), "Turn 2");
}
END_TEST

START_TEST(a_command_file_gets_no_help)
{
    spill_text("commands", "x lamp\n/undo\n");
    start(game, .story = OLDTIMER, .options.commands = "commands");
    assert_shows(game, "Turn 1 got: x lamp.\n\n>/undo\nTurn 2 got: /undo.");
}
END_TEST

START_TEST(a_recording_has_what_the_story_got)
{
    start(game, .story = OLDTIMER);
    type(game, "/record kept\nx lamp\n/status\n g\n/record\nlook\n");
    assert_file("kept.rec", "examine lamp\nexamine lamp\n");
    type(game, "/replay kept\n");
    assert_shows(game, "Turn 5 got: examine lamp.");
}
END_TEST

void add_shortcut_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_story_gets_what_was_meant, 0, COUNT(expansions));
    tcase_add_test(tests, a_setting_turns_them_off_but_not_the_typed_commands);
    tcase_add_test(tests, a_command_file_gets_no_help);
    tcase_add_test(tests, a_recording_has_what_the_story_got);
}
