#include "frontends/common/world/story_clock.h"

enum { MAX_TICKS_IN_A_WAIT = 60 }; /* Some stories count minutes, and wait for many. */

static bool has_ticked(uint8_t before, uint8_t after)
{
    return (uint8_t)(after - before - 1) < MAX_TICKS_IN_A_WAIT;
}

/* The search starts at the globals, where the count of turns usually is. */
void story_clock_find(struct story_clock *clock, const struct object_tree *tree,
                      const uint8_t *before, const uint8_t *once, const uint8_t *twice)
{
    struct story_clock found = { .count = 0 };
    for (uint32_t i = 0, at = tree->globals; i < tree->size && found.count < MAX_CLOCK_BYTES;
         i++, at++) {
        at = at < tree->size ? at : 0;
        if (has_ticked(before[at], once[at]) && has_ticked(once[at], twice[at]))
            found.addresses[found.count++] = at;
    }
    if (found.count > 0)
        *clock = found;
}

void story_clock_narrow(struct story_clock *clock, const uint8_t *before, const uint8_t *refused)
{
    int kept = 0;
    for (int i = 0; i < clock->count; i++)
        if (before[clock->addresses[i]] == refused[clock->addresses[i]])
            clock->addresses[kept++] = clock->addresses[i];
    clock->count = kept;
}

bool story_clock_has_moved(const struct story_clock *clock, const uint8_t *before,
                           const uint8_t *after)
{
    for (int i = 0; i < clock->count; i++)
        if (before[clock->addresses[i]] != after[clock->addresses[i]])
            return true;
    return false;
}
