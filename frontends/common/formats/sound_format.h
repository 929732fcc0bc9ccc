/* A sound in a Blorb, and what can be learnt of it without a decoder. */
#pragma once

#include "zmachine/story/blorb.h"

enum sound_kind { SOUND_BLEEP, SOUND_AIFF, SOUND_OGG, SOUND_MOD };

/* Each plays one sound at a time, and none interrupts another (9.4.2). */
enum sound_channel { CHANNEL_EFFECT, CHANNEL_MUSIC, CHANNEL_BLEEP };

/* A view into the file's bytes. */
struct sound {
    uint16_t number;
    enum sound_kind kind;
    const uint8_t *bytes; /* The samples of an AIFF, signed and big-endian; or else a whole file. */
    size_t size;
    int milliseconds; /* 0 for a MOD, whose length only a decoder knows. */
    struct sample_format {
        int rate, channels, width; /* The width is in bytes. */
    } format;                      /* Of an AIFF. */
};

/* Fills in all but the number. Fails if the sound is damaged, too large or of an unknown kind. */
bool sound_read(const struct iff_chunk *chunk, struct sound *sound, struct zm_error *err);

enum sound_channel sound_channel(const struct sound *sound);

bool sound_blorb_has_any(const struct blorb *blorb);

/* Whether the looping chunk has this sound repeat until it is stopped. */
bool sound_blorb_loops(const struct blorb *blorb, uint16_t number);
