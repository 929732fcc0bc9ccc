/* Scripts for RegTest. */
#include "tests/frontends/regress/tool.h"

#define GAME "** game: " SPEC "\n** interpreter: /no/such/program -q\n"

static const struct example examples[] = {
    { GAME "* a\n> prose\njumps over\n!grue\n/l[aeiou]zy\n!/^dog\n{count=2} he\n", 0, "- t: a\n" },
    { GAME "* a\n> prose\njumps under\n! fox\n", 1, "t:6: \"fox\" should not be in the output" },
    { GAME "* a\n> prose\n{count=3} he\n", 1, "at least 3 times in the output, and found 2" },
    { GAME "* a\n> prose\n> idle\nfox\n", 1, "t:6:" },
    { GAME "* a\n> hostile\n/#\\sok\n", 1, "t:5:" },
    { GAME "* a\n> prose\n/(?P<v>o).*(?P=v)\n", 0, "ok 1" },
    { GAME "* a\n> refresh\n{status} first\n>{char} 0x20\n{status} {invert} first\n>{char}\nback\n",
      0, "ok 1" },
    { GAME "* a\n>{char} x\nx\n", 1, "wants a line" },
    { GAME "* a\n> clock\n>{timer}\ntick 1\n>{char} escape\nkey 27\n", 0, "ok 1" },
    { GAME "* a\n> mouse\n>{mouse} 6 1\nrow 2, column 7\n", 0, "ok 1" },
    { GAME "* a\n>{arrange} 400\n> corner\n40x24\n", 0, "ok 1" },
    { GAME "* a\n> save\n>{fileref_prompt} s\ngave 1\n", 0, "ok 1" },
    { GAME "** precommand: clock\n* a\n>{timer}\ntick\n", 0, "ok 1" },
    { GAME "* a\n>{include} _b\nignored\n* _b\n> idle\none run\n", 0, "1 passed, 0 failed" },
    { GAME "* a\n>{include} _b\n* _b\n> idle\ntwo runs\n", 1, "t:7:" },
    { GAME "* a\n> idle\n", 1, "no checks" },
    { GAME "* a\n>{include} a\n", 2, "t:4: 'a' includes itself" },
    { GAME "* a\n>{include} b\n", 2, "t:4: expected the name of a test" },
    { GAME "* a\n>{hyperlink} 1\n", 2, "t:4: {hyperlink} input" },
    { GAME "* a\n!{image=5}\n", 2, "t:4: {image} checks" },
    { GAME "** checkclass: x.py\n* a\n", 2, "t:3: checkclass" },
};

START_TEST(a_script_gives_its_verdict)
{
    assert_example(&examples[_i]);
}
END_TEST

START_TEST(a_vital_check_stops_its_test)
{
    ck_assert_int_eq(run_text(GAME "* a\n{vital} first\nsecond\n"), 1);
    assert_lacks(out, "second");
}
END_TEST

START_TEST(the_story_can_be_overridden)
{
    spill_text("t", "** game: /elsewhere.z5\n* a\n> idle\none run\n");
    ck_assert_int_eq(tool("run", "t", "--story", spec), 0);
}
END_TEST

void add_regtest_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_script_gives_its_verdict, 0, COUNT(examples));
    tcase_add_test(tests, a_vital_check_stops_its_test);
    tcase_add_test(tests, the_story_can_be_overridden);
}
