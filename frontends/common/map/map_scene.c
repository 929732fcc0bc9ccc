/* A way and the way back share a line. The plainest lines are routed first, and every way that is
 * left without one becomes a stub that names where it leads. */
#include "frontends/common/map/map_scene.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/translation.h"
#include "frontends/common/map/map_router.h"
#include "screen/arithmetic.h"

enum { MIN_MAZE_ROOMS = 4 };
enum { WRONG_SIDE_COST = 12, CORNER_COST = 2 };

/* A way between two rooms, and a way back or NULL. */
struct room_pair {
    int rooms[2], rank;
    const struct world_way *ways[2];
};

struct scene_maker {
    const struct world_map *map;
    struct map_scene *scene;
    bool hides_untaken;
    int box_of[WORLD_MAX_ROOMS]; /* -1 for a room on another level. */

    /* By box. A side is kept for its own compass direction or by a line that has taken it. */
    uint8_t kept_sides[WORLD_MAX_ROOMS];
    unsigned untaken[WORLD_MAX_ROOMS], drawn_ways[WORLD_MAX_ROOMS];
    bool is_in_maze[WORLD_MAX_ROOMS];
    int pair_count;
    struct room_pair pairs[];
};

const char *map_symbol(enum world_direction direction)
{
    static const char *const symbols[] = { "↑", "↓", "i", "o", "*" };
    return direction < WORLD_UP ? "" : symbols[direction - WORLD_UP];
}

/* How many of the first `count` rooms have this one's name. */
static int count_namesakes(const struct world_map *map, int room, int count)
{
    int found = 0;
    for (int i = 0; i < count; i++)
        found += strcmp(map->rooms[i].name, map->rooms[room].name) == 0;
    return found;
}

int map_room_label(const struct world_map *map, int room, char label[MAP_LABEL_SIZE])
{
    const char *name = *map->rooms[room].name ? map->rooms[room].name : tr("Room");
    const int number =
        count_namesakes(map, room, map->count) > 1 ? count_namesakes(map, room, room + 1) : 0;
    snprintf(label, MAP_LABEL_SIZE, number ? "%s %d" : "%s", name, number);
    return number;
}

int map_next_level(const struct world_map *map, int level, int step)
{
    int best = level;
    for (int i = 0; i < map->count; i++) {
        const int other = map->rooms[i].level;
        if ((other - level) * step > 0 && (best == level || (best - other) * step > 0))
            best = other;
    }
    return best;
}

int map_levels_beyond(const struct world_map *map, int level, int step)
{
    int count = 0;
    for (int next; (next = map_next_level(map, level, step)) != level; level = next)
        count++;
    return count;
}

int map_first_room(const struct world_map *map, int level)
{
    for (int i = 0; i < map->count; i++) {
        if (map->rooms[i].level == level)
            return i;
    }
    return -1;
}

/* ---- Boxes */

/* Sets one coordinate of every box, leaving at most one empty place between those in use, and
 * returns the lattice's length that way. */
static int place_boxes(const struct world_map *map, struct map_scene *scene, bool is_y)
{
    int place = -1;
    for (int last = INT_MIN;;) {
        int next = INT_MAX;
        for (int i = 0; i < scene->box_count; i++) {
            const struct world_room *room = &map->rooms[scene->boxes[i].room];
            if ((is_y ? room->y : room->x) > last)
                next = smaller(next, is_y ? room->y : room->x);
        }
        if (next == INT_MAX)
            return (place + 2) * MAP_STEP - MAP_BOX_SPAN;
        place += next == last + 1 ? 1 : 2;
        last = next;
        for (int i = 0; i < scene->box_count; i++) {
            struct map_box *box = &scene->boxes[i];
            if ((is_y ? map->rooms[box->room].y : map->rooms[box->room].x) == next)
                *(is_y ? &box->at.y : &box->at.x) = place * MAP_STEP;
        }
    }
}

static void add_boxes(struct scene_maker *maker, struct map_notes notes)
{
    const struct world_map *map = maker->map;
    struct map_scene *scene = maker->scene;
    for (int i = 0; i < map->count; i++) {
        const struct world_room *room = &map->rooms[i];
        const int index = maker->box_of[i] = room->level == scene->level ? scene->box_count++ : -1;
        if (index < 0)
            continue;
        const char *note = notes.of ? notes.of(notes.context, i) : NULL;
        struct map_box *box = &scene->boxes[index];
        *box = (struct map_box){ .room = i, .is_here = i == map->here, .has_note = note && *note };
        maker->is_in_maze[index] = map_room_label(map, i, box->label) > 0 &&
                                   count_namesakes(map, i, map->count) >= MIN_MAZE_ROOMS;
        unsigned taken = 0;
        for (int way = 0; way < room->way_count; way++)
            taken |= 1u << room->ways[way].direction;
        maker->untaken[index] = maker->hides_untaken ? 0 : room->untaken & ~taken;
        maker->kept_sides[index] = (uint8_t)(taken | maker->untaken[index]);
    }
    scene->size.x = place_boxes(map, scene, false);
    scene->size.y = place_boxes(map, scene, true);
}

