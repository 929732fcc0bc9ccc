/* The kiosk's two files of counts: plays.csv has a row for each story, and days.csv for each day.
 */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "zmachine/error.h"

enum stats_kind { STATS_BY_STORY, STATS_BY_DAY, STATS_KINDS };

struct play_stats {
    const char *name;  /* The story's file, or the date as 2026-12-31. */
    const char *title; /* Only by story. */
    uint64_t visits;   /* Only by day. */
    uint64_t plays, seconds;
};

/* The rows of one file, in its order. */
struct play_stats_list {
    struct play_stats *rows;
    size_t count;
    struct sheet_table *table; /* It owns their text. */
};

/* A file that is not there has no rows. Release the list whether or not this succeeds. */
bool play_stats_read(struct play_stats_list *list, const char *path, enum stats_kind kind,
                     struct zm_error *err);
void play_stats_release(struct play_stats_list *list);

/* Adds to the row of that name. The file is read afresh, so the keeper may delete or edit it at any
 * time; one that makes no sense is set aside, and a new one begun. */
bool play_stats_add(const char *path, enum stats_kind kind, struct play_stats more,
                    struct zm_error *err);
