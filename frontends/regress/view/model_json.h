/* Writes the screen model as JSON, with a line for each cell or segment so that it reads in a diff.
 */
#pragma once

#include "screen/screen.h"
#include "zmachine/buffer.h"

void model_json_write(const struct screen *screen, struct zm_buffer *out);

/* For version 6, which has no rows to list. */
void model_json_write_display_list(const struct screen *screen, struct zm_buffer *out);
