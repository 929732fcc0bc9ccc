/* Files that cannot be used, and stories that go wrong. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "tests/frontends/curses/plain/plain_program.h"

static void spill_part(const char *path, const char *whole, size_t percent)
{
    size_t size;
    char *bytes = slurp(whole, &size);
    spill(path, bytes, size * percent / 100);
    free(bytes);
}

static void make_bad_files(void)
{
    mkdir("folder", 0700);
    spill_text("empty", "");
    spill_text("prose", "Dear reader, this is long enough to hold a header, but it is no story.\n");
    spill_part("half.z5", ERRANDS, 50);
    play("save\ngood.qzl\n", ERRANDS);
    spill_part("half.qzl", "good.qzl", 50);

    size_t size;
    char *save = slurp("good.qzl", &size);
    *(char *)memmem(save, size, "Stks", 4) = 'X';
    spill("damaged.qzl", save, size);
    free(save);
}

struct bad_file {
    const char *name, *cause;
};

static void assert_refused(const struct bad_file *file, int status)
{
    char subject[64];
    snprintf(subject, sizeof subject, "%s: ", file->name);
    assert_complained(status, subject, file->cause);
}

static const struct bad_file stories[] = {
    { "missing", "No such file" },  { "folder", "no Z-machine stories" },
    { "empty", "empty" },           { "half.z5", "cut short" },
    { "prose", "not a Z-machine" }, { "good.qzl", "a saved game" },
};

START_TEST(a_bad_story_is_named_with_the_cause)
{
    make_bad_files();
    play("", stories[_i].name);
    assert_refused(&stories[_i], 2);
    ck_assert_str_eq(ran.out, "");
}
END_TEST

static const struct bad_file saves[] = {
    { "missing", "No such file" },    { "folder", "Is a directory" },  { "empty", "empty" },
    { "half.qzl", "cut short" },      { "prose", "not a saved game" }, { "damaged.qzl", "damaged" },
    { "other.qzl", "another story" },
};

START_TEST(a_bad_save_stops_a_start_but_not_a_game)
{
    make_bad_files();
    play("save\nother.qzl\n", DEMO);
    play("", "--restore", saves[_i].name, ERRANDS);
    assert_refused(&saves[_i], 2);
    ck_assert_str_eq(ran.out, "");

    char input[64];
    snprintf(input, sizeof input, "count\nrestore\n%s\ncount\n", saves[_i].name);
    play(input, ERRANDS);
    assert_refused(&saves[_i], 0);
    assert_contains(ran.out, "Restore 0.\n>count\nCount 2.");
}
END_TEST

static const struct {
    const char *option;
    struct bad_file file;
} others[] = {
    { "--commands", { "missing", "No such file" } },
    { "--commands", { "folder", "Is a directory" } },
    { "--transcript", { "no/log", "No such file" } },
    { "--transcript", { "folder", "Is a directory" } },
};

START_TEST(a_bad_command_file_or_transcript_stops_a_start)
{
    mkdir("folder", 0700);
    play("", others[_i].option, others[_i].file.name, ERRANDS);
    assert_refused(&others[_i].file, 2);
}
END_TEST

/* `--transcript game.z5`, typed as if the option took no value, must not add text to the game. */
START_TEST(a_transcript_is_not_added_to_a_story_or_a_save)
{
    make_bad_files();
    const struct bad_file file = { _i ? "half.z5" : "good.qzl", "not a text file" };
    play("", "--transcript", file.name);
    assert_refused(&file, 2);
}
END_TEST

START_TEST(commands_that_are_not_text_are_refused)
{
    play("", "--commands", ERRANDS, ERRANDS);
    assert_complained(2, ERRANDS ":1: ", "not a text file");

    struct program program = program_start((const char *[]){ ERRANDS, NULL });
    fwrite("count\nbad\0\0\0\n", 1, 13, program.in);
    program_finish(&program);
    assert_complained(2, "standard input:2: ", "not a text file");
}
END_TEST

START_TEST(a_fatal_fault_names_the_instruction_and_its_address)
{
    play("crash\ncount\n", ERRANDS);
    assert_complained(1, ERRANDS ": ", "by zero");
    ck_assert_str_eq(ran.out, ">crash\nLast words\n");

    enum { DIV_CONSTANT_BY_VARIABLE = 0x37 };
    const char *place = strstr(ran.err, "@div at ");
    ck_assert_msg(place != NULL, "%s", ran.err);
    size_t size;
    char *story = slurp(ERRANDS, &size);
    const size_t address = strtoul(place + strcspn(place, "0123456789"), NULL, 16);
    ck_assert_uint_lt(address, size);
    ck_assert_int_eq(story[address], DIV_CONSTANT_BY_VARIABLE);
    free(story);
}
END_TEST

START_TEST(a_files_name_cannot_drive_the_terminal)
{
    play("", "a\033[2J\nb");
    assert_complained(2, "a?[2J?b: ", "No such file");
}
END_TEST

START_TEST(commands_cannot_be_their_own_transcript)
{
    spill_text("both", "count\n");
    play("", "--commands", "both", "--transcript", "./both");
    assert_complained(2, "./both: ", "the commands come from this file");
    assert_file("both", "count\n");
}
END_TEST

START_TEST(a_closed_standard_output_is_an_error_and_no_file_takes_its_place)
{
    const int status = system("echo count | '" BUILD_DIR
                              "/millipoint' --transcript transcript '" ERRANDS "' >&- 2>errors");
    ck_assert_int_eq(WEXITSTATUS(status), 2);
    assert_file("errors", "millipoint: standard output: Bad file descriptor\n");
    assert_file("transcript", ">count\nCount 1.\n>");
}
END_TEST

void add_bad_files_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_bad_story_is_named_with_the_cause, 0, COUNT(stories));
    tcase_add_loop_test(tests, a_bad_save_stops_a_start_but_not_a_game, 0, COUNT(saves));
    tcase_add_loop_test(tests, a_bad_command_file_or_transcript_stops_a_start, 0, COUNT(others));
    tcase_add_loop_test(tests, a_transcript_is_not_added_to_a_story_or_a_save, 0, 2);
    tcase_add_test(tests, commands_that_are_not_text_are_refused);
    tcase_add_test(tests, a_fatal_fault_names_the_instruction_and_its_address);
    tcase_add_test(tests, a_files_name_cannot_drive_the_terminal);
    tcase_add_test(tests, a_closed_standard_output_is_an_error_and_no_file_takes_its_place);
    tcase_add_test(tests, commands_cannot_be_their_own_transcript);
}
