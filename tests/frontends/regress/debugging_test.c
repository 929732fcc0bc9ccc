/* Backtraces, --strict, debugging files and --coverage. */
#include <sys/stat.h>

#include "tests/frontends/regress/tool.h"

#define LEVER STORY("debug/runtime-errors")
#define PATHS STORY("debug/paths")
#define SOURCES SOURCE_DIR "/tests/stories/debug/"

static void copy(const char *from, const char *to)
{
    size_t size;
    char *bytes = slurp(from, &size);
    spill(to, bytes, size);
    free(bytes);
}

/* Source files have the long names that the build gave the compiler. Where a report wraps would
 * then depend on where the checkout is, so the copy has them without their folder. */
static void copy_symbols(const char *from, const char *to)
{
    char *text = slurp(from, NULL);
    for (char *at; (at = strstr(text, SOURCES));)
        memmove(at, at + strlen(SOURCES), strlen(at + strlen(SOURCES)) + 1);
    spill_text(to, text);
    free(text);
    copy(SOURCES "paths.inf", "paths.inf");
}

#define use(story) (copy(story ".z5", "s.z5"), copy_symbols(story ".dbg", "gameinfo.dbg"))

static void write_test(const char *command)
{
    char text[200];
    snprintf(text, sizeof text, "screens 1\nstory s.z5\nbudget 500000\n> %s\nlacks \"grue\"\n",
             command);
    spill_text("t", text);
    snprintf(text, sizeof text, "%s\n", command);
    spill_text("commands", text);
}

static int run_strictly(const char *command)
{
    write_test(command);
    return tool("run", "--strict", "t");
}

START_TEST(a_backtrace_without_symbols_has_addresses_and_a_folded_cycle)
{
    copy(PATHS ".z5", "s.z5");
    ck_assert_int_eq(run_strictly("b"), 1);
    assert_contains(out, "s.z5: stack overflow (@call_");
    assert_contains(out, "\n#   at 0x");
    assert_contains(out, " (8190)\n#   ... those 2 calls, 8189 times more\n#   from 0x");
    assert_lacks(out, "ignored");
}
END_TEST

START_TEST(only_strict_fails_on_what_a_story_gets_away_with)
{
    copy(LEVER ".z5", "s.z5");
    write_test("touch lever");
    ck_assert_int_eq(tool("run", "t"), 0);
    ck_assert_int_eq(tool("run", "--strict", "t"), 1);
    assert_contains(out,
                    "s.z5: warning:\n#     Programming error: tried to write to -->9 in the array "
                    "\"tab\", which has entries 0 up to 3\n");
    ck_assert_int_eq(run_strictly("take lamp"), 0);
}
END_TEST

START_TEST(record_warns_and_keeps_the_warning_off_the_screen)
{
    copy(PATHS ".z5", "s.z5");
    write_test("d");
    ck_assert_int_eq(tool("record", "s.z5", "--commands", "commands", "-o", "r.screens"), 0);
    assert_contains(err, "s.z5: warning: there is no object 0 (@get_parent at 0x");
    assert_contains(err, ")\n  at 0x");
    ck_assert_int_eq(tool("run", "r.screens"), 0);
    ck_assert_int_eq(tool("run", "--strict", "r.screens"), 1);
}
END_TEST

START_TEST(coverage_needs_symbols_and_replaces_only_a_report)
{
    copy(PATHS ".z5", "s.z5");
    write_test("a");
    ck_assert_int_eq(tool("run", "t", "--coverage", "c.info"), 2);
    assert_contains(err, "s.z5: there is no gameinfo.dbg; compile with -k");
    ck_assert_int_ne(access("c.info", F_OK), 0);
    ck_assert_int_eq(tool("run", "--coverage", "commands", "t"), 2);
    assert_file("commands", "a\n");
    ck_assert_int_eq(tool("run", "t", "--debug-info", "absent.dbg"), 2);
    assert_contains(err, "absent.dbg: No such file");
}
END_TEST

#ifdef HAVE_XML
static const struct {
    const char *command, *cause, *calls;
} lever_faults[] = {
    { "pull lever", "Programming error: tried to divide by zero",
      "#   in Share at runtime-errors.inf:12:12 (n=10)\n"
      "#   from PullLever at runtime-errors.inf:11:14\n"
      "#   from lever.before at runtime-errors.inf:8:60\n" },
    { "push lever", "stack overflow", "#   in Recurse at runtime-errors.inf:13:14 (n=163" },
    { "push lever", "#   ... that call, 163",
      " times more\n#   from lever.before at runtime-errors.inf:8:86\n" },
    { "turn lever", "the story may loop", "#   in lever.before at runtime-errors.inf:8:" },
    { "rub lever", "tried to find the \"child\" of nothing",
      "#   in lever.before at runtime-errors.inf:8:126\n" },
    { "touch lever", "tried to write to -->9",
      "#   in lever.before at runtime-errors.inf:8:179\n" },
    { "squeeze lever", "which would make a loop",
      "#   in lever.before at runtime-errors.inf:8:220\n" },
};

