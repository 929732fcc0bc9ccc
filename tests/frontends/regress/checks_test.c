/* Each step and check of a .screens file, passing and failing. */
#include "tests/frontends/regress/tool.h"

static const struct example examples[] = {
    { HEAD "> idle\nscreen\n|one run|\n", 0, "ok 1 - t\n" },
    { HEAD "> idle\nscreen\n|one fun|\n", 1, "t:6: the screen differs at row 1, column 5 (1 c" },
    { HEAD "> idle\nscreen\n|one run| 2 red\n", 1, "expected 'n' red, found 'n' plain" },
    { HEAD "> idle\nscreen\n|one run| 4 reverse\n", 1, "row 1, column 4" },
    { HEAD "> idle\nscreen\n|one run| 4 bold\n", 0, "ok 1" },
    { HEAD "> idle\nscreen\n", 1, "no rows yet" },
    { HEAD "> prose\nscreen\n|\"The quick brown fox\" jumps|\n", 1, "row 2, column 1" },
    { HEAD "size 8x2\n> idle\nscreen\n|one run  x|\n", 1, "more than the 8 columns" },
    { HEAD "size 8x2\n> idle\nscreen\n|one run|\n||\n|x|\n", 1, "more than the 2 rows" },
    { HEAD "> fixed\nscreen text\n|free style header font free|\n", 0, "ok 1" },
    { HEAD "> segments\nregion 1 4 3x2\n|vbo| 1 reverse, 2-3 bold\n|tru| 1-3 #ff8400 on #000042\n",
      0, "ok 1" },
    { HEAD "> segments\nregion 3 16 2x1 text\n| ||\n", 0, "ok 1" },
    { HEAD "region 6 1 3x2\n||\n", 1, "goes off the screen" },

    { HEAD "> cells\nhas upper \"bold\"\nlacks lower \"bold\"\nlacks output \"bold\"\n", 0, "ok" },
    { HEAD "> cells\nhas lower \"bold\"\n", 1, "t:5: \"bold\" is not in the lower window" },
    { HEAD "> prose\nhas \"jumps over\"\nhas /^over.*runs$/\nhas output /jumps over/\n", 0, "ok" },
    { HEAD "> prose\nlacks /l[a-z]+y/\n", 1, "should not be on the screen" },
    { HEAD "> prose\nlacks output /(.*.*.*)*x{9}/\n", 1, "takes too long" },
    { HEAD "> segments\nstyle bold \"bold\"\nSTYLE Red On Blue /r.d/\n", 0, "ok 1" },
    { HEAD "> segments\nstyle bold \"ital\"\n", 1, "row 1, column 9 is italic, not bold" },
    { HEAD "> status\nstyle reverse \"Score\"\n", 0, "ok 1" },
    { HEAD "style bold \"absent\"\n", 1, "is not on the screen" },

    { HEAD "mask /\\d+/\n> roll\nscreen\n|roll|\n|rolled 7|\n", 0, "ok 1" },
    { HEAD "mask /\\d+/\n> roll\nscreen\n|roll|\n|tolled 7|\n", 1, "row 2, column 1 (1 cell)" },
    { HEAD "mask /\\d+/\n> idle\nscreen\n|one run 7|\n", 1, "column 9" },
    { HEAD "mask 1 5 3x1\n> idle\nscreen\n|one ???|\nunmask\nscreen\n|one ???|\n", 1, "t:10:" },

    { HEAD "> clock\nwait 999\nlacks \"tick\"\nwait 2001\nhas \"tick 3\"\nlacks \"tick 4\"\n"
           "key up\nhas \"key 129\"\n",
      0, "ok 1" },
    { HEAD "> mouse\nclick 2 7\nhas \"key 254 at row 2, column 7\"\n", 0, "ok 1" },
    { HEAD "click 1 1\nended\n", 1, "not taking clicks" },
    { HEAD "> clock\ntype \" \"\nhas \"key 32\"\n", 0, "ok 1" },
    { HEAD "> idle\nsave a\n> quit\nended\nrestore a\n> roll\nhas \"one run\"\n", 0, "ok 1" },
    { HEAD "> idle\n> prose\nundo\nscreen\n|one run|\n", 0, "ok 1" },
    { HEAD "undo\nended\n", 1, "no turn to undo" },
    { HEAD "test a\n> save\n> s\n> restore\n> s\nhas \"save gave 2\"\n"
           "test b\n> restore\n> s\nhas \"no restore\"\n",
      0, "2 passed" },

    { HEAD, 1, "no checks" },
    { HEAD "> idle\n", 1, "no checks" },
    { HEAD "ended\n", 1, "has not ended" },
    { HEAD "> quit\nhas \"bye\"\n> idle\n", 1, "t:6: the story ended before this step" },
    { HEAD "> fault\nlacks \"x\"\n", 1, "at line 4: > fault" },
    { HEAD "budget 200000\n> loop\nlacks \"x\"\n", 1, "budget of 200000 instructions" },
    { HEAD "budget 200000\n> flood\nlacks \"x\"\n", 1, "budget of 200000 instructions" },
};

START_TEST(a_file_gives_its_verdict)
{
    assert_example(&examples[_i]);
    ck_assert_int_ne(access("s", F_OK), 0);
}
END_TEST

START_TEST(a_test_can_start_from_a_saved_game)
{
    spill_text("commands", "save\nkept.qzl\n");
    ck_assert_int_eq(tool("snap", spec, "--commands", "commands"), 0);
    ck_assert_int_eq(run_text(HEAD "start kept.qzl\nhas \"save gave 2\"\n"), 0);
}
END_TEST

void add_checks_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_file_gives_its_verdict, 0, COUNT(examples));
    tcase_add_test(tests, a_test_can_start_from_a_saved_game);
}
