/* millipoint-test and millipoint-file, each linked with the allocator that refuses. */
#include "tests/frontends/regress/tool.h"
#include "tests/memory/allocator.h"

#define THRIFT STORY("memory/thrift.z5")

static const char thrift[] = THRIFT;

struct errand {
    const char *arguments[12];
    const char *output; /* The file that it replaces, if any. */
    int status;
};

struct contents {
    char *bytes;
    size_t size;
};

static struct contents contents_of(const char *path)
{
    struct contents contents = { 0 };
    contents.bytes = slurp(path, &contents.size);
    return contents;
}

static bool holds(const char *path, struct contents wanted)
{
    const struct contents found = contents_of(path);
    const bool same = found.size == wanted.size && !memcmp(found.bytes, wanted.bytes, found.size);
    free(found.bytes);
    return same;
}

static int run_refusing(const struct errand *errand, long allocation)
{
    char number[32];
    snprintf(number, sizeof number, "%ld", allocation);
    setenv(SHORTAGE_VARIABLE, number, 1);
    const int status = run_tool(errand->arguments);
    ck_assert_msg(!strstr(err, SHORTAGE_LEAKED), "refusing allocation %ld leaks: %s", allocation,
                  err);
    return status;
}

/* It must do just what it would have done, or fail, say why, and leave a whole file. */
static void refuse_each_allocation(const struct errand *errand)
{
    const char *output = errand->output ? errand->output : "out";
    if (access(output, F_OK) != 0)
        spill_text(output, "<?xml?>");
    const struct contents before = contents_of(output);
    ck_assert_msg(run_refusing(errand, 0) == errand->status, "%s%s", out, err);
    const struct contents after = contents_of(output), printed = contents_of("stdout");

    long allocation = 0;
    do {
        spill(output, before.bytes, before.size);
        const int status = run_refusing(errand, ++allocation);
        const bool unharmed =
            status == errand->status && holds("stdout", printed) && holds(output, after);
        const bool admitted =
            strstr(out, "out of memory") || (status != 0 && strstr(err, "out of memory"));
        ck_assert_msg(unharmed || admitted, "refusing allocation %ld gives status %d:\n%.2000s\n%s",
                      allocation, status, out, err);
        ck_assert_msg(holds(output, before) || holds(output, after),
                      "refusing allocation %ld spoils %s", allocation, output);
    } while (strstr(err, SHORTAGE_FELT));
    ck_assert_msg(allocation > 1, "the allocator has not been replaced");
    free(before.bytes);
    free(after.bytes);
    free(printed.bytes);
}

#define PATHS STORY("debug/paths")
#ifdef HAVE_XML
static const char paths_symbols[] = PATHS ".dbg";
#endif

static const struct errand test_errands[] = {
    { { "run", "a.screens" }, NULL, 0 },
    { { "run", "a.regtest" }, NULL, 0 },
    { { "run", "stale.screens" }, NULL, 1 },
    { { "run", "stale.screens", "--update" }, "stale.screens", 0 },
    { { "run", "two.screens", "-j", "1" }, NULL, 0 },
    { { "record", thrift, "--size=20x3", "--commands=commands", "--force", "-o", "out" },
      "out",
      0 },
    { { "snap", thrift, "--size=20x3", "--commands=commands", "--format=json" }, NULL, 0 },
#ifdef HAVE_XML
    { { "run", "faults.screens", "--strict", "--debug-info", paths_symbols }, NULL, 1 },
    { { "run", "faults.screens", "--debug-info", paths_symbols, "--coverage=a.info" }, NULL, 1 },
#endif
    { { "snap", thrift, "--size=20x3", "--format=isis", "-o", "out" }, "out", 0 },
};

