/* A speaker that makes no sound, and remembers what it was asked to play. */
#pragma once

#include "frontends/common/session/speaker.h"

enum { MAX_HEARD = 256 };

struct fake_speaker {
    struct speaker speaker;
    struct zm_cue started[MAX_HEARD]; /* Since the count was last cleared. */
    size_t started_count;
    struct zm_cue playing[CHANNEL_MUSIC + 1]; /* By channel. The number is 0 in silence. */
};

void fake_speaker_init(struct fake_speaker *fake_speaker);
