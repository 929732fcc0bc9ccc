/* What screens_reader.c and screens_words.c share while a .screens file is read. */
#pragma once

#include "frontends/regress/script/test_file.h"
#include "frontends/regress/script/tokens.h"

enum { MAX_INCLUDE_DEPTH = 50 };

struct screens_reader {
    struct test_file *file;
    struct headless_setup shared; /* The settings above the first test. */
    struct test *test;
    int line; /* After a mistake, the line to blame. */
    const char *rest;
    struct zm_error *err;

    int *shared_lines; /* The `every` lines above the first test, which are read for each. */
    size_t shared_count;
    bool has_begun, is_beginning; /* Whether this test has had those, or is having them. */
    int depth_at_beginning;       /* The files open by then did not include the shared lines. */
    size_t first_own_step;

    size_t includers[MAX_INCLUDE_DEPTH]; /* The sources that wait for this one to be read. */
    int depth, repeated_lines;
};

struct screens_setting {
    const char *name;
    bool (*read)(struct screens_reader *reader, struct headless_setup *setup);
};

/* The word that starts a step or a check. */
struct screens_verb {
    const char *name;
    enum step_kind kind;
    bool (*read)(struct screens_reader *reader, struct step *step);
};

/* NULL if the word names no setting. */
const struct screens_setting *screens_setting_named(const struct token *word);

/* Takes the verb that starts the rest of the line, if one does. */
const struct screens_verb *screens_take_verb(const char **rest);
