/* What search.c, which plans rounds and keeps their results, shares with search_task.c, which plays
 * them. While tasks run, on many threads, nothing changes but each one's own task and worker. */
#pragma once

#include <stdatomic.h>

#include "frontends/regress/explore/search.h"
#include "frontends/regress/explore/state_measures.h"

enum {
    TASK_TURNS = 32,
    ROUND_TASKS = 16,
    MAX_ROOM_STATES = 16,
    MAX_KEPT_STATES = 2000,
    MAX_QUESTIONS = 32,
    MAX_ROUTE = 1000,
    MAX_STEPS = 1000000,
    MAX_LISTED_COMMANDS = 256,
    MAX_SYMPTOMS = 2000,
};

/* A place in the tree of routes: an index into the steps, or below 0, the complement of a number of
 * lines of the walkthrough. */
typedef int32_t route_end;

struct route_step {
    route_end before;
    struct explored_command command;
};

struct search_state {
    struct zm_checkpoint *checkpoint;
    route_end route;
    int depth, progress, tries;
    size_t room; /* An index into the rooms. */
};

/* Each command once. When it is full, a new one replaces the oldest. */
struct command_ring {
    struct explored_command commands[MAX_LISTED_COMMANDS];
    size_t count, added;
};

struct search_room {
    int object; /* 0 if it is known only by name. */
    char name[WORLD_NAME_SIZE];
    struct search_state states[MAX_ROOM_STATES]; /* The first is the one that found it. */
    size_t state_count, best;
    struct word_set nouns;
    struct command_ring exits;
    size_t swept;  /* How far it is through every verb alone, and then with each noun in turn. */
    bool is_swept; /* Once through. Later passes are from its best state. */
    int tries;
};

struct turn_result {
    struct explored_command command;
    int after; /* The turn of the task that this one followed, or -1. */
    enum world_outcome outcome;
    uint64_t symptom;            /* A hash of a fault's or an error's message, or 0. */
    size_t first_code, code_end; /* Its part of the task's new code. */

    /* These are only for a turn that ends at a prompt. */
    struct zm_checkpoint *checkpoint; /* NULL if the state is of no use. */
    int room_object, progress;
    char room_name[WORLD_NAME_SIZE];
    bool moved, gained, is_question;
    struct word_set nouns;
};

enum task_kind {
    TASK_SWEEP,  /* The room's next verbs and nouns in order, each from the same state. */
    TASK_WANDER, /* Commands at random, going on from those that get somewhere. */
    TASK_REPEAT, /* One command over and over, for counters and fuses. */
    TASK_ANSWER, /* Likely answers to a question. */
};

struct search_task {
    enum task_kind kind;
    struct search_state from;
    uint64_t random;
    size_t first_swept;
    int turns;

    struct turn_result results[TASK_TURNS];
    struct zm_buffer new_code; /* Addresses, as uint32_t. */
};

struct search_worker {
    struct search *search;
    struct world_trial *trial;
    struct world_trial *probe; /* For looking about. What it runs is not counted. */
    uint32_t *counts;          /* The same as the search's `reached`, between turns. */
    size_t code_copied;
    uint64_t warning; /* A hash of the turn's first. */
    struct zm_host host;
};

struct search {
    struct search_setup setup;
    const struct world *world;
    struct command_words vocabulary;
    struct state_measures measures;
    uint64_t random;
    long long turns, rounds;

    /* UINT32_MAX where code has been run, and otherwise 0. A machine's counters stop at that, so
     * only new code makes a worker's differ. */
    uint32_t *reached;
    struct zm_buffer code; /* The same addresses in the order that they were found. */

    struct search_room *rooms; /* The first is for when the room is not known. */
    struct search_state *points, questions[MAX_QUESTIONS];
    struct route_step *steps;
    size_t room_count, point_count, question_count, step_count, state_count, states_found;
    struct command_ring ways;   /* Single words that have moved the player. */
    struct command_ring useful; /* Commands that have changed objects for the better. */
    struct command_ring forms;  /* Those with a preposition that have run new code. */
    struct command_ring endless;
    uint64_t symptoms[MAX_SYMPTOMS];
    size_t symptom_count;

    struct search_worker *workers;
    struct search_task tasks[ROUND_TASKS];
    size_t task_count;
    atomic_size_t next_task;
};

/* SplitMix64. The result is below `limit`, which has at most 32 bits. */
static inline size_t search_random(uint64_t *state, size_t limit)
{
    uint64_t bits = *state += 0x9E3779B97F4A7C15;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return (size_t)(((bits ^ bits >> 31) >> 32) * limit >> 32);
}

/* search.c */

/* NULL if it is new. */
struct search_room *search_find_room(const struct search *search, int object, const char *name);
bool command_ring_has(const struct command_ring *ring, struct explored_command command);

/* search_task.c */
void search_worker_init(struct search_worker *worker, struct search *search);
void search_worker_release(struct search_worker *worker);
void *search_work(void *context); /* Has that worker play tasks until the round has no more. */

/* Tells one endless loop from another by the code that it keeps running. 0 if the turn does end. */
uint64_t search_identify_loop(struct search_worker *worker, const struct zm_checkpoint *from,
                              struct explored_command command);
