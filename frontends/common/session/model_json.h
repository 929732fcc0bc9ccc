/* Writes the screen model as JSON, with a line for each cell or segment so that it reads in a diff.
 */
#pragma once

#include "frontends/common/world/world.h"
#include "screen/paint.h"
#include "zmachine/buffer.h"

/* What `snap --format json` prints is released, so the cursor is only for those who ask. */
void model_json_write(const struct screen *screen, bool with_cursor, struct zm_buffer *out);

/* Where the player is, the map, and the offers that have been found. */
void model_json_write_world(const struct world *world, struct zm_buffer *out);

/* A standard colour has a name, and any other is #rrggbb. Screen tests spell them in the same way.
 */
extern const char *const model_json_colour_names[COLOUR_DARK_GREY + 1];
void model_json_write_colour(struct screen_colour colour, struct zm_buffer *out);
