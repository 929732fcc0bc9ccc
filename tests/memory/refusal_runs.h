/* Does a job again and again, refusing each of its allocations in turn. Each time it must either
 * give what it gives with memory to spare, or say that it is out of memory. It may never leak. */
#pragma once

#include <stdbool.h>

#include "tests/support/support.h"

struct job {
    void (*prepare)(void); /* May be NULL. */
    void (*perform)(void); /* Runs short of memory, so it calls note() and makes no assertions. */
    void (*inspect)(void); /* May be NULL. Checks what has been left behind. */
};

/* Adds a line to what the job has given. */
void note(const char *text);

/* Adds a file's contents, if it exists. */
void note_file(const char *path);

/* Returns what the job gives with memory to spare. */
const char *try_each_allocation(const struct job *job, bool lasting);
