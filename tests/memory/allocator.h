/* Stands between our code and the C library's allocator, by the linker's --wrap. Shared libraries
 * allocate as usual, and a sanitizer still sees everything. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

struct shortage {
    long first;   /* The allocation to refuse, counting from 1; or 0 for none. */
    bool lasting; /* Every later one is refused too. */
};

/* Check allocates in each assertion, so there must be none between these two calls. */
void shortage_begin(struct shortage shortage);
bool shortage_end(void); /* Returns whether there was one. */

/* Goes on counting after shortage_end(). */
void shortage_continue(void);

bool shortage_was_felt(void);

/* How many of the blocks that were allocated during it have yet to be freed. */
size_t shortage_leaks(void);

/* How a test asks a program for a shortage, and what the program then adds to its stderr. */
#define SHORTAGE_VARIABLE "REFUSE_ALLOCATION"
#define SHORTAGE_FELT "[an allocation was refused]\n"
#define SHORTAGE_LEAKED "[memory was leaked]\n"
