/* What is worth saying about the upper window: rows that have changed, and the item that a menu has
 * moved to. */
#pragma once

#include "frontends/common/session/narration/row_words.h"

/* Columns, with `end` just outside. */
struct column_span {
    int start, end;
};

/* A row as it was last seen. */
struct row_memory {
    uint64_t hash; /* Of its text, without a menu's pointer. */
    bool pointed_at;
    struct column_span highlight;
};

/* Starts zeroed. */
struct upper_changes {
    struct row_memory rows[SCREEN_MAX_ROWS];
    struct row_words status; /* The top row, as it was last spoken. */
};

/* Returns whether there is anything to say, and if so, fills in `news`. What is `spoken` has no
 * padding, and of the top row only the fields that have changed. */
bool upper_changes_of_row(struct upper_changes *seen, const struct screen *screen, int row,
                          bool spoken, struct row_words *news);

/* Forgets the rows that the upper window no longer has. */
void upper_changes_forget(struct upper_changes *seen, const struct screen *screen);
