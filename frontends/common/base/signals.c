#include "frontends/common/base/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stddef.h>
#include <unistd.h>

/* Signals belong to the process, so this state does too. */
static int noted[2] = { -1, -1 };
static void (*restore_after_crash)(void);

enum { GRACE_SECONDS = 1 };

/* A write to a terminal that has stalled blocks for good, and is restarted after each signal. Once
 * the output is /dev/null the restarted write succeeds, and the loop can get on with ending. */
static void abandon_output(int number)
{
    (void)number;
    const int saved = errno, null = open("/dev/null", O_WRONLY);
    dup2(null, STDOUT_FILENO);
    dup2(null, STDERR_FILENO);
    errno = saved;
}

/* Only the first call counts, so that more signals cannot put the end off. */
static void start_grace(void)
{
    static volatile sig_atomic_t started;
    if (started)
        return;
    started = true;
    sigaction(SIGALRM, &(struct sigaction){ .sa_handler = abandon_output, .sa_flags = SA_RESTART },
              NULL);
    alarm(GRACE_SECONDS);
}

static void note(int number)
{
    const int saved = errno;
    const unsigned char byte = (unsigned char)number;
    if (write(noted[1], &byte, 1) < 0) /* Full: the loop has plenty to wake it. */
        errno = saved;
}

static void note_ending(int number)
{
    note(number);
    start_grace();
}

/* Neither end blocks: a handler must never wait, and the loop reads until the pipe is empty. */
static bool open_pipe(void)
{
    if (pipe(noted) != 0)
        return false;
    for (int end = 0; end < 2; end++) {
        fcntl(noted[end], F_SETFD, FD_CLOEXEC);
        fcntl(noted[end], F_SETFL, O_NONBLOCK);
    }
    return true;
}

static bool watch(int number, void (*handler)(int))
{
    if (noted[0] < 0 && !open_pipe())
        return false;
    struct sigaction action;
    if (sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN)
        return true;
    action = (struct sigaction){ .sa_handler = handler, .sa_flags = SA_RESTART };
    return sigaction(number, &action, NULL) == 0;
}

bool signals_watch(int number)
{
    return watch(number, note);
}

bool signals_watch_endings(void)
{
    static const int endings[] = { SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGALRM, SIGUSR1, SIGUSR2 };
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++)
        if (!watch(endings[i], note_ending))
            return false;
    return true;
}

int signals_fd(void)
{
    return noted[0];
}

int signals_take(void)
{
    unsigned char number;
    return read(noted[0], &number, 1) == 1 ? number : 0;
}

static void crash(int number)
{
    start_grace();
    restore_after_crash();
    raise(number);
}

void signals_on_crash(void (*restore)(void))
{
    /* A stack of its own, in case the crash is an overflow. */
    static char stack[64 * 1024];
    stack_t current;
    if (sigaltstack(NULL, &current) == 0 && current.ss_flags & SS_DISABLE)
        sigaltstack(&(stack_t){ .ss_sp = stack, .ss_size = sizeof stack }, NULL);

    restore_after_crash = restore;
    const struct sigaction action = { .sa_handler = crash,
                                      .sa_flags = (int)(SA_ONSTACK | SA_RESETHAND) };
    static const int crashes[] = { SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGQUIT, SIGXCPU };
    for (size_t i = 0; i < sizeof crashes / sizeof *crashes; i++)
        sigaction(crashes[i], &action, NULL);
}

void signals_give_way(int number)
{
    struct sigaction ours;
    sigaction(number, &(struct sigaction){ .sa_handler = SIG_DFL }, &ours);
    raise(number);
    sigaction(number, &ours, NULL);
}
