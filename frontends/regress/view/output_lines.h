/* What a step printed, and the status line, as the rows of `output` and `status` checks. Each row
 * is a bar, a line of text without the blanks that end it, and a newline. */
#pragma once

#include "frontends/regress/headless_player.h"

/* With `styled`, each change of style is marked in braces, and a story's own "{" is doubled. */
void output_lines_write(const struct headless_player *player, bool styled, struct zm_buffer *out);

/* The rows above the split that are not blank, with each run of blanks as one. */
void output_lines_write_status(const struct headless_player *player, struct zm_buffer *out);

/* Whether all that the last step printed is on the screen. */
bool output_lines_are_in_view(const struct headless_player *player);
