/* A story played with no display and no clock. Each action runs it on to its next prompt, with no
 * MORE, and fails if it has ended already, faults, or runs over its budget. */
#ifndef FRONTENDS_REGRESS_HEADLESS_PLAYER_H
#define FRONTENDS_REGRESS_HEADLESS_PLAYER_H

#include "frontends/regress/check/pattern.h"
#include "frontends/regress/fake_speaker.h"
#include "frontends/regress/view/pixel_renderer.h"

#define MOST_BUDGET 1000000000000000LL

struct stage_setup {
    const char *story;
    const char *resources; /* NULL to look for them. */
    const char *start;     /* A saved game, or NULL. */
    const char *font;      /* In pixels only; NULL for the default. */
    int width, height;
    bool in_pixels;
    uint32_t seed;
    long long budget; /* Instructions from one prompt to the next. */
    bool undoable, resizable;
    bool confined; /* To the working folder, whatever file names are typed. */
};

extern const struct stage_setup default_setup;

/* Reads WIDTHxHEIGHT, within the limits for the setup's unit. */
bool setup_parse_size(struct stage_setup *setup, const char *what, const char *text,
                      struct zm_error *err);

struct stage;

/* Reads the files that it needs, and runs nothing yet. Returns NULL on failure. */
struct stage *stage_new(const struct stage_setup *setup, struct zm_error *err);
void stage_free(struct stage *stage); /* Accepts NULL. */

/* Makes every action fail from now on. A signal handler may call this. */
void stage_cancel_all(void);

bool stage_begin(struct stage *stage, struct zm_error *err);

/* A line as a command file has it. */
bool stage_answer(struct stage *stage, const char *line, struct zm_error *err);
bool stage_press(struct stage *stage, uint32_t key, struct zm_error *err);
bool stage_click(struct stage *stage, int row, int column, struct zm_error *err);
bool stage_wait(struct stage *stage, int milliseconds, struct zm_error *err);
bool stage_fire_timer(struct stage *stage, struct zm_error *err);
bool stage_resize(struct stage *stage, int width, int height, struct zm_error *err);
bool stage_save(struct stage *stage, struct zm_buffer *state, struct zm_error *err);

/* These two also bring back a story that has ended. */
bool stage_restore(struct stage *stage, const struct zm_buffer *state, struct zm_error *err);
bool stage_undo(struct stage *stage, struct zm_error *err);

bool stage_has_ended(const struct stage *stage);
bool stage_wants_key(const struct stage *stage);
struct screen *stage_screen(const struct stage *stage);
struct easel *stage_easel(const struct stage *stage); /* NULL unless in pixels. */

/* NULL unless a version 6 story is played in pixels. */
const struct screen_graphics *stage_graphics(const struct stage *stage);
int stage_version(const struct stage *stage);

/* These stay the stage's, and last until the next action. The output is what that action made the
 * story print in the lower window, before wrapping. */
const struct cell_view *stage_view(const struct stage *stage);
struct passage stage_output(const struct stage *stage);

/* The listener remembers each sound that starts, until it is told to forget. */
const struct listener *stage_listener(const struct stage *stage);
void stage_forget_sounds(struct stage *stage);

#endif
