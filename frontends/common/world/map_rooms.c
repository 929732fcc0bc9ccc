#include "frontends/common/world/map_rooms.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/world/map_layout.h"

static int find_id(const struct world_map *map, int id)
{
    for (int i = 0; i < map->count; i++)
        if (map->rooms[i].id == id)
            return i;
    return -1;
}

bool map_rooms_are_same(const struct room_sighting *a, const struct room_sighting *b)
{
    return a->object == b->object && (a->object != 0 || strcmp(a->name, b->name) == 0);
}

/* Rooms of one name are different rooms only if both have objects. */
int map_rooms_find(const struct world_map *map, const struct room_sighting *seen)
{
    int found = find_id(map, seen->object);
    for (int i = 0; found < 0 && i < map->count; i++)
        if ((map->rooms[i].id >= FIRST_NAMED_ID || seen->object == 0) &&
            strcmp(map->rooms[i].name, seen->name) == 0)
            found = i;
    return found;
}

void map_rooms_identify(struct world_map *map, int object)
{
    if (map->here < 0 || map->rooms[map->here].id < FIRST_NAMED_ID || object == 0 ||
        find_id(map, object) >= 0)
        return;
    map->rooms[map->here].id = object;
    map->revision++;
}

/* Returns its index, or -1 if there is no room for it. */
static int add_room(struct world_map *map)
{
    if (map->count == WORLD_MAX_ROOMS)
        return -1;
    if (map->count % ROOMS_PER_STEP == 0) {
        struct world_room *rooms =
            realloc(map->rooms, (size_t)(map->count + ROOMS_PER_STEP) * sizeof *rooms);
        if (!rooms)
            return -1;
        map->rooms = rooms;
    }
    map->rooms[map->count] = (struct world_room){ .id = FIRST_NAMED_ID + map->count };
    return map->count++;
}

static bool is_darkness(const struct vocabulary *vocabulary, const char *name)
{
    uint16_t text[WORLD_NAME_SIZE];
    char lower[WORLD_NAME_SIZE];
    text_span_to_utf8((struct text_span){ text, utf16_from_utf8(name, text, WORLD_NAME_SIZE) },
                      true, lower, sizeof lower);
    return languages_list_has(vocabulary->language->darkness, lower);
}

/* A story may rename a room, but putting the light out does not. */
static void name_room(struct world_map *map, const struct vocabulary *vocabulary,
                      const struct room_sighting *seen)
{
    char *name = map->rooms[map->here].name;
    if (strcmp(name, seen->name) == 0 || !*seen->name)
        return;
    if (!*name ||
        (!is_darkness(vocabulary, seen->name) &&
         seen->source >= (is_darkness(vocabulary, name) ? NAME_AS_HEADING : NAME_IN_BOTH))) {
        memcpy(name, seen->name, WORLD_NAME_SIZE);
        map->revision++;
    }
}

/* A direction has one way, which is the latest. A way with no direction is kept only while no other
 * leads to its room. Returns whether anything has changed. */
static bool add_way(struct world_room *room, const struct world_way *way)
{
    int kept = 0;
    for (int i = 0; i < room->way_count; i++)
        if (room->ways[i].to == way->to &&
            (way->direction == WORLD_OTHER || way->direction == room->ways[i].direction))
            return false;
    for (int i = 0; i < room->way_count; i++) {
        const struct world_way old = room->ways[i];
        if (old.direction == WORLD_OTHER ? old.to != way->to : old.direction != way->direction)
            room->ways[kept++] = old;
    }
    if (kept == WORLD_MAX_WAYS)
        return false;
    room->ways[kept] = *way;
    room->way_count = kept + 1;
    room->untaken &= ~(1U << way->direction);
    return true;
}

void map_rooms_arrive(struct world_map *map, const struct vocabulary *vocabulary,
                      const struct room_sighting *seen, struct text_span command,
                      enum world_direction direction)
{
    const int from = map->here;
    int known = map_rooms_find(map, seen);
    if (known < 0 && from >= 0 && command.length == 0 && map->rooms[from].id >= FIRST_NAMED_ID &&
        (is_darkness(vocabulary, seen->name) || is_darkness(vocabulary, map->rooms[from].name)))
        known = from; /* The light has come on or gone out. */
    map->here = known >= 0 ? known : add_room(map);
    map->revision += map->here != from;
    if (map->here < 0)
        return;
    map_rooms_identify(map, seen->object);
    name_room(map, vocabulary, seen);

    struct world_way way = { direction, map->here, "" };
    text_span_to_utf8(command, true, way.command, sizeof way.command);
    const bool has_new_way =
        from >= 0 && from != map->here && command.length > 0 && add_way(&map->rooms[from], &way);
    if (has_new_way || known < 0)
        map_layout_update(map, has_new_way ? from : -1, map->here, known < 0);
}

void map_rooms_mark_open(struct world_map *map, unsigned open)
{
    if (map->here < 0)
        return;
    struct world_room *room = &map->rooms[map->here];
    for (int i = 0; i < room->way_count; i++)
        open &= ~(1U << room->ways[i].direction);
    map->revision += open != room->untaken;
    room->untaken = open;
}
