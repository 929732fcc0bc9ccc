/* Adds rooms and ways to the map. */
#pragma once

#include "frontends/common/world/vocabulary.h"

enum { FIRST_NAMED_ID = 65536 };
enum { ROOMS_PER_STEP = 16 }; /* The array always has room up to the next multiple of this. */

/* Where a turn has left the player. */
struct room_sighting {
    int object; /* 0 if the room is known only by name. */
    enum name_source source;
    char name[WORLD_NAME_SIZE];
};

/* Names are compared only where neither sighting has an object. */
bool map_rooms_are_same(const struct room_sighting *a, const struct room_sighting *b);

/* The room's index, or -1 if it is not on the map. */
int map_rooms_find(const struct world_map *map, const struct room_sighting *seen);

/* Makes that the player's room, and adds it if need be. `command` is what took them there from the
 * last one, or is empty if they did not walk. */
void map_rooms_arrive(struct world_map *map, const struct vocabulary *vocabulary,
                      const struct room_sighting *seen, struct text_span command,
                      enum world_direction direction);

/* For when the player's room, known so far by its name, turns out to have an object. */
void map_rooms_identify(struct world_map *map, int object);

/* `open` has a bit for each direction in which the player can go now. */
void map_rooms_mark_open(struct world_map *map, unsigned open);
