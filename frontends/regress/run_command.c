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

/* Writes the edits of one file's jobs. If it cannot, each job that had any fails. */
static void apply_edits(struct test_job *jobs, size_t count)
{
    struct zm_buffer edits = { 0 };
    for (size_t i = 0; i < count; i++) {
        edits.failed |= jobs[i].verdict.edits.failed;
        if (jobs[i].verdict.edits.size > 0)
            zm_buffer_append(&edits, jobs[i].verdict.edits.bytes, jobs[i].verdict.edits.size);
    }
    struct zm_error err;
    const bool done = edits.failed
                          ? zm_fail_no_memory(&err)
                          : edits.size == 0 || golden_update_file(jobs->script, &edits, &err);
    zm_buffer_free(&edits);

    for (size_t i = 0; i < count && !done; i++) {
        struct test_verdict *verdict = &jobs[i].verdict;
        if (verdict->edits.size == 0 && !verdict->edits.failed)
            continue;
        struct zm_buffer report = { 0 }; /* Its first line also goes to standard error. */
        string_format(&report, "not updated: %s\n%s", err.message, string_of(&verdict->report));
        zm_buffer_free(&verdict->report);
        verdict->report = report;
        verdict->status = EXIT_UNUSABLE;
        verdict->updated = 0;
    }
}

/* An updated test has not passed until its file is written, which is after the file's last test. */
static void update_and_report(struct test_job *jobs, size_t index, size_t count)
{
    if (index + 1 < count && jobs[index + 1].script == jobs[index].script)
        return;
    size_t first = index;
    while (first > 0 && jobs[first - 1].script == jobs[index].script)
        first--;
    apply_edits(jobs + first, index + 1 - first);
    for (; first <= index; first++)
        report_job(jobs, first, count);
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
    if (request->junit && !write_junit(plan, request->junit, &err))
        worst = options_report_error(EXIT_UNUSABLE, err.message);
    return worst;
}

enum exit_status run_command_run(const struct test_request *request)
{
    struct plan plan = { .files = array_new(request->file_count, sizeof *plan.files) };
    for (size_t i = 0; i < request->file_count; i++)
        add_file(&plan, request, i);

    struct run_options options = request->run;
    for (size_t i = 0; i < plan.job_count; i++)
        if (plan.jobs[i].test)
            coverage_add_story(&options.coverage,
                               options.story ? options.story : plan.jobs[i].test->setup.story);

    report_plan(plan.job_count);
    worker_pool_run(plan.jobs, plan.job_count, request->jobs, &options,
                    request->run.update ? update_and_report : report_job);
    report_totals(plan.jobs, plan.job_count);
    enum exit_status status = conclude(&plan, request);
    if (options.coverage.path && coverage_report(&options.coverage) != EXIT_DONE)
        status = EXIT_UNUSABLE;
    coverage_release(&options.coverage);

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
