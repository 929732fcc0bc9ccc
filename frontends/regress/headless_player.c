#include "frontends/regress/headless_player.h"

#include <signal.h>
#include <stdlib.h>

#include "fonts/cell_metrics.h"
#include "frontends/regress/view/pixel_cells.h"
#include "frontends/regress/view/typeset_view.h"

enum { MOST_OUTPUT = 16 * 1024 * 1024 };

const struct stage_setup default_setup = {
    .width = 80,
    .height = 24,
    .seed = 1,
    .budget = 100000000,
};

struct stage {
    struct story_file file;
    struct session *session;
    struct easel *easel;
    const struct font_metrics *metrics;
    const struct screen_graphics *graphics;
    enum session_state state;
    long long budget;
    struct cell_view view;
    struct zm_buffer output; /* UTF-16 */
    struct listener listener;
};

bool setup_parse_size(struct stage_setup *setup, const char *what, const char *text,
                      struct zm_error *err)
{
    return parse_size(what, text, setup->in_pixels ? MOST_PIXELS : SCREEN_MAX_COLUMNS,
                      setup->in_pixels ? MOST_PIXELS : SCREEN_MAX_ROWS, &setup->width,
                      &setup->height, err);
}

static void printed(void *context, const uint16_t *text, size_t length)
{
    struct stage *stage = context;
    if (stage->output.size <= MOST_OUTPUT)
        zm_buffer_append(&stage->output, text, length * sizeof *text);
}

static bool open_session(struct stage *stage, const struct stage_setup *setup, struct zm_error *err)
{
    struct session_frontend frontend = {
        .display = { .interpreter = ZM_IBM_PC,
                     .colour = true,
                     .styles = true,
                     .font3 = true,
                     .timers = true,
                     .mouse = true },
        .metrics = &cell_metrics,
        .speaker = &stage->listener.speaker,
        .scrollback = setup->resizable,
        .confined = setup->confined,
        .undoable = setup->undoable,
        .printed = printed,
        .context = stage,
    };
    if (!setup->in_pixels) {
        frontend.display.columns = setup->width;
        frontend.display.rows = setup->height;
    } else {
        stage->easel =
            easel_new(&stage->file, setup->width, setup->height, setup->font, &frontend, err);
        if (!stage->easel)
            return false;
        stage->metrics = frontend.metrics;
        stage->graphics = frontend.graphics;
    }
    const struct play_options options = { true, setup->seed, .restore = setup->start };
    stage->session = session_new(&stage->file, &options, &frontend, err);
    return stage->session != NULL;
}

struct stage *stage_new(const struct stage_setup *setup, struct zm_error *err)
{
    struct stage *stage = allocate(1, sizeof *stage);
    stage->budget = setup->budget;
    listener_init(&stage->listener);
    if (story_file_open_with(&stage->file, setup->story, setup->resources, err) &&
        open_session(stage, setup, err))
        return stage;
    stage_free(stage);
    return NULL;
}

void stage_free(struct stage *stage)
{
    if (!stage)
        return;
    session_free(stage->session);
    easel_free(stage->easel);
    story_file_close(&stage->file);
    cell_view_release(&stage->view);
    zm_buffer_free(&stage->output);
    free(stage);
}

static volatile sig_atomic_t cancelled;

void stage_cancel_all(void)
{
    cancelled = true;
}

static bool run_to_prompt(struct stage *stage, struct zm_error *err)
{
    for (long long spent = 0; spent < stage->budget; spent += SESSION_SLICE) {
        if (cancelled)
            return zm_fail(err, "interrupted");
        stage->state = session_run(stage->session);
        if (stage->state == SESSION_FAULTED || stage->state == SESSION_BAD_INPUT)
            return zm_fail(err, "%s", session_error(stage->session));
        if (stage->output.failed)
            return zm_fail(err, "out of memory");
        if (stage->output.size > MOST_OUTPUT)
            return zm_fail(err, "%s: the story prints without end", stage->file.path);
        if (stage->state != SESSION_RUNNING)
            return true;
    }
    return zm_fail(err, "%s: no prompt within the budget of %lld instructions: the story may loop",
                   stage->file.path, stage->budget);
}

static bool update_view(struct stage *stage, struct zm_error *err)
{
    struct screen *screen = stage_screen(stage);
    screen_settle(screen);
    if (!stage->easel)
        return cell_view_update(&stage->view, screen) || zm_fail(err, "out of memory");
    if (stage->state == SESSION_WANTS_LINE && !easel_fit_prompt(stage->easel, stage->session))
        return zm_fail(err, "out of memory");
    if (stage->graphics)
        scene_view_update(&stage->view, screen, stage->metrics);
    else
        typeset_view_update(&stage->view, screen);
    easel_report_warnings(stage->easel);
    return true;
}

