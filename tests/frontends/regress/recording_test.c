/* snap, record and --update. */
#include <limits.h>
#include <sys/stat.h>

#include <signal.h>
#include <sys/resource.h>

#include "tests/frontends/regress/tool.h"

static void snap(const char *commands, const char *format)
{
    spill_text("commands", commands);
    ck_assert_int_eq(
        tool("snap", spec, "--commands", "commands", "--size", "8x3", "--format", format), 0);
}

START_TEST(a_snapshot_has_a_line_for_each_row)
{
    snap("idle\n", "text");
    ck_assert_str_eq(out, "one run\n\n\n");
    snap("idle\n", "styled");
    ck_assert_str_eq(out, "|one run |\n|        |\n|        |\n");
}
END_TEST

START_TEST(a_snapshot_says_when_it_adds_to_a_file_that_nobody_named)
{
    const char *story = STORY("curses/frotzlike.z5");
    spill_text("commands", "t\n\n");
    spill_text("frotzlike.txt", "gold\n");
    ck_assert_int_eq(tool("snap", story, "--commands", "commands"), 0);
    assert_contains(err, "frotzlike.txt: this file exists");
    assert_lacks(out, "exists");
}
END_TEST

START_TEST(json_has_the_model)
{
    snap("idle\n", "json");
    assert_contains(out, "\"right\": 50400, \"background\": \"default\", \"segments\": [\n"
                         "      {\"left\": 0, \"text\": \"one run\", \"font\": 1, \"bold\": false");
    snap("corner\n", "json");
    assert_contains(out, "{\"row\": 1, \"column\": 8, \"text\": \"*\"");
    spill_text("commands", "hostile\n");
    tool("snap", spec, "--commands", "commands", "--format", "json");
    assert_contains(out, "\"<a href=\\\"x\\\">&amp; ]]> \\\\ | #\"");
}
END_TEST

/* The bytes of an instruction in spec.inf, and another value for the last. */
static const struct change {
    const char *bytes;
    char value;
    const char *report;
} changes[] = {
    { "\x1B\x09\x06", 7, "found 'o' white on magenta" }, /* set_colour */
    { "\xF1\x7F\x01", 4,
      "expected 'S' reverse fixed, found 'S' italic fixed" }, /* set_text_style */
    { "\xE5\x7F\x37", '8', "row 1, column 7 (1 cell)" },      /* print_char */
};

START_TEST(a_recording_passes_until_the_story_changes)
{
    size_t size;
    char *story = slurp(SPEC, &size);
    ck_assert_int_eq(mkdir("tests", 0700), 0);
    spill("story.z5", story, size);
    spill_text("commands", "status\npaper\nclock\n \nsave\ns\nquit\n\n");
    ck_assert_int_eq(tool("record", "story.z5", "--commands", "commands", "-o", "tests/t"), 0);
    ck_assert_int_eq(tool("run", "tests/t"), 0);

    const struct change *change = &changes[_i];
    char *at = memmem(story, size, change->bytes, strlen(change->bytes));
    ck_assert_ptr_nonnull(at);
    at[strlen(change->bytes) - 1] = change->value;
    spill("story.z5", story, size);
    ck_assert_int_eq(tool("run", "tests/t"), 1);
    assert_contains(out, change->report);
    ck_assert_int_eq(tool("run", "--update", "tests/t"), 0);
    ck_assert_int_eq(tool("run", "tests/t"), 0);
    free(story);
}
END_TEST

START_TEST(a_recording_notes_the_commands_that_outlast_the_story)
{
    spill_text("commands", "quit\n\nlook\n");
    ck_assert_int_eq(tool("record", spec, "--commands", "commands", "-o", "t"), 0);
    assert_contains(err, "commands:3: note: the story has ended");
    ck_assert_int_eq(tool("run", "t"), 0);
    ck_assert_int_eq(tool("snap", spec, "--commands", "commands"), 1);
}
END_TEST

START_TEST(a_recording_that_faults_writes_nothing)
{
    spill_text("commands", "fault\n");
    ck_assert_int_eq(tool("record", spec, "--commands", "commands", "-o", "t"), 1);
    assert_contains(err, "commands:1: ");
    ck_assert_int_ne(access("t", F_OK), 0);
}
END_TEST

START_TEST(commands_can_be_piped_and_play_can_start_from_a_save)
{
    spill_text("commands", "count\n");
    ck_assert_ptr_nonnull(freopen("commands", "r", stdin));
    ck_assert_int_eq(
        tool("snap", FIXTURE("errands.z5"), "--commands", "-", "--restore", FIXTURE("saved-1.qzl")),
        0);
    assert_contains(out, "Count 3.");
    ck_assert_int_eq(tool("record", FIXTURE("errands.z5"), "--commands", "commands", "--restore",
                          FIXTURE("saved-1.qzl"), "-o", "t"),
                     0);
    ck_assert_int_eq(tool("run", "t", "--verbose"), 0);
    assert_contains(out, "|Count 3.");
}
END_TEST

