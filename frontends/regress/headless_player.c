#include "frontends/regress/headless_player.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "fonts/cell_metrics.h"
#include "frontends/regress/script/style_notation.h"
#include "frontends/regress/view/pixel_cells.h"

enum { MAX_OUTPUT = 16 * 1024 * 1024 };

const struct headless_setup headless_default_setup = {
    .width = 80,
    .height = 24,
    .seed = 1,
    .budget = 100000000,
};

struct headless_player {
    struct story_file file;
    struct session *session;
    struct pixel_renderer *renderer;
    const struct font_metrics *metrics;
    const struct screen_graphics *graphics;
    enum session_state state;
    long long budget;
    struct cell_view view;
    struct zm_buffer output; /* UTF-16 */
    bool keeps_inks;
    struct ink_change *inks;
    size_t ink_count;
    struct fake_speaker fake_speaker;

    struct debug_file debug_file;
    struct zm_buffer warnings; /* Pairs of strings: a message and its backtrace. */
    size_t warnings_taken;     /* In bytes. */
    const struct coverage *coverage;
    uint32_t *counts;
};

bool headless_parse_size(struct headless_setup *setup, const char *what, const char *text,
                         struct zm_error *err)
{
    return options_parse_size(what, text, setup->in_pixels ? MAX_PIXELS : SCREEN_MAX_COLUMNS,
                              setup->in_pixels ? MAX_PIXELS : SCREEN_MAX_ROWS, &setup->width,
                              &setup->height, err);
}

static void note_ink(struct headless_player *player)
{
    const struct screen_ink ink = screen_current_ink(headless_screen(player));
    if (player->output.size == 0)
        player->ink_count = 0;
    if (player->ink_count > 0 && same_ink(&ink, &player->inks[player->ink_count - 1].ink))
        return;
    player->inks = array_grow(player->inks, player->ink_count, sizeof *player->inks);
    player->inks[player->ink_count++] =
        (struct ink_change){ player->output.size / sizeof(uint16_t), ink };
}

static void printed(void *context, const uint16_t *text, size_t length)
{
    struct headless_player *player = context;
    if (player->keeps_inks)
        note_ink(player);
    if (player->output.size <= MAX_OUTPUT)
        zm_buffer_append(&player->output, text, length * sizeof *text);
}

static void warned(void *context, const char *message, const char *backtrace)
{
    struct headless_player *player = context;
    zm_buffer_append(&player->warnings, message, strlen(message) + 1);
    zm_buffer_append(&player->warnings, backtrace, strlen(backtrace) + 1);
}

/* For a warning about the user's own files, which has no place on the screen. */
static void complain(void *context, const char *message)
{
    (void)context;
    options_report_error(EXIT_DONE, message);
}

static bool open_session(struct headless_player *player, const struct headless_setup *setup,
                         struct zm_error *err)
{
    struct session_frontend frontend = {
        .display = { .interpreter = ZM_IBM_PC,
                     .colour = true,
                     .styles = true,
                     .font3 = true,
                     .timers = true,
                     .mouse = true },
        .metrics = &cell_metrics,
        .speaker = &player->fake_speaker.speaker,
        .scrollback = setup->resizable,
        .undoable = setup->undoable,
        .printed = printed,
        .warned = warned,
        .complain = setup->confined ? NULL : complain,
        .context = player,
    };
    if (!setup->in_pixels) {
        frontend.display.columns = setup->width;
        frontend.display.rows = setup->height;
    } else {
        player->renderer = pixel_renderer_new(&player->file, setup->width, setup->height,
                                              setup->font, &frontend, err);
        if (!player->renderer)
            return false;
        player->metrics = frontend.metrics;
        player->graphics = frontend.graphics;
    }
    player->coverage = setup->coverage;
    if (setup->coverage || setup->counts_code)
        player->counts = array_new(player->file.story.size, sizeof *player->counts);
    const struct play_options options = {
        true,
        setup->seed,
        .restore = setup->start,
        .strict = setup->strict,
        .knows_world = setup->knows_world,
        .debug_file = setup->debug_file ? setup->debug_file : &player->debug_file,
        .counts = player->counts,
        .files = setup->confined ? FILES_IN_WORKING_FOLDER : FILES_ANYWHERE
    };
    player->session = session_new(&player->file, &options, &frontend, err);
    return player->session != NULL;
}

