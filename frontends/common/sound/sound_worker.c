#include "frontends/common/sound/sound_worker.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/socket.h>
#include <unistd.h>

#include "frontends/common/base/system.h"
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
    system_close_from(SOCKET + 1);
    return fcntl(SOCKET, F_SETFD, FD_CLOEXEC) == 0;
}

static bool run_request(struct mixer *mixer, const struct sound_request *request)
{
    switch (request->kind) {
    case REQUEST_OPEN:
        return mixer_open(mixer);
    case REQUEST_PLAY:
        if (!mixer_open(mixer))
            return false;
        mixer_set_volume(mixer, request->percent);
        return mixer_play(mixer, &request->sound, request->cue);
    case REQUEST_SET_VOLUME:
        if (mixer->is_open)
            mixer_set_volume(mixer, request->percent);
        return true;
    case REQUEST_STOP:
        mixer_stop(mixer, request->channel);
        return true;
    case REQUEST_IS_PLAYING:
        return mixer_is_playing(mixer, request->channel);
    default:
        mixer_close(mixer);
        return true;
    }
}

/* An open device keeps a thread mixing silence, so it is closed once a whole wait has passed in
 * quiet. That wait also lets the end of a sound drain. */
static void await_request(struct mixer *mixer)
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

_Noreturn void sound_worker_run(int socket)
{
    struct mixer mixer = { 0 };
    if (!leave_game(socket) || !sdl_mixer_load(&mixer.sdl))
        _exit(1);
    for (struct sound_request request;;) {
        await_request(&mixer);
        if (recv(SOCKET, &request, sizeof request, MSG_WAITALL) != sizeof request)
            _exit(0);
        const uint8_t answer = run_request(&mixer, &request) ? ANSWER_YES : ANSWER_NO;
        send(SOCKET, &answer, sizeof answer, MSG_NOSIGNAL);
    }
}
