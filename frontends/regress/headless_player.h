/* A story played with no display and no clock. Each action runs it on to its next prompt, with no
 * MORE, and fails if it has ended already, faults, or runs over its budget. */
#pragma once

#include "frontends/common/world/world.h"
#include "frontends/regress/check/pattern.h"
#include "frontends/regress/coverage.h"
#include "frontends/regress/fake_speaker.h"
#include "frontends/regress/view/pixel_renderer.h"

#define MAX_BUDGET 1000000000000000LL

struct headless_setup {
    const char *story;
    const char *resources; /* NULL to look for them. */
    const char *start;     /* A saved game, or NULL. */
    const char *font;      /* In pixels only; NULL for the default. */
    int width, height;
    bool in_pixels;
    uint32_t seed;
    long long budget; /* Instructions from one prompt to the next. */
    bool undoable, resizable, keeps_inks, knows_world, counts_code;
    bool confined; /* To the working folder, whatever file names are typed. */

    bool strict;                     /* Keep warnings, for headless_take_warning(). */
    const char *debug_info;          /* NULL to look for it. */
    struct debug_file *debug_file;   /* NULL, or one to borrow in place of that. */
    const struct coverage *coverage; /* NULL, or where headless_free() adds what was run. */
};

extern const struct headless_setup headless_default_setup;

/* Reads WIDTHxHEIGHT, within the limits for the setup's unit. */
bool headless_parse_size(struct headless_setup *setup, const char *what, const char *text,
                         struct zm_error *err);

struct headless_player;

/* Reads the files that it needs, and runs nothing yet. Returns NULL on failure. */
struct headless_player *headless_new(const struct headless_setup *setup, struct zm_error *err);
void headless_free(struct headless_player *player); /* Accepts NULL. */

/* Makes every action fail from now on. A signal handler may call this. */
void headless_cancel_all(void);

bool headless_begin(struct headless_player *player, struct zm_error *err);

/* A line as a command file has it. */
bool headless_answer(struct headless_player *player, const char *line, struct zm_error *err);
bool headless_press(struct headless_player *player, uint32_t key, struct zm_error *err);
bool headless_click(struct headless_player *player, int row, int column, struct zm_error *err);
bool headless_wait(struct headless_player *player, int milliseconds, struct zm_error *err);
bool headless_fire_timer(struct headless_player *player, struct zm_error *err);
bool headless_resize(struct headless_player *player, int width, int height, struct zm_error *err);
bool headless_save(struct headless_player *player, struct zm_buffer *state, struct zm_error *err);

/* These two also bring back a story that has ended. */
bool headless_restore(struct headless_player *player, const struct zm_buffer *state,
                      struct zm_error *err);
bool headless_undo(struct headless_player *player, struct zm_error *err);

/* After an action has failed: appends where the story was, if it faulted or would not stop. */
void headless_backtrace(const struct headless_player *player, struct zm_buffer *out);

/* Gives the oldest warning not yet taken, or returns false. Both last until the next action. */
bool headless_take_warning(struct headless_player *player, const char **message,
                           const char **backtrace);

bool headless_has_ended(const struct headless_player *player);
bool headless_has_faulted(const struct headless_player *player);
bool headless_wants_key(const struct headless_player *player);
bool headless_wants_command(const struct headless_player *player); /* A line, but no file's name. */

/* With `knows_world`. Runs the trials that this prompt needs for that depth. */
const struct world *headless_world(struct headless_player *player, enum world_depth depth);

/* At a prompt, as zm_checkpoint_take(). */
bool headless_checkpoint(const struct headless_player *player, struct zm_checkpoint **checkpoint);
const uint32_t *headless_counts(const struct headless_player *player); /* With `counts_code`. */

struct screen *headless_screen(const struct headless_player *player);
struct pixel_renderer *
headless_renderer(const struct headless_player *player); /* NULL unless in pixels. */

/* NULL unless a version 6 story is played in pixels. */
const struct screen_graphics *headless_graphics(const struct headless_player *player);

/* These stay the player's, and last until the next action. The output is what that action made the
 * story print in the lower window, before wrapping. */
const struct cell_view *headless_view(const struct headless_player *player);
struct passage headless_output(const struct headless_player *player);

/* A place in that output where the ink changes. They are kept only with `keeps_inks`. */
struct ink_change {
    size_t start;
    struct screen_ink ink;
};
const struct ink_change *headless_output_inks(const struct headless_player *player, size_t *count);

/* The speaker remembers each sound that starts, until it is told to forget. */
const struct fake_speaker *headless_speaker(const struct headless_player *player);
void headless_forget_sounds(struct headless_player *player);
