/* What can be learnt of a story's world with no knowledge of any one story: where the player is, a
 * map, and commands that are known to work. It listens to real play, and tries commands on a second
 * machine that nobody sees, so it cannot disturb the first. It does no I/O. All text is UTF-8.
 *
 * Running out of memory only leaves the map or the offers short. */
#pragma once

#include "zmachine/zmachine.h"

struct world;

/* Borrows the story's bytes. Returns NULL when out of memory. */
struct world *world_new(const struct zm_story *story);
void world_free(struct world *world); /* Accepts NULL. */

/* ---- Listening to real play. None of this waits for trials. */

/* Status text is whatever is not prose. A newline in it marks a move of the cursor. */
enum world_voice { WORLD_PROSE, WORLD_BOLD_PROSE, WORLD_STATUS };

void world_note_text(struct world *world, const uint16_t *text, size_t length,
                     enum world_voice voice);
void world_note_command(struct world *world, const struct zm_line *line);
void world_note_jump(struct world *world); /* An undo, a restore or a restart. */

/* The machine has come to wait for a line or a key. This brings the map up to date. */
void world_note_prompt(struct world *world, const struct zm_machine *zm);

/* ---- Trials while the player thinks */

enum world_depth { WORLD_WAYS, WORLD_OFFERS };

/* Runs about `instructions` of the trials that this prompt needs for that depth. Returns whether
 * any are left. It can be dropped at any time, and with 0 it only answers. */
bool world_think(struct world *world, enum world_depth depth, int32_t instructions);

/* ---- The map */

/* Clockwise from north. A way that is none of these is taken by a command such as "climb tree". */
/* clang-format off */
enum world_direction {
    WORLD_NORTH, WORLD_NORTHEAST, WORLD_EAST, WORLD_SOUTHEAST,
    WORLD_SOUTH, WORLD_SOUTHWEST, WORLD_WEST, WORLD_NORTHWEST,
    WORLD_UP, WORLD_DOWN, WORLD_IN, WORLD_OUT, WORLD_OTHER,
};
/* clang-format on */

enum { WORLD_MAX_ROOMS = 1000, WORLD_MAX_WAYS = 16, WORLD_NAME_SIZE = 96, WORLD_COMMAND_SIZE = 64 };

struct world_way {
    enum world_direction direction;
    int to; /* An index into the rooms. */
    char command[WORLD_COMMAND_SIZE];
};

struct world_room {
    int id; /* Its object's number. One that is known only by name has 65536 plus its index. */
    char name[WORLD_NAME_SIZE];
    int x, y, level;  /* East, south and up. No two rooms have the same three. */
    unsigned untaken; /* A bit for each direction that was last seen open, and has no way yet. */
    int way_count;
    struct world_way ways[WORLD_MAX_WAYS];
};

/* Rooms are in the order that they were found, so an index holds good until world_resume(). */
struct world_map {
    struct world_room *rooms;
    int count;         /* 0 when there is nothing to show. */
    int here;          /* -1 if that is not known. */
    unsigned revision; /* It changes whenever any of this does. */
};

const struct world_map *world_map(const struct world *world);
const char *world_direction_name(enum world_direction direction); /* In English, as "northeast". */

/* The map, and the words that the player has been shown. On failure nothing has changed. */
void world_capture(const struct world *world, struct zm_buffer *out);
bool world_resume(struct world *world, const uint8_t *bytes, size_t size, struct zm_error *err);

/* ---- Offers */

/* clang-format off */
enum world_verb {
    WORLD_GO, WORLD_YES, WORLD_NO, WORLD_EXAMINE, WORLD_TAKE, WORLD_OPEN, WORLD_CLOSE, WORLD_READ,
    WORLD_SWITCH_ON, WORLD_SWITCH_OFF, WORLD_WEAR, WORLD_ENTER, WORLD_TALK, WORLD_DROP,
    WORLD_LISTEN, WORLD_LOOK, WORLD_INVENTORY, WORLD_WAIT,
    WORLD_PUT, WORLD_GIVE, /* Never offered. Their commands go on with a second noun. */
    WORLD_VERBS,
};
/* clang-format on */

struct world_offer {
    enum world_verb verb;
    enum world_direction direction; /* For WORLD_GO. */
    char noun[WORLD_COMMAND_SIZE];  /* As the story printed it, but in lower case; or empty. */
    char command[WORLD_COMMAND_SIZE];
    uint64_t text_hash; /* Of what it would print, to tell when that has changed. */
};

/* Those found so far at this prompt: answers or ways, and then each thing with its actions. They
 * last until the next call that takes a world that is not const. */
const struct world_offer *world_offers(const struct world *world, size_t *count);

/* The last command with its unknown word mended, or NULL. */
const char *world_correction(const struct world *world);

/* Whether the last command took no time, or had a word that the story lacks. */
bool world_was_refused(const struct world *world);

/* It goes up at each prompt for a line. */
unsigned world_prompt_number(const struct world *world);

/* Whether trials have shown that this prompt wants an answer, and not a command. */
bool world_is_asking(const struct world *world);

/* ---- The story's words */

/* A code of ISO 639. It is found from the dictionary, unless one of the table's has been set. */
const char *world_language(const struct world *world);
void world_set_language(struct world *world, const char *code);

/* These return false if the story lacks the word. One whose dictionary has none of them is taken to
 * read its commands some other way, and to have them all. */
bool world_command(const struct world *world, enum world_verb verb, const char *noun,
                   char command[WORLD_COMMAND_SIZE]);
bool world_direction_command(const struct world *world, enum world_direction direction,
                             char command[WORLD_COMMAND_SIZE]);

/* ---- Trials for a caller with plans of its own */

enum world_outcome {
    WORLD_TRYING,
    WORLD_AT_PROMPT, /* It wants another line. Requests for keys and files have been passed over. */
    WORLD_ENDED,     /* It quit or restarted. */
    WORLD_FAULTED,
    WORLD_ENDLESS, /* The budget ran out. */
};

struct world_trial;

/* Of `setup`, which may be NULL, it takes `counts`, `traced`, and the host's `warn` with its
 * context. Returns NULL when out of memory. */
struct world_trial *world_trial_new(const struct zm_story *story, const struct zm_setup *setup);
void world_trial_free(struct world_trial *trial); /* Accepts NULL. */

/* Borrows the checkpoint until the next start. It may be of any machine that has this story. */
void world_trial_start(struct world_trial *trial, const struct zm_checkpoint *from,
                       const char *command, int64_t budget);
enum world_outcome world_trial_run(struct world_trial *trial, int32_t instructions);

/* What it has done so far. The machine is for a checkpoint, a fault's message or a backtrace. */
const char *world_trial_text(const struct world_trial *trial);
int world_trial_keys(const struct world_trial *trial); /* How many spaces it has pressed. */
struct zm_machine *world_trial_machine(const struct world_trial *trial);

/* The object of the room where a trial has ended, or 0, and the name that it printed, if any. */
int world_trial_room(const struct world *world, const struct world_trial *trial,
                     char name[WORLD_NAME_SIZE]);
