/* Results as TAP and as JUnit XML. Neither has a time in it, so a run always gives the same bytes.
 */
#pragma once

#include "frontends/regress/worker_pool.h"

/* These three write to stdout, and keep a count of progress on stderr if that is a terminal. */
void report_plan(size_t count);
void report_job(struct test_job *jobs, size_t index, size_t count);
void report_totals(const struct test_job *jobs, size_t count);

/* Names the tests on stdout, and on stderr the files that cannot be read. */
enum exit_status report_list(struct test_job *jobs, size_t count);

void report_junit(struct test_job *jobs, size_t count, struct zm_buffer *xml);
