#include "frontends/regress/worker_pool.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

struct worker {
    struct test_job *job; /* NULL when idle. */
    pid_t pid;
    struct sandbox box;
    FILE *answer; /* A file, since a pipe would have to be drained while we wait. */
};

/* What an answer starts with. The report and the edits follow. */
struct summary {
    enum exit_status status;
    int updated;
    size_t report_size, edits_size;
};

static volatile sig_atomic_t interruption;

static void note_interruption(int number)
{
    interruption = number;
    headless_cancel_all();
}

static void handle_interruptions(void (*handler)(int))
{
    static const int numbers[] = { SIGINT, SIGTERM, SIGHUP, SIGPIPE };
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction old;
        if (sigaction(numbers[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
            sigaction(numbers[i], &(struct sigaction){ .sa_handler = handler }, NULL);
    }
}

static _Noreturn void work(const struct worker *worker, const struct run_options *options)
{
    struct test_verdict *verdict = &worker->job->verdict;
    handle_interruptions(SIG_DFL);
    test_run(worker->job->script, worker->job->test, options, &worker->box, verdict);

    const char *report = string_of(&verdict->report), *edits = string_of(&verdict->edits);
    const struct summary summary = { verdict->status, verdict->updated, verdict->report.size,
                                     verdict->edits.size };
    fwrite(&summary, sizeof summary, 1, worker->answer);
    fwrite(report, 1, summary.report_size, worker->answer);
    fwrite(edits, 1, summary.edits_size, worker->answer);
    _exit(fflush(worker->answer) == 0 ? EXIT_DONE : EXIT_UNUSABLE);
}

static void give_up(struct test_job *job, const char *cause)
{
    struct test_verdict *verdict = &job->verdict;
    verdict->status = EXIT_UNUSABLE;
    zm_buffer_free(&verdict->report);
    zm_buffer_free(&verdict->edits);
    test_file_write_place(job->script, job->test->line, &verdict->report);
    zm_buffer_format(&verdict->report, ": the test could not be run: %s\n", cause);
    job->done = true;
}

static void dismiss(struct worker *worker)
{
    if (worker->answer)
        fclose(worker->answer);
    sandbox_remove(&worker->box);
    worker->job = NULL;
}

static void start(struct worker *worker, struct test_job *job, const struct run_options *options)
{
    struct zm_error err;
    if (!sandbox_create(&worker->box, &err)) {
        give_up(job, err.message);
        return;
    }
    fflush(stdout);
    worker->job = job;
    worker->answer = tmpfile();
    worker->pid = worker->answer ? fork() : -1;
    if (worker->pid == 0)
        work(worker, options);
    if (worker->pid < 0) {
        file_set_errno_message(&err, "starting a process");
        give_up(job, err.message);
        dismiss(worker);
    }
}

/* A lone test needs no process of its own, and a fork takes as long as a short test does. */
static void run_here(struct test_job *job, const struct run_options *options)
{
    struct sandbox box;
    struct zm_error err;
    if (!sandbox_create(&box, &err)) {
        give_up(job, err.message);
        return;
    }
    test_run(job->script, job->test, options, &box, &job->verdict);
    sandbox_remove(&box);
    job->done = true;
}

static bool read_part(FILE *answer, size_t size, struct zm_buffer *part)
{
    uint8_t *bytes = zm_buffer_extend(part, size);
    return bytes && fread(bytes, 1, size, answer) == size;
}

static bool read_verdict(FILE *answer, struct test_verdict *verdict)
{
    struct summary summary;
    if (fseek(answer, 0, SEEK_SET) != 0 || fread(&summary, sizeof summary, 1, answer) != 1)
        return false;
    verdict->status = summary.status;
    verdict->updated = summary.updated;
    return read_part(answer, summary.report_size, &verdict->report) &&
           read_part(answer, summary.edits_size, &verdict->edits);
}

static void collect_one(struct worker *workers, int width)
{
    int status;
    const pid_t pid = wait(&status);
    for (struct worker *worker = workers; worker < workers + width; worker++) {
        if (!worker->job || worker->pid != pid)
            continue;
        struct test_verdict *verdict = &worker->job->verdict;
        if (WIFSIGNALED(status))
            give_up(worker->job, strsignal(WTERMSIG(status)));
        else if (status != 0 || !read_verdict(worker->answer, verdict))
            give_up(worker->job, verdict->report.failed || verdict->edits.failed
                                     ? "out of memory"
                                     : "its process gave no result");
        worker->job->done = true;
        dismiss(worker);
    }
}

static struct worker *find_idle(struct worker *workers, int width)
{
    for (int i = 0; i < width; i++)
        if (!workers[i].job)
            return &workers[i];
    return NULL;
}

static void stop_all(struct worker *workers, int width)
{
    for (struct worker *worker = workers; worker < workers + width; worker++) {
        if (!worker->job)
            continue;
        kill(worker->pid, SIGKILL);
        waitpid(worker->pid, NULL, 0);
        dismiss(worker);
    }
}

void worker_pool_run(struct test_job *jobs, size_t count, int width,
                     const struct run_options *options,
                     void (*finished)(struct test_job *jobs, size_t index, size_t count))
{
    struct worker *workers = array_new((size_t)width, sizeof *workers);
    signal(SIGCHLD, SIG_DFL); /* If it were ignored, there would be nothing to wait for. */
    handle_interruptions(note_interruption);
    for (size_t started = 0, reported = 0; reported < count && !interruption;) {
        struct worker *idle = find_idle(workers, width);
        if (started < count && jobs[started].done)
            started++;
        else if (jobs[reported].done)
            finished(jobs, reported++, count);
        else if (count == 1)
            run_here(jobs, options);
        else if (started < count && idle)
            start(idle, &jobs[started++], options);
        else
            collect_one(workers, width);
    }
    stop_all(workers, width);
    free(workers);
    handle_interruptions(SIG_DFL);
    if (interruption)
        raise(interruption);
}
