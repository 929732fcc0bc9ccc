/* Plays a story through a file of commands, for snap and record. */
#pragma once

#include "frontends/regress/test_commands.h"

struct playback_observer {
    /* Whether the story's files go in the private folder rather than the working one. */
    bool confined;

    /* Whether commands that are left when the story ends get a note, rather than being a fault. */
    bool allows_leftovers;

    /* May be NULL. Sees the opening screen, with no command, and then each command's. */
    bool (*screen)(void *context, struct headless_player *player, const char *command,
                   struct zm_error *err);

    /* Comes last, if all went well. Both calls are made in the user's working folder. */
    bool (*finish)(void *context, struct headless_player *player, struct zm_error *err);
    void *context;
};

/* Reports any error, and returns the program's exit status. */
enum exit_status playback_run(const struct test_request *request,
                              const struct playback_observer *observer);
