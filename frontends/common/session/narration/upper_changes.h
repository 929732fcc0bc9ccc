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

enum { MAX_HEADINGS = 32 };

/* Starts zeroed. */
struct upper_changes {
    bool terse; /* Leaves out a compass, a count of turns, and a name that the prose has just given.
                 */
    uint64_t headings[MAX_HEADINGS]; /* Hashes of the latest lines of this turn's prose. */
    size_t heading_count;
    struct row_memory rows[SCREEN_MAX_ROWS];
    struct row_words status; /* The top row, as it was last spoken. */
};

/* Returns whether there is anything to say, and if so, fills in `news`. What is `spoken` has no
 * padding, and of the top row only the fields that have changed. */
bool upper_changes_of_row(struct upper_changes *seen, const struct screen *screen, int row,
                          bool spoken, struct row_words *news);

/* Notes a line of prose, which may be the name of a room. */
void upper_changes_note_prose(struct upper_changes *seen, const struct row_words *line);

/* At a prompt. Forgets that prose, and the rows that the upper window no longer has. */
void upper_changes_forget(struct upper_changes *seen, const struct screen *screen);
