/* Stories in ZIP and gzip files. */
#include <stdlib.h>
#include <string.h>

#include "frontends/common/formats/story_archive.h"
#include "frontends/common/formats/story_file.h"
#include "tests/frontends/curses/plain/plain_program.h"
#include "tests/support/sample_archives.h"

#define PANES SOURCE_DIR "/tests/fixtures/panes.z6"
#define PROPS SOURCE_DIR "/tests/fixtures/props.blb"
#define PROSE SOURCE_DIR "/LICENSE"

static struct zm_error error;

static void assert_counts(const char *path)
{
    play("count\n", path);
    assert_printed(">count\nCount 1.\n>\n");
}

START_TEST(an_archive_plays_as_its_story)
{
    write_zip("a.zip", { "README", PROSE }, { "__MACOSX/._E.z5", ERRANDS },
              { "DATA/E.DAT", ERRANDS });
    assert_counts("a.zip");
    append_gzip("no-extension", ERRANDS);
    assert_counts("no-extension");
}
END_TEST

START_TEST(saves_are_shared_with_the_unpacked_story_and_never_replace_the_archive)
{
    write_zip("a.zip", { "e.z5", ERRANDS });
    play("count\nsave\none.qzl\nsave\na.zip\n", "a.zip/e.z5");
    assert_counts("a.zip");
    play("count\n", "--restore", "one.qzl", ERRANDS);
    assert_contains(ran.out, "Count 2.");
}
END_TEST

static bool add_name(void *names, const char *name, const struct zm_buffer *contents,
                     struct zm_error *err)
{
    (void)err;
    snprintf(strchr(names, '\0'), 64, "%s %d;", name, contents->bytes[0]);
    return true;
}

START_TEST(one_of_several_stories_is_chosen_by_name)
{
    write_zip("a.zip", { "s\033[2J.z3", STATUS }, { "notes", PROSE }, { "in/caf\x82.z5", ERRANDS });
    play("", "a.zip");
    assert_complained(
        2, "a.zip: ", "2 stories (s?[2J.z3, in/café.z5); name one, as in 'a.zip/s?[2J.z3'");
    assert_counts("a.zip/in/café.z5");
    play("", "a.zip/other.z5");
    assert_complained(2, "a.zip: ", "no file called 'other.z5'");

    struct story_file file;
    ck_assert(!story_file_open(&file, "a.zip", &error) && error.kind == ZM_ERROR_SEVERAL_STORIES);
    char names[256] = "";
    ck_assert(story_archive_list("a.zip", add_name, names, &error));
    ck_assert_str_eq(names, "s?[2J.z3 3;in/café.z5 5;");
}
END_TEST

static bool has_resources(const char *path)
{
    struct story_file file;
    ck_assert_msg(story_file_open(&file, path, &error), "%s", error.message);
    const bool found = story_file_resources(&file) != NULL;
    story_file_close(&file);
    return found;
}

START_TEST(a_story_takes_its_own_blorb)
{
    write_zip("lone.zip", { "art.blb", PROPS }, { "p.z6", PANES });
    ck_assert(has_resources("lone.zip"));
    write_zip("two.zip", { "old/p.blb", PROSE }, { "p.z6", PANES }, { "q.z6", PANES },
              { "P.BLB", PROPS });
    ck_assert(has_resources("two.zip/p.z6"));
    ck_assert(!has_resources("two.zip/q.z6"));

    size_t size;
    char *blorb = slurp(PROPS, &size);
    spill("p.blb", blorb, size);
    free(blorb);
    append_gzip("p.z6.gz", PANES);
    ck_assert(has_resources("p.z6.gz"));
}
END_TEST

START_TEST(an_archive_with_no_story_says_what_it_has)
{
    write_zip("a.zip", { "README", PROSE }, { "art.blb", PROPS });
    play("", "a.zip");
    assert_complained(2, "a.zip: ", "no Z-machine story");
    spill_text("glulx", "Glul");
    write_zip("b.zip", { "game.ulx", "glulx" });
    play("", "b.zip");
    assert_complained(2, "b.zip: ", "game.ulx: a Glulx game");
    char tar[512] = "e.z5";
    memcpy(tar + 257, "ustar", 6);
    spill("tar", tar, sizeof tar);
    append_gzip("c.tgz", "tar");
    play("", "c.tgz");
    assert_complained(2, "c.tgz: ", "a tar archive; unpack it");
}
END_TEST

/* Bit 0 of the round chooses gzip, and bit 1 cuts the file where it would otherwise be changed. */
START_TEST(damage_is_reported)
{
    if (_i & 1)
        append_gzip("a", ERRANDS);
    else
        write_zip("a", { "e.z5", ERRANDS });
    size_t size;
    char *bytes = slurp("a", &size);
    bytes[size / 2] ^= 0x10;
    spill("a", bytes, _i & 2 ? size / 2 : size);
    free(bytes);
    play("", "a");
    assert_complained(2, "a: ", "damaged");
}
END_TEST

START_TEST(a_gzip_file_past_the_limit_is_refused)
{
    enum { MEGABYTE = 1 << 20 };
    char *zeros = calloc(1, MEGABYTE);
    spill("zeros", zeros, MEGABYTE);
    free(zeros);
    append_gzip("one.gz", "zeros");
    size_t size;
    char *one = slurp("one.gz", &size);
    FILE *many = fopen("a.gz", "wb");
    for (int i = 0; i <= MAX_UNPACKED_SIZE / MEGABYTE; i++)
        ck_assert(many && fwrite(one, size, 1, many) == 1);
    fclose(many);
    free(one);
    play("", "a.gz");
    assert_complained(2, "a.gz: ", "limit of 256 MB");
}
END_TEST

/* Each changes bytes of the ZIP file's directory, counted from the mark of a record. */
static const struct {
    const char *mark;
    size_t offset;
    const char *bytes, *cause;
} claims[] = {
    { "PK\1\2", 27, "\x7F", "limit of 256 MB" },
    { "PK\1\2", 23, "\x7F", "damaged" },
    { "PK\1\2", 8, "\1", "password" },
    { "PK\1\2", 10, "\x0E", "method 14" },
    { "PK\5\6", 8, "\x11\x27\x11\x27", "limit of 10000 files" },
};

START_TEST(what_a_zip_file_claims_is_checked_first)
{
    write_zip("a.zip", { "e.z5", ERRANDS });
    size_t size;
    char *bytes = slurp("a.zip", &size), *record = memmem(bytes, size, claims[_i].mark, 4);
    memcpy(record + claims[_i].offset, claims[_i].bytes, strlen(claims[_i].bytes));
    spill("a.zip", bytes, size);
    free(bytes);
    play("", "a.zip");
    assert_complained(2, "a.zip: ", claims[_i].cause);
}
END_TEST

static void add_tests(TCase *tests)
{
    tcase_add_test(tests, an_archive_plays_as_its_story);
    tcase_add_test(tests, saves_are_shared_with_the_unpacked_story_and_never_replace_the_archive);
    tcase_add_test(tests, one_of_several_stories_is_chosen_by_name);
    tcase_add_test(tests, a_story_takes_its_own_blorb);
    tcase_add_test(tests, an_archive_with_no_story_says_what_it_has);
    tcase_add_loop_test(tests, damage_is_reported, 0, 4);
    tcase_add_test(tests, a_gzip_file_past_the_limit_is_refused);
    tcase_add_loop_test(tests, what_a_zip_file_claims_is_checked_first, 0, COUNT(claims));
}

int main(void)
{
    return run_test_groups("archives", &(struct test_group){ "archives", add_tests }, 1);
}
