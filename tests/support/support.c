#include "tests/support/support.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { SECONDS_PER_TEST = 120 };

static char scratch[] = "/tmp/millipoint-check-XXXXXX";

static void enter_private_folder(void)
{
    char folder[sizeof scratch + 8];
    snprintf(folder, sizeof folder, "%s/XXXXXX", scratch);
    ck_assert_ptr_nonnull(mkdtemp(folder));
    ck_assert_int_eq(chdir(folder), 0);
    setenv("HOME", folder, 1);
    setenv("TMPDIR", scratch, 1); /* What a program that is cut short leaves goes with the rest. */
    setenv("LC_ALL", "C.UTF-8", 1);
    setenv("SDL_AUDIODRIVER", "none", 1); /* There is no such driver, so nothing is heard. */
    static const char *const inherited[] = { "XDG_DATA_HOME", "XDG_CONFIG_HOME", "COLORTERM",
                                             "COLORFGBG",     "NO_COLOR",        "LINES",
                                             "COLUMNS" };
    for (size_t i = 0; i < COUNT(inherited); i++)
        unsetenv(inherited[i]);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

int run_test_groups(const char *suite_name, const struct test_group *groups, size_t count)
{
    if (!mkdtemp(scratch)) {
        perror(scratch);
        return EXIT_FAILURE;
    }
    Suite *suite = suite_create(suite_name);
    for (size_t i = 0; i < count; i++) {
        TCase *tests = tcase_create(groups[i].name);
        tcase_set_timeout(tests, SECONDS_PER_TEST);
        tcase_add_checked_fixture(tests, enter_private_folder, NULL);
        groups[i].add_tests(tests);
        suite_add_tcase(suite, tests);
    }
    check_set_max_msg_size(1 << 16);

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}

char *slurp(const char *path, size_t *size)
{
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file != NULL, "cannot open %s", path);
    fseek(file, 0, SEEK_END);
    const size_t length = (size_t)ftell(file);
    rewind(file);

    char *contents = calloc(length + 1, 1);
    ck_assert_uint_eq(fread(contents, 1, length, file), length);
    fclose(file);
    if (size)
        *size = length;
    return contents;
}

void spill(const char *path, const void *bytes, size_t size)
{
    FILE *file = fopen(path, "wb");
    ck_assert_msg(file != NULL, "cannot create %s", path);
    ck_assert_uint_eq(fwrite(bytes, 1, size, file), size);
    ck_assert_int_eq(fclose(file), 0);
}

void spill_text(const char *path, const char *text)
{
    spill(path, text, strlen(text));
}

void assert_file(const char *path, const char *text)
{
    char *contents = slurp(path, NULL);
    ck_assert_str_eq(contents, text);
    free(contents);
}

void check_contains(const char *text, const char *part, int wanted, const char *file, int line)
{
    ck_assert_msg((strstr(text, part) != NULL) == wanted, "%s:%d: \"%s\" is %s:\n%.20000s", file,
                  line, part, wanted ? "missing from" : "present in", text);
}

uint32_t pick(uint64_t *seed, uint32_t limit)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*seed >> 33) % limit;
}
