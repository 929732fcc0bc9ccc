/* The few jobs that POSIX leaves out, or that one of our systems does in its own way. Each uses
 * what configure has found, so that no other file needs to ask. */
#pragma once

#include <stdint.h>
#include <sys/stat.h>
#include <time.h>

/* Bits that differ from run to run, for a seed. Never waits, and is not fit for secrets. */
uint64_t system_entropy(void);

/* When a file was last written, as exactly as its file system knows. */
struct timespec system_modified_time(const struct stat *status);

/* The name that the program was started by, without its folder. */
const char *system_program_name(void);

/* Call this first. If standard input, output or error is closed, the next file to be opened would
 * take its number, and get the screen's text. So each is held by something that fails when used. */
void system_hold_standard_streams(void);

/* Closes the file descriptor `lowest` and every one above it. */
void system_close_from(int lowest);
