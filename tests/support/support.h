/* What every test program shares. */
#pragma once

#include <check.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* A story that the build has compiled from tests/stories/. */
#define STORY(name) BUILD_DIR "/tests/stories/" name
#define DEMO BUILD_DIR "/docs/demo/demo.z5"

/* Each test file defines one of these, which adds its tests. */
struct test_group {
    const char *name;
    void (*add_tests)(TCase *tests);
};

/* The body of main(). Each test runs in its own process, inside a new empty folder that is also
 * its HOME, so relative file names are private to it. */
int run_test_groups(const char *suite_name, const struct test_group *groups, size_t count);

/* These fail the test rather than return an error. The contents end with an uncounted zero, and
 * the caller frees them. `size` may be NULL. */
char *slurp(const char *path, size_t *size);
void spill(const char *path, const void *bytes, size_t size);
void spill_text(const char *path, const char *text);
void assert_file(const char *path, const char *text);

void check_contains(const char *text, const char *part, int wanted, const char *file, int line);
#define assert_contains(text, part) check_contains(text, part, 1, __FILE__, __LINE__)
#define assert_lacks(text, part) check_contains(text, part, 0, __FILE__, __LINE__)

/* A number below `limit` from a seeded generator, for property tests. */
uint32_t pick(uint64_t *seed, uint32_t limit);
