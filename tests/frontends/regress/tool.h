/* Runs the built millipoint-test in the test's own folder. */
#pragma once

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tests/support/support.h"

#define SPEC STORY("regress/spec.z5")
#define FIXTURE(name) (SOURCE_DIR "/tests/fixtures/" name)

/* Three lines, so a test's own start at line 4. */
#define HEAD "screens 1\nstory " SPEC "\nsize 30x6\n"

extern const char *tool_path;
extern const char spec[]; /* SPEC, for lists of arguments. */

/* What the last run printed. */
extern char *out, *err;

/* Returns the exit status. */
#define tool(...) run_tool((const char *const[]){ __VA_ARGS__, NULL })
int run_tool(const char *const *arguments);

/* Writes the file "t" and runs it. */
int run_text(const char *text);

/* A file of tests, the status that it gives, and part of its report. */
struct example {
    const char *text;
    int status;
    const char *report;
};

void assert_example(const struct example *example);

/* Changes the first `old` in a file. */
void edit_file(const char *path, const char *old, const char *replacement);
