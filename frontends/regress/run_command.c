/* millipoint-test run: reads files of tests, runs them in parallel and reports the results. */
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/regress/report/golden_update.h"
#include "frontends/regress/report/test_report.h"
#include "frontends/regress/test_commands.h"

struct plan {
    struct test_file *files;
    struct test_job *jobs;
    size_t job_count;
    size_t seen;   /* How many tests have been read, counting other shards'. */
    bool *matched; /* For each --test, whether it has chosen any. */
    bool has_includes, has_bad_file;
};

/* A file that is all one test goes by its path. */
static bool is_chosen(struct plan *plan, const struct test_request *request,
                      const struct test_file *file, const struct test *test)
{
    const char *name = test->name ? test->name : file->path;
    bool chosen = request->test_count == 0;
    for (size_t i = 0; i < request->test_count; i++)
        if (strcmp(request->tests[i], name) == 0 || fnmatch(request->tests[i], name, 0) == 0)
            chosen = plan->matched[i] = true;
    return chosen;
}

static void warn_of_lone_check(const struct test_file *file)
{
    struct zm_error note;
    zm_set_error(&note,
                 "warning: a check above the first 'test' sees only the opening screen, as a "
                 "test of its own; put 'every step' before it, or 'test NAME' above it");
    test_file_name_line(file, file->lone_check_line, &note);
    options_report_error(EXIT_DONE, note.message);
}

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
        plan->has_includes |= file->source_count > 1;
        if (file->lone_check_line > 0)
            warn_of_lone_check(file);
        for (size_t i = 0; i < file->test_count; i++)
            if (is_chosen(plan, request, file, &file->tests[i]))
                add_job(plan, request, file, &file->tests[i]);
        return;
    }
    plan->has_bad_file = true;
    struct test_job *job = add_job(plan, request, file, NULL);
    if (job) {
        job->verdict.status = EXIT_UNUSABLE;
        zm_buffer_format(&job->verdict.report, "%s\n", err.message);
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
    golden_update_apply(jobs + first, index + 1 - first);
    for (; first <= index; first++)
        report_job(jobs, first, count);
}

/* Any of the files may share lines with another, so nothing is written until all have run. */
static void update_all_and_report(struct test_job *jobs, size_t index, size_t count)
{
    if (index + 1 < count)
        return;
    golden_update_apply(jobs, count);
    for (size_t i = 0; i < count; i++)
        report_job(jobs, i, count);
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

static enum exit_status run_plan(struct plan *plan, const struct test_request *request)
{
    /* The test may be in a file that cannot be read, and then that is the thing to report. */
    for (size_t i = 0; i < request->test_count && !plan->has_bad_file; i++) {
        if (plan->matched[i])
            continue;
        struct zm_error err;
        zm_set_error(&err, "no test is called '%s'; --list names them", request->tests[i]);
        return options_report_error(EXIT_UNUSABLE, err.message);
    }
    if (request->list)
        return report_list(plan->jobs, plan->job_count);

    struct run_options options = request->run;
    for (size_t i = 0; i < plan->job_count; i++)
        if (plan->jobs[i].test)
            coverage_add_story(&options.coverage,
                               options.story ? options.story : plan->jobs[i].test->setup.story);

    report_plan(plan->job_count);
    worker_pool_run(plan->jobs, plan->job_count, request->jobs, &options,
                    !options.update      ? report_job
                    : plan->has_includes ? update_all_and_report
                                         : update_and_report);
    report_totals(plan->jobs, plan->job_count);
    enum exit_status status = conclude(plan, request);
    if (options.coverage.path && coverage_report(&options.coverage) != EXIT_DONE)
        status = EXIT_UNUSABLE;
    coverage_release(&options.coverage);
    return status;
}

enum exit_status run_command_run(const struct test_request *request)
{
    struct plan plan = { .files = array_new(request->file_count, sizeof *plan.files),
                         .matched = array_new(request->test_count, sizeof *plan.matched) };
    for (size_t i = 0; i < request->file_count; i++)
        add_file(&plan, request, i);
    const enum exit_status status = run_plan(&plan, request);

    for (size_t i = 0; i < plan.job_count; i++) {
        zm_buffer_free(&plan.jobs[i].verdict.report);
        zm_buffer_free(&plan.jobs[i].verdict.edits);
    }
    for (size_t i = 0; i < request->file_count; i++)
        test_file_release(&plan.files[i]);
    free(plan.jobs);
    free(plan.files);
    free(plan.matched);
    return status;
}
