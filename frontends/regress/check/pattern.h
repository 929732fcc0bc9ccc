/* Text or a regular expression to look for, and the passages that it is looked for in. */
#pragma once

#include "frontends/common/session/cell_view.h"
#include "zmachine/error.h"

struct pattern;

struct passage_place {
    int row, column;
};

/* Lines of text, joined by '\n'. */
struct passage {
    uint16_t *text;
    struct passage_place *places; /* Of each character, in a passage taken from the screen. */
    size_t length;
};

/* The rows from `first` to just before `end`, without the blanks that end them. */
struct passage passage_of_rows(struct cell *const *rows, int first, int end, int columns);
void passage_release(struct passage *passage);

/* Returns NULL, with the reason, for an empty pattern or a mistaken one. */
struct pattern *pattern_new(const char *source, bool is_regex, struct zm_error *err);
void pattern_free(struct pattern *pattern); /* Accepts NULL. */

/* Lets one match of a plain text start inside the last, so that "aa" is in "aaa" twice. */
void pattern_allow_overlaps(struct pattern *pattern);

/* Starts zeroed. */
struct match {
    size_t start, end;
    size_t next;  /* Where the search goes on from. */
    bool gave_up; /* The expression takes too long, so not finding it proves nothing. */
};

/* Finds the next match. On the screen, a space in a text also matches the end of a row, so that it
 * is found wherever the words wrap. */
bool pattern_find(const struct pattern *pattern, const struct passage *passage,
                  struct match *match);