/* ---- Lines */

/* How well a way points at its room. */
enum { CONTRARY_FIT, NO_BEARING_FIT, ROUGH_FIT, STRAIGHT_FIT };

static int fit_of(const struct world_map *map, int from, const struct world_way *way)
{
    const int x = map_sign(map->rooms[way->to].x - map->rooms[from].x);
    const int y = map_sign(map->rooms[way->to].y - map->rooms[from].y);
    const int east = map_east(way->direction), south = map_south(way->direction);
    return way->direction >= WORLD_UP ? NO_BEARING_FIT
           : x == east && y == south  ? STRAIGHT_FIT
           : x * east + y * south > 0 ? ROUGH_FIT
                                      : CONTRARY_FIT;
}

/* `passed_over` has a bit for each of the room's ways that is not to be chosen. */
static const struct world_way *best_way(const struct world_map *map, int from, int to,
                                        unsigned passed_over)
{
    const struct world_way *best = NULL;
    for (int i = 0; i < map->rooms[from].way_count; i++) {
        const struct world_way *way = &map->rooms[from].ways[i];
        if (way->to == to && !(passed_over >> i & 1) &&
            (!best || fit_of(map, from, way) > fit_of(map, from, best)))
            best = way;
    }
    return best;
}

static bool is_maze_way(const struct scene_maker *maker, int from, int to)
{
    return maker->is_in_maze[maker->box_of[from]] &&
           strcmp(maker->map->rooms[from].name, maker->map->rooms[to].name) == 0;
}

static int compare_pairs(const void *first, const void *second)
{
    const struct room_pair *a = first, *b = second;
    return a->rank != b->rank           ? a->rank - b->rank
           : a->rooms[0] != b->rooms[0] ? a->rooms[0] - b->rooms[0]
                                        : (int)(a->ways[0] - b->ways[0]);
}

/* Only the first line between two rooms stands for ways that have no compass direction. */
static void add_pairs(struct scene_maker *maker, int a, int b)
{
    const struct world_map *map = maker->map;
    const struct map_point from = maker->scene->boxes[maker->box_of[a]].at;
    const struct map_point to = maker->scene->boxes[maker->box_of[b]].at;
    const int places = larger(abs(from.x - to.x), abs(from.y - to.y)) / MAP_STEP;
    const int rooms[] = { a, b };
    unsigned used[2] = { 0, 0 };
    for (int round = 0;; round++) {
        const struct world_way *ways[2];
        int fit = STRAIGHT_FIT;
        for (int i = 0; i < 2; i++) {
            const struct world_room *room = &map->rooms[rooms[i]];
            ways[i] = best_way(map, rooms[i], rooms[!i], used[i]);
            fit = ways[i] ? smaller(fit, fit_of(map, rooms[i], ways[i])) : fit;
            for (int k = 0; k < room->way_count; k++)
                used[i] |=
                    (unsigned)(&room->ways[k] == ways[i] || room->ways[k].direction >= WORLD_UP)
                    << k;
        }
        if (!ways[0] && !ways[1])
            return;
        if (is_maze_way(maker, a, b) &&
            (fit == CONTRARY_FIT || places > (fit == STRAIGHT_FIT ? 2 : 1)))
            continue;
        if (round > 0 && fit == CONTRARY_FIT)
            continue;
        const int first = !ways[0];
        maker->pairs[maker->pair_count++] =
            (struct room_pair){ { rooms[first], rooms[!first] },
                                places + (round + (fit != STRAIGHT_FIT)) * MAX_ROUTE_PLACES,
                                { ways[first], ways[!first] } };
    }
}

static void find_pairs(struct scene_maker *maker)
{
    const struct world_map *map = maker->map;
    for (int i = 0; i < maker->scene->box_count; i++) {
        const int from = maker->scene->boxes[i].room;
        for (int k = 0; k < map->rooms[from].way_count; k++) {
            const struct world_way *way = &map->rooms[from].ways[k];
            if (maker->box_of[way->to] >= 0 && way == best_way(map, from, way->to, 0) &&
                (way->to > from || !best_way(map, way->to, from, 0)))
                add_pairs(maker, from, way->to);
        }
    }
    qsort(maker->pairs, (size_t)maker->pair_count, sizeof *maker->pairs, compare_pairs);
}

/* A way that follows the compass leaves by its own side. Any other end may use a side that is not
 * kept. An arrow should arrive by the side that faces back along its way. If that is shut, the
 * passage has probably bent, and it may arrive by an untaken way a quarter turn from there. */
