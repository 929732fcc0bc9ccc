/* A host that shows nothing. It keeps a turn's text, and enough of the windows to answer a story's
 * questions about them sensibly. */
#pragma once

#include "frontends/common/world/turn_text.h"

/* The context of each of the host's calls. */
struct unseen_screen {
    struct zm_machine *zm;
    struct turn_text text;
    int window, font;
    bool is_bold, has_restarted;
    int properties[ZM_WINDOW_COUNT][ZM_WINDOW_PROPERTY_COUNT];
};

extern const struct zm_host unseen_host;

/* For a machine that has just been rolled back to a prompt. */
void unseen_screen_reset(struct unseen_screen *screen);
