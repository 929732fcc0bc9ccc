/* Runs the built millipoint on pipes, as a script would. */
#pragma once

#include <stdio.h>
#include <sys/types.h>

#include "tests/support/support.h"

#define ERRANDS STORY("session/errands.z5")
#define STATUS STORY("session/status.z3")

/* The ends of a running program's standard streams. */
struct program {
    pid_t pid;
    FILE *in, *out, *err;
};

/* What the last program to finish left behind. */
extern struct outcome {
    int status;
    size_t out_size;
    char out[1 << 16], err[1 << 12];
} ran;

/* `arguments` ends with NULL. */
struct program program_start(const char *const *arguments);

/* Ends the input, and fills in `ran`. */
void program_finish(struct program *program);

/* The input must fit in a pipe. For no arguments, give NULL. */
#define play(input, ...) play_with(input, (const char *const[]){ __VA_ARGS__, NULL })
void play_with(const char *input, const char *const *arguments);

/* Status 0, this output, and nothing on stderr. */
void assert_printed(const char *text);

/* This status, and one line on stderr that starts with `subject` and includes `cause`. */
void assert_complained(int status, const char *subject, const char *cause);
