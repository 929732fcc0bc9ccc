#include "tests/frontends/curses/plain/plain_program.h"

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MAX_ARGUMENTS = 16 };

struct outcome ran;

struct program program_start(const char *const *arguments)
{
    const char *argv[MAX_ARGUMENTS] = { BUILD_DIR "/millipoint" };
    for (size_t i = 0; arguments[i]; i++)
        argv[i + 1] = arguments[i];

    int in[2], out[2], err[2];
    ck_assert(pipe2(in, O_CLOEXEC) == 0 && pipe2(out, O_CLOEXEC) == 0 &&
              pipe2(err, O_CLOEXEC) == 0);
    const pid_t pid = fork();
    if (pid == 0) {
        signal(SIGPIPE, SIG_DFL);
        dup2(in[0], STDIN_FILENO);
        dup2(out[1], STDOUT_FILENO);
        dup2(err[1], STDERR_FILENO);
        execv(argv[0], (char *const *)argv);
        _exit(127);
    }
    ck_assert_int_gt(pid, 0);
    signal(SIGPIPE, SIG_IGN); /* The program may stop before it has read its input. */
    close(in[0]);
    close(out[1]);
    close(err[1]);
    return (struct program){ pid, fdopen(in[1], "w"), fdopen(out[0], "r"), fdopen(err[0], "r") };
}

static size_t drain(FILE *from, char *text, size_t room)
{
    const size_t size = fread(text, 1, room - 1, from);
    text[size] = '\0';
    ck_assert_msg(feof(from), "too much output:\n%.4000s", text);
    fclose(from);
    return size;
}

void program_finish(struct program *program)
{
    fclose(program->in);
    ran.out_size = drain(program->out, ran.out, sizeof ran.out);
    drain(program->err, ran.err, sizeof ran.err);
    int status;
    ck_assert_int_eq(waitpid(program->pid, &status, 0), program->pid);
    ck_assert_msg(WIFEXITED(status), "died of signal %d:\n%s", WTERMSIG(status), ran.err);
    ran.status = WEXITSTATUS(status);
}

void play_with(const char *input, const char *const *arguments)
{
    struct program program = program_start(arguments);
    fputs(input, program.in);
    program_finish(&program);
}

void assert_printed(const char *text)
{
    ck_assert_str_eq(ran.err, "");
    ck_assert_str_eq(ran.out, text);
    ck_assert_int_eq(ran.status, 0);
}

void assert_complained(int status, const char *subject, const char *cause)
{
    char start[512];
    const int length = snprintf(start, sizeof start, "millipoint: %s", subject);
    ck_assert_msg(strncmp(ran.err, start, (size_t)length) == 0, "\"%s\" does not start \"%s\"",
                  ran.err, start);
    assert_contains(ran.err + length, cause);
    ck_assert_pstr_eq(strchr(ran.err, '\n'), "\n");
    ck_assert_int_eq(ran.status, status);
}
