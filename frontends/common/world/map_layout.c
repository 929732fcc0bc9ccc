/* Each change to the map is met by trying a few arrangements and keeping the cheapest. Passages
 * cost more the less they look like their directions, and each room that has to move adds a little.
 *
 * Stairs and slopes are drawn on the level where they start. What lies beyond one gets a level of
 * its own only when it has grown large enough to be worth turning a page for. */
#include "frontends/common/world/map_layout.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "screen/arithmetic.h"

enum {
    MOVE_COST = 2,
    STRETCH_COST = 6, /* For each place that a passage is longer than it need be. */
    BEND_COST = 10,
    CROSSING_COST = 24,
    USED_SIDE_COST = 14,
    BLOCKED_COST = 45, /* A room lies on the straight line. */
    WRONG_COST = 60,   /* For each axis that disagrees with the compass. */
};

enum { MIN_LEVEL_ROOMS = 8, MIN_ROOMS_LEFT = 4, ISLAND_GAP = 3 };
enum { MAX_PUSHED = 100, MAX_PUSHES = 8, MAX_STRAIGHT = 10, NEAR = 2 };
enum { MAX_REFIT_WORK = 150000 }; /* In rooms and links that have been costed. */
enum { WATCHED = 97, A_ROOM = UINT16_MAX, NOWHERE = INT_MIN };
enum { X, Y, LEVEL };

struct room_place {
    int on[3];
};

/* All the ways between two rooms. Their directions are added up, so a passage that is left
 * northwards and comes back westwards has a bearing of northeast. */
struct room_link {
    int a, b;
    int bearing[2], rise; /* From a to b, as signs. */
    int cost;             /* In the arrangement that was last tried. */
    bool is_in_maze, is_refitted;
    bool may_bend; /* It has only been walked from a, and no way leads straight back. */
};

struct room_set {
    int count;
    int16_t rooms[WORLD_MAX_ROOMS];
    bool has[WORLD_MAX_ROOMS];
};

struct map_layout {
    const struct world_map *map;
    int count, link_count, focus, least_cost, work;
    struct room_place at[WORLD_MAX_ROOMS], start[WORLD_MAX_ROOMS], best[WORLD_MAX_ROOMS];
    uint8_t used_sides[WORLD_MAX_ROOMS];
    struct room_set sets[3], pushed;

    /* What is at each half place around the focus: nothing, A_ROOM, or a link's index plus 1. */
    uint16_t watched[WATCHED][WATCHED], unwatched;

    /* Each link is in two lists, as its index twice over, plus 1 in the list of its room b. */
    int first_link[WORLD_MAX_ROOMS], next_link[2 * WORLD_MAX_ROOMS * WORLD_MAX_WAYS];
    struct room_link links[WORLD_MAX_ROOMS * WORLD_MAX_WAYS];
};

/* ---- Links and sets of rooms */

static int far_end(const struct map_layout *layout, int entry)
{
    return entry % 2 ? layout->links[entry / 2].a : layout->links[entry / 2].b;
}

static struct room_link *find_link(struct map_layout *layout, int a, int b)
{
    for (int entry = layout->first_link[a]; entry >= 0; entry = layout->next_link[entry]) {
        if (far_end(layout, entry) == b)
            return &layout->links[entry / 2];
    }
    return NULL;
}

static bool has_way_back(const struct world_map *map, int from, const struct world_way *way)
{
    const struct world_room *room = &map->rooms[way->to];
    const enum world_direction back =
        (way->direction + MAP_COMPASS_POINTS / 2) % MAP_COMPASS_POINTS;
    for (int i = 0; i < room->way_count; i++) {
        if (room->ways[i].direction == back)
            return room->ways[i].to == from;
    }
    const bool is_unexplored = room->way_count == 0 && !room->untaken;
    return is_unexplored || room->untaken >> back & 1;
}

