#include "frontends/regress/check/test_run.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/regress/view/output_lines.h"

enum { FAILURES_IN_FULL = 3, FAILURES_LISTED = 20, MAX_CHANGES_REMEMBERED = 1000 };

static void name_last_action(const struct test_run *run, int line, struct zm_buffer *report)
{
    const struct step *action = run->last_action;
    if (!action) {
        zm_buffer_append_text(report, "  at the start of the story\n");
        return;
    }
    const char *text = string_skip_blanks(run->file->lines[action->line]);
    const struct test_source *source = test_file_source_of(run->file, action->line);
    const bool is_near = source == test_file_source_of(run->file, line);
    zm_buffer_format(report, "  %s %s%s%d: %.*s\n", action->line == line ? "at" : "after",
                     is_near ? "line" : source->path, is_near ? " " : ":",
                     action->line - source->first + 1, (int)string_trimmed_length(text), text);
}

bool test_run_note_change(struct test_run *run, const char *change)
{
    for (size_t i = 0; i < run->change_count; i++)
        if (strcmp(run->changes[i], change) == 0)
            return false;
    if (run->change_count < MAX_CHANGES_REMEMBERED) {
        run->changes = array_grow(run->changes, run->change_count, sizeof *run->changes);
        run->changes[run->change_count++] = string_copy(change, strlen(change));
    }
    return true;
}

void test_run_fail_again(struct test_run *run, int line)
{
    if (run->repeats++ == 0)
        run->first_repeat_line = line;
}

struct zm_buffer *test_run_fail(struct test_run *run, int line, const char *format, ...)
{
    struct test_verdict *verdict = run->verdict;
    if (verdict->status == EXIT_DONE)
        verdict->status = EXIT_FAULT;
    if (++run->failures > FAILURES_LISTED)
        return NULL;

    struct zm_error cause;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause.message, sizeof cause.message, format, arguments);
    va_end(arguments);
    test_file_write_place(run->file, line, &verdict->report);
    zm_buffer_format(&verdict->report, ": %s%s\n", cause.message,
                     test_file_space_note(run->file, line));
    if (run->failures > FAILURES_IN_FULL)
        return NULL;
    if (run->player)
        name_last_action(run, line, &verdict->report);
    return &verdict->report;
}

void test_run_reject(struct test_run *run, const struct zm_error *err)
{
    struct test_verdict *verdict = run->verdict;
    struct zm_buffer report = { 0 };
    zm_buffer_format(&report, "%s\n%s", err->message, string_of(&verdict->report));
    zm_buffer_free(&verdict->report);
    verdict->report = report;
    verdict->status = EXIT_UNUSABLE;
}

void test_run_show_screen(const struct test_run *run, struct zm_buffer *details)
{
    const struct cell_view *view = headless_view(run->player);
    if (details && view->rows > 0)
        row_write_all(view, whole_view(view), true, details);
}

/* The state exists, because the reader refuses a `restore` with no `save` of that name. */
static struct zm_buffer *save_named(const struct test_run *run, const char *name)
{
    const struct step *steps = run->test->steps;
    size_t index = 0;
    while (steps[index].kind != STEP_SAVE || strcmp(steps[index].text, name) != 0)
        index++;
    return &run->saves[index];
}

static bool act(const struct test_run *run, const struct step *step, struct zm_error *err)
{
    struct headless_player *player = run->player;
    const struct area *area = &step->area;
    switch (step->kind) {
    case STEP_LINE:
        return headless_answer(player, step->text, err);
    case STEP_STORY_KEY:
        if (!headless_wants_key(player) && !headless_has_ended(player))
            return zm_fail(err, "the story wants a line, not a key");
        return step->key ? headless_press(player, step->key, err)
                         : headless_answer(player, step->text, err);
    case STEP_KEY:
        return headless_press(player, step->key, err);
    case STEP_CLICK:
        return headless_click(player, area->row, area->column, err);
    case STEP_WAIT:
        return headless_wait(player, step->milliseconds, err);
    case STEP_TIMER:
        return headless_fire_timer(player, err);
    case STEP_RESIZE:
        return headless_resize(player, area->columns,
                               area->rows ? area->rows : screen_rows(headless_screen(player)), err);
    case STEP_SAVE:
        return headless_save(player, save_named(run, step->text), err);
    case STEP_RESTORE:
        return headless_restore(player, save_named(run, step->text), err);
    default:
        return headless_undo(player, err);
    }
}

static void add_mask(struct test_run *run, const struct step *step)
{
    run->masks[run->mask_count++] = step;
}

static void drop_masks(struct test_run *run, const struct step *step)
{
    (void)step;
    run->mask_count = 0;
}

static void check_ended(struct test_run *run, const struct step *step)
{
    if (!headless_has_ended(run->player))
        test_run_show_screen(run, test_run_fail(run, step->line, "the story has not ended"));
}

/* After an action: reports its warnings, and `err` unless that is NULL. */
static void report_faults(struct test_run *run, int line, const struct zm_error *err)
{
    for (const char *message, *calls; headless_take_warning(run->player, &message, &calls);) {
        struct zm_buffer *details = test_run_fail(run, line, "%s", message);
        if (details)
            zm_buffer_append_text(details, calls);
    }
    if (!err)
        return;
    struct zm_buffer *details = test_run_fail(run, line, "%s", err->message);
    headless_backtrace(run->player, details);
    test_run_show_screen(run, details);
}