START_TEST(millipoint_test_survives_any_shortage)
{
#define START "screens 1\nstory " THRIFT "\nsize 20x3\n"
    spill_text("a.screens", START "mask /\\d/\nsave a\n> count\nscreen\n|>count|\n|Count 9.|\n|>|\n"
                                  "has output \"Count 1\"\nundo\nlacks /C.unt/\nrestore a\n"
                                  "style plain \">\"\n");
    spill_text("a.regtest",
               "** game: " THRIFT "\n* a\n>{include} _b\n* _b\n> count\n/Count.1\n!grue\n");
    spill_text("stale.screens", START "> count\nscreen\n|Count 0.| 1-5 bold\n");
    spill_text("two.screens", START "test a\nhas \">\"\ntest b\nlacks \"grue\"\n");
    spill_text("faults.screens", "screens 1\nstory " PATHS ".z5\nsize 20x3\n> d\n> f\nended\n");
    spill_text("commands", "top\n");
    tool_path = BUILD_DIR "/tests/memory/starved-test";
    refuse_each_allocation(&test_errands[_i]);
}
END_TEST

#ifdef HAVE_FILES
#include "tests/frontends/files/sample_files.h"

static const struct errand file_errands[] = {
    { { "info", "a.blb", "--json" }, NULL, 0 },
    { { "info", "old.blb" }, NULL, 0 },
    { { "info", "a.qzl" }, NULL, 0 },
    { { "info", "a.isis" }, NULL, 0 },
    { { "info", "a.sgx" }, NULL, 0 },
    { { "info", "headed" }, NULL, 0 },
    { { "convert", "a.blb", "b.z5", "--force" }, "b.z5", 0 },
    { { "convert", "a.blb", "b.sgx", "--force" }, "b.sgx", 0 },
    { { "convert", "a.sgx", "b.png", "--force" }, "b.png", 0 },
    { { "convert", "a.csv", "b.isis", "--force", "--password=plugh" }, "b.isis", 0 },
    { { "convert", "a.isis", "b.csv", "--force" }, "b.csv", 0 },
    { { "convert", "a.isis", "b.json", "--force" }, "b.json", 0 },
    { { "convert", "a.csv", "b.bin", "--force", "--header=futureos", "--icon-text=Hi" },
      "b.bin",
      0 },
    { { "convert", "headed", "b.txt", "--force", "--extract-icon" }, "b.txt", 0 },
};

static void make_files(void)
{
    struct zm_buffer blorb = make_blorb(
        "IFmd", BYTES("<ifindex><story><identification><ifid>A-1</ifid></identification>"
                      "<bibliographic><title>Tides</title><author>Ann</author></bibliographic>"
                      "</story></ifindex>"));
    spill("a.blb", blorb.bytes, blorb.size);
    zm_buffer_free(&blorb);
    spill("a.qzl", BYTES("FORM\0\0\0\x34IFZSIFhd\0\0\0\x0D\0\1"
                         "040205\0\0\0\0\0\0ANNO\0\0\0\2HiCMem\0\0\0\0Stks\0\0\0\0"));
    spill_text("a.csv", "name;price\n\"caf\xE9; hot\";1,5\n");
    blorb = make_blorb("AUTH", BYTES("Ann"));
    spill("old.blb", blorb.bytes, blorb.size);
    zm_buffer_free(&blorb);
    ck_assert_int_eq(tool("convert", "a.csv", "a.isis"), 0);
    ck_assert_int_eq(tool("convert", "a.blb", "a.sgx"), 0);
    ck_assert_int_eq(tool("convert", "a.blb", "headed", "--header=futureos", "--icon-text=Hi"), 0);
}

START_TEST(millipoint_file_survives_any_shortage)
{
    tool_path = BUILD_DIR "/tests/memory/starved-file";
    make_files();
    refuse_each_allocation(&file_errands[_i]);
}
END_TEST
#endif

void add_program_tests(TCase *tests)
{
    tcase_add_loop_test(tests, millipoint_test_survives_any_shortage, 0, COUNT(test_errands));
#ifdef HAVE_FILES
    tcase_add_loop_test(tests, millipoint_file_survives_any_shortage, 0, COUNT(file_errands));
#endif
}
