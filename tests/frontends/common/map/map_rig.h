/* One map, made by walking about with no story. */
#pragma once

#include "frontends/common/map/map_scene.h"
#include "tests/support/support.h"

extern struct world_map map;

void clear_map(void);

/* Rooms and directions in turn, as in "Hall n Attic d Hall". A direction may also be "*" for
 * another way or "!" for a teleport, and a pair such as "n/s" adds the way back. "?e" marks a way
 * from the latest room as untaken. In a name '_' is a space, and what follows '#' only tells rooms
 * apart. */
void walk(const char *route);
struct world_room *room_called(const char *name);
int index_called(const char *name);

/* Goes from where the player is to a room, which is new if it is `map.count`. A negative direction
 * is a teleport. */
void go(int direction, int to, const char *name);

/* One move in a world that obeys no geometry, with a maze in it. */
void go_at_random(uint64_t *seed);

void add_map_layout_tests(TCase *tests);
void add_map_scene_tests(TCase *tests);
void add_map_cells_tests(TCase *tests);
void add_map_text_tests(TCase *tests);
