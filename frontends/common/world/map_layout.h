/* Gives each room its place on the grid. */
#pragma once

#include "frontends/common/world/world.h"

enum { MAP_COMPASS_POINTS = 8 };

/* The step on the grid for a direction, which is none unless it is a point of the compass. */
static inline int map_east(enum world_direction direction)
{
    static const signed char steps[WORLD_OTHER + 1] = { 0, 1, 1, 1, 0, -1, -1, -1 };
    return steps[direction];
}

static inline int map_south(enum world_direction direction)
{
    static const signed char steps[WORLD_OTHER + 1] = { -1, -1, 0, 1, 1, 1, 0, -1 };
    return steps[direction];
}

static inline int map_sign(int value)
{
    return (value > 0) - (value < 0);
}

/* Call it after adding the last room, or a way. `from` is where the player came from, or -1 after
 * a teleport or for the first room, and `to` is where they are. Any way that they took is already
 * among those of `from`. `is_new` says that `to` has no place yet. */
void map_layout_update(struct world_map *map, int from, int to, bool is_new);
