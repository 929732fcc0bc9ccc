/* The process that makes the sound. Audio libraries print warnings from threads of their own, can
 * hang on a device, and can crash on a damaged file. In there, none of that reaches the game. */
#ifndef FRONTENDS_COMMON_SOUND_SOUND_WORKER_H
#define FRONTENDS_COMMON_SOUND_SOUND_WORKER_H

#include "frontends/common/session/speaker.h"

enum errand_kind { ERRAND_OPEN, ERRAND_PLAY, ERRAND_STOP, ERRAND_IS_PLAYING, ERRAND_CLOSE };

/* The answer to each is one byte. */
enum answer { ANSWER_NO, ANSWER_YES, ANSWER_NONE /* The worker died or hung. */ };

struct errand {
    enum errand_kind kind;
    enum sound_channel channel;
    struct sound sound; /* Its pointer holds good, since the worker is a fork. */
    struct zm_cue cue;
};

/* For a new child. It runs errands until the other end of the socket is closed. */
_Noreturn void worker_run(int socket);

#endif
