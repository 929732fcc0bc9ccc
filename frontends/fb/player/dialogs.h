/* Which dialog is open over a story or the shelf, and what its buttons do. The kiosk and the
 * ordinary player share this. */
#pragma once

#include "frontends/fb/player/compositor.h"
#include "frontends/fb/player/save_dialog.h"

enum { MENU_KEY = PRESS_F10 };

enum dialog {
    DIALOG_NONE,
    DIALOG_MENU,
    DIALOG_HELP,
    DIALOG_SETTINGS,
    DIALOG_SAVE,
    DIALOG_RESTORE,
    DIALOG_REPLACE,
    DIALOG_LEAVE,
    DIALOG_MESSAGE,
};

/* Starts zeroed, but for `compositor` and `saves.in_slots`. */
struct dialogs {
    struct compositor *compositor;
    enum dialog open;
    struct save_dialog saves;
    const char *title, *message;
    const char *help_text; /* The keeper's, in place of ours; or NULL. */
    uint8_t high_contrast, reads_aloud;
};

void dialogs_open(struct dialogs *dialogs, enum dialog dialog);
void dialogs_tell(struct dialogs *dialogs, const char *title, const char *message); /* Borrowed. */
void dialogs_rebuild(struct dialogs *dialogs);

/* Runs the story unless a dialog holds it up, and opens one if it asks to save or restore. */
enum session_state dialogs_run_story(struct dialogs *dialogs);

/* Gives the event to the compositor, and carries out what comes of it. Returns an action that is
 * for someone else, or DO_NOTHING. Any change of size or contrast gives DO_CONTRAST, after which
 * they should build their own forms again. */
struct ui_action dialogs_take(struct dialogs *dialogs, const struct event *event);
