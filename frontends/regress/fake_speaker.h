/* A speaker that makes no sound, and remembers what it was asked to play. */
#ifndef FRONTENDS_REGRESS_FAKE_SPEAKER_H
#define FRONTENDS_REGRESS_FAKE_SPEAKER_H

#include "frontends/common/session/speaker.h"

enum { MOST_HEARD = 256 };

struct listener {
    struct speaker speaker;
    struct zm_cue started[MOST_HEARD]; /* Since the count was last cleared. */
    size_t started_count;
    struct zm_cue playing[CHANNEL_MUSIC + 1]; /* By channel. The number is 0 in silence. */
};

void listener_init(struct listener *listener);

#endif
