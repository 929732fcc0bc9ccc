/* millipoint-file, run as a user would. */
#include "tests/frontends/fb/render/grey_jpeg.h"
#include "tests/frontends/files/sample_files.h"
#include "tests/frontends/regress/tool.h"

#define FILE_TOOL BUILD_DIR "/millipoint-file"

#define assert_runs(...) ck_assert_msg(tool(__VA_ARGS__) == 0, "%s", err)

static void spill_buffer(const char *path, struct zm_buffer buffer)
{
    spill(path, buffer.bytes, buffer.size);
    zm_buffer_free(&buffer);
}

static void set_up(void)
{
    uint8_t story[TINY_STORY_SIZE];
    make_story(story, "040205");
    spill("story", story, sizeof story);
    spill("cut", story, 40);
    spill("font", BYTES("\x22\x41\3\xA0\x40\0\0\0\0\0\0"));
    spill("packed", BYTES("\x86\x18\x18\x20\0\1\2"));
    spill("noise", BYTES("\x7F\0\0\3"));
    spill("other", "Glul\0\3\1\2", 8);
    spill_text("empty", "");
    spill_buffer("blorb", make_blorb("AUTH", BYTES("Anon")));
    spill_buffer("red", make_png(40, 60, 0xFFFF0000));
    tool_path = FILE_TOOL;
}

static void assert_same_files(const char *a, const char *b)
{
    size_t size_a, size_b;
    char *bytes_a = slurp(a, &size_a), *bytes_b = slurp(b, &size_b);
    ck_assert(size_a == size_b && memcmp(bytes_a, bytes_b, size_a) == 0);
    free(bytes_a);
    free(bytes_b);
}

START_TEST(info_describes_a_story_in_a_few_lines)
{
    assert_runs("info", "story");
    ck_assert_str_eq(out, "kind:             Z-machine story\n"
                          "version:          5\n"
                          "release:          8\n"
                          "serial:           040205\n"
                          "checksum:         00BA\n"
                          "checksum state:   good\n"
                          "ifid:             ZCODE-8-040205-00BA\n");
    uint8_t story[TINY_STORY_SIZE];
    make_story(story, "040205");
    story[200] = 1;
    spill("story", story, sizeof story);
    assert_runs("info", "--json", "story");
    assert_contains(out, "\"checksum_state\":\t\"bad\"");
}
END_TEST

START_TEST(a_blorb_gives_up_its_story_and_cover)
{
    assert_runs("info", "blorb");
    assert_contains(out, "author:           Anon\ncover:            PNG, 3x2\n");
    assert_contains(out, "  JPEG:           1\n");
    assert_runs("info", "blorb", "--json");
    assert_contains(out, "\"width\":\t320");
    assert_runs("convert", "blorb", "out.Z5");
    assert_same_files("out.Z5", "story");
    assert_runs("convert", "blorb", "cover.png");
    assert_runs("info", "cover.png");
    assert_contains(out, "width:            3\n");
}
END_TEST

START_TEST(a_jpeg_is_described_and_converted)
{
    struct zm_buffer jpeg = make_jpeg(JCS_RGB, 3);
    spill("photo", jpeg.bytes, jpeg.size);
    zm_buffer_free(&jpeg);
    assert_runs("info", "photo");
    assert_contains(out, "JPEG picture");
    assert_runs("convert", "photo", "photo.png");
    assert_runs("info", "photo.png");
    assert_contains(out, "width:            64\n");
}
END_TEST

START_TEST(a_header_is_added_edited_and_stripped)
{
    assert_runs("convert", "story", "a long name.dat", "--icon", "red", "--load", "&4000:c4");
    assert_runs("convert", "a long name.dat", "edited", "--user", "3", "--protect");
    assert_runs("info", "edited");
    assert_contains(out, "header:\n"
                         "  system:         FutureOS\n"
                         "  name:           ALONGNAM.DAT\n"
                         "  user:           3\n"
                         "  type:           binary\n"
                         "  protected:      yes\n"
                         "  load:           4000:C4\n"
                         "  start:          0000:C0\n"
                         "  length:         256\n"
                         "  icon:           16x24 pixels\n");
    assert_runs("convert", "edited", "bare");
    assert_same_files("bare", "story");
    assert_runs("convert", "edited", "icon.png", "--extract-icon");
    assert_runs("info", "icon.png");
    assert_contains(out, "height:           24\n");

    assert_runs("convert", "story", "worded", "--icon-text", "A tale");
    assert_runs("convert", "worded", "icon.txt", "--extract-icon");
    assert_file("icon.txt", "A tale\n");
}
END_TEST

START_TEST(a_story_and_its_save_are_played_from_behind_headers)
{
    static const char demo[] = DEMO;
    assert_runs("convert", demo, "DEMO.DAT", "--header", "amsdos");
    spill_text("saving", "\nsave\nsaved.qzl\n");
    spill_text("restoring", "\nrestore\nwrapped.qzl\n");
    tool_path = BUILD_DIR "/millipoint-test";
    assert_runs("snap", "DEMO.DAT", "--commands", "saving");

    tool_path = FILE_TOOL;
    assert_runs("convert", "saved.qzl", "wrapped.qzl", "--header", "futureos");
    assert_runs("info", "wrapped.qzl");
    assert_contains(out, "Quetzal save");

    tool_path = BUILD_DIR "/millipoint-test";
    assert_runs("snap", "DEMO.DAT", "--commands", "restoring");
    assert_contains(out, "wrapped.qzl\nOk.");
}
END_TEST

