#include "frontends/fb/device/console_restorer.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

static struct {
    pid_t process; /* 0 when there is none. */
    int line;      /* The kernel closes it however we die. */
    void *state;
    size_t size;
} restorer;

static _Noreturn void keep_watch(int line, void (*rescue)(void))
{
    /* What is aimed at the player by name or by process group should miss us. */
    prctl(PR_SET_NAME, "console-guard");
    setpgid(0, 0);
    sigset_t every;
    sigfillset(&every);
    sigprocmask(SIG_BLOCK, &every, NULL);

    char nothing;
    if (read(line, restorer.state, restorer.size) == (ssize_t)restorer.size &&
        read(line, &nothing, 1) == 0)
        rescue();
    _exit(EXIT_SUCCESS);
}

void console_restorer_start(void *state, size_t size, void (*rescue)(void))
{
    int ends[2];
    if (restorer.process || socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0)
        return;
    restorer.state = state;
    restorer.size = size;
    restorer.line = ends[0];

    const pid_t process = fork();
    if (process <= 0)
        close(restorer.line);
    if (process == 0)
        keep_watch(ends[1], rescue);
    close(ends[1]);
    restorer.process = process > 0 ? process : 0;
}

void console_restorer_arm(void)
{
    if (restorer.process)
        send(restorer.line, restorer.state, restorer.size, MSG_NOSIGNAL);
}

void console_restorer_stop(void)
{
    if (!restorer.process)
        return;
    kill(restorer.process, SIGKILL);
    waitpid(restorer.process, NULL, 0);
    close(restorer.line);
    restorer.process = 0;
}
