/* A file of tests, in either format, read into steps. docs/screen-tests.md describes both. */
#ifndef FRONTENDS_REGRESS_SCRIPT_TEST_FILE_H
#define FRONTENDS_REGRESS_SCRIPT_TEST_FILE_H

#include "frontends/common/base/files.h"
#include "frontends/regress/headless_player.h"

enum { SCREENS_VERSION = 1 };

enum step_kind {
    STEP_LINE,
    STEP_KEY,
    STEP_STORY_KEY, /* One that the story must be waiting for, rather than the line editor. */
    STEP_CLICK,
    STEP_WAIT,
    STEP_TIMER,
    STEP_RESIZE,
    STEP_SAVE,
    STEP_RESTORE,
    STEP_UNDO,

    STEP_MASK,
    STEP_UNMASK,
    STEP_FONTS,

    CHECK_SCREEN,
    CHECK_TEXT,
    CHECK_STYLE,
    CHECK_PICTURE,
    CHECK_DRAWN,
    CHECK_PLAYED,
    CHECK_PLAYING,
    CHECK_ENDED,
};

enum scope { IN_SCREEN, IN_UPPER, IN_LOWER, IN_OUTPUT };

enum { UNSTATED = INT_MIN };

/* One of the story's pictures, in its own units and counting from 1, as draw_picture does. */
struct drawing {
    int number;
    int y, x, width, height, palette; /* Any may be UNSTATED. */
    bool inverted;                    /* It must not be there. */
};

struct wanted_sound {
    int number;        /* 0 for nothing. */
    int volume, plays; /* Negative for any. */
};

bool wanted_sound_parse(const char **rest, struct wanted_sound *wanted, struct zm_error *err);

struct step {
    enum step_kind kind;
    int line, last_line; /* From 0. A screen's rows are among the lines after its first. */
    char *text;          /* A command, a name, a path or the fonts. */
    struct pattern *pattern;
    struct area area; /* With no columns, the whole screen. */
    bool vital;       /* The test stops if this fails. */
    union {
        uint32_t key;
        int milliseconds;
        bool text_only;
        struct screen_ink ink;
        struct likeness likeness;
        struct drawing drawing;
        struct wanted_sound sound;
        struct search {
            enum scope scope;
            int times;     /* At least this often... */
            bool inverted; /* ...or, with this, less often. */
        } search;
    };
};

/* One play of a story from its start. */
struct test {
    char *name; /* NULL in a file that is all one test. */
    int line;
    struct stage_setup setup;
    struct step *steps;
    size_t step_count;
};

struct script {
    const char *path; /* Borrowed. */
    const char **lines;
    int line_count;
    struct test *tests;
    size_t test_count;
    char **strings; /* What the lines and the setups point to. */
    size_t string_count;
    bool is_regtest;
};

/* A mistake is reported as "file:line: what was expected". Release the script in any case. */
bool script_load(struct script *script, const char *path, struct zm_error *err);
void script_release(struct script *script);

/* A RegTest script may have tests that only play, so long as another checks something. */
bool script_checks_anything(const struct script *script, const struct test *test);

static inline bool is_action(const struct step *step)
{
    return step->kind <= STEP_UNDO;
}

static inline bool is_row(const char *line)
{
    return *skip_blanks(line) == '|';
}

/* ---- For the two readers. What these return is valid until the next is added. */

bool screens_read(struct script *script, struct zm_error *err);
bool regtest_read(struct script *script, struct zm_error *err);

bool is_remark(const char *line); /* Blank, or a comment. */
struct test *script_add_test(struct script *script, char *name, int line,
                             const struct stage_setup *setup);
struct step *test_add_step(struct test *test, enum step_kind kind, int line);

/* Takes the rest of a line as a path from the script's folder. The script keeps the result. */
bool script_take_path(struct script *script, const char **rest, const char **path,
                      struct zm_error *err);

/* Puts the file and line before the message, and is false. */
#define script_blame(script, line, err) (script_name_line(script, line, err), false)
void script_name_line(const struct script *script, int line, struct zm_error *err);

/* check_drawn.c. Takes what follows 'drawn' or 'undrawn'. */
bool drawing_parse(const char **rest, struct drawing *drawing, struct zm_error *err);

#endif
