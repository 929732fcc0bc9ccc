/* The game's side of the worker: starts it when needed, and outlives it. */
#include "frontends/common/sound/loudspeaker.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "frontends/common/sound/sound_worker.h"

#ifdef HAVE_SOUND

enum { PATIENCE_MS = 5000 }; /* Well inside a kiosk's watchdog. */

struct loudspeaker {
    struct speaker speaker;
    pid_t worker; /* 0 if there is none. */
    int socket;
    int percent;
    bool has_worked;
    bool is_mute; /* It failed at the first try, and each would hold the story up again. */
};

static bool start_worker(struct loudspeaker *loud)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return false;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    const pid_t child = fork();
    if (child == 0) {
        close(ends[0]);
        sound_worker_run(ends[1]);
    }
    close(ends[1]);
    if (child < 0) {
        close(ends[0]);
        return false;
    }
    loud->worker = child;
    loud->socket = ends[0];
    return true;
}

static void end_worker(struct loudspeaker *loud)
{
    if (loud->worker == 0)
        return;
    close(loud->socket);
    kill(loud->worker, SIGKILL);
    while (waitpid(loud->worker, NULL, 0) < 0 && errno == EINTR)
        continue;
    loud->worker = 0;
}

static bool await_answer(int socket)
{
    int ready;
    do
        ready = poll(&(struct pollfd){ socket, POLLIN, 0 }, 1, PATIENCE_MS);
    while (ready < 0 && errno == EINTR);
    return ready > 0;
}

static enum sound_reply ask(struct loudspeaker *loud, struct sound_request request)
{
    uint8_t answer;
    request.percent = loud->percent;
    if (loud->worker != 0 && send(loud->socket, &request, sizeof request, MSG_NOSIGNAL) > 0 &&
        await_answer(loud->socket) && recv(loud->socket, &answer, sizeof answer, 0) > 0)
        return answer;
    end_worker(loud);
    return ANSWER_NONE;
}

/* A worker that has died since the last sound is replaced. */
static bool works(struct speaker *speaker)
{
    struct loudspeaker *loud = (struct loudspeaker *)speaker;
    const struct sound_request open = { .kind = REQUEST_OPEN };
    if (loud->is_mute)
        return false;
    enum sound_reply answer = ask(loud, open);
    if (answer == ANSWER_NONE && start_worker(loud))
        answer = ask(loud, open);
    loud->has_worked |= answer == ANSWER_YES;
    loud->is_mute = !loud->has_worked;
    if (loud->is_mute)
        end_worker(loud);
    return answer == ANSWER_YES;
}

static enum speaker_result play(struct speaker *speaker, const struct sound *sound,
                                struct zm_cue cue, struct zm_error *err)
{
    if (!works(speaker))
        return SPEAKER_IS_MUTE;
    const struct sound_request request = { REQUEST_PLAY, .sound = *sound, .cue = cue };
    if (ask((struct loudspeaker *)speaker, request) == ANSWER_YES)
        return SPEAKER_PLAYS;
    zm_set_error(err, "it cannot be decoded");
    return SPEAKER_REJECTS_SOUND;
}

static void stop(struct speaker *speaker, enum sound_channel channel)
{
    ask((struct loudspeaker *)speaker, (struct sound_request){ REQUEST_STOP, .channel = channel });
}

static bool is_playing(struct speaker *speaker, enum sound_channel channel)
{
    const struct sound_request request = { REQUEST_IS_PLAYING, .channel = channel };
    return ask((struct loudspeaker *)speaker, request) == ANSWER_YES;
}

void loudspeaker_set_volume(struct speaker *speaker, int percent)
{
    struct loudspeaker *loud = (struct loudspeaker *)speaker;
    if (!loud)
        return;
    loud->percent = percent;
    ask(loud, (struct sound_request){ .kind = REQUEST_SET_VOLUME });
}

struct speaker *loudspeaker_new(int percent)
{
    struct loudspeaker *loud = malloc(sizeof *loud);
    if (!loud)
        return NULL;
    *loud =
        (struct loudspeaker){ .speaker = { works, play, stop, is_playing }, .percent = percent };
    return &loud->speaker;
}

void loudspeaker_free(struct speaker *speaker)
{
    struct loudspeaker *loud = (struct loudspeaker *)speaker;
    if (!loud)
        return;
    ask(loud, (struct sound_request){ .kind = REQUEST_CLOSE });
    end_worker(loud);
    free(loud);
}

#else

struct speaker *loudspeaker_new(int percent)
{
    (void)percent;
    return NULL;
}

void loudspeaker_set_volume(struct speaker *speaker, int percent)
{
    (void)speaker, (void)percent;
}

void loudspeaker_free(struct speaker *speaker)
{
    (void)speaker;
}

#endif
