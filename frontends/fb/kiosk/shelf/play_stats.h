/* plays.csv: how often each story has been played, and for how long. */
#pragma once

#include <stdint.h>

#include "zmachine/error.h"

struct play_stats {
    const char *name, *title;
    uint64_t plays, seconds;
};

/* Adds to a story's row. The file is read afresh, so the keeper may delete or edit it at any time;
 * one that makes no sense is set aside, and a new one begun. */
bool play_stats_add(const char *path, struct play_stats more, struct zm_error *err);
