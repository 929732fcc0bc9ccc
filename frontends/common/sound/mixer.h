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
    bool music_is_mod;
    int music_volume; /* The story's, up to ZM_LOUDEST. */
    int gain;         /* The listener's, up to MIX_MAX_VOLUME. */
};

/* Either may be called when it is so already. */
bool mixer_open(struct mixer *mixer);
void mixer_close(struct mixer *mixer);

/* Needs the device open. From 0 to 100, for what is playing and what follows. */
void mixer_set_volume(struct mixer *mixer, int percent);

/* Needs the device open, and its volume set. A sound that cannot be decoded interrupts nothing. */
bool mixer_play(struct mixer *mixer, const struct sound *sound, struct zm_cue cue);
void mixer_stop(struct mixer *mixer, enum sound_channel channel);
bool mixer_is_playing(const struct mixer *mixer, enum sound_channel channel);
bool mixer_is_quiet(const struct mixer *mixer);