static struct route_end route_end_of(const struct scene_maker *maker, int room,
                                     const struct world_way *leaving, int facing)
{
    struct route_end end = { .box = maker->box_of[room] };
    const bool has_bearing = facing >= 0 && facing < MAP_COMPASS_POINTS;
    unsigned likely = has_bearing ? maker->untaken[end.box] & 1u << facing : 0;
    if (has_bearing && !likely)
        likely = maker->untaken[end.box] & (1u << (facing + 2) % MAP_COMPASS_POINTS |
                                            1u << (facing + 6) % MAP_COMPASS_POINTS);
    for (int side = 0; side < MAP_COMPASS_POINTS; side++) {
        if (leaving && leaving->direction < WORLD_UP)
            end.costs[side] = side == (int)leaving->direction ? 0 : ROUTE_CLOSED;
        else if (likely >> side & 1)
            end.costs[side] = 0;
        else if (maker->kept_sides[end.box] >> side & 1)
            end.costs[side] = ROUTE_CLOSED;
        else if (has_bearing)
            end.costs[side] = side == facing ? 0 : WRONG_SIDE_COST;
        else
            end.costs[side] = side % 2 * CORNER_COST;
    }
    return end;
}

static void add_line(struct scene_maker *maker, struct map_router *router,
                     const struct room_pair *pair)
{
    int back = pair->ways[1] ? -1 : map_reverse(pair->ways[0]->direction);
    struct route_end ends[2] = { route_end_of(maker, pair->rooms[0], pair->ways[0], -1),
                                 route_end_of(maker, pair->rooms[1], pair->ways[1], back) };
    struct map_line *line = &maker->scene->lines[maker->scene->line_count];
    if (!map_router_find(router, ends, line))
        return;
    maker->scene->line_count++;
    line->is_dashed = true;
    for (int i = 0; i < 2; i++) {
        const struct world_way *way = pair->ways[i];
        const struct world_room *room = &maker->map->rooms[pair->rooms[i]];
        line->ends[i] = (struct map_end){ pair->rooms[i], way ? MAP_PLAIN : MAP_ARROW,
                                          way ? map_symbol(way->direction) : "" };
        line->is_dashed &= !way || way->direction >= WORLD_UP;
        maker->kept_sides[ends[i].box] |= (uint8_t)(1u << ends[i].side);
        for (int k = 0; k < room->way_count; k++) {
            const struct world_way *other = &room->ways[k];
            if (other == way || (other->to == pair->rooms[!i] && other->direction >= WORLD_UP))
                maker->drawn_ways[ends[i].box] |= 1u << k;
        }
    }
    back = back >= 0 && back < MAP_COMPASS_POINTS ? ends[1].side : back;
    if (back >= 0 && maker->untaken[ends[1].box] >> back & 1) {
        maker->untaken[ends[1].box] &= ~(1u << back);
        line->ends[1].tip = MAP_OPEN_ARROW;
        line->ends[1].symbol = map_symbol((enum world_direction)back);
    }
}

/* ---- Stubs */

static bool is_on_a_line(const struct map_scene *scene, struct map_point at)
{
    for (const struct map_line *line = scene->lines; line < scene->lines + scene->line_count;
         line++) {
        for (int i = 1; i < line->count; i++) {
            const struct map_point a = line->points[i - 1], b = line->points[i];
            if ((at.x - a.x) * (at.x - b.x) <= 0 && (at.y - a.y) * (at.y - b.y) <= 0 &&
                (at.x - a.x) * (b.y - a.y) == (at.y - a.y) * (b.x - a.x))
                return true;
        }
    }
    return false;
}

/* Up is drawn near the top and down near the bottom. A box with every side in use shares one. */
static int side_for(struct scene_maker *maker, int box, enum world_direction direction)
{
    static const uint8_t orders[][MAP_COMPASS_POINTS] = { { 1, 7, 0, 3, 5, 4, 2, 6 },
                                                          { 3, 5, 4, 1, 7, 0, 2, 6 } };
    if (direction < WORLD_UP)
        return (int)direction;
    const uint8_t *order = orders[direction != WORLD_UP && direction != WORLD_OTHER];
    for (int i = 0; i < 2 * MAP_COMPASS_POINTS; i++) {
        const int side = order[i % MAP_COMPASS_POINTS];
        if (maker->kept_sides[box] >> side & 1 ||
            (i < MAP_COMPASS_POINTS &&
             is_on_a_line(maker->scene, map_side_point(&maker->scene->boxes[box], side, 2))))
            continue;
        maker->kept_sides[box] |= (uint8_t)(1u << side);
        return side;
    }
    return order[0];
}

