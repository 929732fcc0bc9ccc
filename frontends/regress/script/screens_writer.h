/* Writes the parts of a .screens file that `record` and `explore` have in common. */
#pragma once

#include "frontends/regress/headless_player.h"

/* The absolute folder that holds a file, ending with a slash. */
bool screens_find_folder(const char *file, struct path *folder, struct zm_error *err);

/* The first line and the settings. Paths are relative to `test`, whose folder must exist. */
bool screens_write_settings(const struct headless_setup *setup, const char *test,
                            struct zm_buffer *out, struct zm_error *err);

/* A step that answers with a line. */
void screens_write_command(const char *command, struct zm_buffer *out);