START_TEST(pictures_are_cropped_and_reduced)
{
    assert_runs("convert", "red", "part.sgx", "--area", "4x1+36+59");
    spill("expected", BYTES("\x40\5\2\0\4\0\1\0\xFF\xFF\0"));
    assert_same_files("part.sgx", "expected");
    assert_runs("convert", "red", "few.icn", "--colours", "4");
    assert_runs("info", "few.icn");
    assert_contains(out, "height:           24\ncolours:          4\n");
    assert_runs("info", "font");
    assert_contains(out, "layout:           small\n");
    assert_runs("convert", "font", "font.png");
}
END_TEST

START_TEST(a_squash_file_is_unpacked)
{
    spill("squashed", BYTES("SQSH\2\0\0\0........\0\0\0\0\x1F\x9D\x8C\x68\xD2\0"));
    assert_runs("info", "squashed");
    assert_contains(out, "RISC OS Squash");
    assert_runs("convert", "squashed", "unpacked");
    assert_file("unpacked", "hi");
}
END_TEST

START_TEST(keys_reach_a_sheet)
{
    spill_text("table", "title,year\nZork,1980\n");
    assert_runs("convert", "table", "locked.isis", "--password", "xyzzy");
    ck_assert_int_eq(tool("convert", "locked.isis", "out.csv", "--password", "plugh"), 2);
    assert_contains(err, "password");
    assert_runs("info", "locked.isis", "--password", "xyzzy");
    assert_contains(out, "Isis sheet");
    assert_runs("convert", "locked.isis", "out.csv", "--password", "xyzzy");
}
END_TEST

START_TEST(nothing_is_replaced_without_force)
{
    spill_text("out.png", "mine");
    ck_assert_int_eq(tool("convert", "red", "out.png"), 2);
    assert_contains(err, "out.png: it exists already");
    ck_assert_int_eq(tool("convert", "packed", "out.png", "--force"), 2);
    assert_file("out.png", "mine");
    assert_runs("convert", "red", "out.png", "--force");
    assert_same_files("red", "out.png");
}
END_TEST

static const struct {
    const char *arguments[8], *message;
} mistakes[] = {
    { { NULL }, "expected info or convert" },
    { { "info" }, "info takes one file" },
    { { "info", "missing" }, "missing: No such file" },
    { { "info", "empty" }, "empty: it is empty" },
    { { "info", "noise" }, "noise: not a kind of file" },
    { { "info", "other" }, "other: a Glulx game" },
    { { "info", "cut" }, "cut short" },
    { { "info", "packed" }, "packed: the picture's chunk at offset 0: it is compressed with ZX0" },
    { { "convert", "story", "o.gif" }, "o.gif: its extension" },
    { { "convert", "story", "o.png" }, "story: there is no picture in it" },
    { { "convert", "story", "o.csv" }, "no sheet in it" },
    { { "convert", "blorb", "o.jpg" }, "its cover is a PNG" },
    { { "convert", "story", "o.png", "--extract-icon" }, "no FutureOS header" },
    { { "convert", "red", "o.png", "--area", "2x2+39+0" }, "outside the picture, which is 40x60" },
    { { "convert", "red", "o.png", "--area", "2x2" }, "--area takes" },
    { { "convert", "red", "o.png", "--colours", "4" }, "takes no --colours" },
    { { "convert", "red", "o", "--name", "far too long" }, "--name takes" },
    { { "convert", "red", "o", "--load", "10000" }, "--load takes" },
    { { "convert", "red", "o", "--type", "3" }, "--type takes" },
    { { "convert", "red", "o", "--user", "229" }, "deleted" },
    { { "convert", "red", "o", "--header", "amsdos", "--icon", "red" }, "need --header futureos" },
};

START_TEST(a_mistake_gets_one_line_and_no_output)
{
    ck_assert_int_eq(run_tool(mistakes[_i].arguments), 2);
    assert_contains(err, mistakes[_i].message);
    ck_assert_str_eq(strchr(err, '\n'), "\n");
    ck_assert(!mistakes[_i].arguments[2] || access(mistakes[_i].arguments[2], F_OK) != 0);
}
END_TEST

void add_program_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, NULL);
    tcase_add_test(tests, info_describes_a_story_in_a_few_lines);
    tcase_add_test(tests, a_blorb_gives_up_its_story_and_cover);
    tcase_add_test(tests, a_jpeg_is_described_and_converted);
    tcase_add_test(tests, a_header_is_added_edited_and_stripped);
    tcase_add_test(tests, a_story_and_its_save_are_played_from_behind_headers);
    tcase_add_test(tests, pictures_are_cropped_and_reduced);
    tcase_add_test(tests, a_squash_file_is_unpacked);
    tcase_add_test(tests, keys_reach_a_sheet);
    tcase_add_test(tests, nothing_is_replaced_without_force);
    tcase_add_loop_test(tests, a_mistake_gets_one_line_and_no_output, 0, COUNT(mistakes));
}
