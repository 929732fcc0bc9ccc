/* Runs tests side by side, each in a folder of its own. */
#pragma once

#include "frontends/regress/check/test_run.h"

struct test_job {
    const struct test_file *script;
    const struct test *test; /* NULL for a file that could not be read, which is done already. */
    bool done;
    struct test_verdict verdict;
};

/* Calls `finished` for each job in their order, whatever order they end in. On SIGINT, SIGTERM,
 * SIGHUP or SIGPIPE it tidies up and dies of the signal. */
void worker_pool_run(struct test_job *jobs, size_t count, int width,
                     const struct run_options *options,
                     void (*finished)(struct test_job *jobs, size_t index, size_t count));
