/* Finds the lines that differ between two texts, and shows them with the changed words marked. */
#pragma once

#include "frontends/regress/check/test_run.h"

/* Starts zeroed. */
struct diff_lines {
    char **texts;
    char **keys; /* What is compared: the text with a placeholder for whatever is masked. */
    size_t count;
};

/* Copies the text, less the blanks that end it, and applies the run's masks. */
void line_diff_add(struct diff_lines *lines, const struct test_run *run, const char *text,
                   size_t length);

/* Expected lines, and the actual ones in their place. Either count may be 0. */
struct diff_hunk {
    size_t expected, expected_count, actual, actual_count;
};

/* Starts zeroed. */
struct line_diff {
    struct diff_lines expected, actual;
    struct diff_hunk *hunks;
    size_t hunk_count;
    bool numbers_are_alike; /* One wrong number is the same change as another, as in a score. */
};

/* Fills in the hunks. */
void line_diff_compare(struct line_diff *diff);
void line_diff_release(struct line_diff *diff);

/* Puts aside the hunks whose change the run has met already, and returns whether any is left. */
bool line_diff_keep_new_hunks(struct line_diff *diff, struct test_run *run);

/* Unless `in_full`, only the start of a long difference is shown. */
void line_diff_write(const struct line_diff *diff, bool in_full, struct zm_buffer *out);
