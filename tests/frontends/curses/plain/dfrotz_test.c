/* millipoint --dfrotz. The transcripts and random numbers here are those that dfrotz 2.54 gives. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/frontends/curses/plain/plain_program.h"

static const char story[] = STORY("curses/frotzlike.z5");

#define dfrotz(input, ...) play(input, "--dfrotz", __VA_ARGS__, story)
#define ASKS(name) "Please enter a filename [" name "]: "

static const struct {
    const char *input, *flags[2], *output;
} plays[] = {
    { "h\n", { "-m", "-m" }, ">interpreter 1, 80x24\n>\n" },
    { "h\n", { "-w50", "-h200" }, ">interpreter 1, 50x200\n>\n" },
    { "h\n", { "-mI", "4" }, ">interpreter 4, 80x24\n>\n" },
    { "i\n", { "-m", "-m" }, ">version F\n>\n" },
    { "dddd eeee ffff\n", { "-w", "12" }, ">dddd eeee\nffff\n>\n" },
    { "n\n", { "-s", "4" }, ">386\n>\n" },
    { "n\n", { "-s", "-5" }, ">37\n>\n" },
    { "v\n", { "-m", "-m" }, ">café\n>\n" },
    { "v\n", { "-m", "-p" }, ">cafe\n>\n" },
    { "x it\n", { "-m", "-m" }, ">x it\n>\n" },
    { "x it\n/help\n", { "-m", "-x" }, ">examine it\n>/help\n>\n" },
    { "o\n", { "-Z", "0" }, ">went on\n>\n" },
};

START_TEST(a_flag_has_its_effect)
{
    setenv("LC_ALL", "C.UTF-8", 1);
    dfrotz(plays[_i].input, "-q", plays[_i].flags[0], plays[_i].flags[1]);
    assert_printed(plays[_i].output);
}
END_TEST

START_TEST(two_lines_come_first_unless_it_is_quiet)
{
    dfrotz("", "-m");
    assert_printed("Using normal formatting.\nLoading " STORY("curses/frotzlike.z5") ".\n>\n");
}
END_TEST

static int count_faults(void)
{
    int count = 0;
    for (const char *at = ran.err; (at = strstr(at, "no object 0")); at++)
        count++;
    return count;
}

START_TEST(faults_are_reported_as_asked)
{
    dfrotz("o\no\n", "-q");
    ck_assert_int_eq(count_faults(), 1);
    dfrotz("o\no\n", "-Z", "2");
    ck_assert_int_eq(count_faults(), 2);
    ck_assert_int_eq(ran.status, 0);
    dfrotz("o\no\n", "-Z", "3");
    ck_assert_int_eq(count_faults(), 1);
    ck_assert_int_eq(ran.status, 1);
    assert_lacks(ran.out, "went on");
}
END_TEST

static const struct {
    const char *input, *width, *transcript;
} transcripts[] = {
    { "t\n\nw\n", "10",
      ">w\naaaa bbbbb\nc\naaaa bb--\ncccc\naaaa bbbb \n  c\n\naaaaaaaaaaaa\nb\n>" },
    { "t\n\nw\n", "0", ">w\naaaa bbbbb c\naaaa bb--cccc\naaaa bbbb    c\naaaaaaaaaaaa b\n>" },
    { "t\n\ndddd eeee ff\n", "10", ">\ndddd eeee ff\ndddd eeee\nff\n>" },
    { "t\n\nb\n", "10", ">b\naaaa bbbb cccc\n>" },
    { "t\n\nk\n", "10", ">k\naaaa bbbb\ncccc\n>" },
    { "t\n\nu\nh\nt\n\nq\n", "80", ">u\n>q\n\n" },
};

START_TEST(a_transcript_is_wrapped_as_dfrotz_wraps_it)
{
    dfrotz(transcripts[_i].input, "-S", transcripts[_i].width);
    assert_file("frotzlike.scr", transcripts[_i].transcript);
}
END_TEST

#define WORDS "dddddddd eeeeeeeee fffffffff ggggggggg hhhhhhhhh iiiiiiiii jjjjjjjjj kkkkkkkkk"

START_TEST(a_transcript_is_80_wide_whatever_the_screen)
{
    dfrotz("t\n\nm\n", "-w", "30");
    assert_file("frotzlike.scr", ">m\n" WORDS " l\nm\n>");
}
END_TEST

START_TEST(files_have_dfrotzs_names_in_the_working_folder)
{
    dfrotz("s\n\na\n\nc\n\nh\n", "-q");
    assert_contains(ran.out, ASKS("frotzlike.qzl") "save 1\n>" ASKS("scores.aux") "data 1\n");
    ck_assert(access("frotzlike.qzl", F_OK) == 0 && access("scores.aux", F_OK) == 0);
    assert_file("frotzlike.rec", "h\n");
    dfrotz("h\n", "-q", "-L", "frotzlike.qzl");
    assert_printed("save 2\n>interpreter 1, 80x24\n>\n");
}
END_TEST

START_TEST(replacing_a_file_takes_an_answer)
{
    spill_text("old", "kept");
    dfrotz("s\nold\nn\n", "-q");
    assert_contains(ran.out, "Overwrite existing file? save 0\n");
    assert_file("old", "kept");
    dfrotz("s\nold\ny\nr\n\n", "-q");
    assert_contains(ran.out, "Overwrite existing file? save 1\n>" ASKS("old") "save 2\n");
}
END_TEST

START_TEST(a_recording_holds_no_file_names)
{
    dfrotz("c\n\ns\nfirst\n", "-q");
    assert_file("frotzlike.rec", "s\n");
    dfrotz("p\n\nwhat\nn\nsecond\n", "-q");
    assert_contains(ran.out, "(y/n) Do you want MORE prompts? (y/n) ");
    ck_assert_int_eq(access("second", F_OK), 0);
}
END_TEST

START_TEST(files_can_be_kept_in_one_folder)
{
    ck_assert_int_eq(mkdir("pen", 0700), 0);
    dfrotz("s\n../out\na\n\nt\n\nr\n/elsewhere/out\n", "-R", "pen");
    assert_contains(ran.out, "save 2");
    ck_assert(access("pen/out", F_OK) == 0 && access("pen/scores.aux", F_OK) == 0 &&
              access("pen/frotzlike.scr", F_OK) == 0);
    ck_assert(access("out", F_OK) != 0 && access("../out", F_OK) != 0);
}
END_TEST

static const struct {
    const char *arguments[4], *subject, *cause;
} mistakes[] = {
    { { "--dfrotz", "-mt", story }, "-t ", "not supported" },
    { { "--dfrotz", "--plain", story }, "--plain ", "not supported" },
    { { "--dfrotz", "-w" }, "-w", "needs a value" },
    { { "--dfrotz", "-w0", story }, "-w", "from 1" },
    { { "--dfrotz", "-Z4", story }, "-Z", "from 0 to 3" },
    { { "--dfrotz", "-sx", story }, "-s", "whole number" },
    { { "--dfrotz", "-Rnowhere", story }, "nowhere", "No such file" },
    { { "--dfrotz", "-R", story, story }, story, "needs a folder" },
    { { "--dfrotz", "-qLnothing", story }, "nothing", "No such file" },
    { { "--dfrotz", story, "-m" }, "-m", "before the story" },
    { { "--dfrotz", story, "missing.blb" }, "missing.blb", "No such file" },
    { { "--dfrotz", story, "a", "b" }, "a story", "'b' is one too many" },
    { { "--dfrotz" }, "expected a story", "--help" },
    { { "--plain", "--dfrotz", story }, "--dfrotz", "must come first" },
};

START_TEST(a_mistake_gets_one_line)
{
    const char *const *given = mistakes[_i].arguments;
    play("", given[0], given[1], given[2], given[3]);
    assert_complained(2, mistakes[_i].subject, mistakes[_i].cause);
}
END_TEST

START_TEST(a_link_called_dfrotz_needs_no_option)
{
    ck_assert(symlink(BUILD_DIR "/millipoint", "dfrotz") == 0 && symlink(story, "s.z5") == 0);
    /* NOLINTNEXTLINE(cert-env33-c): A Makefile would use the shell too. */
    ck_assert_int_eq(system("echo h | ./dfrotz -q -h 30 s.z5 > out"), 0);
    assert_file("out", ">interpreter 1, 80x30\n>\n");
}
END_TEST

