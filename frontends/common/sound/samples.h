/* Makes effects and bleeps into samples that the mixer can play as they are. */
#pragma once

#include "frontends/common/formats/sound_format.h"
#include "frontends/common/sound/sdl_mixer_loader.h"

enum { OUTPUT_RATE = 44100, OUTPUT_CHANNELS = 2, OUTPUT_FORMAT = AUDIO_S16SYS };

/* The caller frees `abuf`, which is NULL on failure. */
Mix_Chunk samples_of(const struct mixer_library *sdl, const struct sound *sound);
