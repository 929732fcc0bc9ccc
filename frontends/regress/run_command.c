/* millipoint-test run: reads files of tests, runs them in parallel and reports the results. */
#include <stdlib.h>

#include "frontends/regress/report/golden_update.h"
#include "frontends/regress/report/test_report.h"
#include "frontends/regress/test_commands.h"

struct plan {
    struct test_file *files;
    struct test_job *jobs;
    size_t job_count;
    size_t seen; /* How many tests have been read, counting other shards'. */
};

/* Returns NULL if the test is another shard's. */
static struct test_job *add_job(struct plan *plan, const struct test_request *request,
                                const struct test_file *file, const struct test *test)
{
    if (plan->seen++ % (size_t)request->shards != (size_t)request->shard)
        return NULL;
    plan->jobs = array_grow(plan->jobs, plan->job_count, sizeof *plan->jobs);
    plan->jobs[plan->job_count] = (struct test_job){ file, test, .done = !test };
    return &plan->jobs[plan->job_count++];
}

/* A file that cannot be read fails as one test, and the others still run. */
static void add_file(struct plan *plan, const struct test_request *request, size_t index)
{
    struct test_file *file = &plan->files[index];
    struct zm_error err;
    if (test_file_load(file, request->files[index], &err)) {
        for (size_t i = 0; i < file->test_count; i++)
            add_job(plan, request, file, &file->tests[i]);
        return;
    }
    struct test_job *job = add_job(plan, request, file, NULL);
    if (job) {
        job->verdict.status = EXIT_UNUSABLE;
        string_format(&job->verdict.report, "%s\n", err.message);
    }
}

static bool apply_edits(const struct plan *plan, const struct test_file *file, struct zm_error *err)
{
    struct zm_buffer edits = { 0 };
    for (size_t i = 0; i < plan->job_count; i++) {
        const struct test_job *job = &plan->jobs[i];
        edits.failed |= job->script == file && job->verdict.edits.failed;
        if (job->script == file && job->verdict.edits.size > 0)
            zm_buffer_append(&edits, job->verdict.edits.bytes, job->verdict.edits.size);
    }
    const bool done = edits.failed ? zm_fail_no_memory(err)
                                   : edits.size == 0 || golden_update_file(file, &edits, err);
    zm_buffer_free(&edits);
    return done;
}

static bool write_junit(const struct plan *plan, const char *path, struct zm_error *err)
{
    struct zm_buffer xml = { 0 };
    report_junit(plan->jobs, plan->job_count, &xml);
    const char *contents = string_of(&xml);
    const bool done =
        file_make_parent_folders(path, err) && file_write(path, contents, xml.size, err);
    zm_buffer_free(&xml);
    return done;
}

static enum exit_status conclude(const struct plan *plan, const struct test_request *request)
{
    enum exit_status worst = EXIT_DONE;
    for (size_t i = 0; i < plan->job_count; i++)
        worst = plan->jobs[i].verdict.status > worst ? plan->jobs[i].verdict.status : worst;

    struct zm_error err;
    for (size_t i = 0; i < request->file_count; i++)
        if (!apply_edits(plan, &plan->files[i], &err))
            worst = options_report_error(EXIT_UNUSABLE, err.message);
    if (request->junit && !write_junit(plan, request->junit, &err))
        worst = options_report_error(EXIT_UNUSABLE, err.message);
    return worst;
}

enum exit_status run_command_run(const struct test_request *request)
{
    struct plan plan = { .files = array_new(request->file_count, sizeof *plan.files) };
    for (size_t i = 0; i < request->file_count; i++)
        add_file(&plan, request, i);

    report_plan(plan.job_count);
    worker_pool_run(plan.jobs, plan.job_count, request->jobs, &request->run, report_job);
    report_totals(plan.jobs, plan.job_count);
    const enum exit_status status = conclude(&plan, request);

    for (size_t i = 0; i < plan.job_count; i++) {
        zm_buffer_free(&plan.jobs[i].verdict.report);
        zm_buffer_free(&plan.jobs[i].verdict.edits);
    }
    for (size_t i = 0; i < request->file_count; i++)
        test_file_release(&plan.files[i]);
    free(plan.jobs);
    free(plan.files);
    return status;
}