START_TEST(otherwise_adding_to_a_file_that_nobody_named_is_reported)
{
    play("t\n\n", story);
    ck_assert_str_eq(ran.err, "");
    play("t\nfrotzlike.txt\n", story);
    ck_assert_str_eq(ran.err, "");
    play("t\n\n", story);
    assert_complained(0, "frotzlike.txt", "being added to it");
    assert_file("frotzlike.txt", ">>>");
}
END_TEST

void add_dfrotz_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_flag_has_its_effect, 0, COUNT(plays));
    tcase_add_test(tests, two_lines_come_first_unless_it_is_quiet);
    tcase_add_test(tests, faults_are_reported_as_asked);
    tcase_add_loop_test(tests, a_transcript_is_wrapped_as_dfrotz_wraps_it, 0, COUNT(transcripts));
    tcase_add_test(tests, a_transcript_is_80_wide_whatever_the_screen);
    tcase_add_test(tests, files_have_dfrotzs_names_in_the_working_folder);
    tcase_add_test(tests, replacing_a_file_takes_an_answer);
    tcase_add_test(tests, a_recording_holds_no_file_names);
    tcase_add_test(tests, files_can_be_kept_in_one_folder);
    tcase_add_loop_test(tests, a_mistake_gets_one_line, 0, COUNT(mistakes));
    tcase_add_test(tests, a_link_called_dfrotz_needs_no_option);
    tcase_add_test(tests, otherwise_adding_to_a_file_that_nobody_named_is_reported);
}