struct headless_player *headless_new(const struct headless_setup *setup, struct zm_error *err)
{
    struct headless_player *player = array_new(1, sizeof *player);
    player->budget = setup->budget;
    player->keeps_inks = setup->keeps_inks;
    fake_speaker_init(&player->fake_speaker);
    if (story_file_open_with(&player->file, setup->story, setup->resources, err) &&
        debug_file_open(&player->debug_file, &player->file, setup->debug_info, err) &&
        open_session(player, setup, err))
        return player;
    headless_free(player);
    return NULL;
}

void headless_free(struct headless_player *player)
{
    if (!player)
        return;
    session_free(player->session);
    if (player->coverage)
        coverage_merge(player->coverage, &player->file.story, player->counts);
    free(player->counts);
    debug_file_close(&player->debug_file);
    zm_buffer_free(&player->warnings);
    pixel_renderer_free(player->renderer);
    story_file_close(&player->file);
    cell_view_release(&player->view);
    zm_buffer_free(&player->output);
    free(player->inks);
    free(player);
}

static volatile sig_atomic_t cancelled;

void headless_cancel_all(void)
{
    cancelled = true;
}

static bool run_to_prompt(struct headless_player *player, struct zm_error *err)
{
    for (long long spent = 0; spent < player->budget; spent += session_run_cost(player->session)) {
        if (cancelled)
            return zm_fail(err, "interrupted");
        player->state = session_run(player->session);
        if (player->state == SESSION_FAULTED || player->state == SESSION_BAD_INPUT)
            return zm_fail(err, "%s", session_error(player->session));
        if (player->output.failed || player->warnings.failed)
            return zm_fail_no_memory(err);
        if (player->output.size > MAX_OUTPUT)
            return zm_fail(err, "%s: the story prints without end", player->file.path);
        if (player->state != SESSION_RUNNING)
            return true;
    }
    return zm_fail(err, "%s: no prompt within the budget of %lld instructions: the story may loop",
                   player->file.path, player->budget);
}

static bool update_view(struct headless_player *player, struct zm_error *err)
{
    struct screen *screen = headless_screen(player);
    screen_settle(screen);
    if (!player->renderer)
        return cell_view_update(&player->view, screen) || zm_fail_no_memory(err);
    if (player->state == SESSION_WANTS_LINE &&
        !pixel_renderer_fit_prompt(player->renderer, player->session))
        return zm_fail_no_memory(err);
    pixel_renderer_report_warnings(player->renderer);
    const bool done = player->graphics
                          ? pixel_cells_from_v6(&player->view, screen, player->metrics)
                          : pixel_cells_from_rows(&player->view, screen, player->metrics);
    return done || zm_fail_no_memory(err);
}

static bool play_on(struct headless_player *player, struct zm_error *err)
{
    player->output.size = 0;
    if (!run_to_prompt(player, err))
        return false;
    /* So that the map is what a player who paused at each prompt would have. */
    if (session_world(player->session))
        session_finish_thinking(player->session, WORLD_WAYS);
    return update_view(player, err);
}

static bool check_playing(const struct headless_player *player, struct zm_error *err)
{
    return !headless_has_ended(player) || zm_fail(err, "the story ended before this step");
}

bool headless_begin(struct headless_player *player, struct zm_error *err)
{
    return play_on(player, err);
}

bool headless_answer(struct headless_player *player, const char *line, struct zm_error *err)
{
    if (!check_playing(player, err))
        return false;
    session_answer(player->session, line);
    return play_on(player, err);
}

bool headless_press(struct headless_player *player, uint32_t key, struct zm_error *err)
{
    if (!check_playing(player, err))
        return false;
    session_press(player->session, key);
    return play_on(player, err);
}

bool headless_click(struct headless_player *player, int row, int column, struct zm_error *err)
{
    const struct screen *screen = headless_screen(player);
    if (!check_playing(player, err))
        return false;
    if (row >= screen_rows(screen) || column >= screen_columns(screen))
        return zm_fail(err, "the click is off the screen, which is %dx%d", screen_columns(screen),
                       screen_rows(screen));
    if (!session_click(player->session, row, column))
        return zm_fail(err, "the story is not taking clicks");
    return play_on(player, err);
}

