/* SDL2_mixer, loaded only when a sound is wanted. Linked in the usual way, it would bring some
 * sixty libraries into every start. */
#pragma once

#include <SDL.h>
#include <SDL_mixer.h>
#include <stdbool.h>

/* clang-format off */
#define MIXER_FUNCTIONS(X)                                                                      \
    X(SDL_BuildAudioCVT) X(SDL_ConvertAudio) X(SDL_RWFromConstMem) X(SDL_SetHint)               \
    X(Mix_CloseAudio) X(Mix_FreeMusic) X(Mix_HaltChannel) X(Mix_HaltMusic)                      \
    X(Mix_LoadMUSType_RW) X(Mix_OpenAudioDevice) X(Mix_PlayChannelTimed) X(Mix_PlayMusic)       \
    X(Mix_Playing) X(Mix_PlayingMusic) X(Mix_VolumeMusic) X(Mix_GetMusicDecoder)       \
    X(Mix_Volume)
/* clang-format on */

struct mixer_library {
#define AS_MEMBER(name) __typeof__(name) *(name);
    MIXER_FUNCTIONS(AS_MEMBER)
#undef AS_MEMBER
};

bool sdl_mixer_load(struct mixer_library *sdl);
