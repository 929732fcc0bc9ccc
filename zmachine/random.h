/* Random numbers (Standard 2.4). */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum zm_random_mode { ZM_UNPREDICTABLE, ZM_SEEDED, ZM_COUNTING };

struct zm_random {
    enum zm_random_mode mode;
    bool repeatable; /* The player gave a seed, so nothing is ever unpredictable. */
    uint32_t player_seed;
    uint64_t entropy;
    uint32_t state; /* The seeded generator's, or the count. */
    uint32_t period;
};

void zm_random_init(struct zm_random *random, bool repeatable, uint64_t seed);

/* Forgets any seed that the story has set. */
void zm_random_restart(struct zm_random *random);