bool headless_wait(struct headless_player *player, int milliseconds, struct zm_error *err)
{
    if (!check_playing(player, err))
        return false;
    player->output.size = 0;
    while (milliseconds > 0 && !headless_has_ended(player)) {
        const int due =
            sooner(session_timeout(player->session), session_background_timeout(player->session));
        const int span = due > 0 && due < milliseconds ? due : milliseconds;
        session_pass_sound_time(player->session, span);
        session_pass_time(player->session, span);
        milliseconds -= span;
        if (!run_to_prompt(player, err))
            return false;
    }
    return update_view(player, err);
}

bool headless_fire_timer(struct headless_player *player, struct zm_error *err)
{
    const int due = session_timeout(player->session);
    return due > 0 ? headless_wait(player, due, err)
                   : zm_fail(err, "the story has no timer running");
}

bool headless_resize(struct headless_player *player, int width, int height, struct zm_error *err)
{
    if (!check_playing(player, err))
        return false;
    if (!player->renderer)
        session_resize(player->session, width, height, &cell_metrics);
    else if (!pixel_renderer_resize(player->renderer, player->session, width, height))
        return zm_fail_no_memory(err);
    return play_on(player, err);
}

bool headless_save(struct headless_player *player, struct zm_buffer *state, struct zm_error *err)
{
    state->size = 0;
    return check_playing(player, err) &&
           (session_capture(player->session, state) ||
            zm_fail(err,
                    state->failed ? "out of memory" : "the story is not at a prompt of its own"));
}

bool headless_restore(struct headless_player *player, const struct zm_buffer *state,
                      struct zm_error *err)
{
    return session_resume(player->session, state->bytes, state->size, err) && play_on(player, err);
}

bool headless_undo(struct headless_player *player, struct zm_error *err)
{
    return session_undo(player->session) ? play_on(player, err)
                                         : zm_fail(err, "there is no turn to undo");
}

void headless_backtrace(const struct headless_player *player, struct zm_buffer *out)
{
    if (out)
        session_backtrace(player->session, out);
}

bool headless_take_warning(struct headless_player *player, const char **message,
                           const char **backtrace)
{
    if (player->warnings.failed || player->warnings_taken == player->warnings.size)
        return false;
    *message = (const char *)player->warnings.bytes + player->warnings_taken;
    *backtrace = *message + strlen(*message) + 1;
    player->warnings_taken += strlen(*message) + strlen(*backtrace) + 2;
    return true;
}

bool headless_has_ended(const struct headless_player *player)
{
    return player->state == SESSION_ENDED;
}

bool headless_has_faulted(const struct headless_player *player)
{
    return player->state == SESSION_FAULTED;
}

bool headless_wants_command(const struct headless_player *player)
{
    return player->state == SESSION_WANTS_LINE && session_at_prompt(player->session);
}

const struct world *headless_world(struct headless_player *player, enum world_depth depth)
{
    session_finish_thinking(player->session, depth);
    return memory_check(session_world(player->session));
}

bool headless_checkpoint(const struct headless_player *player, struct zm_checkpoint **checkpoint)
{
    return session_checkpoint(player->session, checkpoint);
}

const uint32_t *headless_counts(const struct headless_player *player)
{
    return player->counts;
}

bool headless_wants_key(const struct headless_player *player)
{
    return player->state == SESSION_WANTS_KEY;
}

struct screen *headless_screen(const struct headless_player *player)
{
    return session_screen(player->session);
}

struct pixel_renderer *headless_renderer(const struct headless_player *player)
{
    return player->renderer;
}

const struct screen_graphics *headless_graphics(const struct headless_player *player)
{
    return player->graphics;
}

const struct cell_view *headless_view(const struct headless_player *player)
{
    return &player->view;
}

const struct fake_speaker *headless_speaker(const struct headless_player *player)
{
    return &player->fake_speaker;
}

void headless_forget_sounds(struct headless_player *player)
{
    player->fake_speaker.started_count = 0;
}

const struct ink_change *headless_output_inks(const struct headless_player *player, size_t *count)
{
    *count = player->ink_count;
    return player->inks;
}

struct passage headless_output(const struct headless_player *player)
{
    return (struct passage){ (uint16_t *)player->output.bytes, NULL,
                             player->output.size / sizeof(uint16_t) };
}
