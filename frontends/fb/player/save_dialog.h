/* The dialog that saves and restores. The public gets numbered slots, and others get names. */
#ifndef FRONTENDS_FB_PLAYER_SAVE_DIALOG_H
#define FRONTENDS_FB_PLAYER_SAVE_DIALOG_H

#include "frontends/common/session/saving/save_list.h"
#include "frontends/common/session/session.h"
#include "frontends/fb/player/form.h"

enum { SLOTS = 4, SAVE_COLUMNS = 3 };

struct saves {
    bool in_slots, saving;
    struct save_list files;
    char name[NAME_MAX + 1]; /* Of the file that is chosen. */

    struct desk_list list;
    struct desk_column columns[SAVE_COLUMNS];
    struct desk_row rows[MOST_SAVES_LISTED];
    union desk_cell cells[MOST_SAVES_LISTED][SAVE_COLUMNS];
    char dates[MOST_SAVES_LISTED][sizeof "2000-01-01 00:00"];
};

/* Lists the story's saves, and chooses the likeliest. */
void saves_read(struct saves *saves, const struct session *session, bool saving);
void saves_form(struct saves *saves, struct form *form);

/* Chooses the row that has been selected in the form. */
void saves_follow_list(struct saves *saves, struct form *form);
bool saves_would_replace(const struct saves *saves);

#endif
