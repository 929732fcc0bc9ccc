/* Takes the words of a line one at a time. Each call moves `*rest` past what it took. */
#pragma once

#include "zmachine/error.h"

struct token {
    char text[64]; /* Cut short if need be, and empty at the end of the line. */
};

/* A comma is a word by itself. */
struct token token_take_word(const char **rest);

/* In any letter case. */
bool token_is(const struct token *word, const char *name);

/* Takes the next word only if it is `name`. */
bool token_take_keyword(const char **rest, const char *name);
bool token_take_number(const char **rest, const char *what, int least, int most, int *number,
                       struct zm_error *err);

/* All that is left, less the blanks around it. The caller frees it. */
char *token_take_rest(const char **rest);

/* All that is left, if it starts and ends with `delimiter`, less those two. Otherwise NULL. */
char *token_take_enclosed(const char **rest, char delimiter);
bool token_expect_end(const char *rest, struct zm_error *err);

/* The key of key_codes.h that has this name or is this one character, or else 0. */
unsigned token_key_named(const char *name);
