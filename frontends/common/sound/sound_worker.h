/* The process that makes the sound. Audio libraries print warnings from threads of their own, can
 * hang on a device, and can crash on a damaged file. In there, none of that reaches the game. */
#pragma once

#include "frontends/common/session/speaker.h"

enum sound_request_kind {
    REQUEST_OPEN,
    REQUEST_PLAY,
    REQUEST_SET_VOLUME,
    REQUEST_STOP,
    REQUEST_IS_PLAYING,
    REQUEST_CLOSE
};

/* The answer to each is one byte. */
enum sound_reply { ANSWER_NO, ANSWER_YES, ANSWER_NONE /* The worker died or hung. */ };

struct sound_request {
    enum sound_request_kind kind;
    enum sound_channel channel;
    struct sound sound; /* Its pointer holds good, since the worker is a fork. */
    struct zm_cue cue;
    int percent; /* The listener's volume. */
};

/* For a new child. It runs errands until the other end of the socket is closed. */
_Noreturn void sound_worker_run(int socket);
