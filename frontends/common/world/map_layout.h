/* Gives each room its place on the grid. */
#pragma once

#include "frontends/common/world/world.h"

/* Call it after adding the last room, or a way. `from` is where the player came from, or -1 after
 * a teleport or for the first room, and `to` is where they are. Any way that they took is already
 * among those of `from`. `is_new` says that `to` has no place yet. */
void map_layout_update(struct world_map *map, int from, int to, bool is_new);