static void add_way(struct map_layout *layout, const struct world_map *map, int from,
                    const struct world_way *way)
{
    struct room_link *link = find_link(layout, from, way->to);
    if (!link) {
        link = &layout->links[layout->link_count];
        *link = (struct room_link){ .a = from, .b = way->to, .may_bend = true };
        link->is_in_maze = strcmp(map->rooms[from].name, map->rooms[way->to].name) == 0;
        for (int end = 0; end < 2; end++) {
            int *first = &layout->first_link[end ? way->to : from];
            layout->next_link[2 * layout->link_count + end] = *first;
            *first = 2 * layout->link_count + end;
        }
        layout->link_count++;
    }
    const int sign = link->a == from ? 1 : -1;
    link->bearing[X] += sign * map_east(way->direction);
    link->bearing[Y] += sign * map_south(way->direction);
    if (way->direction < WORLD_UP && (link->a != from || has_way_back(map, from, way)))
        link->may_bend = false;
    link->rise += sign * ((way->direction == WORLD_UP) - (way->direction == WORLD_DOWN));
}

static void read_map(struct map_layout *layout, const struct world_map *map)
{
    layout->map = map;
    layout->count = map->count;

    memset(layout->first_link, -1, sizeof layout->first_link);
    for (int i = 0; i < map->count; i++) {
        const struct world_room *room = &map->rooms[i];
        layout->start[i] = (struct room_place){ { room->x, room->y, room->level } };
        layout->used_sides[i] = (uint8_t)room->untaken;
        for (const struct world_way *way = room->ways; way < room->ways + room->way_count; way++) {
            layout->used_sides[i] |= (uint8_t)(1u << way->direction);
            if (way->to != i)
                add_way(layout, map, i, way);
        }
    }
    for (struct room_link *link = layout->links; link < layout->links + layout->link_count;
         link++) {
        link->bearing[X] = map_sign(link->bearing[X]);
        link->bearing[Y] = map_sign(link->bearing[Y]);
        link->rise = link->bearing[X] || link->bearing[Y] ? 0 : map_sign(link->rise);
    }
}

static bool has_bearing(const struct room_link *link)
{
    return link->bearing[X] || link->bearing[Y];
}

static void set_add(struct room_set *set, int room)
{
    if (!set->has[room])
        set->rooms[set->count++] = (int16_t)room;
    set->has[room] = true;
}

static void set_start(struct room_set *set, int room)
{
    set->count = 0;
    memset(set->has, false, sizeof set->has);
    set_add(set, room);
}

static int set_oldest(const struct room_set *set)
{
    int room = 0;
    while (!set->has[room])
        room++;
    return room;
}

/* Each follows the links of the one before it, and more. */
enum link_choice { BY_NOTHING, BY_COMPASS, WITHOUT_STAIRS, ON_THE_LEVEL, ON_ANY_LEVEL };

/* Finds the rooms that are joined to this one without passing through `barred`, if that is given.
 */
static void gather(const struct map_layout *layout, struct room_set *set, int room,
                   enum link_choice choice, const struct room_set *barred)
{
    set_start(set, room);
    for (int i = 0; i < set->count; i++) {
        for (int entry = layout->first_link[set->rooms[i]]; entry >= 0;
             entry = layout->next_link[entry]) {
            const struct room_link *link = &layout->links[entry / 2];
            const int other = far_end(layout, entry);
            const enum link_choice needed =
                layout->start[other].on[LEVEL] != layout->start[room].on[LEVEL] ? ON_ANY_LEVEL
                : link->rise && !link->is_in_maze                               ? ON_THE_LEVEL
                : has_bearing(link)                                             ? BY_COMPASS
                                                                                : WITHOUT_STAIRS;
            if (choice >= needed && !(barred && barred->has[other]))
                set_add(set, other);
        }
    }
}

/* ---- The cost of an arrangement */

static bool is_same_place(struct room_place a, struct room_place b)
{
    return a.on[X] == b.on[X] && a.on[Y] == b.on[Y] && a.on[LEVEL] == b.on[LEVEL];
}