static struct map_stub *add_stub(struct scene_maker *maker, int room, int to,
                                 enum world_direction direction)
{
    const struct map_box *box = &maker->scene->boxes[maker->box_of[room]];
    const int side = side_for(maker, maker->box_of[room], direction);
    struct map_stub *stub = &maker->scene->stubs[maker->scene->stub_count++];
    *stub = (struct map_stub){
        MAP_UNTAKEN,           room, to, map_side_point(box, side, 1), map_side_point(box, side, 2),
        map_symbol(direction), "?"
    };
    if (to >= 0) {
        const int number = map_room_label(maker->map, to, stub->text);
        stub->kind = maker->box_of[to] < 0          ? MAP_TO_LEVEL
                     : is_maze_way(maker, room, to) ? MAP_IN_MAZE
                                                    : MAP_TO_ROOM;
        if (stub->kind == MAP_IN_MAZE)
            snprintf(stub->text, sizeof stub->text, "%d", number);
    }
    return stub;
}

static void add_stubs(struct scene_maker *maker)
{
    const struct world_map *map = maker->map;
    for (int from = 0; from < map->count; from++) {
        const int box = maker->box_of[from];
        for (int i = 0; i < map->rooms[from].way_count; i++) {
            const struct world_way *way = &map->rooms[from].ways[i];
            if (box >= 0 && !(maker->drawn_ways[box] >> i & 1))
                add_stub(maker, from, way->to, way->direction);

            /* Without this, a level that was entered by a one-way passage would not show where. */
            if (box < 0 && maker->box_of[way->to] >= 0 && way == best_way(map, from, way->to, 0) &&
                !best_way(map, way->to, from, 0)) {
                char label[MAP_LABEL_SIZE];
                map_room_label(map, from, label);
                snprintf(add_stub(maker, way->to, from, WORLD_OTHER)->text, MAP_LABEL_SIZE,
                         tr("from %.*s"), (int)(MAP_LABEL_SIZE - sizeof "from "), label);
            }
        }
    }
    for (int box = 0; box < maker->scene->box_count; box++) {
        for (enum world_direction direction = 0; direction < WORLD_OTHER; direction++) {
            if (maker->untaken[box] >> direction & 1)
                add_stub(maker, maker->scene->boxes[box].room, -1, direction);
        }
    }
}

struct map_scene *map_scene_new(const struct world_map *map, int level,
                                const struct map_options *options)
{
    size_t boxes = 1, ways = 1, untaken = 0;
    for (int i = 0; i < map->count; i++) {
        boxes += map->rooms[i].level == level;
        ways += (size_t)map->rooms[i].way_count;
        for (unsigned bits = map->rooms[i].untaken; bits; bits &= bits - 1)
            untaken++;
    }
    struct map_scene *scene = calloc(1, sizeof *scene);
    if (!scene)
        return NULL;
    scene->level = level;
    scene->boxes = calloc(boxes, sizeof *scene->boxes);
    scene->lines = calloc(ways, sizeof *scene->lines);
    scene->stubs = calloc(ways + untaken, sizeof *scene->stubs);
    struct scene_maker *maker = calloc(1, sizeof *maker + ways * sizeof *maker->pairs);
    struct map_router *router = maker ? map_router_new(scene, maker->kept_sides) : NULL;
    if (router && scene->boxes && scene->lines && scene->stubs) {
        maker->map = map;
        maker->scene = scene;
        maker->hides_untaken = options && options->hides_untaken;
        add_boxes(maker, options ? options->notes : (struct map_notes){ 0 });
        find_pairs(maker);
        for (int i = 0; i < maker->pair_count; i++)
            add_line(maker, router, &maker->pairs[i]);
        add_stubs(maker);
    } else {
        map_scene_free(scene);
        scene = NULL;
    }
    free(router);
    free(maker);
    return scene;
}

void map_scene_free(struct map_scene *scene)
{
    if (!scene)
        return;
    free(scene->boxes);
    free(scene->lines);
    free(scene->stubs);
    free(scene);
}

const struct map_box *map_scene_box(const struct map_scene *scene, int room)
{
    for (int i = 0; i < scene->box_count; i++) {
        if (scene->boxes[i].room == room)
            return &scene->boxes[i];
    }
    return NULL;
}

int map_scene_neighbour(const struct map_scene *scene, int room, enum world_direction direction)
{
    const struct map_box *from = map_scene_box(scene, room);
    const int east = map_east(direction), south = map_south(direction);
    for (int i = 0, least = INT_MAX; from && i < scene->box_count; i++) {
        const int x = scene->boxes[i].at.x - from->at.x, y = scene->boxes[i].at.y - from->at.y;
        const int ahead = x * east + y * south, aside = abs(x * south - y * east);
        if (ahead > 0 && 2 * ahead + 3 * aside < least) {
            least = 2 * ahead + 3 * aside;
            room = scene->boxes[i].room;
        }
    }
    return room;
}
