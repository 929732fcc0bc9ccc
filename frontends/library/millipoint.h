/* libmillipoint: plays a Z-machine story with no display and no files.
 *
 * Text is UTF-8. A string that a call returns belongs to the game, and lasts until that call is
 * next made on it; it is empty if memory runs out, and millipoint_error() then says so. Games share
 * nothing, so each may be used on a thread of its own. */
#ifndef MILLIPOINT_H
#define MILLIPOINT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

struct millipoint;

enum millipoint_state {
    MILLIPOINT_RUNNING = 0, /* The budget ran out first. */
    MILLIPOINT_WANTS_LINE = 1,
    MILLIPOINT_WANTS_KEY = 2,
    MILLIPOINT_ENDED = 3,
    MILLIPOINT_FAILED = 4 /* millipoint_error() says why. */
};

/* Copies a story file or Blorb. `seed` gives the random numbers of dfrotz -s. Returns NULL only
 * when out of memory: a file that cannot be played makes a game that has failed. */
struct millipoint *millipoint_open(const void *story, size_t size, int columns, int rows,
                                   uint32_t seed);
void millipoint_close(struct millipoint *game); /* Accepts NULL. */

/* Runs until the story wants input or stops, for about `instructions` at most. */
enum millipoint_state millipoint_run(struct millipoint *game, uint64_t instructions);

/* Answers with a line, or with keys one by one; "" is Enter, and "[129]" is the key with that
 * ZSCII code. A final newline is ignored. Returns false if the story is not waiting, or if it wants
 * a line and there is text after a newline. */
bool millipoint_send(struct millipoint *game, const char *input);

/* What the lower window has printed since the last input, with a line for each paragraph. */
const char *millipoint_text(struct millipoint *game);

/* Both windows as a terminal would show them: a line for each row, without trailing blanks. */
const char *millipoint_screen(struct millipoint *game);

/* The whole state of a game that is waiting for input, in memory that the caller gives to free().
 * Returns NULL on failure. */
void *millipoint_copy_state(struct millipoint *game, size_t *size);

/* Goes back to a copy made from any game of the same story, by this or an earlier version. Its
 * screen and random numbers come back, but millipoint_text() is then empty. A damaged copy is
 * refused, and on any failure the game is as it was. */
bool millipoint_restore_state(struct millipoint *game, const void *state, size_t size);

/* Why the last call that failed did so. */
const char *millipoint_error(const struct millipoint *game);

/* ---- Since version 0.2.0 */

enum millipoint_feature {
    /* What a story may be told that its display has. */
    MILLIPOINT_COLOUR = 1,
    MILLIPOINT_TIMERS = 2,
    MILLIPOINT_FONT_3 = 4,

    /* Keep a map, which takes unseen trials at each prompt. The story cannot tell. */
    MILLIPOINT_WORLD = 8
};

/* As millipoint_open(), which offers none of them. `features` is a sum; other bits are ignored. */
struct millipoint *millipoint_open_with(const void *story, size_t size, int columns, int rows,
                                        uint32_t seed, unsigned features);

/* As millipoint_send(), but a bracket is only a bracket. Use it for text that a user typed. */
bool millipoint_send_literal(struct millipoint *game, const char *input);

/* Lets up to this many milliseconds pass while the story waits, and returns how many did. It stops
 * early when the story's timer fires, so run the game and then pass the rest. Returns -1 if the
 * story is not waiting. */
int millipoint_pass_time(struct millipoint *game, int milliseconds);

/* What `millipoint --plain` has printed since the last input: the text, and the rows of the upper
 * window that have changed. So a menu is not empty, as it may be in millipoint_text(). */
const char *millipoint_plain_text(struct millipoint *game);

/* The screen with its styles, colours and split, as `millipoint-test snap --format json` writes it,
 * and with "cursor": its "row" and "column" from 1, or null. The JSON may gain members. */
const char *millipoint_screen_json(struct millipoint *game);

/* The story's dynamic memory, header first, to read until the game is closed. NULL if the story
 * could not be opened. */
const uint8_t *millipoint_memory(const struct millipoint *game, size_t *size);

/* A Quetzal save, for any interpreter, in memory that the caller gives to free(). Only the story
 * can make one, so a copy of the game is given `commands`, a line at a time, until it saves; NULL
 * means "save". The game itself is unchanged. Returns NULL on failure. */
void *millipoint_save_quetzal(struct millipoint *game, const char *commands, size_t *size);

/* Goes on from any interpreter's Quetzal save of this story, as the story's own RESTORE would. Run
 * the game after it. On failure the game is as it was. */
bool millipoint_restore_quetzal(struct millipoint *game, const void *save, size_t size);

/* The player's room, the map and commands that are known to work, as `millipoint-test snap --format
 * world` writes them. The JSON may gain members. It is empty without MILLIPOINT_WORLD. */
const char *millipoint_world_json(struct millipoint *game);

/* A copy of the machine alone at a prompt, for trying many commands from one place. It is many
 * times quicker than a copy of the state, but has no screen and cannot be stored. */
struct millipoint_checkpoint;

/* Returns NULL on failure. It may outlive the game. */
struct millipoint_checkpoint *millipoint_checkpoint_new(struct millipoint *game);
void millipoint_checkpoint_free(struct millipoint_checkpoint *checkpoint); /* Accepts NULL. */

/* Makes a game, even one that has ended or faulted, wait as it did then, with the same random
 * numbers to come. The screen and the map stay as they are, the text is empty, and the story's own
 * UNDO has nothing to go back to. The checkpoint may be from any game with the same story, size and
 * features; any other is refused, and the game is as it was. */
bool millipoint_rollback(struct millipoint *game, const struct millipoint_checkpoint *checkpoint);

#ifdef __cplusplus
}
#endif

#endif
