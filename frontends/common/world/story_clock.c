#include "frontends/common/world/story_clock.h"

enum { MAX_TICKS_IN_A_WAIT = 60 }; /* Some stories count minutes, and wait for many. */

static int rise(const struct object_tree *tree, const uint8_t *before, const uint8_t *after,
                int global)
{
    return object_tree_global(tree, after, global) - object_tree_global(tree, before, global);
}

static bool is_tick(int rise)
{
    return rise > 0 && rise <= MAX_TICKS_IN_A_WAIT;
}

void story_clock_find(struct story_clock *clock, const struct object_tree *tree,
                      const uint8_t *before, const uint8_t *once, const uint8_t *twice)
{
    struct story_clock found = { .count = 0 };
    for (int global = 0; global < tree->global_count; global++)
        if (is_tick(rise(tree, before, once, global)) && is_tick(rise(tree, once, twice, global)))
            found.globals[found.count++] = (uint8_t)global;
    if (found.count > 0)
        *clock = found;
}

void story_clock_narrow(struct story_clock *clock, const struct object_tree *tree,
                        const uint8_t *before, const uint8_t *refused)
{
    int kept = 0;
    for (int i = 0; i < clock->count; i++)
        if (rise(tree, before, refused, clock->globals[i]) == 0)
            clock->globals[kept++] = clock->globals[i];
    clock->count = kept;
}

bool story_clock_has_moved(const struct story_clock *clock, const struct object_tree *tree,
                           const uint8_t *before, const uint8_t *after)
{
    for (int i = 0; i < clock->count; i++)
        if (rise(tree, before, after, clock->globals[i]) != 0)
            return true;
    return false;
}
