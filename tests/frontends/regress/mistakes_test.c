/* Files and command lines that cannot be used. */
#include "tests/frontends/regress/tool.h"

static const struct example examples[] = {
    { "", 2, "t:1: expected 'screens 1'" },
    { "# a comment\nlook\n", 2, "t:2: expected 'screens 1'" },
    { "screens 2\n", 2, "t:1: format 2 needs a later" },
    { "screens 1\nended\n", 2, "t:2: expected a story" },
    { "screens 1\nstory gone.z5\nended\n", 2, "gone.z5: No such file" },
    { HEAD "sound 3\n", 2, "t:4: expected a setting, a step" },
    { HEAD "size 0x5\n", 2, "t:4: size takes WIDTHxHEIGHT" },
    { HEAD "> a\nseed 2\n", 2, "t:5: expected 'seed' before" },
    { HEAD "|row|\n", 2, "t:4: expected 'screen' or 'region'" },
    { HEAD "screen\n|row\n", 2, "t:5: expected a '|'" },
    { HEAD "screen\n|row| 1-2 blinking\n", 2, "t:5: expected plain, bold" },
    { HEAD "screen\n|row| 3-2 bold\n", 2, "t:5: a span's last column" },
    { HEAD "screen now\n", 2, "t:4: expected the end of the line" },
    { HEAD "has words\n", 2, "t:4: expected \"text\" or a /pattern/" },
    { HEAD "has \"\"\n", 2, "t:4: expected something to look for" },
    { HEAD "has /(/\n", 2, "t:4: expected a regular expression" },
    { HEAD "lacks \"box\" # not \"bag\"\n", 2, "t:4: expected a comment to have a line" },
    { HEAD "mask /1/\ntest a\nended\n", 2, "t:5: expected the mask above to come after 'test'" },
    { HEAD "include t\n", 2, "t:4: this makes a loop: t is" },
    { HEAD "every test include t\nended\n", 2, "t:4: this makes a loop" },
    { HEAD "include gone\n", 2, "t:4: gone: No such file" },
    { HEAD "commands .\n", 2, "t:4: .: not an ordinary file" },
    { HEAD "commands\n", 2, "t:4: expected a file name" },
    { HEAD "every day\n", 2, "t:4: expected 'every step' or 'every test'" },
    { HEAD "every step > look\n", 2, "t:4: expected a check of one line" },
    { HEAD "every test screen\n", 2, "t:4: expected a mask, a step" },
    { HEAD "every step has words\ntest a\n", 2, "t:4: expected \"text\"" },
    { HEAD "test a\nevery test ended\n", 2, "t:5: expected 'every test' above" },
    { HEAD "output text\n", 2, "t:4: expected the end of the line" },
    { HEAD "key sideways\n", 2, "t:4: expected one character" },
    { HEAD "restore a\n", 2, "t:4: expected 'save a'" },
    { HEAD "picture a.png\n", 2, "t:4: expected a 'pixels' setting" },
    { HEAD "pixels 320x240\npicture a.png\n", 2, "t:5: expected a 'fonts' line" },
};

START_TEST(a_mistake_gets_its_line_and_what_was_expected)
{
    assert_example(&examples[_i]);
    assert_contains(out, "not ok 1");
}
END_TEST

static const struct {
    const char *arguments[8], *cause;
} usages[] = {
    { { NULL }, "snap, record, run or explore" },
    { { "run" }, "expected files" },
    { { "run", "gone" }, "gone: No such file" },
    { { "run", DEMO }, "not a text file" },
    { { "run", "t", "--shard", "3/2" }, "--shard takes" },
    { { "run", "t", "--pixels", "1x1" }, "not an option" },
    { { "run", "t", "--test", "absent" }, "no test is called 'absent'" },
    { { "run", "t", "--update", "--seed", "2" }, "change the setting in the file" },
    { { "record", spec, "--mask", "/(/" }, "--mask: expected a regular expression" },
    { { "record", spec, "--mask", "a\nended" }, "--mask: expected one line" },
    { { "snap", spec, "--restore", "t", "-o", "t" }, "would replace" },
    { { "snap" }, "one story" },
    { { "snap", "t" }, "t: " },
    { { "snap", "t", "-o", "t" }, "would replace" },
    { { "snap", "t", "-o", "a.screens" }, "snap does not write tests" },
    { { "snap", "t", "--format", "gif" }, "--format takes" },
    { { "snap", "t", "--size", "9x9", "--pixels", "9x9" }, "not both" },
    { { "record", "t" }, "needs --commands" },
    { { "record", spec, "--commands", "/dev/null", "-o", "t" }, "exists already" },
    { { "run", "--junit", "t", "other" }, "not a report" },
};

START_TEST(wrong_usage_gets_one_line)
{
    spill_text("t", HEAD);
    ck_assert_int_eq(run_tool(usages[_i].arguments), 2);
    assert_contains(err, usages[_i].cause);
    ck_assert_pstr_eq(strchr(err, '\n'), "\n");
}
END_TEST

void add_mistakes_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_mistake_gets_its_line_and_what_was_expected, 0, COUNT(examples));
    tcase_add_loop_test(tests, wrong_usage_gets_one_line, 0, COUNT(usages));
}
