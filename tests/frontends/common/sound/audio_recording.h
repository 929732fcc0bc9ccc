/* What a loudspeaker really plays, caught by SDL's disk driver. */
#pragma once

#include <poll.h>
#include <stdbool.h>
#include <sys/types.h>

#include "tests/frontends/common/sound/sound_blorb.h"
#include "tests/support/support.h"

#define RECORDING "heard.raw"

enum { POLL_MS = 5, MAX_POLLS = 6000, MAX_FRAMES = 120 * RATE };

#define await(condition)                                        \
    for (int polls = 0; !(condition); polls++) {                \
        if (polls == MAX_POLLS)                                 \
            ck_abort_msg("it never happened that " #condition); \
        poll(NULL, 0, POLL_MS);                                 \
    }

/* From the first frame that is not silent to the last. */
extern struct audio_recording {
    struct frame {
        int16_t left, right;
    } frames[MAX_FRAMES];
    int length, peak, silence_after;
} heard;

/* Sets the environment. Only the driver "disk" records. */
void record_with(const char *driver);

/* Each brings `heard` up to date. */
bool has_fallen_silent(void);
bool has_lasted(int frames);

/* The descendant of this process that has the device open, or 0. */
pid_t find_worker(void);
