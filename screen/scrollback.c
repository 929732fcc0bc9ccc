#include "screen/scrollback.h"

#include <stdlib.h>

bool history_init(struct history *history, int capacity)
{
    *history = (struct history){ .capacity = capacity > 0 ? capacity : 1 };
    history->ring = calloc((size_t)history->capacity, sizeof(struct line *));
    return history->ring != NULL;
}

void history_release(struct history *history)
{
    while (history->count > 0)
        line_free(history_take_oldest(history));
    free(history->ring);
}

struct line *history_take_oldest(struct history *history)
{
    struct line *line = history->ring[history->oldest];
    history->oldest = (history->oldest + 1) % history->capacity;
    history->count--;
    return line;
}

struct line *history_push(struct history *history, struct line *line)
{
    if (history->capacity > 1) /* Otherwise it is about to be reused. */
        line_trim(line);
    struct line *evicted =
        history->count == history->capacity ? history_take_oldest(history) : NULL;
    history->ring[(history->oldest + history->count++) % history->capacity] = line;
    history->serial = (history->serial + 1) & SERIAL_MASK;
    return evicted;
}

void history_rewind(struct history *history, int serial)
{
    const int added = (history->serial - serial) & SERIAL_MASK;
    if (added > history->count)
        return;
    for (int i = 0; i < added; i++, history->count--)
        line_free(history_line(history, 1));
    history->serial = serial;
}

void history_renumber(struct history *history)
{
    history->serial = (history->serial + history->capacity + 1) & SERIAL_MASK;
}
