#include "tests/frontends/curses/shell.h"

#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CANNOT_RUN = 127 };

static _Noreturn void become_job(int terminal, const char *const *argv)
{
    setpgid(0, 0);
    tcsetpgrp(terminal, getpid());
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        dup2(terminal, fd);

    /* Whatever started the tests may have left signals ignored or blocked. */
    for (int number = 1; number < NSIG; number++)
        signal(number, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){ 0, 0 });

    execv(argv[0], (char *const *)argv);
    perror(argv[0]);
    _exit(CANNOT_RUN);
}

static void tell(int channel, int number)
{
    send(channel, &number, sizeof number, MSG_NOSIGNAL);
}

static bool hear(int channel, int *order)
{
    return recv(channel, order, sizeof *order, MSG_WAITALL) == sizeof *order;
}

_Noreturn void shell_run(int terminal, int channel, const char *const *argv)
{
    signal(SIGTTOU, SIG_IGN);
    signal(SIGHUP, SIG_IGN);
    const pid_t job = setsid() < 0 || ioctl(terminal, TIOCSCTTY, 0) != 0 ? -1 : fork();
    if (job < 0)
        _exit(CANNOT_RUN);
    if (job == 0)
        become_job(terminal, argv);
    tell(channel, job);

    for (int status, order; waitpid(job, &status, WUNTRACED) == job;) {
        tcsetpgrp(terminal, getpgrp());
        tell(channel, status);
        /* Even after the job's end this waits, since leaving would hang up the terminal. */
        const bool ordered = hear(channel, &order);
        if (!WIFSTOPPED(status))
            break;
        if (ordered && order == SHELL_FOREGROUND)
            tcsetpgrp(terminal, job);
        kill(job, ordered ? SIGCONT : SIGKILL);
    }
    _exit(0);
}
