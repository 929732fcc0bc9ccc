#include "screen/history.h"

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
    struct line *evicted =
        history->count == history->capacity ? history_take_oldest(history) : NULL;
    history->ring[(history->oldest + history->count++) % history->capacity] = line;
    return evicted;
}
