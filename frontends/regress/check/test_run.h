/* Runs one test, and says what came of it. */
#pragma once

#include "frontends/regress/sandbox.h"
#include "frontends/regress/script/test_file.h"

struct run_options {
    const char *story; /* In place of the one that each test names. */
    long long budget;  /* Likewise, unless 0. */
    uint32_t seed;     /* Likewise, if `has_seed`. */
    int columns, rows; /* Likewise for a test in cells, unless 0. */
    bool has_seed, update, verbose;
    bool strict;
    struct coverage coverage;
};

/* Starts zeroed. */
struct test_verdict {
    enum exit_status status;
    int updated;             /* How many checks were brought up to date. */
    struct zm_buffer report; /* Lines of text. The first says what first went wrong. */
    struct zm_buffer edits;  /* See golden_update.h. */
};

/* Changes the working folder and the environment, so only one can run in a process. */
void test_run(const struct test_file *file, const struct test *test,
              const struct run_options *options, const struct sandbox *box,
              struct test_verdict *verdict);

/* ---- For the checks */

struct test_run {
    const struct test_file *file;
    const struct test *test;
    const struct run_options *options;
    const struct sandbox *box;
    struct test_verdict *verdict;
    struct headless_player *player;
    const struct step *last_action; /* NULL at the opening screen. */
    const struct step **masks;
    size_t mask_count;
    struct zm_buffer *saves;             /* By the index of the step that made each. */
    const struct step **standing_checks; /* Those of `every step` that have not failed. */
    size_t standing_count;
    int failures;
    char **changes; /* Those that have been reported, so that each is only once. */
    size_t change_count;
    int repeats, first_repeat_line;
    struct zm_buffer transcript; /* For --verbose. */
    struct zm_buffer scratch;
};

/* Reports a failure at a line of the file. Returns where to add the details, or NULL if so much has
 * failed already that they would bury the first. */
struct zm_buffer *test_run_fail(struct test_run *run, int line, const char *format, ...)
    ZM_PRINTF(3);

/* Returns whether this is the first time that the test has met the change that this describes. */
bool test_run_note_change(struct test_run *run, const char *change);

/* Counts a failure that only shows a change which has been reported. */
void test_run_fail_again(struct test_run *run, int line);

/* Reports a file that cannot be used, with a message that names it. */
void test_run_reject(struct test_run *run, const struct zm_error *err);

/* Adds the screen to a failure's details, if they are wanted. */
void test_run_show_screen(const struct test_run *run, struct zm_buffer *details);

void check_screen(struct test_run *run, const struct step *step);
void check_output(struct test_run *run, const struct step *step);
void check_text(struct test_run *run, const struct step *step);
void check_style(struct test_run *run, const struct step *step);
void check_drawn(struct test_run *run, const struct step *step);
void check_played(struct test_run *run, const struct step *step);
void check_playing_sound(struct test_run *run, const struct step *step);
void check_room(struct test_run *run, const struct step *step);
void check_fonts(struct test_run *run, const struct step *step);
void check_picture(struct test_run *run, const struct step *step);
