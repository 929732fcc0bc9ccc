/* What a session needs of whatever makes its sounds heard. An implementation starts with this. */
#pragma once

#include "frontends/common/formats/sound_format.h"
#include "zmachine/host.h"

enum speaker_result { SPEAKER_PLAYS, SPEAKER_IS_MUTE, SPEAKER_REJECTS_SOUND };

struct speaker {
    /* Whether anything could be heard. Finding out may take a moment. */
    bool (*works)(struct speaker *speaker);

    /* Replaces what is on the sound's channel. The error is for SPEAKER_REJECTS_SOUND. */
    enum speaker_result (*play)(struct speaker *speaker, const struct sound *sound,
                                struct zm_cue cue, struct zm_error *err);
    void (*stop)(struct speaker *speaker, enum sound_channel channel);

    /* If this is NULL, a sound ends when the session has been told of enough time. */
    bool (*is_playing)(struct speaker *speaker, enum sound_channel channel);
};
