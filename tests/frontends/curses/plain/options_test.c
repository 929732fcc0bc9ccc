/* The command line. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tests/frontends/curses/plain/plain_program.h"

START_TEST(help_lists_every_option)
{
    static const char *const options[] = { "--plain",      "--lower-only", "--size",
                                           "--seed",       "--restore",    "--commands",
                                           "--transcript", "--fresh",      "--strict" };
    play("", _i ? "-h" : "--help");
    ck_assert_int_eq(ran.status, 0);
    for (size_t i = 0; i < COUNT(options); i++)
        assert_contains(ran.out, options[i]);
}
END_TEST

START_TEST(version_names_the_program)
{
    play("", _i ? "-V" : "--version");
    assert_printed("millipoint " PACKAGE_VERSION "\n");
}
END_TEST

static const struct {
    const char *arguments[4], *subject, *cause;
} mistakes[] = {
    { { "--nonsense" }, "--nonsense", "not an option" },
    { { "--pla" }, "--pla ", "not an option" },
    { { "--see", "1" }, "--see ", "not an option" },
    { { "--plain=yes" }, "--plain=yes", "not an option" },
    { { "-s", "1" }, "-s ", "not an option" },
    { { "-plain" }, "-plain ", "not an option" },
    { { "-help" }, "-help ", "not an option" },
    { { "story", "-é" }, "-é ", "not an option" },
    { { "--seed" }, "--seed", "needs a value" },
    { { "--seed", "" }, "--seed", "whole number" },
    { { "--seed", "-1" }, "--seed", "not '-1'" },
    { { "--seed=1x" }, "--seed", "not '1x'" },
    { { "--seed", "4294967296" }, "--seed", "to 4294967295" },
    { { "--size", "80" }, "--size", "not '80'" },
    { { "--size", "0x24" }, "--size", "from 1x1" },
    { { "--size", "80x" }, "--size", "not '80x'" },
    { { "--size", "80x99999999999999999999" }, "--size", "from 1x1" },
    { { "--restore=" }, "--restore", "needs a file name" },
    { { "--commands", "" }, "--commands", "needs a file name" },
    { { "--transcript", "" }, "--transcript", "needs a file name" },
    { { "" }, "the story", "needs a file name" },
    { { ERRANDS, STATUS }, STATUS, "not a Blorb" },
    { { "a.z5", "b.blb", "c.z5" }, "one story", "'c.z5'" },
    { { "-s", "1" }, "-s ", "for Frotz's -s, use --seed N" },
    { { "story", "-Lsave.qzl" }, "-Lsave.qzl ", "use --restore SAVE" },
    { { "-w80" }, "-w80 ", "use --size" },
    { { "-seed", "1" }, "-seed ", "try --help" },
    { { "--theme", "pink" }, "--theme", "not 'pink'" },
    { { "--line-length=5" }, "--line-length", "not '5'" },
};

START_TEST(wrong_usage_gets_one_line_and_status_2)
{
    play_with("", mistakes[_i].arguments);
    assert_complained(2, mistakes[_i].subject, mistakes[_i].cause);
    ck_assert_str_eq(ran.out, "");
}
END_TEST

START_TEST(options_go_on_either_side_of_the_story)
{
    play("quit\ncount\n", "--plain", ERRANDS, "--fresh");
    assert_printed(">quit\n");
}
END_TEST

START_TEST(lines_wrap_only_at_a_size_that_was_asked_for)
{
    play("prose\nsize\n", "--size", "20x5", ERRANDS);
    assert_printed(
        ">prose\nThe quick brown fox\njumps over the lazy\ndog.\n>size\nSize 20x5.\n>\n");
    play("", NULL);
    assert_contains(ran.out, "For forty years you have been the full stop at the end of a picture "
                             "book, and you have never missed a bedtime.");
}
END_TEST

START_TEST(the_smallest_and_largest_screens_work)
{
    play("top\nflood\n", "--size", _i ? "2000X1000" : "1x1", ERRANDS);
    ck_assert_int_eq(ran.status, 0);
    assert_contains(ran.out, _i ? "Line 12\n" : "L\ni\nn\ne\n1\n2\n");
}
END_TEST

START_TEST(a_seed_gives_frotzs_numbers)
{
    play("roll\n", "--seed", "1", ERRANDS);
    assert_printed(">roll\n347 131 983 \n>\n");
    play("roll\n", "--seed=0", ERRANDS);
    assert_printed(">roll\n1 347 131 \n>\n");
}
END_TEST

START_TEST(without_a_seed_each_game_differs)
{
    play("roll\nroll\n", ERRANDS);
    const struct outcome first = ran;
    play("roll\nroll\n", ERRANDS);
    ck_assert_str_ne(ran.out, first.out);
}
END_TEST

START_TEST(restore_starts_from_a_save_in_the_working_folder)
{
    play("count\nsave\nmy game\n", ERRANDS);
    play("count\n", "--restore", "my game", ERRANDS);
    assert_printed("Save 2.\n>count\nCount 2.\n>\n");
    ck_assert_int_ne(access(".local", F_OK), 0);
}
END_TEST

START_TEST(commands_come_before_standard_input)
{
    spill_text("first", "count\nkeys\nab");
    play("c\ncount\n", "--commands", "first", ERRANDS);
    assert_printed(">count\nCount 1.\n>keys\nKey 97.\nKey 98.\nKey 99.\n>count\nCount 2.\n>\n");
}
END_TEST

START_TEST(transcript_adds_to_a_file_whatever_the_story_says)
{
    spill_text("log", "Earlier.\n");
    play("top\nunscript\nbye\n", "--transcript", "log", ERRANDS);
    char *log = slurp("log", NULL);
    ck_assert_str_eq(log, "Earlier.\n>top\n>unscript\n>bye\nGoodbye.");
    free(log);
}
END_TEST

START_TEST(strict_reports_a_slip_once_and_plays_on)
{
    play("sloppy\n", ERRANDS);
    assert_printed(">sloppy\nSurvived.\n>\n");
    play("sloppy\n", "--strict", ERRANDS);
    char *backtrace = strchr(ran.err, '\n') + 1;
    assert_contains(backtrace, "  at 0x");
    assert_lacks(backtrace, "warning");
    *backtrace = '\0';
    assert_complained(0, ERRANDS ": warning: ", "get_parent");
    assert_contains(ran.out, "Survived.");
}
END_TEST

START_TEST(a_pipe_gets_shortcuts_and_typed_commands_only_with_assist)
{
    play("x lamp\n/undo\n", "--lower-only", STORY("session/oldtimer.z3"));
    assert_printed("\n>x lamp\nTurn 1 got: x lamp.\n\n>/undo\nTurn 2 got: /undo.\n\n>\n");
    play("x lamp\n/undo\n", "--lower-only", "--assist", STORY("session/oldtimer.z3"));
    assert_printed("\n>x lamp\nTurn 1 got: examine lamp.\n\n>/undo\n[Undone: examine lamp]\n>\n");
}
END_TEST

void add_options_tests(TCase *tests)
{
    tcase_add_test(tests, a_pipe_gets_shortcuts_and_typed_commands_only_with_assist);
    tcase_add_loop_test(tests, help_lists_every_option, 0, 2);
    tcase_add_loop_test(tests, version_names_the_program, 0, 2);
    tcase_add_loop_test(tests, wrong_usage_gets_one_line_and_status_2, 0, COUNT(mistakes));
    tcase_add_test(tests, options_go_on_either_side_of_the_story);
    tcase_add_test(tests, lines_wrap_only_at_a_size_that_was_asked_for);
    tcase_add_loop_test(tests, the_smallest_and_largest_screens_work, 0, 2);
    tcase_add_test(tests, a_seed_gives_frotzs_numbers);
    tcase_add_test(tests, without_a_seed_each_game_differs);
    tcase_add_test(tests, restore_starts_from_a_save_in_the_working_folder);
    tcase_add_test(tests, commands_come_before_standard_input);
    tcase_add_test(tests, transcript_adds_to_a_file_whatever_the_story_says);
    tcase_add_test(tests, strict_reports_a_slip_once_and_plays_on);
}