/* Returns whether the step passed. */
static bool observe(struct test_run *run, const struct step *step)
{
    static void (*const observers[])(struct test_run *, const struct step *) = {
        [STEP_MASK] = add_mask,          [STEP_UNMASK] = drop_masks,
        [STEP_FONTS] = check_fonts,      [CHECK_SCREEN] = check_screen,
        [CHECK_TEXT] = check_text,       [CHECK_STYLE] = check_style,
        [CHECK_PICTURE] = check_picture, [CHECK_ENDED] = check_ended,
        [CHECK_PLAYED] = check_played,   [CHECK_PLAYING] = check_playing_sound,
        [CHECK_DRAWN] = check_drawn,     [CHECK_OUTPUT] = check_output,
        [CHECK_STATUS] = check_output,   [CHECK_ROOM] = check_room,
    };
    const int failures = run->failures;
    observers[step->kind](run, step);
    return run->failures == failures;
}

/* One that fails is dropped, since it would often fail at each later step too. */
static void make_standing_checks(struct test_run *run)
{
    size_t kept = 0;
    for (size_t i = 0; i < run->standing_count; i++)
        if (observe(run, run->standing_checks[i]))
            run->standing_checks[kept++] = run->standing_checks[i];
    run->standing_count = kept;
}

static void transcribe(struct test_run *run, const struct step *action)
{
    if (!run->options->verbose)
        return;
    if (action) {
        test_file_write_place(run->file, action->line, &run->transcript);
        zm_buffer_format(&run->transcript, ": %s\n",
                         string_skip_blanks(run->file->lines[action->line]));
    }
    if (!action || action->kind != STEP_SAVE)
        output_lines_write(run->player, false, &run->transcript);
}

/* Returns whether the test can go on. */
static bool take_step(struct test_run *run, const struct step *step)
{
    if (!is_action(step)) {
        const bool passed = observe(run, step);
        if (passed && step->every_step)
            run->standing_checks[run->standing_count++] = step;
        return run->verdict->status != EXIT_UNUSABLE && (passed || !step->vital);
    }
    const bool had_ended = headless_has_ended(run->player);
    if (had_ended && step->kind == STEP_LINE && step->may_follow_end)
        return true;
    struct zm_error err;
    run->last_action = step;
    headless_forget_sounds(run->player);
    const bool done = act(run, step, &err);
    if (done || !had_ended)
        transcribe(run, step);
    report_faults(run, step->line, done ? NULL : &err);
    if (done)
        make_standing_checks(run);
    return done;
}

static void finish_report(struct test_run *run)
{
    struct zm_buffer *report = &run->verdict->report;
    if (run->failures > FAILURES_LISTED)
        zm_buffer_format(report, "and %d more\n", run->failures - FAILURES_LISTED);
    if (run->repeats > 0) {
        zm_buffer_format(report, "%d more check%s in the same way, from ", run->repeats,
                         run->repeats == 1 ? " fails" : "s fail");
        test_file_write_place(run->file, run->first_repeat_line, report);
        zm_buffer_append_text(report, "\n");
    }
    if (run->options->verbose)
        zm_buffer_format(report, "the story as it was played:\n%s", string_of(&run->transcript));
}

static void play(struct test_run *run)
{
    const struct test *test = run->test;
    struct zm_error err;
    const bool begun = headless_begin(run->player, &err);
    report_faults(run, test->line, begun ? NULL : &err);
    if (!begun)
        return;
    run->masks = array_new(test->step_count, sizeof(struct step *));
    run->standing_checks = array_new(test->step_count, sizeof(struct step *));
    transcribe(run, NULL);
    run->saves = array_new(test->step_count, sizeof *run->saves);
    for (size_t i = 0; i < test->step_count && take_step(run, &test->steps[i]);)
        i++;
    finish_report(run);

    for (size_t i = 0; i < test->step_count; i++)
        zm_buffer_free(&run->saves[i]);
    free(run->saves);
    free(run->masks);
    free(run->standing_checks);
    for (size_t i = 0; i < run->change_count; i++)
        free(run->changes[i]);
    free(run->changes);
    zm_buffer_free(&run->transcript);
}

static bool set_up_player(struct test_run *run, struct zm_error *err)
{
    struct headless_setup setup = run->test->setup;
    setup.story = run->options->story ? run->options->story : setup.story;
    setup.budget = run->options->budget ? run->options->budget : setup.budget;
    setup.seed = run->options->has_seed ? run->options->seed : setup.seed;
    if (run->options->columns > 0 && !setup.in_pixels) {
        setup.width = run->options->columns;
        setup.height = run->options->rows;
    }
    setup.confined = true;
    setup.strict |= run->options->strict;
    setup.debug_info = run->options->coverage.debug_info;
    setup.coverage = run->options->coverage.path ? &run->options->coverage : NULL;
    if (!setup.story)
        return zm_fail(err, "expected a story: name one in the file, or give --story");
    sandbox_adopt(run->box);
    run->player = headless_new(&setup, err);
    return run->player && sandbox_enter(run->box, err);
}

void test_run(const struct test_file *file, const struct test *test,
              const struct run_options *options, const struct sandbox *box,
              struct test_verdict *verdict)
{
    struct test_run run = { file, test, options, box, .verdict = verdict };
    struct zm_error err;
    if (!test_file_checks_anything(file, test)) {
        test_run_fail(&run, test->line, "there are no checks, so nothing is tested");
    } else if (set_up_player(&run, &err)) {
        play(&run);
    } else {
        test_file_name_line(file, test->line, &err);
        test_run_reject(&run, &err);
    }
    headless_free(run.player);
    zm_buffer_free(&run.scratch);
}
