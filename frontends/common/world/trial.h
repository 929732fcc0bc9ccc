/* The inside of a trial, for the other files of world/. */
#pragma once

#include "frontends/common/world/unseen_host.h"

struct world_trial {
    struct unseen_screen screen; /* First, so that the host's context is also the trial. */
    struct zm_host host;
    struct zm_setup callers; /* For its `warn`. */
    enum world_outcome outcome;
    int64_t budget, spent;
    int keys;
    char *text; /* Room for what world_trial_text() returns. */
};

static inline const uint8_t *trial_memory(const struct world_trial *trial)
{
    return zm_dynamic_memory(trial->screen.zm, &(size_t){ 0 });
}
