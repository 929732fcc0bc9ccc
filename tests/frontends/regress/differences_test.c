/* The output and status checks, and how differences are reported. */
#include "tests/frontends/regress/tool.h"

#define SCROLLER STORY("regress/scrolled-off.z5")

static const struct example examples[] = {
    { HEAD "> idle\noutput\n|one run  \n|\n", 0, "ok 1" },
    { HEAD "> idle\noutput\n|one run\n", 1, "t:6: the output differs" },
    { HEAD "> idle\noutput\n|one\u00A0run\n|\n", 0, "ok 1" },
    { HEAD "> idle\noutput\n", 1, "t:5: the check has no rows yet" },
    { HEAD "> idle\nscreen\n", 1,
      "t:5: the check has no rows yet; --update fills them in\n#   after line 4: > idle\n# 0 p" },
    { HEAD "size 80x6\n> segments\nhas \"absent\"\n", 1, "  |\n#     2-4 reverse, " },
    { HEAD "> idle\noutput\n|one  run\n|\n", 1, "#   - one  run\n#        ^\n#   + one run\n" },
    { HEAD "> idle\noutput styled\n|one {bold}run\n|\n", 1,
      "#   - one {bold}run\n#         ^^^^^^\n" },
    { HEAD "> status\nstatus\n|Score 8\n", 1, "t:6: the status line differs" },
    { HEAD "> idle\nstatus\n|\n", 0, "ok 1" },
    { HEAD "mask /\\d+/\n> roll\noutput\n|rolled 12345\n|\n", 0, "ok 1" },
    { HEAD "mask /\\d+/\n> roll\noutput\n|rolled\n|\n", 1, "the output differs" },
    { HEAD "mask 1 1 30x6\n> idle\noutput\n|x\n", 1, "the output differs" },
    { HEAD "size 80x3\n> idle\nscreen\n|one fun|\n", 1, "#    1 - |one fun  " },
    { HEAD "size 200x5\n> corner\nscreen text\n||\n", 1, "from column 113:" },
};

START_TEST(examples_give_their_reports)
{
    assert_example(&examples[_i]);
    for (const char *line = out; *line; line += strcspn(line, "\n") + 1)
        ck_assert_uint_le(strcspn(line, "\n"), 100);
}
END_TEST

START_TEST(a_change_is_reported_once_with_its_words_marked)
{
#define TURN "> prose\noutput\n|\"The quick red fox\" jumps over the lazy dog and runs away.\n|\n"
    ck_assert_int_eq(run_text(HEAD TURN TURN TURN "> idle\noutput\n|one run\n|gone\n|\n"), 1);
    ck_assert_str_eq(out, "TAP version 13\n1..1\nnot ok 1 - t\n"
                          "# t:6: the output differs (- expected, + actual)\n"
                          "#   after line 4: > prose\n"
                          "#   - \"The quick red fox\" jumps over the lazy dog and runs away.\n"
                          "#                ^^^\n"
                          "#   + \"The quick brown fox\" jumps over the lazy dog and runs away.\n"
                          "#                ^^^^^\n"
                          "# t:19: the output differs (- expected, + actual)\n"
                          "#   after line 16: > idle\n"
                          "#     one run\n"
                          "#   - gone\n"
                          "# 2 more checks fail in the same way, from t:9\n"
                          "# 0 passed, 1 failed\n");
}
END_TEST

START_TEST(a_scrolled_screen_is_reported_as_the_line_that_came)
{
    ck_assert_int_eq(
        run_text("screens 1\nstory " SCROLLER "\nsize 20x6\n"
                 "screen\n|line 34|\n|line 35|\n|line 36|\n|line 37|\n|line 39|\n|>|\n"
                 "> x\n"
                 "screen\n|line 34|\n|line 35|\n|line 36|\n|line 37|\n|line 39|\n|>|\n"),
        1);
    ck_assert_str_eq(out, "TAP version 13\n1..1\nnot ok 1 - t\n"
                          "# t:4: the screen has scrolled: these lines went (-) or came (+)\n"
                          "#   at the start of the story\n"
                          "#     line 37\n"
                          "#   + line 38\n"
                          "# 1 more check fails in the same way, from t:12\n"
                          "# 0 passed, 1 failed\n");
}
END_TEST

