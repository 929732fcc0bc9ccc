/* explore, snap --format world, and the room check. */
#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "tests/frontends/regress/tool.h"

static const char lever[] = STORY("debug/runtime-errors.z5");
static const char cellar[] = STORY("debug/cellar.z5");

static const char echo[] = STORY("regress/echo.z5");

static int count_of(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

/* Runs each test that the last report names, and returns what they all said. */
static char *run_findings(void)
{
    char *report = strdup(out), *all = strdup("");
    assert_contains(report, "  test: ");
    for (char *at = report; (at = strstr(at, "  test: "));) {
        const char *path = strtok_r(at + strlen("  test: "), "\n", &at);
        ck_assert_int_eq(tool("run", path), 1);
        char *longer;
        ck_assert_int_gt(asprintf(&longer, "%s%s", all, out), 0);
        free(all);
        all = longer;
    }
    free(report);
    return all;
}

/* Inform's library has faults of its own, which may be found as well. */
START_TEST(each_fault_is_found_unaided_and_has_a_test_of_one_command)
{
    ck_assert_int_eq(tool("explore", lever), 1);
    ck_assert_str_eq(err, "");
    assert_contains(out, "rooms: 2\n  Hall, Study\n");
    assert_contains(out, ". endless loop: ");
    ck_assert_int_ge(count_of(out, " lever\n  at 0x"), 6);
    assert_contains(out, "divide by zero\n  > pull lever\n  at 0x");
    char *failures = run_findings();
    static const char *const causes[] = {
        "divide by zero",       "stack overflow", "the story may loop",
        "\"child\" of nothing", "-->9",           "would make a loop"
    };
    for (size_t i = 0; i < COUNT(causes); i++)
        assert_contains(failures, causes[i]);
    free(failures);
}
END_TEST

#ifdef HAVE_XML
START_TEST(symbols_give_places_and_coverage)
{
    static const char symbols[] = STORY("debug/runtime-errors.dbg");
    ck_assert_int_eq(
        tool("explore", lever, "--turns", "10000", "--budget", "6000000", "--debug-info", symbols),
        1);
    assert_contains(out, " lever\n  in Share at ");
    assert_contains(out, "runtime-errors.inf:12:12 (n=10)\n  from PullLever at ");

    assert_contains(out, "# runtime-errors.inf: 5 of 5 routines, 5 of 5 lines\n");
}
END_TEST
#endif

START_TEST(it_gets_past_a_question_a_death_and_a_locked_door)
{
    ck_assert_int_eq(tool("explore", cellar, "--turns", "30000", "-o", "a/b"), 1);
    assert_contains(out, ". fault: division by zero");
    assert_contains(out, "Cellar");
    assert_lacks(out, "Vault");
    assert_contains(out, "  test: a/b/");
    assert_lacks(out, "other command");
    assert_contains(out, "Kitchen");
    assert_contains(out, "Pantry");
    free(run_findings());
}
END_TEST

START_TEST(the_number_of_jobs_changes_nothing_and_the_seed_does)
{
    tool("explore", cellar, "--turns", "6000", "-j", "1");
    char *alone = strdup(out);
    assert_contains(alone, "turns: 6000\n");
    tool("explore", cellar, "--turns", "6000", "-j", "5");
    ck_assert_str_eq(out, alone);
    tool("explore", cellar, "--turns", "6000", "--seed", "2");
    ck_assert_str_ne(out, alone);
    free(alone);
}
END_TEST

START_TEST(a_walkthrough_is_gone_on_from_and_is_shortened_too)
{
    spill_text("commands", "yes\nn\ns\nwait\nwhisper\nq7x\nlook\n");
    ck_assert_int_eq(
        tool("explore", cellar, "--commands", "commands", "--turns", "10000", "--strict"), 1);
    assert_contains(out, "Vault");
    assert_contains(out, ". warning: there is no object 0 (@get_parent");
    assert_contains(out, "\n  > yes\n  > whisper\n  > q7x\n  > s");
    char *failures = run_findings();
    assert_contains(failures, "there is no object 0");
    free(failures);
}
END_TEST

START_TEST(a_fault_in_the_walkthrough_is_reported_and_no_test_is_replaced)
{
    spill_text("commands", "north\nsouth\npush lever\nlook\n");
    mkdir("found", 0777);
    spill_text("found/push-lever.screens", "mine");
    for (int i = 0; i < 2; i++) {
        ck_assert_int_eq(
            tool("explore", lever, "--commands", "commands", "--turns", "1", "-o", "found"), 1);
        assert_contains(out, ")\n  > push lever\n  at 0x");
        assert_contains(out, "  test: found/push-lever-2.screens\n");
    }
    char *kept = slurp("found/push-lever.screens", NULL);
    ck_assert_str_eq(kept, "mine");
    free(kept);
}
END_TEST

START_TEST(a_sound_story_gives_status_0_and_no_folder)
{
    ck_assert_int_eq(tool("explore", echo, "--turns", "2000", "-o", "found"), 0);
    assert_contains(out, "findings: 0\nturns: 2000\n");
    ck_assert_int_ne(access("found", F_OK), 0);

    ck_assert_int_eq(tool("explore", "none.z5"), 2);
    assert_contains(err, "none.z5: No such file");
    ck_assert_int_eq(tool("explore", lever, "--commands", "none.txt"), 2);
    assert_contains(err, "none.txt: No such file");
    ck_assert_int_eq(tool("explore", lever, "-o", "stdout"), 2);
    assert_contains(err, "stdout: -o takes a folder");
    ck_assert_int_eq(tool("explore", STORY("session/keypad.z5")), 2);
    assert_contains(err, "it never asks for a command");
}
END_TEST

/* The first finding shows that the search has begun. */
START_TEST(an_interruption_still_gives_the_report)
{
    int ends[2], status;
    ck_assert_int_eq(pipe(ends), 0);
    const pid_t pid = fork();
    if (pid == 0) {
        signal(SIGINT, SIG_DFL);
        dup2(ends[1], STDOUT_FILENO);
        execl(tool_path, tool_path, "explore", lever, "--turns", "2000000000", NULL);
        _exit(127);
    }
    close(ends[1]);
    FILE *report = fdopen(ends[0], "r");
    ck_assert_int_eq(fgetc(report), '1');
    kill(pid, SIGINT);
    char text[65536];
    text[fread(text, 1, sizeof text - 1, report)] = '\0';
    fclose(report);
    ck_assert_int_eq(waitpid(pid, &status, 0), pid);
    ck_assert(WIFSIGNALED(status) && WTERMSIG(status) == SIGINT);
    assert_contains(text, ", and then interrupted\nstates: ");
}
END_TEST

START_TEST(snap_writes_the_world)
{
    spill_text("commands", "north\nsouth\n");
    ck_assert_int_eq(tool("snap", lever, "--commands", "commands", "--format", "world"), 0);
    assert_contains(out, "{\n  \"room\": 26,\n  \"rooms\": [\n"
                         "    {\"id\": 26, \"name\": \"Hall\", \"x\": 0, \"y\": 0, \"level\": 0, "
                         "\"exits\": {\"north\": 29}},\n"
                         "    {\"id\": 29, \"name\": \"Study\", \"x\": 0, \"y\": -1, \"level\": 0, "
                         "\"exits\": {\"south\": 26}}\n  ],\n  \"offers\": [\n    \"north\",\n");
    assert_contains(out, "\"take lamp\"");
    ck_assert_int_eq(tool("snap", echo, "--format", "world"), 0);
    assert_contains(out, "{\n  \"room\": null,\n  \"rooms\": [\n  ],\n");
}
END_TEST

#define HALL "screens 1\nstory " STORY("debug/runtime-errors.z5") "\n"

static const struct example rooms[] = {
    { HALL "room \"Hall\"\n> n\nroom \"Study\"\nroom 29\nundo\nroom 26\n", 0, "ok 1" },
    { HALL "> n\nroom \"Hall\"\n", 1, "the player is in \"Study\", which is 29" },
    { HALL "every step room 26\n> wait\n> n\n", 1, "after line 5: > n" },
    { HALL "room Hall\n", 2, "t:3: expected a room's \"name\" or its id" },
    { HEAD "room 1\n", 1, "the room is not known" },
};

START_TEST(the_room_check_takes_a_name_or_an_id)
{
    assert_example(&rooms[_i]);
}
END_TEST

void add_explore_tests(TCase *tests)
{
    tcase_add_test(tests, each_fault_is_found_unaided_and_has_a_test_of_one_command);
#ifdef HAVE_XML
    tcase_add_test(tests, symbols_give_places_and_coverage);
#endif
    tcase_add_test(tests, it_gets_past_a_question_a_death_and_a_locked_door);
    tcase_add_test(tests, the_number_of_jobs_changes_nothing_and_the_seed_does);
    tcase_add_test(tests, a_walkthrough_is_gone_on_from_and_is_shortened_too);
    tcase_add_test(tests, a_fault_in_the_walkthrough_is_reported_and_no_test_is_replaced);
    tcase_add_test(tests, a_sound_story_gives_status_0_and_no_folder);
    tcase_add_test(tests, an_interruption_still_gives_the_report);
    tcase_add_test(tests, snap_writes_the_world);
    tcase_add_loop_test(tests, the_room_check_takes_a_name_or_an_id, 0, COUNT(rooms));
}
