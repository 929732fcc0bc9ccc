#include "frontends/common/world/map_layout.h"

void map_layout_update(struct world_map *map, int from, int to, bool is_new)
{
    (void)from;
    if (is_new)
        map->rooms[to].x = to;
}
