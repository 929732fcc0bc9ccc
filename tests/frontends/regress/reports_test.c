/* TAP, JUnit, jobs and shards. */
#include <glob.h>
#include <limits.h>

#include "tests/frontends/regress/tool.h"

#define THREE_TESTS                                                                \
    HEAD "test slow\nbudget 5000000\n> loop\nended\ntest b\n> idle\nhas \"one\"\n" \
         "test c\n> segments\nended\n"

START_TEST(a_failure_shows_both_screens)
{
    ck_assert_int_eq(run_text(HEAD "size 8x2\n> idle\nscreen\n|one fun|\n"), 1);
    ck_assert_str_eq(out, "TAP version 13\n"
                          "1..1\n"
                          "not ok 1 - t\n"
                          "# t:7: the screen differs at row 1, column 5 (1 cell)\n"
                          "#   after line 5: > idle\n"
                          "#   row 1, column 5: expected 'f' plain, found 'r' plain\n"
                          "#       expected   actual\n"
                          "#    1 |one fun | |one run |\n"
                          "#           ^          ^\n"
                          "#    2 |        | |        |\n"
                          "# 0 passed, 1 failed\n");
}
END_TEST

START_TEST(story_text_stays_text)
{
    spill_text("t", HEAD "test <\x01> # TODO\n> hostile\nhas output \"absent\"\n");
    ck_assert_int_eq(tool("run", "t", "--junit", "xml"), 1);
    assert_contains(out, "not ok 1 - t: <\uFFFD> \\# TODO\n");
    assert_lacks(out, "\nok 7");
    assert_lacks(out, "\nBail out!");

    char *xml = slurp("xml", NULL);
    assert_contains(xml, "tests=\"1\" failures=\"1\" errors=\"0\"");
    assert_contains(xml, "name=\"&lt;\uFFFD&gt; # TODO\"");
    assert_contains(xml, "&lt;a href=&quot;x&quot;&gt;&amp;amp; ]]&gt;");
    free(xml);
}
END_TEST

START_TEST(neither_jobs_nor_the_locale_change_a_byte)
{
    spill_text("t", THREE_TESTS);
    tool("run", "t", "-j", "1");
    spill_text("first", out);
    setenv("LC_ALL", "tr_TR.ISO-8859-9", 1);
    tool("run", "t", "-j", "3");
    assert_file("first", out);
}
END_TEST

START_TEST(shards_share_out_the_tests)
{
    spill_text("t", THREE_TESTS);
    ck_assert_int_eq(tool("run", "t", "--shard", "1/2"), 1);
    assert_contains(out, "not ok 1 - t: slow\n");
    assert_contains(out, "not ok 2 - t: c\n");
    ck_assert_int_eq(tool("run", "t", "--shard", "2/2"), 0);
    assert_contains(out, "1..1\nok 1 - t: b\n");
    ck_assert_int_eq(tool("run", "t", "--shard", "4/4"), 0);
    assert_contains(out, "1..0 # SKIP");
}
END_TEST

START_TEST(a_bad_file_stops_no_other_and_no_folder_is_left)
{
    char folder[PATH_MAX];
    ck_assert_ptr_nonnull(getcwd(folder, sizeof folder));
    setenv("TMPDIR", folder, 1);
    spill_text("t", HEAD "> save\n> s\nhas \"gave 1\"\n");
    ck_assert_int_eq(tool("run", "gone", "t"), 2);
    assert_contains(out, "\nok 2 - t\n");
    glob_t found;
    ck_assert_int_eq(glob("millipoint*", 0, NULL, &found), GLOB_NOMATCH);
}
END_TEST

START_TEST(a_story_cannot_reorder_a_report_or_add_a_line_to_it)
{
    spill_text("t", "screens 1\nstory " STORY("regress/reorder.z5") "\nhas \"x\"\nscreen\n|x|\n");
    ck_assert_int_eq(tool("run", "t", "--junit", "j"), 1);
    char *xml = slurp("j", NULL);
    const char *const reports[] = { out, xml };
    for (size_t i = 0; i < COUNT(reports); i++) {
        assert_contains(reports[i], "b\uFFFDok 2");
        assert_lacks(reports[i], "\xE2\x80");
    }
    free(xml);
}
END_TEST

void add_reports_tests(TCase *tests)
{
    tcase_add_test(tests, a_failure_shows_both_screens);
    tcase_add_test(tests, story_text_stays_text);
    tcase_add_test(tests, neither_jobs_nor_the_locale_change_a_byte);
    tcase_add_test(tests, shards_share_out_the_tests);
    tcase_add_test(tests, a_bad_file_stops_no_other_and_no_folder_is_left);
    tcase_add_test(tests, a_story_cannot_reorder_a_report_or_add_a_line_to_it);
}
