/* An A* search of the lattice near the two boxes. A state is a point and the heading on reaching
 * it, so that bends can be charged for. Lines may cross, but never run together or bend on each
 * other.
 */
#include "frontends/common/map/map_router.h"

#include <stdlib.h>
#include <string.h>

#include "screen/arithmetic.h"

enum { STEP_COST = 2, BEND_COST = 5, CROSSING_COST = 14, KEPT_COST = 30 };
enum { MAX_DETOUR_COST = 90 }; /* Beyond the cost of the distance itself. */

enum {
    MARGIN = MAP_STEP + 2,
    MAX_SIDE = MAX_ROUTE_PLACES * MAP_STEP + MAP_BOX_SPAN + 1 + 2 * MARGIN,
    MAX_STATES = MAX_SIDE * MAX_SIDE * MAP_COMPASS_POINTS,
};

/* The low four bits of a point's use say along which axes lines pass through it. */
enum { AXES = 4, FULL = (1 << AXES) - 1, KEPT = 1 << AXES };
enum { FIRST_STEP = MAP_COMPASS_POINTS };

struct queued_state {
    int estimate, state;
};

struct map_router {
    const struct map_scene *scene;
    const uint8_t *kept_sides;
    struct map_point corner, size,
        goal; /* The part of the lattice in use, and the goal's middle. */
    int most_cost, queued;
    uint8_t uses[MAX_SIDE * MAX_SIDE];
    uint16_t costs[MAX_STATES];
    uint8_t earlier_headings[MAX_STATES];
    struct queued_state queue[MAX_STATES]; /* A binary heap. */
};

struct map_router *map_router_new(const struct map_scene *scene, const uint8_t *kept_sides)
{
    struct map_router *router = malloc(sizeof *router);
    if (router) {
        router->scene = scene;
        router->kept_sides = kept_sides;
    }
    return router;
}

static struct map_point moved(struct map_point at, int heading)
{
    return (struct map_point){ at.x + map_east((enum world_direction)heading),
                               at.y + map_south((enum world_direction)heading) };
}

/* Or -1 outside the part in use. */
static int index_of(const struct map_router *router, struct map_point at)
{
    const int x = at.x - router->corner.x, y = at.y - router->corner.y;
    return x < 0 || y < 0 || x >= router->size.x || y >= router->size.y ? -1
                                                                        : y * router->size.x + x;
}

static void add_use(struct map_router *router, struct map_point at, unsigned use)
{
    const int index = index_of(router, at);
    if (index >= 0)
        router->uses[index] |= (uint8_t)use;
}

static bool is_near(const struct map_router *router, struct map_point at, int reach)
{
    return at.x >= router->corner.x - reach && at.x < router->corner.x + router->size.x + reach &&
           at.y >= router->corner.y - reach && at.y < router->corner.y + router->size.y + reach;
}

static void add_line(struct map_router *router, const struct map_line *line)
{
    for (int i = 1; i < line->count; i++) {
        struct map_point at = line->points[i - 1];
        const struct map_point to = line->points[i];
        int heading = 0;
        while (map_east((enum world_direction)heading) != map_sign(to.x - at.x) ||
               map_south((enum world_direction)heading) != map_sign(to.y - at.y))
            heading++;
        for (add_use(router, at, FULL); at.x != to.x || at.y != to.y; at = moved(at, heading))
            add_use(router, at, 1u << heading % AXES);
        if (i == line->count - 1 && line->ends[1].tip != MAP_PLAIN)
            add_use(router, moved(to, map_opposite(heading)), FULL);
    }
}

static void find_uses(struct map_router *router)
{
    const struct map_scene *scene = router->scene;
    memset(router->uses, 0, (size_t)router->size.x * (size_t)router->size.y);
    for (int i = 0; i < scene->box_count; i++) {
        if (!is_near(router, scene->boxes[i].at, MAP_STEP))
            continue;
        for (int side = 0; side < MAP_COMPASS_POINTS; side++) {
            add_use(router, map_side_point(&scene->boxes[i], side, 1), FULL);
            if (router->kept_sides[i] >> side & 1)
                add_use(router, map_side_point(&scene->boxes[i], side, 2), KEPT);
        }
    }
    for (int i = 0; i < scene->line_count; i++) {
        if (is_near(router, scene->lines[i].points[0], MAX_SIDE))
            add_line(router, &scene->lines[i]);
    }
}

static int least_cost(struct map_point from, struct map_point middle)
{
    return STEP_COST *
           (larger(abs(from.x - middle.x) - 2, 0) + larger(abs(from.y - middle.y) - 2, 0));
}

static void reach(struct map_router *router, struct map_point at, int heading, int earlier,
                  int cost)
{
    const int index = index_of(router, at);
    if (index < 0 || router->uses[index] >> heading % AXES & 1)
        return;
    cost += router->uses[index] & FULL ? CROSSING_COST : 0;
    const struct queued_state entry = { cost + least_cost(at, router->goal),
                                        index * MAP_COMPASS_POINTS + heading };
    if (entry.estimate > router->most_cost || cost >= router->costs[entry.state] ||
        router->queued == MAX_STATES)
        return;
    router->costs[entry.state] = (uint16_t)cost;
    router->earlier_headings[entry.state] = (uint8_t)earlier;
    int slot = router->queued++;
    for (; slot > 0 && router->queue[(slot - 1) / 2].estimate > entry.estimate;
         slot = (slot - 1) / 2)
        router->queue[slot] = router->queue[(slot - 1) / 2];
    router->queue[slot] = entry;
}

