/* Reading a command line, and how programs report errors. */
#pragma once

#include <getopt.h>
#include <stdint.h>

#include "zmachine/error.h"

enum exit_status {
    EXIT_DONE = 0,
    EXIT_FAULT = 1,
    EXIT_UNUSABLE = 2,
    EXIT_RESTART = 75, /* A kiosk asks systemd to start it again. */
};

enum { OPTION_FIRST_LONG = 256 }; /* The first number that is no letter's. */

/* Like getopt_long(), but gives '?' and a message for a mistake. It also takes -h and -V as
 * --help and --version, for which it prints `help` or the version and exits. Options must be
 * spelt in full, so that adding one never changes what an old command line means. */
int options_next(int argc, char **argv, const char *letters, const struct option *options,
                 const char *help, struct zm_error *err);

/* The argument that options_next() last looked at, to say more about a mistake. */
const char *options_last_argument(void);

/* `what` is the option or setting, for the message. */
bool options_parse_number(const char *what, const char *text, long long least, long long most,
                          long long *number, struct zm_error *err);
bool options_parse_size(const char *what, const char *text, int most_wide, int most_high,
                        int *width, int *height, struct zm_error *err);

/* An unset shell variable leaves an empty name, which no later message could point to. */
bool options_take_file_name(const char *what, const char *text, const char **name,
                            struct zm_error *err);

/* The one operand after the options, or NULL. Fails if there are more. */
bool options_take_story_operand(int argc, char **argv, const char **story, struct zm_error *err);

/* Prints "program: message" on stderr, and returns `status`. */
enum exit_status options_report_error(enum exit_status status, const char *message);