START_TEST(an_update_changes_only_the_rows_that_fail)
{
    spill_text("t", HEAD "test a\n> idle\n# why\nregion 1 1 3x2\n  |old|\n# among\n  |row|\n"
                         "screen\n|one run|\ntest b\n> idle\nregion 1 5 3x1\n# last\n");
    ck_assert_int_eq(tool("run", "t", "--update"), 0);
    assert_file("t", HEAD "test a\n> idle\n# why\nregion 1 1 3x2\n  |one|\n# among\n"
                          "screen\n|one run|\ntest b\n> idle\nregion 1 5 3x1\n|run|\n# last\n");
}
END_TEST

START_TEST(an_update_keeps_windows_line_endings)
{
    spill_text("t", "\xEF\xBB\xBFSCREENS 1\r\n> idle\r\nRegion 1 1 3X1");
    ck_assert_int_eq(tool("run", "t", "--update", "--story", spec), 0);
    assert_file("t", "SCREENS 1\r\n> idle\r\nRegion 1 1 3X1\r\n|one|\r\n");
}
END_TEST

START_TEST(an_update_accepts_no_other_failure)
{
    spill_text("t", HEAD "> fault\nscreen\n");
    ck_assert_int_eq(tool("run", "t", "--update"), 1);
    assert_file("t", HEAD "> fault\nscreen\n");
}
END_TEST

START_TEST(no_file_name_leaves_the_private_folder)
{
    char folder[PATH_MAX], commands[3 * PATH_MAX];
    ck_assert_ptr_nonnull(getcwd(folder, sizeof folder));
    setenv("TMPDIR", folder, 1);
    const char *const ways[] = { folder, "..", "./.." };
    snprintf(commands, sizeof commands, "save\n%s/s\nrestore\n%s/s\n", ways[_i], ways[_i]);
    spill_text("commands", commands);
    ck_assert_int_eq(tool("record", spec, "--commands", "commands", "-o", "t"), 0);
    ck_assert_int_eq(tool("run", "t"), 0);
    ck_assert_int_ne(access("s", F_OK), 0);
    char *recording = slurp("t", NULL);
    assert_contains(recording, "save gave 2");
    free(recording);
}
END_TEST

START_TEST(force_replaces_a_test_and_a_report_replaces_a_report)
{
    spill_text("t", "old");
    ck_assert_int_eq(tool("record", spec, "--commands", "/dev/null", "-o", "t", "--force"), 0);
    for (int i = 0; i < 2; i++)
        ck_assert_int_eq(tool("run", "t", "--junit", "report"), 0);
}
END_TEST

START_TEST(the_extension_gives_the_format_unless_one_is_named)
{
    ck_assert_int_eq(tool("snap", spec, "-o", "s.JSON", _i ? "--format=text" : NULL), 0);
    char *snapshot = slurp("s.JSON", NULL);
    ck_assert_int_eq(snapshot[0] == '{', !_i);
    free(snapshot);
}
END_TEST

START_TEST(an_update_that_cannot_be_written_is_not_ok)
{
    char text[8192];
    snprintf(text, sizeof text, HEAD "#%5000s\n> idle\nregion 1 1 3x1\n", "");
    spill_text("t", text);
    /* Unlike a folder's permissions, this stops root too. */
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){ 4096, usual.rlim_max });
    const int status = tool("run", "t", "--update");
    setrlimit(RLIMIT_FSIZE, &usual);
    ck_assert_int_eq(status, 2);
    assert_contains(out, "not ok 1 - t\n# not updated: t: ");
    assert_contains(out, "# 0 passed, 1 failed");
    assert_contains(err, "not updated: t: ");
    assert_file("t", text);
}
END_TEST

void add_recording_tests(TCase *tests)
{
    tcase_add_test(tests, a_snapshot_has_a_line_for_each_row);
    tcase_add_test(tests, a_snapshot_says_when_it_adds_to_a_file_that_nobody_named);
    tcase_add_test(tests, json_has_the_model);
    tcase_add_loop_test(tests, a_recording_passes_until_the_story_changes, 0, COUNT(changes));
    tcase_add_test(tests, a_recording_notes_the_commands_that_outlast_the_story);
    tcase_add_test(tests, a_recording_that_faults_writes_nothing);
    tcase_add_test(tests, commands_can_be_piped_and_play_can_start_from_a_save);
    tcase_add_test(tests, an_update_changes_only_the_rows_that_fail);
    tcase_add_test(tests, an_update_keeps_windows_line_endings);
    tcase_add_test(tests, an_update_accepts_no_other_failure);
    tcase_add_loop_test(tests, no_file_name_leaves_the_private_folder, 0, 3);
    tcase_add_test(tests, force_replaces_a_test_and_a_report_replaces_a_report);
    tcase_add_test(tests, an_update_that_cannot_be_written_is_not_ok);
    tcase_add_loop_test(tests, the_extension_gives_the_format_unless_one_is_named, 0, 2);
}
