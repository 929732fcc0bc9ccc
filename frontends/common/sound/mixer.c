#include "frontends/common/sound/mixer.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/common/sound/samples.h"

enum { BUFFER_FRAMES = 1024, NO_FORMAT_CHANGES = 0, ENDLESS = -1 };

bool mixer_open(struct mixer *mixer)
{
    if (mixer->is_open)
        return true;
    mixer->sdl.SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    mixer->sdl.SDL_SetHint("SDL_AUDIO_DEVICE_APP_NAME", "Millipoint");
    mixer->is_open = mixer->sdl.Mix_OpenAudioDevice(OUTPUT_RATE, OUTPUT_FORMAT, OUTPUT_CHANNELS,
                                                    BUFFER_FRAMES, NULL, NO_FORMAT_CHANGES) == 0;
    return mixer->is_open;
}

void mixer_close(struct mixer *mixer)
{
    if (!mixer->is_open)
        return;
    for (enum sound_channel channel = 0; channel <= CHANNEL_BLEEP; channel++)
        mixer_stop(mixer, channel);
    mixer->sdl.Mix_CloseAudio();
    mixer->is_open = false;
}

/* SDL2_mixer plays a MOD with libmodplug or libxmp, as it was built. Once one has been loaded, it
 * lists those that it has in the order that it tries them. */
static bool uses_modplug(const struct mixer_library *sdl)
{
    const char *name;
    for (int i = 0; (name = sdl->Mix_GetMusicDecoder(i)) && strcmp(name, "XMP") != 0; i++)
        if (strcmp(name, "MODPLUG") == 0)
            return true;
    return false;
}

/* A story's scale of volumes is linear, as a MOD's is (9, remarks). */
static void set_music_volume(const struct mixer *mixer)
{
    /* Through libmodplug, each step above the middle of the range counts only half. */
    enum { MIDDLE = MIX_MAX_VOLUME / 2, LOUDEST_HEARD = MIDDLE + MIDDLE / 2 };
    const bool is_bent = mixer->music_is_mod && uses_modplug(&mixer->sdl);
    const int heard = mixer->music_volume * mixer->gain *
                      (is_bent ? LOUDEST_HEARD : MIX_MAX_VOLUME) / (ZM_LOUDEST * MIX_MAX_VOLUME);
    mixer->sdl.Mix_VolumeMusic(is_bent && heard > MIDDLE ? 2 * heard - MIDDLE : heard);
}

/* The listener's scale is squared, so that its steps sound about equal. Rounding up keeps the
 * lowest of them from being silent. */
void mixer_set_volume(struct mixer *mixer, int percent)
{
    enum { EVERY_CHANNEL = -1, FULL = 100 * 100 };
    mixer->gain = (percent * percent * MIX_MAX_VOLUME + FULL - 1) / FULL;
    mixer->sdl.Mix_Volume(EVERY_CHANNEL, mixer->gain);
    if (mixer->music)
        set_music_volume(mixer);
}

static bool play_music(struct mixer *mixer, const struct sound *sound, struct zm_cue cue)
{
    const struct mixer_library *sdl = &mixer->sdl;
    SDL_RWops *file = sdl->SDL_RWFromConstMem(sound->bytes, (int)sound->size);
    const Mix_MusicType type = sound->kind == SOUND_OGG ? MUS_OGG : MUS_MOD;
    Mix_Music *music = file ? sdl->Mix_LoadMUSType_RW(file, type, SDL_TRUE) : NULL;
    if (!music)
        return false;
    mixer_stop(mixer, CHANNEL_MUSIC);
    mixer->music = music;
    mixer->music_is_mod = sound->kind == SOUND_MOD;
    mixer->music_volume = cue.volume;
    set_music_volume(mixer);
    return sdl->Mix_PlayMusic(music, cue.plays == ZM_FOR_EVER ? ENDLESS : cue.plays) == 0;
}

static bool play_samples(struct mixer *mixer, const struct sound *sound, struct zm_cue cue)
{
    const enum sound_channel channel = sound_channel(sound);
    Mix_Chunk chunk = samples_of(&mixer->sdl, sound);
    if (!chunk.abuf)
        return false;
    chunk.volume = (Uint8)(cue.volume * MIX_MAX_VOLUME / ZM_LOUDEST);
    mixer_stop(mixer, channel);
    mixer->chunks[channel] = chunk;

    /* Unlike music's count, this one leaves out the first play. */
    const int repeats = cue.plays == ZM_FOR_EVER ? ENDLESS : cue.plays - 1;
    return mixer->sdl.Mix_PlayChannelTimed((int)channel, &mixer->chunks[channel], repeats,
                                           ENDLESS) >= 0;
}

bool mixer_play(struct mixer *mixer, const struct sound *sound, struct zm_cue cue)
{
    return (sound_channel(sound) == CHANNEL_MUSIC ? play_music : play_samples)(mixer, sound, cue);
}

void mixer_stop(struct mixer *mixer, enum sound_channel channel)
{
    if (channel == CHANNEL_MUSIC && mixer->music) {
        mixer->sdl.Mix_HaltMusic();
        mixer->sdl.Mix_FreeMusic(mixer->music);
        mixer->music = NULL;
    } else if (mixer->chunks[channel].abuf) {
        mixer->sdl.Mix_HaltChannel((int)channel);
        free(mixer->chunks[channel].abuf);
        mixer->chunks[channel].abuf = NULL;
    }
}

bool mixer_is_playing(const struct mixer *mixer, enum sound_channel channel)
{
    return mixer->is_open && (channel == CHANNEL_MUSIC ? mixer->sdl.Mix_PlayingMusic()
                                                       : mixer->sdl.Mix_Playing((int)channel));
}

bool mixer_is_quiet(const struct mixer *mixer)
{
    for (enum sound_channel channel = 0; channel <= CHANNEL_BLEEP; channel++)
        if (mixer_is_playing(mixer, channel))
            return false;
    return true;
}
