/* Plays a list of lines through a real session, as `run` would, to see what goes wrong. */
#pragma once

#include "frontends/regress/headless_player.h"
#include "frontends/regress/sandbox.h"

struct replay_line {
    const char *text;
    bool is_command; /* It needs the story's own prompt. Otherwise it answers whatever is asked. */
};

enum finding_kind { FINDING_FAULT, FINDING_ERROR, FINDING_WARNING, FINDING_LOOP };

struct finding {
    enum finding_kind kind;
    uint64_t identity; /* A hash of the kind and the place. All loops have the same. */
    char *message, *backtrace;
    size_t lines;      /* How many had been begun. */
    size_t steps_size; /* How much of the steps had been written. */
};

/* Starts zeroed. */
struct replay {
    struct zm_buffer steps; /* As a test has them, with the keys that had to be pressed. */
    struct finding *findings;
    size_t finding_count;
    size_t lines;
    bool has_stopped;

    const struct headless_setup *setup;
    struct headless_player *player;
    struct sandbox box;
};

/* The setup's `strict` says whether faults that are normally let pass are findings. On failure
 * there is nothing to release. */
bool replay_begin(struct replay *replay, const struct headless_setup *setup, struct zm_error *err);

/* Neither does anything once the story has stopped. The second presses keys and refuses files until
 * the story wants a command, and returns whether it does. */
void replay_line(struct replay *replay, struct replay_line line);
bool replay_reach_prompt(struct replay *replay);

void replay_release(struct replay *replay);