START_TEST(each_fault_is_reported_at_the_authors_line)
{
    use(LEVER);
    ck_assert_int_eq(run_strictly(lever_faults[_i].command), 1);
    assert_contains(out, lever_faults[_i].cause);
    assert_contains(out, lever_faults[_i].calls);
    assert_contains(out, "#   from InformLibrary.play at Parser:");
}
END_TEST

START_TEST(a_warning_is_in_the_frame_that_a_call_has_returned_to)
{
    use(PATHS);
    ck_assert_int_eq(run_strictly("d"), 1);
    assert_contains(out, "#   in Orphan at paths.inf:59:5 (n=7)\n#   from Main at paths.inf:14:");
    assert_contains(out, "#   in Orphan at paths.inf:60:5 (n=0)\n#   from Main at paths.inf:14:");
}
END_TEST

START_TEST(a_call_to_nowhere_is_the_callers_fault)
{
    use(PATHS);
    ck_assert_int_eq(run_strictly("e"), 1);
    assert_contains(out, "#   in Stray at paths.inf:64:5 (n=3)\n#   from Main at paths.inf:15:");
}
END_TEST

START_TEST(a_deep_stack_with_no_cycle_loses_its_middle)
{
    use(PATHS);
    ck_assert_int_eq(run_strictly("c"), 1);
    assert_contains(out, "#   in Wander at paths.inf:49:19 (n=200)\n");
    assert_contains(out, " more calls\n");
    assert_lacks(out, "(n=100)");
    assert_contains(out, "#   from Main at paths.inf:13:");
}
END_TEST

static const struct {
    const char *old, *replacement, *cause;
} damages[] = {
    { "<story-file-prefix>BQAAA", "<story-file-prefix>BQAAB",
      "from another story, or another build" },
    { "</inform-story-file>", "", "it is damaged: no element found" },
    { "<sequence-point><address>", "<sequence-point><address>x",
      "it is damaged: a number is not valid" },
    { "<source index=\"0\"", "<source index=\"1\"", "a source file is out of order" },
    { "<identifier>Halt</identifier>",
      "<identifier>Halt</identifier><local-variable><identifier>m</identifier></local-variable>",
      "no routine like its Halt" },
    { "<sequence-point>", "<sequence-point><address>9</address></sequence-point><sequence-point>",
      "0x9 is in no routine" },
    { "<inform-story-file", "<!DOCTYPE a [<!ENTITY b 'c'>]><inform-story-file", "a DOCTYPE" },
};

START_TEST(a_wrong_debugging_file_is_named_and_ignored)
{
    use(PATHS);
    edit_file("gameinfo.dbg", damages[_i].old, damages[_i].replacement);
    ck_assert_int_eq(run_strictly("f"), 1);
    assert_contains(out, "#   gameinfo.dbg is ignored: ");
    assert_contains(out, damages[_i].cause);
    assert_lacks(out, "paths.inf");

    ck_assert_int_eq(run_strictly("a"), 0);
    ck_assert_str_eq(err, "");
    ck_assert_int_eq(tool("run", "t", "--debug-info", "gameinfo.dbg"), 0);
    assert_contains(err, damages[_i].cause);
}
END_TEST

START_TEST(snap_explains_a_fault_after_its_line)
{
    copy(PATHS ".z5", "s.z5");
    copy_symbols(PATHS ".dbg", "named.dbg");
    write_test("f");
    ck_assert_int_eq(tool("snap", "s.z5", "--commands", "commands", "--debug-info", "named.dbg"),
                     1);
    assert_contains(err, "commands:1: s.z5: division by zero (@div at 0x");
    assert_contains(err, ")\n  in Halt at paths.inf:69:5 (n=0)\n");
}
END_TEST

START_TEST(the_player_explains_only_when_asked)
{
    use(PATHS);
    spill_text("commands", "d\nf\n");
    tool_path = BUILD_DIR "/millipoint";
    ck_assert_int_eq(tool("s.z5", "--commands", "commands"), 1);
    ck_assert_str_eq(strchr(err, '\n'), "\n");
    char *line = strdup(err), *played = strdup(out);

    ck_assert_int_eq(tool("s.z5", "--commands", "commands", "--strict"), 1);
    assert_contains(err, line);
    assert_contains(err, ")\n  in Orphan at paths.inf:59:5 (n=7)\n");
    assert_contains(err, ")\n  in Halt at paths.inf:69:5 (n=0)\n");
    ck_assert_str_eq(out, played);
    free(line);
    free(played);
}
END_TEST