static int room_at(const struct map_layout *layout, struct room_place place)
{
    for (int i = 0; i < layout->count; i++) {
        if (is_same_place(layout->at[i], place))
            return i;
    }
    return -1;
}

/* What is so many half places east and south of a place. */
static uint16_t *watched_at(struct map_layout *layout, struct room_place place, int east, int south)
{
    const struct room_place focus = layout->start[layout->focus];
    const int x = 2 * (place.on[X] - focus.on[X]) + east + WATCHED / 2;
    const int y = 2 * (place.on[Y] - focus.on[Y]) + south + WATCHED / 2;
    layout->unwatched = 0;
    return place.on[LEVEL] == focus.on[LEVEL] && x >= 0 && y >= 0 && x < WATCHED && y < WATCHED
               ? &layout->watched[y][x]
               : &layout->unwatched;
}

static bool has_side(unsigned sides, int east, int south)
{
    static const uint8_t directions[3][3] = { { 7, 0, 1 }, { 6, WORLD_OTHER, 2 }, { 5, 4, 3 } };
    return sides >> directions[map_sign(south) + 1][map_sign(east) + 1] & 1;
}

/* For a link that follows the compass, if room b lies that way from room a. A passage with no way
 * straight back has probably bent. An untaken way that could be its far end shows which way, and a
 * pair of untaken ways that face each other shows it better. */
static int bearing_cost(const struct map_layout *layout, const struct room_link *link, int east,
                        int south)
{
    const int x = link->bearing[X] - east, y = link->bearing[Y] - south, errors = abs(x) + abs(y);
    const unsigned untaken = layout->map->rooms[link->b].untaken;
    if (errors > link->may_bend)
        return errors * WRONG_COST + BLOCKED_COST;
    if (!link->may_bend)
        return 0;
    if (!errors)
        return has_side(layout->used_sides[link->b], -east, -south) ? 2 * BEND_COST : BEND_COST;
    if (!has_side(untaken, x, y))
        return has_side(untaken, -east, -south) ? BLOCKED_COST : WRONG_COST;
    return has_side(untaken, -east, -south) &&
                   has_side(layout->map->rooms[link->a].untaken, east, south)
               ? 0
               : 2 * BEND_COST;
}

static int link_cost(struct map_layout *layout, int index)
{
    const struct room_link *link = &layout->links[index];
    const struct room_place a = layout->at[link->a], b = layout->at[link->b];
    if (a.on[LEVEL] != b.on[LEVEL])
        return has_bearing(link) ? 3 * WRONG_COST : 0;
    const int x = b.on[X] - a.on[X], y = b.on[Y] - a.on[Y], length = larger(abs(x), abs(y));
    const int east = map_sign(x), south = map_sign(y);
    int cost = STRETCH_COST * (length - 1);
    if (has_bearing(link)) {
        cost += bearing_cost(layout, link, east, south);
        if (link->is_in_maze && cost > WRONG_COST)
            return cost / 2; /* It will be named, and not drawn. */
    } else {
        /* Up looks best towards the top, and a corner leaves the main directions free. */
        cost += 5 * (abs(link->rise) + link->rise * south) + 3 * (!x || !y) +
                USED_SIDE_COST * (has_side(layout->used_sides[link->a], east, south) +
                                  has_side(layout->used_sides[link->b], -east, -south));
    }
    if (length > MAX_STRAIGHT)
        return cost + (BEND_COST + CROSSING_COST) * length;
    const bool is_bent = x && y && abs(x) != abs(y);
    cost += is_bent ? BEND_COST : 0;
    for (int half = 1; half < 2 * length; half++) {
        uint16_t *there = watched_at(layout, a, half * x / length, half * y / length);
        cost += *there == A_ROOM ? BLOCKED_COST : *there ? CROSSING_COST : 0;
        if (*there != A_ROOM)
            *there = (uint16_t)(index + 1);
    }
    return cost;
}

