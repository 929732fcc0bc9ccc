/* The scrollback: a ring of the lines that have left the screen, bounded in number. */
#pragma once

#include "screen/line.h"

enum { SERIAL_MASK = 0x3FFFFFFF };

struct scrollback {
    struct line **ring;
    int capacity, oldest, count;
    int serial; /* Counts the lines pushed, each only once, and wraps. */
};

bool scrollback_init(struct scrollback *scrollback, int capacity);
void scrollback_release(struct scrollback *scrollback);

/* Takes the line. If that leaves one too many, hands the oldest back to be reused or freed. */
struct line *scrollback_push(struct scrollback *scrollback, struct line *line);

/* Hands back the oldest line, of which there must be one. */
struct line *scrollback_take_oldest(struct scrollback *scrollback);

/* Whether a line first came here before the present serial. */
bool scrollback_had(const struct scrollback *scrollback, const struct line *line);

/* Frees the lines that first came since `serial`. Returns false, and frees none, if they have been
 * wrapped again since. */
bool scrollback_rewind(struct scrollback *scrollback, int serial);

/* Call before putting back lines that have been wrapped again. */
void scrollback_renumber(struct scrollback *scrollback);

/* `age` is 1 for the newest line, and `count` for the oldest. */
static inline struct line *scrollback_line(const struct scrollback *scrollback, int age)
{
    return scrollback->ring[(scrollback->oldest + scrollback->count - age) % scrollback->capacity];
}