/* Requires the report to have just the lines that the source marks, with their counts. */
static void assert_marked_lines(const char *report, int plays)
{
    char *source = slurp(SOURCES "paths.inf", NULL), expected[2000] = "";
    int number = 1;
    for (char *rest = source, *line; (line = strsep(&rest, "\n")); number++) {
        const char *mark = strstr(line, "!=");
        const size_t used = strlen(expected);
        if (mark)
            snprintf(expected + used, sizeof expected - used, "DA:%d,%ld\n", number,
                     strtol(mark + 2, NULL, 10) * plays);
    }
    const char *found = strstr(report, "\nDA:") + 1;
    ck_assert_msg(strncmp(found, expected, strlen(expected)) == 0, "%s\nis not\n%s", found,
                  expected);
    ck_assert_int_eq(found[strlen(expected)], 'L');
    free(source);
}

START_TEST(each_line_is_counted_as_often_as_it_ran)
{
    use(PATHS);
    write_test("a");
    ck_assert_int_eq(tool("run", "t", "--coverage", "new/c.info"), 0);
    assert_contains(out, "# paths.inf: 3 of 10 routines, 16 of ");
    assert_contains(out, "#   never reached: box.shut, Ping, Pong, Wander, Orphan, Stray, Halt\n");
    char *report = slurp("new/c.info", NULL);
    assert_contains(report, "FN:39,Drain\nFNDA:3,Drain\n");
    assert_marked_lines(report, 1);
    free(report);

    ck_assert_int_eq(tool("run", "-j3", "t", "t", "t", "t", "t", "--coverage", "new/c.info"), 0);
    report = slurp("new/c.info", NULL);
    assert_marked_lines(report, 5);
    free(report);
}
END_TEST

START_TEST(version_6_has_its_routines_at_an_offset)
{
    copy(PATHS "-6.z6", "s.z5");
    copy_symbols(PATHS "-6.dbg", "gameinfo.dbg");
    write_test("a");
    ck_assert_int_eq(tool("run", "t", "--coverage", "c.info"), 0);
    char *report = slurp("c.info", NULL);
    assert_marked_lines(report, 1);
    free(report);
}
END_TEST

START_TEST(sources_are_found_by_the_names_that_inform_records)
{
    use(LEVER);
    edit_file("gameinfo.dbg", "runtime-errors.inf", "src/lever");
    write_test("take lamp");
    ck_assert_int_eq(tool("run", "t", "--coverage", "c.info"), 2);
    assert_contains(err, "c.info: not written, since no source file was found");

    ck_assert(mkdir("src", 0700) == 0 && mkdir("lib", 0700) == 0 && mkdir("old", 0700) == 0);
    static const char *const files[] = { "src/lever.inf", "src/English.h", "lib/Parser.h",
                                         "lib/VerbLib.h", "old/VerbLib.h" };
    for (size_t i = 0; i < COUNT(files); i++)
        spill_text(files[i], "");
    ck_assert_int_eq(tool("run", "t", "--coverage", "c.info"), 0);
    assert_contains(out, "# lever.inf: 1 of 5 routines, 1 of 5 lines\n");
    assert_contains(out, "# English.h: ");
    assert_contains(out, "# Parser.h: ");
    assert_contains(out, "#   not found: VerbLib, Grammar\n");
}
END_TEST

START_TEST(lines_after_a_fault_are_not_counted)
{
    use(PATHS);
    write_test("f");
    ck_assert_int_eq(tool("run", "t", "--coverage", "c.info"), 1);
    char *report = slurp("c.info", NULL);
    assert_contains(report, "DA:69,1\nDA:70,0\n");
    free(report);
}
END_TEST
#endif

void add_debugging_tests(TCase *tests)
{
    tcase_add_test(tests, a_backtrace_without_symbols_has_addresses_and_a_folded_cycle);
    tcase_add_test(tests, only_strict_fails_on_what_a_story_gets_away_with);
    tcase_add_test(tests, record_warns_and_keeps_the_warning_off_the_screen);
    tcase_add_test(tests, coverage_needs_symbols_and_replaces_only_a_report);
#ifdef HAVE_XML
    tcase_add_loop_test(tests, each_fault_is_reported_at_the_authors_line, 0, COUNT(lever_faults));
    tcase_add_test(tests, a_warning_is_in_the_frame_that_a_call_has_returned_to);
    tcase_add_test(tests, a_call_to_nowhere_is_the_callers_fault);
    tcase_add_test(tests, a_deep_stack_with_no_cycle_loses_its_middle);
    tcase_add_loop_test(tests, a_wrong_debugging_file_is_named_and_ignored, 0, COUNT(damages));
    tcase_add_test(tests, snap_explains_a_fault_after_its_line);
    tcase_add_test(tests, the_player_explains_only_when_asked);
    tcase_add_test(tests, each_line_is_counted_as_often_as_it_ran);
    tcase_add_test(tests, version_6_has_its_routines_at_an_offset);
    tcase_add_test(tests, sources_are_found_by_the_names_that_inform_records);
    tcase_add_test(tests, lines_after_a_fault_are_not_counted);
#endif
}
