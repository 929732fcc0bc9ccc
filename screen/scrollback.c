#include "screen/scrollback.h"

#include <stdlib.h>

bool scrollback_init(struct scrollback *history, int capacity)
{
    *history = (struct scrollback){ .capacity = capacity > 0 ? capacity : 1 };
    history->ring = calloc((size_t)history->capacity, sizeof(struct line *));
    return history->ring != NULL;
}

void scrollback_release(struct scrollback *history)
{
    while (history->count > 0)
        line_free(scrollback_take_oldest(history));
    free(history->ring);
}

struct line *scrollback_take_oldest(struct scrollback *history)
{
    struct line *line = history->ring[history->oldest];
    history->oldest = (history->oldest + 1) % history->capacity;
    history->count--;
    return line;
}

struct line *scrollback_push(struct scrollback *history, struct line *line)
{
    if (history->capacity > 1) /* Otherwise it is about to be reused. */
        line_trim(line);
    struct line *evicted =
        history->count == history->capacity ? scrollback_take_oldest(history) : NULL;
    history->ring[(history->oldest + history->count++) % history->capacity] = line;
    history->serial = (history->serial + 1) & SERIAL_MASK;
    return evicted;
}

void scrollback_rewind(struct scrollback *history, int serial)
{
    const int added = (history->serial - serial) & SERIAL_MASK;
    if (added > history->count)
        return;
    for (int i = 0; i < added; i++, history->count--)
        line_free(scrollback_line(history, 1));
    history->serial = serial;
}

void scrollback_renumber(struct scrollback *history)
{
    history->serial = (history->serial + history->capacity + 1) & SERIAL_MASK;
}