static struct queued_state take_cheapest(struct map_router *router)
{
    struct queued_state *queue = router->queue;
    const struct queued_state first = queue[0], last = queue[--router->queued];
    int slot = 0;
    for (int child = 1; child < router->queued; slot = child, child = 2 * child + 1) {
        child += child + 1 < router->queued && queue[child + 1].estimate < queue[child].estimate;
        if (queue[child].estimate >= last.estimate)
            break;
        queue[slot] = queue[child];
    }
    queue[slot] = last;
    return first;
}

static bool is_in_square(struct map_point at)
{
    return at.x % MAP_STEP > MAP_BOX_SPAN && at.y % MAP_STEP > MAP_BOX_SPAN;
}

/* Lines keep to the lanes and the middles of places. They slant only where two gaps meet, since
 * nowhere else is square in a terminal's cells. */
static bool can_step(struct map_point at, int heading)
{
    if (heading % 2)
        return is_in_square(at) && is_in_square(moved(at, heading));
    const int part = (heading % AXES ? at.y : at.x) % MAP_STEP;
    return part != 0 && part != MAP_BOX_SPAN;
}

static struct map_point point_of(const struct map_router *router, int state)
{
    const int index = state / MAP_COMPASS_POINTS;
    return (struct map_point){ router->corner.x + index % router->size.x,
                               router->corner.y + index / router->size.x };
}

/* Returns the last state before the second box, or -1. */
static int search(struct map_router *router, struct route_end *goal)
{
    int best = -1;
    while (router->queued > 0 && router->queue[0].estimate <= router->most_cost) {
        const int state = take_cheapest(router).state, heading = state % MAP_COMPASS_POINTS;
        const struct map_point at = point_of(router, state);
        const unsigned use = router->uses[state / MAP_COMPASS_POINTS];
        const int most_turn = use & FULL ? 0 : 2;
        for (int turn = -most_turn; turn <= most_turn; turn++) {
            const int next = (heading + turn + MAP_COMPASS_POINTS) % MAP_COMPASS_POINTS;
            const int side = map_opposite(next);
            const int cost = router->costs[state] + (turn ? BEND_COST : 0) +
                             (turn && (heading % 2) && turn % 2 == 0 ? BEND_COST : 0);
            const struct map_point door = map_side_point(&router->scene->boxes[goal->box], side, 2);
            if (door.x == at.x && door.y == at.y && goal->costs[side] != ROUTE_CLOSED &&
                cost + goal->costs[side] <= router->most_cost) {
                router->most_cost = cost + goal->costs[side] - 1;
                goal->side = side;
                best = state;
            }
            const bool is_in_front = use & KEPT && router->earlier_headings[state] != FIRST_STEP;
            if (can_step(at, next))
                reach(router, moved(at, next), next, heading,
                      cost + STEP_COST * (1 + next % 2) + (is_in_front ? KEPT_COST : 0));
        }
    }
    return best;
}

bool map_router_find(struct map_router *router, struct route_end ends[2], struct map_line *line)
{
    const struct map_box *from = &router->scene->boxes[ends[0].box];
    const struct map_box *to = &router->scene->boxes[ends[1].box];
    router->corner = (struct map_point){ larger(smaller(from->at.x, to->at.x) - MARGIN, 1),
                                         larger(smaller(from->at.y, to->at.y) - MARGIN, 1) };
    const struct map_point end = { larger(from->at.x, to->at.x) + MAP_BOX_SPAN + 1 + MARGIN,
                                   larger(from->at.y, to->at.y) + MAP_BOX_SPAN + 1 + MARGIN };
    router->size = (struct map_point){ smaller(end.x, router->scene->size.x) - router->corner.x,
                                       smaller(end.y, router->scene->size.y) - router->corner.y };
    if (router->size.x > MAX_SIDE || router->size.y > MAX_SIDE)
        return false;
    find_uses(router);
    memset(router->costs, 0xFF,
           sizeof *router->costs * (size_t)(router->size.x * router->size.y * MAP_COMPASS_POINTS));
    router->goal = map_side_point(to, 0, 0);
    router->most_cost = least_cost(map_side_point(from, 0, 0), router->goal) + MAX_DETOUR_COST;
    router->queued = 0;
    for (int side = 0; side < MAP_COMPASS_POINTS; side++) {
        if (ends[0].costs[side] != ROUTE_CLOSED)
            reach(router, map_side_point(from, side, 2), side, FIRST_STEP, ends[0].costs[side]);
    }
    int state = search(router, &ends[1]);
    if (state < 0)
        return false;

    /* The route is read backwards, so the points are filled in from the end. */
    struct map_point *first = line->points + MAP_MAX_POINTS;
    *--first = map_side_point(to, ends[1].side, 1);
    for (int later = map_opposite(ends[1].side); later != FIRST_STEP;) {
        const int heading = state % MAP_COMPASS_POINTS, earlier = router->earlier_headings[state];
        const struct map_point at = point_of(router, state);
        if (heading != later)
            *--first = at;
        if (first == line->points)
            return false;
        ends[0].side = heading;
        later = earlier == FIRST_STEP ? FIRST_STEP : heading;
        state = index_of(router, moved(at, map_opposite(heading))) * MAP_COMPASS_POINTS + earlier;
    }
    *--first = map_side_point(from, ends[0].side, 1);
    line->count = (int)(line->points + MAP_MAX_POINTS - first);
    memmove(line->points, first, sizeof *first * (size_t)line->count);
    return true;
}
