/* The dialog that saves and restores. The public gets numbered slots, and others get names. */
#pragma once

#include "frontends/common/session/saving/save_list.h"
#include "frontends/common/session/session.h"
#include "frontends/fb/player/form.h"

enum { SLOTS = 4, SAVE_COLUMNS = 3 };

struct save_dialog {
    bool in_slots, saving;
    struct save_list files;
    char name[MAX_SAVE_NAME]; /* Of the file that is chosen. */

    struct desk_list list;
    struct desk_column columns[SAVE_COLUMNS];
    struct desk_row rows[MAX_SAVES_LISTED];
    union desk_cell cells[MAX_SAVES_LISTED][SAVE_COLUMNS];
    char summaries[MAX_SAVES_LISTED][MAX_SAVE_SUMMARY];
    char dates[MAX_SAVES_LISTED][sizeof "2000-01-01 00:00"];
};

/* Lists the story's saves, and chooses the likeliest. */
void save_dialog_read(struct save_dialog *saves, const struct session *session, bool saving);
void save_dialog_form(struct save_dialog *saves, struct form *form);

/* Chooses the row that has been selected in the form. */
void save_dialog_follow_list(struct save_dialog *saves, struct form *form);
bool save_dialog_would_replace(const struct save_dialog *saves);
