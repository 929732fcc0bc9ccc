/* What plays when, seen through millipoint-test in virtual time. */
#include "tests/frontends/common/sound/sound_blorb.h"
#include "tests/frontends/regress/tool.h"

static const struct rule {
    int version;
    const char *steps;
} rules[] = {
    /* Operands */
    { 5, "has \"Sound on.\"\n played nothing\n > 1,2\n played 1\n played 2\n playing nothing" },
    { 5, "> 3 2 5 2\n played 3 volume 5 times 2\n > 3 2 255 0\n played 3 volume 8 times 1" },
    { 5, "> 3 1,4 8,4095 2 15\n played nothing\n lacks \"skipped\"" },

    /* Channels */
    { 5, "> 3 2 8,5 2 8\n playing 3\n playing 5\n > 4 2 8,6 2 8\n playing 4\n playing 6" },
    { 5, "> 3 2 8,5 2 8,4 3\n playing 3\n > 3 3\n playing 5\n > 0 4\n playing nothing" },
    { 5, "> 4 2 8\n wait 100\n playing nothing\n > 3 2 8 255\n wait 999999\n playing 3 forever" },
    { 5, "> 3 2 8 255\n >\n playing nothing" },

    /* End routines */
    { 5, "> 3 2 8 3 1\n wait 299\n lacks \"Ended\"\n wait 1\n has \"Ended\"\n lacks \"Aband\"" },
    { 5, "> 5 2 8 2 1\n wait 199\n playing 5\n wait 1\n has \"Ended\"\n playing nothing" },
    { 5, "> 3 2 8 1 1,5 2 8 1 1\n wait 100\n has output /Ended.\\nEnded/" },
    { 5, "> 3 2 8 1 1,3 3,5 2 8 1 1,6 2 8\n wait 999\n lacks \"Ended\"" },
    { 5, "> 3 2 8 1 2\n key 1\n wait 250\n played 4 volume 4\n key enter\n played 1" },
    { 5, "> t\n > 3 2 8 1 2\n wait 999\n lacks \"Tick\"\n wait 1\n has \"Tick\"" },
    { 6, "has \"Sound offered.\"\n > 3 2 8 1 1\n wait 100\n has \"Ended\"\n lacks \"Aband\"" },

    /* Snapshots */
    { 5, "> 3 2 8 1 3\n wait 100\n has \"Key?\"\n save s\n restore s\n key x\n lacks \"Aband\"" },
    { 5, "> 5 2 3 255\n save s\n > 0 3\n restore s\n played 5 volume 3 forever" },
    { 5, "> 5 2 3 255\n > 3 2 8 255\n undo\n played nothing\n > 5 3\n playing nothing" },
    { 5, "> 3 2 8 1 1\n save s\n > 0 3\n restore s\n wait 100\n has \"Ended\"" },

    /* The looping chunk and the queue */
    { 3, "> 4 2 8\n played 4 forever\n > 3 2 8\n played 3 times 1" },
    { 3, "> 4 2 8,3 2 8,4 2 2\n wait 99\n playing 4\n wait 1\n playing 3\n wait 999\n"
         "playing 4 volume 2" },
    { 3, "> 3 2 8,4 2 8,0 3\n wait 999\n playing nothing" },
    { 3, "> 3 2 8,4 2 8\n > 3 2 1\n played 3 volume 1\n wait 999\n playing nothing" },
    { 3, "> 5 2 8,6 2 8\n playing 6" },

    /* Bad sounds */
    { 5, "> 3 2 8,7 2 8\n has \"sound 7 is skipped: damaged\"\n playing 3\n"
         "> 7 2 8\n lacks /(?s)skipped.*skipped/" },
    { 5, "> 8 2 8\n has \"longer than 5 minutes\"\n played nothing" },
};

static const struct failure {
    const char *steps, *report;
} failures[] = {
    { "played 3", "the story played nothing" },
    { "> 3 2 8\n played 3 volume 7", "the story played 3 volume 8 times 1" },
    { "> 3 2 8 2\n played 3 forever", "the story played 3 volume 8 times 2" },
    { "> 5 2 1 255\n playing nothing", "the story is playing 5 volume 1 forever" },
};

static int run_steps(int version, const char *steps)
{
    char text[512];
    make_album(version);
    snprintf(text, sizeof text, "screens 1\nstory album.zblorb\nsize 200x24\n%s\n", steps);
    return run_text(text);
}

START_TEST(sounds_follow_the_rule)
{
    const struct rule *rule = &rules[_i];
    ck_assert_msg(run_steps(rule->version, rule->steps) == 0, "%s\n%s%s", rule->steps, out, err);
}
END_TEST

START_TEST(a_failed_check_says_what_was_played)
{
    ck_assert_int_eq(run_steps(5, failures[_i].steps), 1);
    assert_contains(out, failures[_i].report);
}
END_TEST

START_TEST(an_impossible_volume_is_a_mistake_in_the_test)
{
    ck_assert_int_eq(run_steps(5, "played 3 volume 9"), 2);
    assert_contains(err, "volume");
}
END_TEST

void add_rules_tests(TCase *tests)
{
    tcase_add_loop_test(tests, sounds_follow_the_rule, 0, COUNT(rules));
    tcase_add_loop_test(tests, a_failed_check_says_what_was_played, 0, COUNT(failures));
    tcase_add_test(tests, an_impossible_volume_is_a_mistake_in_the_test);
}
