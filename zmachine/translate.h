/* Translates a story's instructions into steps, which step.h describes. */
#pragma once

#include <stddef.h>

#include "zmachine/step.h"

struct zm_machine;

/* The most steps that one translation writes. */
enum { ZM_MAX_BLOCK_STEPS = 256 };

/* Translates a block that starts at `address`, and returns how many steps it took. In
 * dynamic memory a block is one instruction, since that one may rewrite the next. An instruction
 * that cannot be run becomes a step that faults only if it is reached. */
size_t zm_translate(struct zm_machine *zm, uint32_t address, struct zm_step *steps);
