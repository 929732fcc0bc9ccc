#include "frontends/common/sound/samples.h"

#include <stdlib.h>

#include "zmachine/host.h"

enum { HIGH_HERTZ = 882, LOW_HERTZ = 294, BLEEP_PEAK = 10000 };
enum { BLEEP_FRAMES = OUTPUT_RATE / 10, FADE_FRAMES = OUTPUT_RATE / 200 };

/* A triangle wave, faded at each end so that it does not click. */
static int16_t bleep_sample(int frame, int period)
{
    const int wave = 4 * BLEEP_PEAK * abs(frame % period - period / 2) / period - BLEEP_PEAK;
    const int from_end = frame < BLEEP_FRAMES / 2 ? frame : BLEEP_FRAMES - frame;
    return (int16_t)(from_end < FADE_FRAMES ? wave * from_end / FADE_FRAMES : wave);
}

static Mix_Chunk make_bleep(int hertz)
{
    enum { COUNT = BLEEP_FRAMES * OUTPUT_CHANNELS };
    int16_t *samples = malloc(COUNT * sizeof *samples);
    for (int i = 0; samples && i < COUNT; i++)
        samples[i] = bleep_sample(i / OUTPUT_CHANNELS, OUTPUT_RATE / hertz);
    return (Mix_Chunk){ .abuf = (Uint8 *)samples, .alen = COUNT * sizeof *samples };
}

/* An AIFF's samples may have any number of bits, and are aligned to the top. */
static void take_top_16_bits(const struct sound *sound, uint16_t *out)
{
    const size_t width = (size_t)sound->format.width;
    for (const uint8_t *in = sound->bytes; in < sound->bytes + sound->size; in += width)
        *out++ = (uint16_t)(in[0] << 8 | (width > 1 ? in[1] : 0));
}

static Mix_Chunk convert_aiff(const struct mixer_library *sdl, const struct sound *sound)
{
    const struct sample_format *format = &sound->format;
    SDL_AudioCVT conversion;
    if (sdl->SDL_BuildAudioCVT(&conversion, AUDIO_S16SYS, (Uint8)format->channels, format->rate,
                               OUTPUT_FORMAT, OUTPUT_CHANNELS, OUTPUT_RATE) < 0)
        return (Mix_Chunk){ 0 };

    const size_t size = sound->size / (size_t)format->width * sizeof(uint16_t);
    uint16_t *samples = calloc(size, (size_t)conversion.len_mult);
    if (!samples)
        return (Mix_Chunk){ 0 };
    take_top_16_bits(sound, samples);
    conversion.buf = (Uint8 *)samples;
    conversion.len = (int)size;
    if (sdl->SDL_ConvertAudio(&conversion) == 0 && conversion.len_cvt > 0)
        return (Mix_Chunk){ .abuf = conversion.buf, .alen = (Uint32)conversion.len_cvt };
    free(samples);
    return (Mix_Chunk){ 0 };
}

Mix_Chunk samples_of(const struct mixer_library *sdl, const struct sound *sound)
{
    if (sound->kind == SOUND_BLEEP)
        return make_bleep(sound->number == ZM_HIGH_BLEEP ? HIGH_HERTZ : LOW_HERTZ);
    return convert_aiff(sdl, sound);
}