static bool play_on(struct stage *stage, struct zm_error *err)
{
    stage->output.size = 0;
    return run_to_prompt(stage, err) && update_view(stage, err);
}

static bool check_playing(const struct stage *stage, struct zm_error *err)
{
    return !stage_has_ended(stage) || zm_fail(err, "the story ended before this step");
}

bool stage_begin(struct stage *stage, struct zm_error *err)
{
    return play_on(stage, err);
}

bool stage_answer(struct stage *stage, const char *line, struct zm_error *err)
{
    if (!check_playing(stage, err))
        return false;
    session_answer(stage->session, line);
    return play_on(stage, err);
}

bool stage_press(struct stage *stage, uint32_t key, struct zm_error *err)
{
    if (!check_playing(stage, err))
        return false;
    session_press(stage->session, key);
    return play_on(stage, err);
}

bool stage_click(struct stage *stage, int row, int column, struct zm_error *err)
{
    const struct screen *screen = stage_screen(stage);
    if (!check_playing(stage, err))
        return false;
    if (row >= screen_rows(screen) || column >= screen_columns(screen))
        return zm_fail(err, "the click is off the screen, which is %dx%d", screen_columns(screen),
                       screen_rows(screen));
    if (!session_click(stage->session, row, column))
        return zm_fail(err, "the story is not taking clicks");
    return play_on(stage, err);
}

bool stage_wait(struct stage *stage, int milliseconds, struct zm_error *err)
{
    if (!check_playing(stage, err))
        return false;
    stage->output.size = 0;
    while (milliseconds > 0 && !stage_has_ended(stage)) {
        const int due =
            sooner(session_timeout(stage->session), session_sound_timeout(stage->session));
        const int span = due > 0 && due < milliseconds ? due : milliseconds;
        session_pass_sound_time(stage->session, span);
        session_pass_time(stage->session, span);
        milliseconds -= span;
        if (!run_to_prompt(stage, err))
            return false;
    }
    return update_view(stage, err);
}

bool stage_fire_timer(struct stage *stage, struct zm_error *err)
{
    const int due = session_timeout(stage->session);
    return due > 0 ? stage_wait(stage, due, err) : zm_fail(err, "the story has no timer running");
}

bool stage_resize(struct stage *stage, int width, int height, struct zm_error *err)
{
    if (!check_playing(stage, err))
        return false;
    if (!stage->easel)
        session_resize(stage->session, width, height, &cell_metrics);
    else if (!easel_resize(stage->easel, stage->session, width, height))
        return zm_fail(err, "out of memory");
    return play_on(stage, err);
}

bool stage_save(struct stage *stage, struct zm_buffer *state, struct zm_error *err)
{
    state->size = 0;
    return check_playing(stage, err) &&
           (session_capture(stage->session, state) ||
            zm_fail(err,
                    state->failed ? "out of memory" : "the story is not at a prompt of its own"));
}

bool stage_restore(struct stage *stage, const struct zm_buffer *state, struct zm_error *err)
{
    return session_resume(stage->session, state->bytes, state->size, err) && play_on(stage, err);
}

bool stage_undo(struct stage *stage, struct zm_error *err)
{
    return session_undo(stage->session) ? play_on(stage, err)
                                        : zm_fail(err, "there is no turn to undo");
}

bool stage_has_ended(const struct stage *stage)
{
    return stage->state == SESSION_ENDED;
}

bool stage_wants_key(const struct stage *stage)
{
    return stage->state == SESSION_WANTS_KEY;
}

struct screen *stage_screen(const struct stage *stage)
{
    return session_screen(stage->session);
}

struct easel *stage_easel(const struct stage *stage)
{
    return stage->easel;
}

const struct screen_graphics *stage_graphics(const struct stage *stage)
{
    return stage->graphics;
}

int stage_version(const struct stage *stage)
{
    return stage->file.story.version;
}

const struct cell_view *stage_view(const struct stage *stage)
{
    return &stage->view;
}

const struct listener *stage_listener(const struct stage *stage)
{
    return &stage->listener;
}

void stage_forget_sounds(struct stage *stage)
{
    stage->listener.started_count = 0;
}

struct passage stage_output(const struct stage *stage)
{
    return (struct passage){ (uint16_t *)stage->output.bytes, NULL,
                             stage->output.size / sizeof(uint16_t) };
}
