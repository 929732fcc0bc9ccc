/* Files that people mistake for a story. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "zmachine/story/iff.h"

/* What the file is and what to do about it, or NULL if it is none of them. */
const char *foreign_file(const uint8_t *file, size_t size);

/* The same for a Blorb's game that is not Z-code. Never NULL. */
const char *foreign_game(const struct iff_chunk *game);
