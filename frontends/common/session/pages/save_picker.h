/* The list of saves above a question, from which one is picked by its number or with the arrows. */
#pragma once

#include "frontends/common/session/saving/save_list.h"
#include "frontends/common/session/session.h"

struct save_picker {
    struct save_list list;
    int numbers[MAX_SAVES_LISTED]; /* Of the saves that are shown. */
    int shown;
    int chosen;    /* With the arrows, or -1. */
    bool narrowed; /* The list has the saves that one name could mean. */
};

/* Lists the saves, or with a `name` those that it could mean. */
void save_picker_read(struct save_picker *picker, const struct session *session, const char *name);
void save_picker_show(const struct save_picker *picker, struct session *session);

/* The name of the save that has this number, or NULL. */
const char *save_picker_name_for(const struct save_picker *picker, const char *number);

/* Moves up or down the list, which must not be empty, and returns the name there. */
const char *save_picker_move(struct save_picker *picker, bool down);
