/* Proves what the search suspects, shortens it, and reports it with a test that shows it. */
#pragma once

#include <signal.h>

#include "frontends/regress/explore/finding_replay.h"

enum { MAX_FINDINGS = 100 };

struct finding_report {
    struct headless_setup setup;
    const char *folder;                    /* For the tests. It is made when it is first needed. */
    const volatile sig_atomic_t *hurrying; /* While this is set, nothing is shortened. */

    uint64_t identities[MAX_FINDINGS];
    size_t count;
    size_t unproved; /* Suspects that played without a fault in a real session. */
    bool has_failed; /* A file could not be used, and that has been said. */
};

/* Plays the lines, and reports whatever goes wrong that has not been reported. A loop is only
 * looked for on request, since the caller tells one from another. */
void finding_report_examine(struct finding_report *report, const struct replay_line *lines,
                            size_t count, bool is_new_loop);
