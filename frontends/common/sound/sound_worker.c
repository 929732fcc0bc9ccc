#include "frontends/common/sound/sound_worker.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/socket.h>
#include <unistd.h>

#include "frontends/common/sound/mixer.h"

enum { SOCKET = STDERR_FILENO + 1, LINGER_MS = 1000 };

/* The game's terminal, devices, locks and signal handlers are no business of this process. */
static bool leave_game(int socket)
{
    for (int number = 1; number < NSIG; number++)
        signal(number, SIG_DFL);
    if (dup2(socket, SOCKET) < 0)
        return false;
    const int nowhere = open("/dev/null", O_RDWR);
    for (int standard = STDIN_FILENO; standard <= STDERR_FILENO; standard++)
        if (nowhere < 0 || dup2(nowhere, standard) < 0)
            return false;
    closefrom(SOCKET + 1);
    return fcntl(SOCKET, F_SETFD, FD_CLOEXEC) == 0;
}

static bool run_errand(struct mixer *mixer, const struct errand *errand)
{
    switch (errand->kind) {
    case ERRAND_OPEN:
        return mixer_open(mixer);
    case ERRAND_PLAY:
        return mixer_open(mixer) && mixer_play(mixer, &errand->sound, errand->cue);
    case ERRAND_STOP:
        mixer_stop(mixer, errand->channel);
        return true;
    case ERRAND_IS_PLAYING:
        return mixer_is_playing(mixer, errand->channel);
    default:
        mixer_close(mixer);
        return true;
    }
}

/* An open device keeps a thread mixing silence, so it is closed once a whole wait has passed in
 * quiet. That wait also lets the end of a sound drain. */
static void await_errand(struct mixer *mixer)
{
    struct pollfd game = { SOCKET, POLLIN, 0 };
    for (;;) {
        const bool was_quiet = mixer_is_quiet(mixer);
        const int ready = poll(&game, 1, mixer->is_open ? LINGER_MS : -1);
        if (ready > 0 || (ready < 0 && errno != EINTR))
            return;
        if (ready == 0 && was_quiet)
            mixer_close(mixer);
    }
}

_Noreturn void worker_run(int socket)
{
    struct mixer mixer = { 0 };
    if (!leave_game(socket) || !mixer_library_load(&mixer.sdl))
        _exit(1);
    for (struct errand errand;;) {
        await_errand(&mixer);
        if (recv(SOCKET, &errand, sizeof errand, 0) != sizeof errand)
            _exit(0);
        const uint8_t answer = run_errand(&mixer, &errand) ? ANSWER_YES : ANSWER_NO;
        send(SOCKET, &answer, sizeof answer, MSG_NOSIGNAL);
    }
}
