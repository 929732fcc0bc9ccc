/* From a player's command line to the stories that it plays: the one named, the one played last, or
 * one after another from a list. */
#pragma once

#include "frontends/common/picker/story_picker.h"
#include "frontends/common/session/play_options.h"

#define CONTINUE_HELP "  --continue         play the story that was played last\n"

struct story_choice {
    const char *operand; /* A story, a folder or NULL. */
    bool continues;
    bool is_person;               /* With no operand, a script gets the demo and never a list. */
    struct play_options *options; /* Those that concern one story are cleared once it is played. */

    /* Runs the picker until its state changes. Both calls report their own errors. */
    enum exit_status (*choose)(void *context, struct story_picker *picker);

    /* Sets `leaves` if the player has left the program, and not just the story. */
    enum exit_status (*play)(void *context, const struct story_file *file, bool *leaves);
    void *context;
};

enum exit_status story_choice_run(const struct story_choice *choice);

/* Prints a folder's stories, or with NULL those in progress, a line each. */
enum exit_status story_choice_print(const char *folder);
