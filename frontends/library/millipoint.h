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
 * ZSCII code. Returns false if the story is not waiting. */
bool millipoint_send(struct millipoint *game, const char *input);

/* What the lower window has printed since the last input, with a line for each paragraph. */
const char *millipoint_text(struct millipoint *game);

/* Both windows as a terminal would show them: a line for each row, without trailing blanks. */
const char *millipoint_screen(struct millipoint *game);

/* The whole state of a game that is waiting for input, in memory that the caller gives to free().
 * Returns NULL on failure. */
void *millipoint_copy_state(struct millipoint *game, size_t *size);

/* Goes back to a copy made from any game of the same story, by this or an earlier version. Its
 * screen comes back, but millipoint_text() is then empty. A damaged copy is refused, and on any
 * failure the game is as it was. */
bool millipoint_restore_state(struct millipoint *game, const void *state, size_t size);

/* Why the last call that failed did so. */
const char *millipoint_error(const struct millipoint *game);

#ifdef __cplusplus
}
#endif

#endif