static int total_cost(struct map_layout *layout)
{
    int cost = 0;
    layout->work += layout->count + layout->link_count + WATCHED;
    memset(layout->watched, 0, sizeof layout->watched);
    for (int i = 0; i < layout->count; i++) {
        *watched_at(layout, layout->at[i], 0, 0) = A_ROOM;
        cost += is_same_place(layout->at[i], layout->start[i]) ? 0 : MOVE_COST;
    }
    for (int i = 0; i < layout->link_count; i++)
        cost += layout->links[i].cost = link_cost(layout, i);
    return cost;
}

/* ---- Arrangements to try. Each starts from `start`, and leaves `at` equal to it again. */

static void copy_places(const struct map_layout *layout, struct room_place *to,
                        const struct room_place *from)
{
    memcpy(to, from, sizeof *to * (size_t)layout->count);
}

static void finish_try(struct map_layout *layout, bool is_possible)
{
    const int cost = is_possible ? total_cost(layout) : INT_MAX;
    if (cost < layout->least_cost) {
        layout->least_cost = cost;
        copy_places(layout, layout->best, layout->at);
    }
    copy_places(layout, layout->at, layout->start);
}

/* Moves a set as one piece, so that one of its rooms comes to a place. Returns false on a clash. */
static bool shift(struct map_layout *layout, const struct room_set *set, int room,
                  struct room_place to)
{
    const struct room_place from = layout->at[room];
    for (int i = 0; i < set->count; i++) {
        struct room_place *place = &layout->at[set->rooms[i]];
        for (int axis = X; axis <= LEVEL; axis++)
            place->on[axis] = to.on[axis] + (place->on[axis] - from.on[axis]);
        for (int other = 0; other < layout->count; other++) {
            if (!set->has[other] && is_same_place(layout->at[other], *place))
                return false;
        }
    }
    return true;
}

/* Tries it in rings about a place: the near ones, and then more until some arrangement fits. */
static void try_shifts(struct map_layout *layout, const struct room_set *set, int room,
                       struct room_place centre)
{
    for (int ring = 0; ring <= NEAR || layout->least_cost == INT_MAX; ring++) {
        for (int y = -ring; y <= ring; y++) {
            for (int x = ring; x >= -ring; x -= abs(y) == ring ? 1 : 2 * ring) {
                const struct room_place to = { { centre.on[X] + x, centre.on[Y] + y,
                                                 centre.on[LEVEL] } };
                finish_try(layout, shift(layout, set, room, to));
            }
        }
    }
}

/* Moves a room one place along an axis, with the rooms in its way, and those whose bearings would
 * otherwise be spoilt. Returns false if that would take `pinned` along, or too many. */
static bool push(struct map_layout *layout, int room, int axis, int step, int pinned)
{
    struct room_set *set = &layout->pushed;
    set_start(set, room);
    for (int i = 0; i < set->count; i++) {
        const struct room_place place = layout->at[set->rooms[i]];
        struct room_place next = place;
        next.on[axis] += step;
        const int in_the_way = room_at(layout, next);
        if (in_the_way >= 0)
            set_add(set, in_the_way);
        for (int entry = layout->first_link[set->rooms[i]]; entry >= 0;
             entry = layout->next_link[entry]) {
            const struct room_link *link = &layout->links[entry / 2];
            const struct room_place other = layout->at[far_end(layout, entry)];
            const int bearing = entry % 2 ? -link->bearing[axis] : link->bearing[axis];
            const bool is_loose = !bearing && link->may_bend && layout->map->rooms[link->b].untaken;
            if (has_bearing(link) && !is_loose && other.on[LEVEL] == place.on[LEVEL] &&
                map_sign(other.on[axis] - place.on[axis]) == bearing &&
                map_sign(other.on[axis] - next.on[axis]) != bearing)
                set_add(set, far_end(layout, entry));
        }
        if ((pinned >= 0 && set->has[pinned]) || set->count > MAX_PUSHED)
            return false;
    }
    for (int i = 0; i < set->count; i++)
        layout->at[set->rooms[i]].on[axis] += step;
    return true;
}

