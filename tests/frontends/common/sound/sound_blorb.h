/* jukebox.inf in a Blorb, with sounds that are made here. */
#pragma once

/* Each lasts a tenth of a second, but for the MOD. */
enum track {
    RAMP = 3,  /* 16-bit stereo at RATE: see ramp_sample(). */
    LEVEL,     /* 8-bit mono at a quarter of RATE, all at LEVEL_SAMPLE. It loops in version 3. */
    OGG,       /* A sine wave that reaches OGG_PEAK. */
    MOD,       /* A square wave. */
    CUT_SHORT, /* An AIFF that claims more samples than it has. */
    TOO_LONG,
    BAD_MOD,
    TRACK_END,
};

enum { RATE = 44100, FRAMES = RATE / 10, LEVEL_SAMPLE = 0x2000, OGG_PEAK = 16000 };
enum { MOD_FRAMES = RATE * 96 / 100 }; /* Eight rows of six ticks, at 50 ticks a second. */

/* The left channel, which is never 0. The right is its negative. */
static inline int ramp_sample(int frame)
{
    return 8 * (1 + frame % 4000);
}

/* Writes "album.zblorb". */
void make_album(int version);
