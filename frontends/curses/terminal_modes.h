/* The two ways that millipoint can play. Each returns the program's exit status. */
#pragma once

#include "frontends/common/picker/story_choice.h"
#include "frontends/common/session/session.h"
#include "frontends/common/settings/settings.h"

struct terminal_options {
    struct play_options play;
    struct settings settings;
    const char *debug_info; /* NULL when not given. */
    bool plain, lower_only;
    bool continues, lists;
    int columns, rows; /* 0 when not given. */
};

enum exit_status full_screen_play(const struct story_file *file,
                                  const struct terminal_options *options);
enum exit_status plain_mode_play(const struct story_file *file,
                                 const struct terminal_options *options);

/* Each runs the picker until a story is chosen or the player leaves. */
enum exit_status full_screen_choose(struct story_picker *picker,
                                    const struct terminal_options *options);
enum exit_status plain_mode_choose(struct story_picker *picker);