/* The place that a link's bearing gives to its other room. */
static struct room_place place_beside(const struct map_layout *layout, const struct room_link *link,
                                      int room)
{
    struct room_place place = layout->at[room];
    for (int axis = X; axis <= Y; axis++)
        place.on[axis] += link->a == room ? link->bearing[axis] : -link->bearing[axis];
    return place;
}

static void try_beside(struct map_layout *layout, const struct room_link *link, int from, int to,
                       bool is_possible)
{
    const struct room_place place = place_beside(layout, link, from);
    is_possible = is_possible && room_at(layout, place) < 0;
    layout->at[to] = place;
    finish_try(layout, is_possible);
}

/* ---- The changes that a map can have */

static bool is_clear(const struct map_layout *layout, struct room_place place)
{
    for (int i = layout->count - 1; i >= 0; i--) {
        if (layout->at[i].on[LEVEL] == place.on[LEVEL] &&
            abs(layout->at[i].on[X] - place.on[X]) < ISLAND_GAP &&
            abs(layout->at[i].on[Y] - place.on[Y]) < ISLAND_GAP)
            return false;
    }
    return true;
}

/* Puts a new room in the nearest clear space that is straight out from the one found before it. */
static void start_island(struct map_layout *layout, int room)
{
    static const enum world_direction directions[] = { WORLD_EAST, WORLD_SOUTH, WORLD_NORTH,
                                                       WORLD_WEST };
    const struct room_place near = room > 0 ? layout->at[room - 1] : (struct room_place){ { 0 } };
    struct room_place place = near;
    for (int i = 0; !is_clear(layout, place); i++) {
        place.on[X] = near.on[X] + i / 4 * map_east(directions[i % 4]);
        place.on[Y] = near.on[Y] + i / 4 * map_south(directions[i % 4]);
    }
    layout->best[room] = place;
}

/* If its place is taken, what is there may give way, or the room that it is entered from, or both.
 */
static void place_new_room(struct map_layout *layout, const struct room_link *link, int from,
                           int to)
{
    const struct room_place wanted = place_beside(layout, link, from);
    total_cost(layout);
    const int there = *watched_at(layout, wanted, 0, 0);
    set_start(&layout->sets[0], to);
    if (has_bearing(link) && !there) {
        try_beside(layout, link, from, to, true);
        return;
    }
    try_shifts(layout, &layout->sets[0], to, wanted);
    if (!has_bearing(link))
        return;
    const int blocker = there == A_ROOM ? room_at(layout, wanted) : layout->links[there - 1].a;
    for (int i = 0; i < 4; i++) {
        const int axis = i / 2, step = i % 2 ? 1 : -1;
        try_beside(layout, link, from, to, push(layout, blocker, axis, step, from));
        try_beside(layout, link, from, to, push(layout, from, axis, step, blocker));
        for (int k = 0; k < 4; k++) {
            const int next = push(layout, from, axis, step, blocker)
                                 ? room_at(layout, place_beside(layout, link, from))
                                 : -1;
            try_beside(layout, link, from, to,
                       next >= 0 && push(layout, next, k / 2, k % 2 ? 1 : -1, from));
        }
    }
}

/* Pushes one of a link's rooms until they agree with its bearing along an axis. */
static bool align(struct map_layout *layout, const struct room_link *link, int axis, bool moves_b)
{
    for (int i = 0; i < MAX_PUSHES; i++) {
        const int distance = layout->at[link->b].on[axis] - layout->at[link->a].on[axis];
        const int step = map_sign(link->bearing[axis] - map_sign(distance));
        if (step == 0)
            return true;
        if (!(moves_b ? push(layout, link->b, axis, step, link->a)
                      : push(layout, link->a, axis, -step, link->b)))
            return false;
    }
    return false;
}

