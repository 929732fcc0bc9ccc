/* Rewrites files of tests with new screens, and leaves their other lines as they were. */
#pragma once

#include "frontends/regress/worker_pool.h"

/* Adds to the verdict's edits: new rows for a check, or new fonts. NULL says that the test needs
 * the check as it is, which matters if another test includes the same lines. */
void golden_update_note(struct test_verdict *verdict, const struct step *step, const char *text);

/* Writes the edits of these jobs, each to the file that its lines came from. If a file cannot be
 * written, or two tests disagree about it, it is left alone and the jobs that changed it fail. */
void golden_update_apply(struct test_job *jobs, size_t count);