START_TEST(a_long_line_is_shown_where_it_differs)
{
    char *text;
    ck_assert(asprintf(&text, HEAD "> idle\noutput\n|one run %0900d\n|\nhas \"%0200d\"\n", 1, 2) >
              0);
    ck_assert_int_eq(run_text(text), 1);
    assert_contains(out, "more; --verbose shows all)\n#   + one run\n");
    for (const char *line = out; *line; line += strcspn(line, "\n") + 1)
        ck_assert_uint_le(strcspn(line, "\n"), 100);
    tool("run", "t", "--verbose");
    assert_contains(out, "00001\n");
    free(text);
}
END_TEST

START_TEST(a_recording_sees_text_that_scrolled_off)
{
    ck_assert_int_eq(tool("record", (SCROLLER), "--commands", "/dev/null", "-o", "t"), 0);
    ck_assert_int_eq(tool("run", "t"), 0);
    edit_file("t", "|the first line\n", "|the last line\n");
    ck_assert_int_eq(tool("run", "t"), 1);
    assert_contains(out, "+ the first line\n");

    ck_assert_int_eq(
        tool("record", (SCROLLER), "--commands", "/dev/null", "--size", "80x50", "-o", "u"), 0);
    char *text = slurp("u", NULL);
    assert_lacks(text, "\noutput\n");
    free(text);
}
END_TEST

START_TEST(record_writes_the_output_the_status_line_and_masks)
{
    spill_text("commands", "idle\nstatus\n");
    ck_assert_int_eq(tool("record", "--output", spec, "--commands", "commands", "--mask", "/\\d/",
                          "--mask", "a b", "--mask", "1 2 3x1", "-o", "t"),
                     0);
    char *text = slurp("t", NULL);
    ck_assert_str_eq(strstr(text, "\nseed 1\n"),
                     "\nseed 1\nmask /\\d/\nmask \"a b\"\nmask 1 2 3x1\n\noutput\n|\n"
                     "\n> idle\noutput\n|one run\n|\n\n> status\noutput\n|\nstatus\n|Score 7\n");
    ck_assert_int_eq(tool("run", "t", "--size", "40x9"), 0);

    /* With a name after it, --output is the long form of -o. */
    ck_assert_int_eq(tool("record", spec, "--commands", "commands", "-o", "u", "--output", "v"), 0);
    ck_assert_int_eq(access("v", F_OK), 0);
    free(text);
}
END_TEST

START_TEST(record_leaves_out_a_status_line_that_only_counts_moves)
{
    spill_text("commands", "a\nb\nc\nd\ne\nf\ng\nh\ni\nj\nk\n");
    ck_assert_int_eq(tool("record", (STORY("regress/moves.z5")), "--commands", "commands", "-o",
                          "t", "--output"),
                     0);
    char *text = slurp("t", NULL);
    assert_contains(text, "|>\nstatus\n|Score: 0 Moves: 0\n\n> a\noutput\n|>\n\n> b\n");
    assert_contains(text, "> c\noutput\n|>\nstatus\n|Score: 1 Moves: 3\n");
    assert_contains(text, "> j\noutput\n|>\n\n> k\noutput\n|>\nstatus\n|Score: 1 Moves: 11\n");
    ck_assert_int_eq(tool("run", "t"), 0);
    free(text);
}
END_TEST

START_TEST(an_update_fills_in_output_and_styles)
{
    spill_text("t", HEAD "> fixed\noutput styled\noutput\n|old\n> status\nstatus\n");
    ck_assert_int_eq(tool("run", "t", "--update"), 0);
    assert_file("t",
                HEAD "> fixed\noutput styled\n"
                     "|free {fixed}style{plain} {fixed}header{plain} {fixed}font{plain} free\n|\n"
                     "output\n|free style header font free\n|\n> status\nstatus\n|Score 7\n");
}
END_TEST

void add_differences_tests(TCase *tests)
{
    tcase_add_loop_test(tests, examples_give_their_reports, 0, COUNT(examples));
    tcase_add_test(tests, a_change_is_reported_once_with_its_words_marked);
    tcase_add_test(tests, a_scrolled_screen_is_reported_as_the_line_that_came);
    tcase_add_test(tests, a_long_line_is_shown_where_it_differs);
    tcase_add_test(tests, a_recording_sees_text_that_scrolled_off);
    tcase_add_test(tests, record_writes_the_output_the_status_line_and_masks);
    tcase_add_test(tests, record_leaves_out_a_status_line_that_only_counts_moves);
    tcase_add_test(tests, an_update_fills_in_output_and_styles);
}