/* Tries moving one of a link's rooms to the other, with more and more of what is joined to it. */
static void try_bringing(struct map_layout *layout, const struct room_link *link, int room,
                         int other)
{
    struct room_set *set = &layout->sets[0], *barred = &layout->sets[1];
    set_start(barred, other);
    int last_count = 0;
    for (enum link_choice choice = BY_NOTHING; choice <= ON_THE_LEVEL; choice++) {
        gather(layout, set, room, choice, barred);
        if (set->count > last_count && set->count <= MAX_PUSHED && layout->work < MAX_REFIT_WORK)
            try_shifts(layout, set, room, place_beside(layout, link, other));
        last_count = set->count;
    }
}

/* A few rooms that hang from their level by stairs may join the level that a passage leads to. */
static void try_changing_level(struct map_layout *layout, const struct room_link *link, int room,
                               int other)
{
    struct room_set *set = &layout->sets[0], *main_part = &layout->sets[1];
    int first = 0;
    while (layout->at[first].on[LEVEL] != layout->at[room].on[LEVEL])
        first++;
    gather(layout, main_part, first, WITHOUT_STAIRS, NULL);
    gather(layout, set, room, ON_THE_LEVEL, main_part);
    if (!main_part->has[room] && set->count < MIN_LEVEL_ROOMS)
        try_shifts(layout, set, room, place_beside(layout, link, other));
}

/* Looks for a better arrangement for a link whose rooms both have places. */
static void fit_link(struct map_layout *layout, const struct room_link *link)
{
    if (layout->at[link->a].on[LEVEL] != layout->at[link->b].on[LEVEL]) {
        try_changing_level(layout, link, link->b, link->a);
        try_changing_level(layout, link, link->a, link->b);
        return;
    }
    for (int i = 0; i < 8; i++) {
        if (has_bearing(link))
            finish_try(layout,
                       align(layout, link, i & 1, i & 2) && align(layout, link, !(i & 1), i & 4));
        finish_try(layout, push(layout, i & 4 ? link->a : link->b, i & 1, i & 2 ? 1 : -1, -1));
    }
    try_bringing(layout, link, link->b, link->a);
    try_bringing(layout, link, link->a, link->b);
}

static void keep_best(struct map_layout *layout)
{
    copy_places(layout, layout->start, layout->best);
    copy_places(layout, layout->at, layout->best);
}

/* A room was placed before its own ways were known. They may show that the way to it was bent. */
static void refit_arrival(struct map_layout *layout, int room)
{
    for (int entry = layout->first_link[room]; entry >= 0; entry = layout->next_link[entry]) {
        const struct room_link *link = &layout->links[entry / 2];
        if (link->b != room || !link->may_bend || !has_bearing(link) || link->is_in_maze ||
            !layout->map->rooms[room].untaken)
            continue;
        layout->least_cost = total_cost(layout);
        for (int i = 0; i < 4; i++)
            finish_try(layout, push(layout, room, i / 2, i % 2 ? 1 : -1, link->a));
        keep_best(layout);
        layout->least_cost = INT_MAX;
    }
}

/* A way between known rooms shows up earlier guesses, so the poor passages are looked at again,
 * nearest first. The work is limited, so a larger map gets fewer tries. */
static void refit_around(struct map_layout *layout, int room)
{
    struct room_set *near = &layout->sets[2];
    gather(layout, near, room, ON_ANY_LEVEL, NULL);

    layout->least_cost = total_cost(layout);
    for (int i = 0; i < near->count; i++) {
        for (int entry = layout->first_link[near->rooms[i]];
             entry >= 0 && layout->work < MAX_REFIT_WORK; entry = layout->next_link[entry]) {
            struct room_link *link = &layout->links[entry / 2];
            if (link->is_refitted || link->is_in_maze || link->cost < STRETCH_COST)
                continue;
            link->is_refitted = true;

            fit_link(layout, link);
            keep_best(layout);
            layout->least_cost = total_cost(layout);
        }
    }
}

/* If the link is all that joins two parts of the map, and they do not lie as it says, moves the
 * smaller to the larger. Stairs between levels are left as they are. */
