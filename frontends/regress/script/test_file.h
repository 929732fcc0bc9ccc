/* A file of tests, in either format, read into steps. docs/screen-tests.md describes both. */
#pragma once

#include "frontends/common/base/files.h"
#include "frontends/regress/headless_player.h"

enum { SCREENS_VERSION = 1 };

enum step_kind {
    STEP_LINE,
    STEP_KEY,
    STEP_STORY_KEY, /* A key for a story that waits for one, never for the line editor. With no
                       `key`, `text` spells it as a command file does. */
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
    CHECK_OUTPUT,
    CHECK_STATUS,
    CHECK_TEXT,
    CHECK_STYLE,
    CHECK_PICTURE,
    CHECK_DRAWN,
    CHECK_PLAYED,
    CHECK_PLAYING,
    CHECK_ENDED,
    CHECK_ROOM,
};

enum search_scope { IN_SCREEN, IN_UPPER, IN_LOWER, IN_OUTPUT };

enum { UNSTATED = INT_MIN };

/* One of the story's pictures, in its own units and counting from 1, as draw_picture does. */
struct wanted_drawing {
    int number;
    int y, x, width, height, palette; /* Any may be UNSTATED. */
    bool inverted;                    /* It must not be there. */
};

struct wanted_sound {
    int number;        /* 0 for nothing. */
    int volume, plays; /* Negative for any. */
};

bool test_file_parse_sound(const char **rest, struct wanted_sound *wanted, struct zm_error *err);

struct step {
    enum step_kind kind;
    int line, last_line;     /* From 0. A screen's rows are among the lines after its first. */
    char *text;              /* A command, a name, a path or the fonts. */
    struct pattern *pattern; /* NULL for a RegTest check's mistaken one: `text` says why. */
    struct area area;        /* With no columns, the whole screen. */
    bool vital;              /* The test stops if this fails. */
    bool every_step;         /* The check is made again after each later action. */
    union {
        uint32_t key;
        int milliseconds;
        int room; /* Its id, if there is no `text`. */
        bool text_only;
        bool may_follow_end; /* A blank line of a command file. */
        struct screen_ink ink;
        struct picture_tolerance allowance;
        struct wanted_drawing drawing;
        struct wanted_sound sound;
        struct wanted_text {
            enum search_scope scope;
            int times;     /* At least this often... */
            bool inverted; /* ...or, with this, less often. */
        } search;
    };
};

/* One play of a story from its start. */
struct test {
    char *name; /* NULL in a file that is all one test. */
    int line;
    struct headless_setup setup;
    struct step *steps;
    size_t step_count;
};

/* The file itself, or one that it names with `include` or `commands`. */
struct test_source {
    const char *path;
    int first, end; /* Its part of the lines. */
};

struct test_file {
    const char *path; /* Borrowed. */
    struct test_source *sources;
    size_t source_count;
    size_t reading;     /* The source that paths are relative to. */
    size_t size;        /* Of all the lines, in bytes. */
    const char **lines; /* Those of each source in turn. Steps refer to them by index. */
    int line_count;
    struct test *tests;
    size_t test_count;
    char **strings; /* What the lines and the setups point to. */
    size_t string_count;
    bool is_regtest;
    int lone_check_line; /* A check above the first `test` that follows no step, or else 0. */
};

/* A mistake is reported as "file:line: what was expected". Release the file in any case. */
bool test_file_load(struct test_file *file, const char *path, struct zm_error *err);
void test_file_release(struct test_file *file);

/* The source that holds one of the lines. */
const struct test_source *test_file_source_of(const struct test_file *file, int line);

/* Appends where a line is, as "path:number". */
void test_file_write_place(const struct test_file *file, int line, struct zm_buffer *out);

/* Whether this may follow `mask`. */
bool screens_check_mask(const char *text, struct zm_error *err);

/* A RegTest script may have tests that only play, so long as another checks something. */
bool test_file_checks_anything(const struct test_file *file, const struct test *test);

static inline bool is_action(const struct step *step)
{
    return step->kind <= STEP_UNDO;
}

static inline bool is_row(const char *line)
{
    return *string_skip_blanks(line) == '|';
}

/* ---- For the two readers. What these return is valid until the next is added. */

bool screens_read(struct test_file *file, struct zm_error *err);
bool regtest_read(struct test_file *file, struct zm_error *err);

/* Reads a file, unless it is a source already, and gives its index. This moves the lines. */
bool test_file_add_source(struct test_file *file, const char *path, size_t *index,
                          struct zm_error *err);
bool test_file_is_remark(const char *line); /* Blank, or a comment. */
struct test *test_file_add_test(struct test_file *file, char *name, int line,
                                const struct headless_setup *setup);
struct step *test_file_add_step(struct test *test, enum step_kind kind, int line);

/* Takes the rest of a line as a path from its source's folder. The file owns the result. */
bool test_file_take_path(struct test_file *file, const char **rest, const char **path,
                         struct zm_error *err);

#define NO_BREAK_SPACE "\xC2\xA0"

/* Words to end a message about a line, if it has one of those, which looks like a space. Or "". */
const char *test_file_space_note(const struct test_file *file, int line);

/* Puts the file and line before the message, and is false. */
#define test_file_blame(file, line, err) (test_file_name_line(file, line, err), false)
void test_file_name_line(const struct test_file *file, int line, struct zm_error *err);

/* Defined in check_v6_pictures.c. Reads what follows 'drawn' or 'undrawn'. */
bool test_file_parse_drawing(const char **rest, struct wanted_drawing *drawing,
                             struct zm_error *err);
