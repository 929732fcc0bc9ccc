#include "frontends/regress/check/test_run.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FAILURES_IN_FULL = 3, FAILURES_LISTED = 20 };

static void name_last_action(const struct trial *trial, int line, struct zm_buffer *report)
{
    const struct step *action = trial->last_action;
    if (!action) {
        zm_buffer_append_text(report, "  at the start of the story\n");
        return;
    }
    const char *text = skip_blanks(trial->script->lines[action->line]);
    text_format(report, "  %s line %d: %.*s\n", action->line == line ? "at" : "after",
                action->line + 1, (int)trimmed_length(text), text);
}

struct zm_buffer *trial_fail(struct trial *trial, int line, const char *format, ...)
{
    struct verdict *verdict = trial->verdict;
    if (verdict->status == EXIT_DONE)
        verdict->status = EXIT_FAULT;
    if (++trial->failures > FAILURES_LISTED)
        return NULL;

    struct zm_error cause;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause.message, sizeof cause.message, format, arguments);
    va_end(arguments);
    text_format(&verdict->report, "%s:%d: %s\n", trial->script->path, line + 1, cause.message);
    if (trial->failures > FAILURES_IN_FULL)
        return NULL;
    if (trial->stage)
        name_last_action(trial, line, &verdict->report);
    return &verdict->report;
}

void trial_reject(struct trial *trial, const struct zm_error *err)
{
    struct verdict *verdict = trial->verdict;
    struct zm_buffer report = { 0 };
    text_format(&report, "%s\n%s", err->message, text_of(&verdict->report));
    zm_buffer_free(&verdict->report);
    verdict->report = report;
    verdict->status = EXIT_UNUSABLE;
}

void trial_show_screen(const struct trial *trial, struct zm_buffer *details)
{
    const struct cell_view *view = stage_view(trial->stage);
    if (details && view->rows > 0)
        rows_write(view, whole_view(view), true, details);
}

/* The reader has made sure that there is one. */
static struct zm_buffer *save_named(const struct trial *trial, const char *name)
{
    const struct step *steps = trial->test->steps;
    size_t index = 0;
    while (steps[index].kind != STEP_SAVE || strcmp(steps[index].text, name) != 0)
        index++;
    return &trial->saves[index];
}

static bool act(const struct trial *trial, const struct step *step, struct zm_error *err)
{
    struct stage *stage = trial->stage;
    const struct area *area = &step->area;
    switch (step->kind) {
    case STEP_LINE:
        return stage_answer(stage, step->text, err);
    case STEP_STORY_KEY:
        if (!stage_wants_key(stage) && !stage_has_ended(stage))
            return zm_fail(err, "the story wants a line, not a key");
        return stage_press(stage, step->key, err);
    case STEP_KEY:
        return stage_press(stage, step->key, err);
    case STEP_CLICK:
        return stage_click(stage, area->row, area->column, err);
    case STEP_WAIT:
        return stage_wait(stage, step->milliseconds, err);
    case STEP_TIMER:
        return stage_fire_timer(stage, err);
    case STEP_RESIZE:
        return stage_resize(stage, area->columns,
                            area->rows ? area->rows : screen_rows(stage_screen(stage)), err);
    case STEP_SAVE:
        return stage_save(stage, save_named(trial, step->text), err);
    case STEP_RESTORE:
        return stage_restore(stage, save_named(trial, step->text), err);
    default:
        return stage_undo(stage, err);
    }
}

static void add_mask(struct trial *trial, const struct step *step)
{
    trial->masks[trial->mask_count++] = step;
}

static void drop_masks(struct trial *trial, const struct step *step)
{
    (void)step;
    trial->mask_count = 0;
}

static void check_ended(struct trial *trial, const struct step *step)
{
    if (!stage_has_ended(trial->stage))
        trial_show_screen(trial, trial_fail(trial, step->line, "the story has not ended"));
}

/* Returns whether the test can go on. */
static bool take_step(struct trial *trial, const struct step *step)
{
    static void (*const observers[])(struct trial *, const struct step *) = {
        [STEP_MASK] = add_mask,          [STEP_UNMASK] = drop_masks,
        [STEP_FONTS] = check_fonts,      [CHECK_SCREEN] = check_screen,
        [CHECK_TEXT] = check_text,       [CHECK_STYLE] = check_style,
        [CHECK_PICTURE] = check_picture, [CHECK_ENDED] = check_ended,
        [CHECK_PLAYED] = check_played,   [CHECK_PLAYING] = check_playing_sound,
        [CHECK_DRAWN] = check_drawn,
    };
    if (!is_action(step)) {
        const int failures = trial->failures;
        observers[step->kind](trial, step);
        return trial->verdict->status != EXIT_UNUSABLE &&
               (!step->vital || trial->failures == failures);
    }
    struct zm_error err;
    trial->last_action = step;
    stage_forget_sounds(trial->stage);
    if (act(trial, step, &err))
        return true;
    trial_show_screen(trial, trial_fail(trial, step->line, "%s", err.message));
    return false;
}

static void play(struct trial *trial)
{
    const struct test *test = trial->test;
    struct zm_error err;
    if (!stage_begin(trial->stage, &err)) {
        trial_fail(trial, test->line, "%s", err.message);
        return;
    }
    trial->masks = allocate(test->step_count, sizeof(struct step *));
    trial->saves = allocate(test->step_count, sizeof *trial->saves);
    for (size_t i = 0; i < test->step_count && take_step(trial, &test->steps[i]);)
        i++;
    if (trial->failures > FAILURES_LISTED)
        text_format(&trial->verdict->report, "and %d more\n", trial->failures - FAILURES_LISTED);

    for (size_t i = 0; i < test->step_count; i++)
        zm_buffer_free(&trial->saves[i]);
    free(trial->saves);
    free(trial->masks);
}

static bool set_stage(struct trial *trial, struct zm_error *err)
{
    struct stage_setup setup = trial->test->setup;
    setup.story = trial->options->story ? trial->options->story : setup.story;
    setup.budget = trial->options->budget ? trial->options->budget : setup.budget;
    setup.confined = true;
    if (!setup.story)
        return zm_fail(err, "expected a story: name one in the file, or give --story");
    sandbox_adopt(trial->box);
    trial->stage = stage_new(&setup, err);
    return trial->stage && sandbox_enter(trial->box, err);
}

void trial_run(const struct script *script, const struct test *test,
               const struct run_options *options, const struct sandbox *box,
               struct verdict *verdict)
{
    struct trial trial = { script, test, options, box, .verdict = verdict };
    struct zm_error err;
    if (!script_checks_anything(script, test)) {
        trial_fail(&trial, test->line, "there are no checks, so nothing is tested");
    } else if (set_stage(&trial, &err)) {
        play(&trial);
    } else {
        script_name_line(script, test->line, &err);
        trial_reject(&trial, &err);
    }
    stage_free(trial.stage);
    zm_buffer_free(&trial.scratch);
}
