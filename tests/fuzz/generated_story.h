/* Stories of random instructions. Changing a compiled story's bytes seldom makes a whole one. */
#pragma once

#include "zmachine/buffer.h"

/* The code is a row of slots, each with one instruction. A slot can be run into or called. */
enum { FIRST_SLOT = 0x400, SLOT_SIZE = 16 };

void improvise_slot(uint8_t slot[SLOT_SIZE], int version, unsigned *seed);

/* Appends a story that runs this many slots, reads a line, and goes round again. */
void improvise_story(int version, int slots, unsigned *seed, struct zm_buffer *out);
