/* Follows the cursor through a form, which a story draws in the upper window and fills in there. */
#pragma once

#include "frontends/common/session/narration/row_words.h"

/* Starts zeroed. Rows and columns count from 0. */
struct form_field {
    bool is_open; /* The story is waiting in a field. */
    int row;
    int label, start, cursor; /* The columns of its label, of its value, and of the cursor. */
};

/* Call this whenever the story waits. Returns whether it is in the same field as last time. */
bool form_field_follow(struct form_field *field, const struct screen *screen);

/* The label of an open field, and what has been typed in it. */
void form_field_prompt(const struct form_field *field, const struct screen *screen,
                       struct row_words *prompt);
