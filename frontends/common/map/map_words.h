/* The map in sentences, for plain mode and screen readers. `options` may be NULL. */
#pragma once

#include "frontends/common/map/map_scene.h"
#include "zmachine/buffer.h"

/* One room and its ways, with no newline:
 * "Kitchen: east to Behind House; up to Attic. Not yet taken: west." */
void map_words_room(const struct world_map *map, int room, const struct map_options *options,
                    struct zm_buffer *out);

/* Where the player is, and then a line for each room, the fewest moves away first. */
void map_words(const struct world_map *map, const struct map_options *options,
               struct zm_buffer *out);
