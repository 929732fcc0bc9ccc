/* Scripts for RegTest. */
#include "tests/frontends/regress/tool.h"

#define GAME "** game: " SPEC "\n** interpreter: /no/such/program -q\n"
#define NBSP "\u00A0"
#define NAMED "(this line has a no-break space, U+00A0)"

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
    { GAME "* a\n>{ LINE } idle\n>{idle\n>{ include } _b\nignored\n* _b\n> idle\none run\n", 0,
      "ok 1" },
    { GAME "* a\n> clock\n>{char} pageup\nkey 154\n", 0, "ok 1" },
    { GAME "* a\n> clock\n>{char} PageDown\nkey 148\n", 0, "ok 1" },
    { GAME "* a\n> prose\n>{char} pageup\nx\n", 1, "wants a line" },
    { GAME "* a\n> prose\n{count=0} fox\n!{count=0} grue\n", 0, "ok 1" },
    { GAME "* a\n/(\n* b\n> prose\nfox\n", 1, "t:4: expected a regular expression" },
    { GAME "* a\n!/(\n* b\n> prose\nfox\n", 1, "1 passed, 1 failed" },
    { GAME "* a\n!\n* b\n> prose\nfox\n", 1, "t:4: expected something to look for" },
    { GAME "*" NBSP "a\n" NBSP "> prose" NBSP "\n" NBSP "\n" NBSP " fox " NBSP "\n", 0,
      "- t: a\n" },
    { GAME "* a\n> prose\n!lazy" NBSP "dog\n", 0, "t:5: passed " NAMED },
    { HEAD "> prose\nhas \"lazy" NBSP "dog\"\n", 1, "is not on the screen " NAMED },
    { HEAD "has" NBSP "\"dog\"\n", 2, NAMED },
    { HEAD "screen text\n|" NBSP "|\n", 1, NAMED },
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

/* The story prints each command. Each verdict is Python's, but for the last two, which only ICU
 * has. */
static const struct {
    const char *check, *found_in, *not_in;
} checks[] = {
    { "{count=3} aa", "aaaa", "aaa" },
    { "/^[[]a[]]$", "[a]", "a" },
    { "/^[^[]+$", "a]", "a[" },
    { "/^[]a[]+$", "]a[", "b" },
    { "/^[a-c[:&-]+$", "b-&:[", "d" },
    { "/^ab{,2}c", "ac", "abbbc" },
    { "/^ab{,}c{2}$", "abbbcc", "abc" },
    { "/{a}{}b{1", "{a}{}b{1", "ab" },
    { "/^\\141{,1}\\N{DIGIT ONE}", "a1", "b1" },
    { "/^[[:alpha:]]+$", "ab", "a:" },
    { "/^\\p{L}{2}$", "ab", "a1" },
};

START_TEST(a_check_means_what_it_does_to_regtest)
{
    char script[512];
    snprintf(script, sizeof script, "** game: %s\n* a\n> %s\n%s\n> %s\n!%s\n",
             STORY("regress/echo.z5"), checks[_i].found_in, checks[_i].check, checks[_i].not_in,
             checks[_i].check);
    ck_assert_msg(run_text(script) == 0, "%s", out);
}
END_TEST

#define SCRIPT(name) SOURCE_DIR "/tests/stories/regress/" name ".regtest"

START_TEST(remarks_and_python_patterns_are_read)
{
    ck_assert_int_eq(tool("run", SCRIPT("forms"), "--story", STORY("regress/counter.z5")), 0);
}
END_TEST

START_TEST(a_no_break_space_is_named)
{
    ck_assert_int_eq(tool("run", SCRIPT("no-break-space"), "--story", STORY("regress/counter.z5")),
                     1);
    assert_contains(out, "is not in the output " NAMED);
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
    tcase_add_loop_test(tests, a_check_means_what_it_does_to_regtest, 0, COUNT(checks));
    tcase_add_test(tests, remarks_and_python_patterns_are_read);
    tcase_add_test(tests, a_no_break_space_is_named);
    tcase_add_test(tests, a_vital_check_stops_its_test);
    tcase_add_test(tests, the_story_can_be_overridden);
}
