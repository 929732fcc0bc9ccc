/* include, commands and every, and the options that choose tests and how they are played. */
#include <sys/stat.h>

#include "tests/frontends/regress/tool.h"

static const struct example examples[] = {
    { HEAD "every step lacks \"run\"\ntest a\n> prose\n> idle\n", 1,
      "t:4: \"run\" should not be on the screen\n#   after line 6: > prose\n" },
    { HEAD "every step has \"run\"\ntest a\n", 1, "at the start of the story" },
    { HEAD "test a\n> idle\nevery step has \"one\"\n> prose\ntest b\n> roll\nhas \"rolled\"\n", 1,
      "\nok 2" },
    { HEAD "every test mask /\\d+/\ntest a\nseed 9\n> roll\noutput\n|rolled 0\n|\n", 0, "ok 1" },
    { HEAD "every test > idle\ntest a\nhas \"one\"\ntest b\nhas \"run\"\n", 0, "2 passed" },
};

START_TEST(examples_give_their_reports)
{
    assert_example(&examples[_i]);
}
END_TEST

START_TEST(the_stored_file_with_every_directive_passes)
{
    ck_assert_int_eq(tool("run", FIXTURE("transcripts-1.screens")), 0);
    assert_contains(out, "# 4 passed");
    ck_assert_int_eq(tool("run", FIXTURE("transcripts-1.screens"), "--story", spec), 1);
    assert_contains(out, "# 0 passed");
}
END_TEST

START_TEST(a_check_above_the_first_test_keeps_its_verdict_and_gets_a_warning)
{
    ck_assert_int_eq(run_text(HEAD "lacks \"run\"\ntest a\n> idle\nhas \"run\"\n"), 0);
    assert_contains(out, "2 passed");
    assert_contains(err, "t:4: warning: a check above the first 'test'");
    ck_assert_int_eq(run_text(HEAD "> roll\nlacks \"run\"\ntest a\n> idle\nhas \"run\"\n"), 0);
    ck_assert_str_eq(err, "");
}
END_TEST

START_TEST(other_files_are_found_from_and_named_by_their_own_place)
{
    ck_assert_int_eq(mkdir("d", 0700), 0);
    spill_text("d/part", "commands walk\nhas \"absent\"\n");
    spill_text("d/walk", "idle\nquit\n\n");
    ck_assert_int_eq(run_text(HEAD "include d/part\nended\n"), 1);
    assert_contains(out, "# d/part:2: \"absent\" is not on the screen\n#   after d/walk:2: quit\n");
    spill_text("d/part", "\ninclude ../t\n");
    ck_assert_int_eq(tool("run", "t"), 2);
    assert_contains(err, "d/part:2: this makes a loop");
}
END_TEST

static void write_chain(int length)
{
    for (int i = 0; i <= length; i++) {
        char name[16], text[64] = "";
        snprintf(name, sizeof name, "%d", i);
        if (i < length)
            snprintf(text, sizeof text, "include %d\n", i + 1);
        spill_text(name, text);
    }
}

START_TEST(includes_have_limits)
{
    write_chain(49);
    ck_assert_int_eq(run_text(HEAD "include 0\nlacks \"x\"\n"), 0);
    write_chain(50);
    ck_assert_int_eq(tool("run", "t"), 2);
    assert_contains(err, "49:1: includes go too deep");
    write_chain(2);
    static char blank[400001];
    memset(blank, '\n', sizeof blank - 1);
    spill_text("2", blank);
    ck_assert_int_eq(run_text(HEAD "include 0\ninclude 0\ninclude 0\n"), 2);
    assert_contains(err, "1:1: too large");
}
END_TEST

START_TEST(an_update_writes_included_rows_once_in_their_own_file)
{
    spill_text("part", "> idle\r\noutput\r\n");
    spill_text("t", HEAD "test a\ninclude part\nstatus\ntest b\ninclude part\n");
    spill_text("u", HEAD "> roll\ninclude ./part\n");
    ck_assert_int_eq(tool("run", "--update", "t", "u"), 0);
    assert_file("part", "> idle\r\noutput\r\n|one run\r\n|\r\n");
    assert_file("t", HEAD "test a\ninclude part\nstatus\n|\ntest b\ninclude part\n");
    ck_assert_int_eq(tool("run", "t", "u"), 0);
}
END_TEST

START_TEST(an_update_does_not_mend_one_test_by_breaking_another)
{
    spill_text("part", "output\n|one run\n|\n");
    spill_text("t", HEAD "> idle\ninclude part\n");
    spill_text("u", HEAD "> prose\ninclude part\n");
    ck_assert_int_eq(tool("run", "--update", "t", "u"), 2);
    assert_contains(err, "not updated: part:1: this check is included in places that need");
    assert_file("part", "output\n|one run\n|\n");
}
END_TEST

START_TEST(tests_are_listed_and_chosen_by_name)
{
    spill_text("t", HEAD "test a [1]\nended\ntest b1\nlacks \"x\"\ntest b2\nlacks \"x\"\n");
    ck_assert_int_eq(tool("run", "t", "--list"), 0);
    ck_assert_str_eq(out, "t: a [1]\nt: b1\nt: b2\n");
    ck_assert_int_eq(tool("run", "t", "--test", "b*"), 0);
    assert_contains(out, "1..2\n");
    ck_assert_int_eq(tool("run", "t", "gone", "--list", "--test", "a [1]", "--test", "b2"), 2);
    ck_assert_str_eq(out, "t: a [1]\nt: b2\n");
}
END_TEST

START_TEST(the_command_line_overrides_the_seed_and_size)
{
    spill_text("t", HEAD "> roll\noutput\n> corner\nhas \"30x6\"\n");
    ck_assert_int_eq(tool("run", "t", "--update"), 0);
    ck_assert_int_eq(tool("run", "t", "--seed", "1", "--verbose"), 0);
    assert_contains(out, "# t:4: > roll\n# |rolled ");
    ck_assert_int_eq(tool("run", "t", "--seed", "5000"), 1);
    ck_assert_int_eq(tool("run", "t", "--size", "40x7"), 1);
    assert_contains(out, "|40x7");
}
END_TEST

void add_sharing_tests(TCase *tests)
{
    tcase_add_loop_test(tests, examples_give_their_reports, 0, COUNT(examples));
    tcase_add_test(tests, the_stored_file_with_every_directive_passes);
    tcase_add_test(tests, a_check_above_the_first_test_keeps_its_verdict_and_gets_a_warning);
    tcase_add_test(tests, other_files_are_found_from_and_named_by_their_own_place);
    tcase_add_test(tests, includes_have_limits);
    tcase_add_test(tests, an_update_writes_included_rows_once_in_their_own_file);
    tcase_add_test(tests, an_update_does_not_mend_one_test_by_breaking_another);
    tcase_add_test(tests, tests_are_listed_and_chosen_by_name);
    tcase_add_test(tests, the_command_line_overrides_the_seed_and_size);
}
