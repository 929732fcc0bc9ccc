/* Rewrites a file of tests with new screens, and leaves its other lines as they were. */
#pragma once

#include "frontends/regress/check/test_run.h"

/* Adds to the verdict's edits: new rows for a screen, or new fonts. */
void golden_update_note(struct test_verdict *verdict, const struct step *step, const char *text);

/* `edits` are those of the file's tests, joined in order. */
bool golden_update_file(const struct test_file *file, const struct zm_buffer *edits,
                        struct zm_error *err);
