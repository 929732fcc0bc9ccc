/* The options that every program which plays a story shares, and how programs report errors. */
#ifndef FRONTENDS_COMMON_BASE_OPTIONS_H
#define FRONTENDS_COMMON_BASE_OPTIONS_H

#include <getopt.h>
#include <stdint.h>

#include "zmachine/error.h"

enum exit_status { EXIT_DONE = 0, EXIT_FAULT = 1, EXIT_UNUSABLE = 2 };

/* Starts zeroed. The names are borrowed, and NULL when not given. */
struct play_options {
    bool seeded;
    uint32_t seed;
    const char *restore, *commands, *transcript, *resources;
    bool fresh, strict;
    bool forgetful;     /* No autosave and no history. */
    bool audible;       /* The frontend should give the story a loudspeaker. */
    bool chooses_saves; /* The frontend has a dialog for them: see session_save_question(). */

    /* For a game that the public plays: the one folder that it may use. There are then no
     * transcripts or command files, and no file is ever named on the screen. */
    const char *confined_to;
    uint8_t interpreter; /* The number that the story is told, or 0 for the frontend's own. */
};

/* A program numbers its own long options from OPTION_FIRST_OWN. */
enum shared_option {
    OPTION_SEED = 256,
    OPTION_RESTORE,
    OPTION_COMMANDS,
    OPTION_TRANSCRIPT,
    OPTION_RESOURCES,
    OPTION_FRESH,
    OPTION_STRICT,
    OPTION_FIRST_OWN,
};

/* clang-format off */
#define PLAY_OPTIONS                                            \
    { "seed",       required_argument, NULL, OPTION_SEED },     \
    { "restore",    required_argument, NULL, OPTION_RESTORE },  \
    { "commands",   required_argument, NULL, OPTION_COMMANDS }, \
    { "transcript", required_argument, NULL, OPTION_TRANSCRIPT }, \
    { "resources",  required_argument, NULL, OPTION_RESOURCES }, \
    { "fresh",      no_argument,       NULL, OPTION_FRESH },    \
    { "strict",     no_argument,       NULL, OPTION_STRICT }

#define PLAY_OPTIONS_HELP                                                            \
    "  --restore SAVE     start from a saved game\n"                                 \
    "  --fresh            start from the beginning, not from the autosave\n"         \
    "  --commands FILE    take commands from FILE first\n"                           \
    "  --transcript FILE  add the lower window's text to FILE\n"                     \
    "  --resources BLORB  take pictures and sounds from BLORB\n"                     \
    "  --seed N           repeatable random numbers, the same as dfrotz -s N\n"      \
    "  --strict           report the story's faults that are normally let pass\n"
/* clang-format on */

/* Like getopt_long(), but gives '?' and a message for a mistake. It also takes -h and -V as
 * --help and --version, for which it prints `help` or the version and exits. Options must be
 * spelt in full, so that adding one never changes what an old command line means. */
int options_next(int argc, char **argv, const char *letters, const struct option *options,
                 const char *help, struct zm_error *err);

/* Takes the option that options_next() just returned, if it is one of PLAY_OPTIONS. */
bool options_take_play_option(struct play_options *options, int option, struct zm_error *err);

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

#endif
