/* The whole map as a file, with the levels one below another. `options` may be NULL. When memory
 * runs out, `out->failed` is set. */
#pragma once

#include "frontends/common/map/map_scene.h"
#include "zmachine/buffer.h"

void map_export_svg(const struct world_map *map, const char *title,
                    const struct map_options *options, struct zm_buffer *out);
void map_export_trizbort(const struct world_map *map, const char *title,
                         const struct map_options *options, struct zm_buffer *out);
