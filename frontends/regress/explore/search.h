/* Plays a story by itself on trials, in rounds. It keeps the states that reach a new room, new code
 * or new values in memory, and goes on from those. What it does depends only on its seed. */
#pragma once

#include "frontends/regress/explore/command_words.h"

/* Some lines of the walkthrough, and then commands of the search's own. Release `commands` with
 * free(). */
struct search_route {
    size_t walkthrough_lines;
    char (*commands)[COMMAND_TEXT_SIZE];
    size_t count;
};

struct search_setup {
    const struct zm_story *story;
    uint32_t seed;
    int jobs;
    bool strict; /* Faults that are normally let pass are suspect too. */

    /* The route's last command seems to go wrong in a way that no other has. */
    void (*suspect)(void *context, const struct search_route *route, bool is_endless);
    void *context;
};

struct search;

/* This module ends the program when memory runs out. */
struct search *search_new(const struct search_setup *setup);
void search_free(struct search *search);

enum { MAX_SEARCH_POINTS = 1000 };

/* Takes a checkpoint to start from, and what the story printed on the way there. `room` is where
 * the player is, or NULL. The search needs at least one of these. */
void search_add_point(struct search *search, struct zm_checkpoint *checkpoint,
                      size_t walkthrough_lines, const char *text, const struct world_room *room);

/* Takes code that real play has run, as zm_setup's `counts`. */
void search_add_coverage(struct search *search, const uint32_t *counts);

/* Plays a round of at most so many turns. `world` tells it the rooms. */
void search_play_round(struct search *search, const struct world *world, long long turns);

/* The way to the state that has got furthest. */
struct search_route search_best_route(const struct search *search);

struct search_totals {
    long long turns;
    size_t rooms, states, instructions;
    const uint32_t *reached; /* As `counts`, but only zero or not. */
};

struct search_totals search_totals(const struct search *search);
const char *search_room_name(const struct search *search, size_t index); /* It may be empty. */