static bool join_islands(struct map_layout *layout, const struct room_link *link)
{
    struct room_set *sets = layout->sets;
    const int ends[] = { link->a, link->b };
    const struct room_place a = layout->at[link->a], b = layout->at[link->b];
    if (a.on[LEVEL] == b.on[LEVEL]
            ? larger(abs(a.on[X] - b.on[X]), abs(a.on[Y] - b.on[Y])) < ISLAND_GAP
            : map_sign(b.on[LEVEL] - a.on[LEVEL]) == link->rise)
        return false;
    for (int i = 0; i < 2; i++) {
        set_start(&sets[2], ends[!i]);
        gather(layout, &sets[i], ends[i], ON_ANY_LEVEL, &sets[2]);
    }
    for (int i = 0; i < sets[0].count; i++) {
        if (sets[1].has[sets[0].rooms[i]])
            return false;
    }
    const int moved = sets[1].count <= sets[0].count;
    layout->focus = ends[!moved];
    try_shifts(layout, &sets[moved], ends[moved], place_beside(layout, link, ends[!moved]));
    return true;
}

/* Makes an empty level next to this one, and returns it. Level 0 keeps its number. */
static int insert_level(struct map_layout *layout, int level, int rise)
{
    const int outwards = level ? map_sign(level) : rise;
    const int inserted = rise == outwards ? level + rise : level;
    for (int i = 0; i < layout->count; i++) {
        if ((layout->best[i].on[LEVEL] - inserted) * outwards >= 0)
            layout->best[i].on[LEVEL] += outwards;
    }
    return inserted;
}

/* Gives the part of the map around a room its own level, if it is large and only stairs join it to
 * an older part. What hangs from it by other stairs goes with it. */
static void split_level(struct map_layout *layout, int room)
{
    struct room_set *part = &layout->sets[0], *older = &layout->sets[1], *moved = &layout->sets[2];
    const int level = layout->at[room].on[LEVEL];
    gather(layout, part, room, WITHOUT_STAIRS, NULL);
    for (int i = 0; i < layout->link_count && part->count >= MIN_LEVEL_ROOMS; i++) {
        const struct room_link *link = &layout->links[i];
        const int outside = part->has[link->a] ? link->b : link->a;
        if (part->has[link->a] == part->has[link->b] || layout->at[outside].on[LEVEL] != level)
            continue;
        gather(layout, older, outside, ON_THE_LEVEL, part);
        if (older->count < MIN_ROOMS_LEFT || set_oldest(older) > set_oldest(part))
            continue;
        gather(layout, moved, room, ON_THE_LEVEL, older);
        const int inserted =
            insert_level(layout, level, outside == link->a ? link->rise : -link->rise);
        for (int k = 0; k < moved->count; k++)
            layout->best[moved->rooms[k]].on[LEVEL] = inserted;
        return;
    }
}

void map_layout_update(struct world_map *map, int from, int to, bool is_new)
{
    struct map_layout *layout = calloc(1, sizeof *layout);
    if (!layout) {
        for (int i = 0; is_new && i < map->count; i++)
            map->rooms[to].x = larger(map->rooms[to].x, i == to ? INT_MIN : map->rooms[i].x + 1);
        return;
    }
    read_map(layout, map);
    const struct room_link *link = from >= 0 ? find_link(layout, from, to) : NULL;
    if (is_new)
        layout->start[to] = (struct room_place){ { 0, 0, NOWHERE } };
    layout->focus = link ? from : to;
    layout->least_cost = INT_MAX;
    copy_places(layout, layout->at, layout->start);
    copy_places(layout, layout->best, layout->start);
    if (is_new && link) {
        refit_arrival(layout, from);
        place_new_room(layout, link, from, to);
    } else if (is_new) {
        start_island(layout, to);
    } else if (link && !join_islands(layout, link)) {
        refit_around(layout, to);
    }
    keep_best(layout);
    split_level(layout, to);
    for (int i = 0; i < map->count; i++) {
        map->rooms[i].x = layout->best[i].on[X];
        map->rooms[i].y = layout->best[i].on[Y];
        map->rooms[i].level = layout->best[i].on[LEVEL];
    }
    free(layout);
}
