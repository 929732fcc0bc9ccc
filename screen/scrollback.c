#include "screen/scrollback.h"

#include <stdlib.h>

bool scrollback_init(struct scrollback *scrollback, int capacity)
{
    *scrollback = (struct scrollback){ .capacity = capacity > 0 ? capacity : 1 };
    scrollback->ring = calloc((size_t)scrollback->capacity, sizeof(struct line *));
    return scrollback->ring != NULL;
}

void scrollback_release(struct scrollback *scrollback)
{
    while (scrollback->count > 0)
        line_free(scrollback_take_oldest(scrollback));
    free(scrollback->ring);
}

struct line *scrollback_take_oldest(struct scrollback *scrollback)
{
    struct line *line = scrollback->ring[scrollback->oldest];
    scrollback->oldest = (scrollback->oldest + 1) % scrollback->capacity;
    scrollback->count--;
    return line;
}

struct line *scrollback_push(struct scrollback *scrollback, struct line *line)
{
    if (scrollback->capacity > 1) /* Otherwise it is about to be reused. */
        line_trim(line);
    struct line *evicted =
        scrollback->count == scrollback->capacity ? scrollback_take_oldest(scrollback) : NULL;
    scrollback->ring[(scrollback->oldest + scrollback->count++) % scrollback->capacity] = line;
    if (line->number == 0) {
        line->number = scrollback->serial + 1;
        scrollback->serial = line->number & SERIAL_MASK;
    }
    return evicted;
}

bool scrollback_had(const struct scrollback *scrollback, const struct line *line)
{
    return line->number > 0 &&
           ((scrollback->serial - line->number) & SERIAL_MASK) < SERIAL_MASK / 2;
}

bool scrollback_rewind(struct scrollback *scrollback, int serial)
{
    if (((scrollback->serial - serial) & SERIAL_MASK) > scrollback->capacity)
        return false;
    scrollback->serial = serial;
    for (; scrollback->count > 0 && !scrollback_had(scrollback, scrollback_line(scrollback, 1));
         scrollback->count--)
        line_free(scrollback_line(scrollback, 1));
    return true;
}

/* Jumps further than the ring can hold, so that scrollback_rewind() ignores every earlier
 * serial. */
void scrollback_renumber(struct scrollback *scrollback)
{
    scrollback->serial = (scrollback->serial + scrollback->capacity + 1) & SERIAL_MASK;
}
