/* Finds a line's way between two boxes of a scene, round the boxes and lines that it already has.
 */
#pragma once

#include "frontends/common/map/map_scene.h"
#include "frontends/common/world/map_layout.h"

enum { MAX_ROUTE_PLACES = 10, ROUTE_CLOSED = -1 };

/* A box has a side for each point of the compass, so its corners count as sides. */
struct route_end {
    int box;
    int costs[MAP_COMPASS_POINTS]; /* Of using each side, where a step costs 2; or ROUTE_CLOSED. */
    int side;                      /* The one that was chosen. */
};

struct map_router;

/* Borrows both. `kept_sides` has bits for the sides of each box that lines should not pass in front
 * of. Returns NULL when out of memory. Release the result with free(). */
struct map_router *map_router_new(const struct map_scene *scene, const uint8_t *kept_sides);

/* Fills in the line's points. Returns false if every route is too long or tangled to follow. */
bool map_router_find(struct map_router *router, struct route_end ends[2], struct map_line *line);

/* The point so many steps out from the middle of a box: 1 is on its edge. */
static inline struct map_point map_side_point(const struct map_box *box, int side, int steps)
{
    return (struct map_point){ box->at.x + 1 + steps * map_east((enum world_direction)side),
                               box->at.y + 1 + steps * map_south((enum world_direction)side) };
}

static inline int map_opposite(int side)
{
    return (side + MAP_COMPASS_POINTS / 2) % MAP_COMPASS_POINTS;
}

/* The direction that should undo this one, or -1. */
static inline int map_reverse(enum world_direction direction)
{
    return direction < WORLD_UP       ? map_opposite((int)direction)
           : direction == WORLD_OTHER ? -1
                                      : (int)direction ^ 1;
}
