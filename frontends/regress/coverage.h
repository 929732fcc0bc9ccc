/* Counts how often each instruction of each story is run, over tests in many processes. */
#pragma once

#include <stdatomic.h>

#include "frontends/common/base/options.h"
#include "frontends/common/formats/debug_file.h"

struct covered_story {
    struct story_file file;
    struct debug_file debug_file;

    /* As zm_setup's `counts`, in memory that child processes share. NULL if not being counted. */
    _Atomic uint32_t *totals;
    struct covered_story *next;
};

/* Starts zeroed, but for the names. */
struct coverage {
    const char *path;       /* Of the report, or NULL if nothing is to be counted. */
    const char *debug_info; /* The debugging file that the user named, or NULL. */
    struct covered_story *stories;
};

/* Call this for each test's story before any test starts. It reads the story's symbols if either
 * name was given, and says so on standard error if they cannot be used. `story` may be NULL. */
void coverage_add_story(struct coverage *coverage, const char *story);

/* Adds the counts of one play. */
void coverage_merge(const struct coverage *coverage, const struct zm_story *story,
                    const uint32_t *counts);
void coverage_release(struct coverage *coverage);

/* report/coverage_report.c. Writes the report in lcov's format, and a summary as comments in TAP.
 * Reports its own errors. */
enum exit_status coverage_report(const struct coverage *coverage);
void coverage_summarise(const struct covered_story *story); /* Prints only that summary. */
