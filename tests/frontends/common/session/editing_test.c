/* The line editor, as a player meets it. */
#include <stdio.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/session/editor/line_editor.h"
#include "tests/frontends/common/session/game.h"

/* Each starts from "one two six", with the caret before the w. */
static const struct {
    uint32_t keys[4];
    const char *shown;
    int caret;
} edits[] = {
    { { 'x' }, ">one txwo six", 7 },
    { { PRESS_LEFT }, ">one two six", 5 },
    { { PRESS_CTRL('B') }, ">one two six", 5 },
    { { PRESS_RIGHT }, ">one two six", 7 },
    { { PRESS_CTRL('F') }, ">one two six", 7 },
    { { PRESS_HOME, PRESS_LEFT, PRESS_BACKSPACE }, ">one two six", 1 },
    { { PRESS_CTRL('A') }, ">one two six", 1 },
    { { PRESS_END, PRESS_RIGHT, PRESS_DELETE }, ">one two six", 12 },
    { { PRESS_CTRL('E') }, ">one two six", 12 },
    { { PRESS_BACKSPACE }, ">one wo six", 5 },
    { { PRESS_DELETE }, ">one to six", 6 },
    { { PRESS_CTRL('D') }, ">one to six", 6 },
    { { PRESS_WORD_LEFT, PRESS_WORD_LEFT }, ">one two six", 1 },
    { { PRESS_WORD_RIGHT, PRESS_WORD_RIGHT }, ">one two six", 12 },
    { { PRESS_DELETE_WORD }, ">one t six", 6 },
    { { PRESS_CTRL('W'), PRESS_CTRL('W') }, ">wo six", 1 },
    { { PRESS_CTRL('U') }, ">wo six", 1 },
    { { PRESS_CTRL('K') }, ">one t", 6 },
    { { PRESS_CTRL('K'), PRESS_CTRL('K'), PRESS_HOME, PRESS_CTRL('Y') }, ">wo sixone t", 7 },
    { { 'e', 0x301 }, ">one téwo six", 7 },
    { { 'q', 0x301, PRESS_BACKSPACE }, ">one two six", 6 },
    { { PRESS_ESCAPE, PRESS_TAB, PRESS_F12, 0x9B }, ">one two six", 6 },
    { { 0x1F600, 0xD800, PRESS_UP, PRESS_DOWN }, ">one two six", 6 },
};

START_TEST(keys_edit_as_in_a_shell)
{
    start(game, 0);
    type(game, "one two six");
    for (int i = 0; i < 6; i++)
        press(game, PRESS_LEFT);
    for (size_t i = 0; i < COUNT(edits->keys) && edits[_i].keys[i]; i++)
        press(game, edits[_i].keys[i]);
    assert_picture(game, edits[_i].shown);
    ck_assert_int_eq(caret_column(game), edits[_i].caret);
}
END_TEST

START_TEST(the_story_gets_the_whole_line_in_its_own_characters)
{
    start(game, 0);
    type(game, "Say “Él” Ж");
    press(game, PRESS_HOME);
    press(game, PRESS_ENTER);
    assert_picture(game, ">Say “Él” Ж\nGot 'say \"él\" ?' 13.\n>");
}
END_TEST

START_TEST(a_line_holds_no_more_than_the_story_has_room_for)
{
    start(game, 0);
    type(game, "12345678901234567890");
    press(game, PRESS_CTRL('U'));
    press(game, PRESS_CTRL('Y'));
    press(game, PRESS_CTRL('Y'));
    type(game, "x");
    assert_picture(game, ">123456789012345678901234567890");
}
END_TEST

START_TEST(history_skips_repeats_and_keeps_the_draft)
{
    start(game, .rows = 1, .unattended = true);
    type(game, "first\nsecond\nsecond\n\ndraft");
    static const struct {
        uint32_t key;
        const char *shown;
    } steps[] = {
        { PRESS_UP, ">second" },   { PRESS_CTRL('P'), ">first" }, { PRESS_UP, ">first" },
        { PRESS_DOWN, ">second" }, { PRESS_CTRL('N'), ">draft" }, { PRESS_DOWN, ">draft" },
    };
    for (size_t i = 0; i < COUNT(steps); i++) {
        press(game, steps[i].key);
        assert_picture(game, steps[i].shown);
    }
}
END_TEST

START_TEST(history_forgets_the_oldest_lines)
{
    start(game, .rows = 1, .unattended = true);
    for (int i = 0; i < EDITOR_HISTORY + 5; i++) {
        char line[16];
        snprintf(line, sizeof line, "%d\n", i);
        type(game, line);
    }
    for (int i = 0; i < EDITOR_HISTORY + 5; i++)
        press(game, PRESS_UP);
    assert_picture(game, ">5");
}
END_TEST

START_TEST(file_names_stay_out_of_the_history)
{
    start(game, 0);
    type(game, "save\nmine\n");
    press(game, PRESS_UP);
    assert_shows(game, "Save 1.\n>save");
}
END_TEST

START_TEST(a_resize_keeps_the_line_and_its_caret)
{
    start(game, .columns = 30, .rows = 8);
    type(game, "alpha beta gama");
    press(game, PRESS_LEFT);
    session_resize(game->session, 12, 9, &cell_metrics);
    assert_picture(game, ">alpha beta\ngama");
    type(game, "m");
    ck_assert_int_eq(caret_column(game), 4);

    session_resize(game->session, 40, 10, &cell_metrics);
    type(game, "\nsize\n");
    assert_picture(game, ">alpha beta gamma\nGot 'alpha beta gamma' 13.\n>size\nSize 40x10.\n>");
}
END_TEST

/* The sanitizers do most of the checking here. */
START_TEST(no_run_of_keys_and_resizes_upsets_a_session)
{
    static const char *const commands[] = { "preload\n", "hurry\n", "keys\n",  "flood\n",
                                            "top\n",     "form\n",  "again\n", "mouse\n" };
    uint64_t seed = (uint64_t)_i;
    start(game, 0);
    for (int step = 0; step < 1000; step++) {
        const uint32_t choice = pick(&seed, 12);
        if (choice == 0)
            session_resize(game->session, 1 + (int)pick(&seed, 40), 1 + (int)pick(&seed, 10),
                           &cell_metrics);
        else if (choice == 1)
            pass_time(game, 700);
        else if (choice == 2)
            click(game, 0, 0);
        else if (choice < 5)
            type(game, commands[pick(&seed, COUNT(commands))]);
        else if (choice < 8)
            press(game, PRESS_UP + pick(&seed, PRESS_DELETE_WORD - PRESS_UP + 1));
        else
            press(game, pick(&seed, ' ' + 1));
        ck_assert_int_lt(game->state, SESSION_LAST_PAGE);
    }
}
END_TEST

void add_editing_tests(TCase *tests)
{
    tcase_add_loop_test(tests, keys_edit_as_in_a_shell, 0, COUNT(edits));
    tcase_add_test(tests, the_story_gets_the_whole_line_in_its_own_characters);
    tcase_add_test(tests, a_line_holds_no_more_than_the_story_has_room_for);
    tcase_add_test(tests, history_skips_repeats_and_keeps_the_draft);
    tcase_add_test(tests, history_forgets_the_oldest_lines);
    tcase_add_test(tests, file_names_stay_out_of_the_history);
    tcase_add_test(tests, a_resize_keeps_the_line_and_its_caret);
    tcase_add_loop_test(tests, no_run_of_keys_and_resizes_upsets_a_session, 0, 4);
}
