/* The scrollback: a ring of the lines that have left the screen, bounded in number. */
#ifndef SCREEN_SCROLLBACK_H
#define SCREEN_SCROLLBACK_H

#include "screen/line.h"

enum { SERIAL_MASK = 0x3FFFFFFF };

struct history {
    struct line **ring;
    int capacity, oldest, count;
    int serial; /* Counts the lines pushed, and wraps. */
};

bool history_init(struct history *history, int capacity);
void history_release(struct history *history);

/* Takes the line. If that leaves one too many, hands the oldest back to be reused or freed. */
struct line *history_push(struct history *history, struct line *line);

/* Hands back the oldest line, of which there must be one. */
struct line *history_take_oldest(struct history *history);

/* Frees the lines pushed since `serial`, unless they have been wrapped again since. */
void history_rewind(struct history *history, int serial);

/* Call before putting back lines that have been wrapped again. */
void history_renumber(struct history *history);

/* `age` is 1 for the newest line, and `count` for the oldest. */
static inline struct line *history_line(const struct history *history, int age)
{
    return history->ring[(history->oldest + history->count - age) % history->capacity];
}

#endif
