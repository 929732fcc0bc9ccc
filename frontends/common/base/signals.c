#include "frontends/common/base/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stddef.h>
#include <unistd.h>

/* Signals belong to the process, so this state does too. */
static int noted[2] = { -1, -1 };
static void (*restore_after_crash)(void);

static void note(int number)
{
    const int saved = errno;
    const unsigned char byte = (unsigned char)number;
    if (write(noted[1], &byte, 1) < 0) /* Full: the loop has plenty to wake it. */
        errno = saved;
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

bool signals_watch(int number)
{
    if (noted[0] < 0 && !open_pipe())
        return false;
    struct sigaction action;
    if (sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN)
        return true;
    action = (struct sigaction){ .sa_handler = note, .sa_flags = SA_RESTART };
    return sigaction(number, &action, NULL) == 0;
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
