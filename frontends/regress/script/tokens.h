/* Takes the words of a line one at a time. Each call moves `*rest` past what it took. */
#ifndef FRONTENDS_REGRESS_SCRIPT_TOKENS_H
#define FRONTENDS_REGRESS_SCRIPT_TOKENS_H

#include "zmachine/error.h"

struct word {
    char text[64]; /* Cut short if need be, and empty at the end of the line. */
};

/* A comma is a word by itself. */
struct word take_word(const char **rest);

/* In any letter case. */
bool word_is(const struct word *word, const char *name);

/* Takes the next word only if it is `name`. */
bool take_keyword(const char **rest, const char *name);
bool take_number(const char **rest, const char *what, int least, int most, int *number,
                 struct zm_error *err);

/* All that is left, less the blanks around it. The caller frees it. */
char *take_rest(const char **rest);

/* All that is left, if it starts and ends with `mark`, less those two. Otherwise NULL. */
char *take_enclosed(const char **rest, char mark);
bool expect_end(const char *rest, struct zm_error *err);

/* The key of key_codes.h that has this name or is this one character, or else 0. */
unsigned key_named(const char *name);

#endif
