/* The audio device and what is playing on it. */
#pragma once

#include "frontends/common/session/speaker.h"
#include "frontends/common/sound/sdl_mixer_loader.h"

/* Starts zeroed, but for the library. */
struct mixer {
    struct mixer_library sdl;
    bool is_open;
    Mix_Chunk chunks[CHANNEL_BLEEP + 1]; /* By channel, though music has none. */
    Mix_Music *music;
};

/* Either may be called when it is so already. */
bool mixer_open(struct mixer *mixer);
void mixer_close(struct mixer *mixer);

/* Needs the device open. A sound that cannot be decoded interrupts nothing. */
bool mixer_play(struct mixer *mixer, const struct sound *sound, struct zm_cue cue);
void mixer_stop(struct mixer *mixer, enum sound_channel channel);
bool mixer_is_playing(const struct mixer *mixer, enum sound_channel channel);
bool mixer_is_quiet(const struct mixer *mixer);
