/* A world's state, shared by the files that implement world.h and no others. */
#pragma once

#include "frontends/common/world/location.h"
#include "frontends/common/world/map_rooms.h"
#include "frontends/common/world/story_clock.h"
#include "frontends/common/world/trial.h"

enum { MAX_OFFERS = 160, MAX_CANDIDATES = 96, MAX_THINGS = 24, MAX_REFUSALS = 8, MAX_STEPS = 16 };

/* In instructions, for all the trials of one prompt. Half of it may go on finding things. */
enum { PROMPT_BUDGET = 200000000 };

/* A word that may name a thing, and what came of examining it. */
struct candidate {
    struct shown_word word;
    uint64_t reply; /* A hash. */
    size_t length;  /* Of all that it printed. */
    bool is_thing, has_ticked;
};

/* One of several commands that were given on one line. */
struct replayed_step {
    struct text_span command;
    struct room_sighting room;
};

/* What the trials at this prompt have found. It is zeroed at each prompt. */
struct survey {
    int stage, index; /* Which trial is next, or is running. */
    bool is_trying;
    int64_t spent;

    /* A trial that looks promising is followed by others, which go on from `scratch`. */
    enum { CHECK_NONE, CHECK_REPEAT, CHECK_ALIVE } check;
    struct world_offer tried;
    uint64_t tried_reply;

    bool wait_ticks;
    bool takes_commands; /* It is not asking a question, and the game is not over. */
    size_t wait_length;  /* Of all that waiting printed. */
    uint64_t wait_reply, other_answers_reply;
    uint64_t refusals[MAX_REFUSALS];
    int refusal_count;

    struct text_span unreplayed;
    struct replayed_step steps[MAX_STEPS];
    int step_count;

    struct room_sighting beyond[DIRECTION_WORDS]; /* Where each open way leads. */
    unsigned open;                                /* A bit for each of those that is. */

    const char *absent_nouns;
    uint64_t absent_replies[MAX_REFUSALS];
    struct candidate candidates[MAX_CANDIDATES];
    int candidate_count;
    int things[MAX_THINGS], thing_count; /* Indexes of candidates. */
    bool has_looked;

    struct world_offer offers[MAX_OFFERS];
    size_t offer_count;
};

struct world {
    struct object_tree tree;
    struct world_trial *trial;
    struct vocabulary vocabulary;
    struct location location;
    struct story_clock clock;
    bool examining_ticks;
    struct world_map map;

    /* Since the last prompt for a line. */
    struct turn_text heard;
    struct zm_line command;
    bool has_command, has_jumped;

    /* Of the turn that led to this prompt. */
    struct zm_line last_command;
    int last_room; /* An index, or -1. */
    unsigned prompt_number;
    bool was_refused;
    char correction[3 * ZM_MAX_LINE + 1];
    uint32_t arrived_at; /* Words shown in this room have a higher `seen_at`. */

    /* The last prompt and this one; this one after a wait, and after a look; and a trial
     * that others go on from. Any may be NULL. */
    struct zm_checkpoint *previous, *now, *idle, *looked, *scratch;
    bool is_at_prompt; /* `now` is where play is. */
    struct survey survey;
};

/* A run of trials. `start` begins the one numbered `survey.index`, or returns false when there are
 * no more. `finish` reads its result, and may begin a check of it. */
struct survey_stage {
    bool (*start)(struct world *world);
    void (*finish)(struct world *world);
};

/* world.c */
struct room_sighting world_sight_room(const struct world *world, const struct turn_text *text,
                                      const uint8_t *memory);
void world_settle_in(struct world *world, const struct room_sighting *seen);

/* survey.c. The first three return true, for the convenience of a stage's `start`. */
bool survey_try(struct world *world, const struct zm_checkpoint *from, const char *command);
bool survey_skip(struct world *world); /* Passes over this number, with no call of `finish`. */
bool survey_try_offer(struct world *world, enum world_verb verb, const char *noun);

/* Of the trial that has just ended. */
bool survey_was_harmless(const struct world *world);
bool survey_has_ticked(const struct world *world);
uint64_t survey_reply(const struct world *world, const char *without);
bool survey_was_refused(const struct world *world, const char *noun);
bool survey_sounds_refused(const struct world *world);
bool survey_keep(struct world *world, struct zm_checkpoint **checkpoint);

/* Offers `survey.tried` if the story still takes commands after it. With `must_differ`, giving it a
 * second time must also get another reply, as "That's already open" is. */
void survey_check_and_offer(struct world *world, bool must_differ);
void survey_add_refusal(struct world *world, uint64_t reply);

/* survey_ways.c, survey_things.c and survey_actions.c */
extern const struct survey_stage survey_replay, survey_look, survey_ways;
extern const struct survey_stage survey_absent, survey_view, survey_examine, survey_phrases;
extern const struct survey_stage survey_actions, survey_listen;

/* correction.c. Returns whether the line has a word that the story lacks. */
bool correction_find(struct world *world, const struct zm_line *line);
