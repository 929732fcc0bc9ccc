/* How a story is to be played, and the command-line options of both players that say so. */
#pragma once

#include "frontends/common/base/options.h"

/* Which files a story and its player can reach. */
enum file_policy {
    FILES_ANYWHERE,
    FILES_IN_WORKING_FOLDER, /* A typed name that leads out of it is made into one that does not. */
    FILES_BY_LAST_NAME,      /* In `folder`, by the last part of the name. For `like_dfrotz`. */
    FILES_IN_GIVEN_FOLDER,   /* Saves and a story's data only, under names that nobody types. */
    FILES_NONE,              /* Whatever the story asks of a file fails. */
};

/* What `strict` does about a fault that is normally let pass. */
enum strictness { STRICT_REPORTS_ONCE, STRICT_REPORTS_ALL, STRICT_STOPS };

struct debug_file;

/* Starts zeroed. The names are borrowed, and NULL when not given. */
struct play_options {
    bool seeded;
    uint32_t seed;
    const char *restore, *commands, *transcript, *resources;
    bool fresh, strict;
    enum strictness strictness;
    bool like_dfrotz;      /* Files are asked for and named as dfrotz does it. */
    int transcript_width;  /* 0 for no wrapping. */
    bool only_shortcuts;   /* Expand a script's "x" and the like, but take no commands from it. */
    bool resumes_any_seed; /* As in struct zm_setup. */
    bool assist;           /* Treat a script's lines as a person's: shortcuts and typed commands. */
    bool no_shortcuts;     /* Not even for a person. */
    bool forgetful;        /* No autosave and no history. */
    bool audible;          /* The frontend should give the story a loudspeaker. */
    int volume;            /* Of that, from 0 to 100. */
    bool chooses_saves;    /* The frontend has a dialog for them: see session_save_question(). */
    bool by_touch;         /* The frontend has controls that want the words that are touched. */
    bool in_kiosk;         /* A frontend with a screen should choose SESSION_KIOSK. */
    bool knows_world;      /* Keep a map for a script too, as for a person or with `assist`. */
    bool no_world;         /* Not even for a person. */
    bool wants_offers;     /* session_think() looks for them from the start. */
    bool map_beside;       /* At first. */
    bool hides_untaken;    /* The map does not mark ways that have not been taken. */
    enum file_policy files;
    const char *folder;  /* For FILES_IN_GIVEN_FOLDER and FILES_BY_LAST_NAME. */
    uint8_t interpreter; /* The number that the story is told, or 0 for the frontend's own. */

    /* Both are borrowed, and may be NULL. Without the first there are no backtraces. */
    struct debug_file *debug_file;
    uint32_t *counts; /* See struct zm_setup. */
};

/* A program numbers its own long options from OPTION_FIRST_OWN. */
enum shared_option {
    OPTION_SEED = OPTION_FIRST_LONG,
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

/* Takes STORY [BLORB] after the options. `story` is NULL if there is none. */
bool play_options_take_operands(struct play_options *options, int argc, char **argv,
                                const char **story, struct zm_error *err);

/* Takes the option that options_next() just returned, if it is one of PLAY_OPTIONS. */
bool play_options_take(struct play_options *options, int option, struct zm_error *err);
