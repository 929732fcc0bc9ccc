/* A session's life, and the step from what the machine wants to what the frontend waits for. */
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "frontends/common/base/system.h"
#include "frontends/common/session/session_internal.h"
#include "frontends/common/session/story_quirks.h"
#include "screen/arithmetic.h"
#include "screen/paint.h"

enum { SCROLLBACK_LINES = 5000, FRAME_MS = 16, SLOW_STORY_MS = 200 };

static const struct mode_traits traits_of_mode[] = {
    [SESSION_HEADLESS] = { 0 },
    [SESSION_PIPED] = { .append_only = true, .reports_apart = true },
    [SESSION_PLAIN] = { .attended = true, .append_only = true, .reports_apart = true },
    [SESSION_FULL_SCREEN] = { .attended = true, .paged = true },
    [SESSION_KIOSK] = { .attended = true, .paged = true, .reports_apart = true },
};

static bool create_parts(struct session *session, const struct play_options *options,
                         struct zm_error *err)
{
    const struct session_frontend *frontend = &session->frontend;
    size_probe_try(session->file, &session->frontend);
    session->screen = screen_new(&(struct screen_setup){
        .columns = frontend->display.columns,
        .rows = frontend->display.rows,
        .metrics = frontend->metrics,
        .version = session->file->story.version,
        .scrollback = session->traits.paged || frontend->scrollback ? SCROLLBACK_LINES : 0,
        .observer = frontend->observer,
        .graphics = frontend->graphics,
    });
    session->question = question_new();
    session->streams = streams_new(options);
    if (!session->screen || !session->question || !session->streams)
        return zm_fail_no_memory(err);
    screen_set_paging(session->screen, session->traits.paged);

    vm_host_init(session, options->strict);
    session->frontend.display.sound = sounds_are_offered(session);
    session->model_rows = frontend->display.rows;
    if (!story_size_fit(session, false))
        return zm_fail_no_memory(err);
    const struct zm_setup setup = {
        .host = &session->host,
        .context = session,
        .display = story_size_told(session),
        .repeatable = options->seeded,
        .resumes_any_seed = options->resumes_any_seed,
        .seed = options->seeded ? options->seed : system_entropy(),
        .traced = options->strict && options->debug_file,
        .counts = options->counts,
    };
    session->zm = zm_new(&session->file->story, &setup, err);
    return session->zm != NULL;
}

static bool apply_options(struct session *session, const struct play_options *options,
                          struct zm_error *err)
{
    if (file_is_same(options->transcript, options->commands) ||
        file_is_same(options->transcript, "/dev/stdin"))
        return zm_fail(err,
                       "%.500s: the commands come from this file, so it cannot be the transcript",
                       options->transcript);
    return (!options->restore || saves_restore(session, options->restore, err)) &&
           (!options->commands || streams_open(session, FOR_PLAYBACK, options->commands, err)) &&
           (!options->transcript ||
            streams_open(session, FOR_TRANSCRIPT, options->transcript, err));
}

static bool find_place(struct session *session, const struct play_options *options,
                       struct zm_error *err)
{
    return !session->traits.attended || options->commands || options->forgetful ||
           options->files == FILES_NONE ||
           (command_history_load(session, err) && autosave_begin(session, options, err));
}

struct session *session_new(const struct story_file *file, const struct play_options *options,
                            const struct session_frontend *frontend, struct zm_error *err)
{
    struct session *session = calloc(1, sizeof *session);
    if (!session) {
        file_set_errno_message(err, file->path);
        return NULL;
    }
    session->file = file;
    session->frontend = *frontend;
    session->traits = traits_of_mode[frontend->mode];
    session->frontend.display.interpreter =
        options->interpreter
            ? options->interpreter
            : story_quirks_interpreter(&file->story, frontend->display.interpreter);
    session->chooses_saves = options->chooses_saves;
    session->like_dfrotz = options->like_dfrotz;
    session->strictness = options->strictness;
    session->files = options->files;
    session->folder = options->folder;
    session->faults.debug_file = options->debug_file;
    session->timer = -1;
    session->assists = session->traits.attended || options->assist;
    session->shortcuts = (session->assists && !options->no_shortcuts) || options->only_shortcuts;
    mapping_begin(session, options);
    if ((create_parts(session, options, err) || zm_blame(err, file->path)) &&
        apply_options(session, options, err) && find_place(session, options, err)) {
        if (session->traits.attended && frontend->graphics && story_file_wants_pictures(file))
            notices_warn_missing_resources(session);
        return session;
    }
    session_free(session);
    return NULL;
}

void session_free(struct session *session)
{
    if (!session)
        return;
    page_close(session);
    play_log_close(session);
    autosave_end(session);
    mapping_end(session);
    notes_forget(session);
    streams_close(session);
    question_free(session->question);
    transliterator_release(&session->transliterator);
    undo_history_release(session);
    zm_buffer_free(&session->box_history);
    zm_free(session->zm);
    screen_free(session->screen);
    free(session);
}

void session_fail(struct session *session, const struct zm_error *cause)
{
    session->error = *cause;
    zm_name_subject(&session->error, session->file->path);
    session->state = SESSION_FAULTED;
}

void session_fail_no_memory(struct session *session)
{
    zm_set_no_memory(&session->error);
    session_fail(session, &session->error);
}

/* Text that the player has not had a chance to read holds the screen for one more key. */
static void end(struct session *session)
{
    if (!session->traits.paged || !session->unread_text) {
        session->state = SESSION_ENDED;
        return;
    }
    /* The notice needs a row of its own, and making one may take a MORE. */
    session_say(session, "");
    session->state = screen_needs_more(session->screen) ? SESSION_MORE : SESSION_LAST_PAGE;
}

static void begin_waiting(struct session *session, enum zm_state wanted)
{
    if (question_is_open(session) || wanted == ZM_WANTS_LINE)
        input_begin_line(session);
    else if (wanted == ZM_WANTS_KEY)
        input_begin_key(session);
    else if (wanted == ZM_QUIT)
        end(session);
    box_history_note(session);
    sounds_release_timer(session);
    undo_history_note_prompt(session);
    mapping_note_prompt(session);
    command_file_continue(session);
    walk_continue(session);
}

/* Stories obey the redraw bit by erasing the screen after their next reply, which is then put back.
 * One that leaves the bit set had its own reason to erase. For version 6, see vm_host_v6.c. */
static void recall_reply(struct session *session, enum zm_state wanted)
{
    if (screen_v6(session->screen) || (wanted != ZM_WANTS_LINE && wanted != ZM_WANTS_KEY))
        return;
    if (session->erased_to_redraw && !zm_owes_redraw(session->zm))
        screen_recall_erased(session->screen);
    session->asked_to_redraw = session->erased_to_redraw = false;
}

/* One slice of play. The machine runs unless a MORE or a question of ours is holding it. Then what
 * it stopped for is dealt with, and becomes the state that the frontend sees. */
enum session_state session_run(struct session *session)
{
    if (session->page.screen) /* It has to be read first, whatever the story is doing. */
        return SESSION_MORE;
    if (screen_failed(session->screen)) /* Typing and resizing allocate too. */
        session_fail_no_memory(session);
    sounds_call_routine(session);
    if (session->state != SESSION_RUNNING)
        return session->state;
    struct screen *screen = session->screen;
    notices_show(session);
    vm_host_v6_attend(session);

    session->asked_to_redraw |= zm_owes_redraw(session->zm);
    const bool held = screen_needs_more(screen) || question_is_open(session);
    const enum zm_state wanted = held ? ZM_PAUSED : zm_run(session->zm, SESSION_SLICE);
    if (session->state == SESSION_FAULTED) /* See STRICT_STOPS. */
        return session->state;
    if (wanted == ZM_WANTS_FILE && !question_is_open(session))
        saves_request(session);
    question_attend(session);
    prompt_break_end(session);
    vm_host_v6_attend(session);
    streams_flush(session);
    screen_settle(screen);
    screen_recover_box(screen);
    recall_reply(session, wanted);

    if (wanted == ZM_FAULTED)
        session_fail(session, zm_fault_error(session->zm));
    else if (screen_failed(screen) || session->out_of_memory ||
             (wanted == ZM_WANTS_LINE && !story_size_fit_prompt(session)))
        session_fail_no_memory(session);
    else if (screen_needs_more(screen))
        session->state = SESSION_MORE;
    else
        begin_waiting(session, wanted);
    if (wanted == ZM_FAULTED)
        autosave_survive_fault(session);
    sounds_call_routine(session); /* One may have fallen due while the story was busy. */
    notices_show(session);
    return session->page.screen ? SESSION_MORE : session->state;
}

int64_t session_run_cost(const struct session *session)
{
    enum { SLICE_COST = 100, OVERLONG_LINE_COST = 4000 }; /* The second is for laying it out. */
    const int64_t cost =
        zm_spent(session->zm) +
        (screen_line_is_overlong(session->screen) ? OVERLONG_LINE_COST : SLICE_COST);
    return cost < SESSION_SLICE ? cost : SESSION_SLICE;
}

const uint8_t *session_dynamic_memory(const struct session *session, size_t *size)
{
    return zm_dynamic_memory(session->zm, size);
}

bool session_frame_is_due(const struct session *session, int64_t milliseconds)
{
    return milliseconds >= (screen_wants_refresh(session->screen) ? FRAME_MS : SLOW_STORY_MS);
}

const char *session_error(const struct session *session)
{
    return session->error.message;
}

enum exit_status session_exit_status(enum session_state state)
{
    return state == SESSION_FAULTED     ? EXIT_FAULT
           : state == SESSION_BAD_INPUT ? EXIT_UNUSABLE
                                        : EXIT_DONE;
}

struct screen *session_screen(struct session *session)
{
    return session->page.screen ? session->page.screen : session->screen;
}

void session_resize(struct session *session, int columns, int rows,
                    const struct font_metrics *metrics)
{
    if (page_is_over_story(session))
        page_close(session);
    screen_hide_input(session->screen);
    if (session->page.screen)
        screen_resize(session->page.screen, columns, rows, metrics);
    session->frontend.metrics = metrics;
    session->frontend.display.columns = clamp(columns, 1, SCREEN_MAX_COLUMNS);
    session->frontend.display.rows = clamp(rows, 1, SCREEN_MAX_ROWS);
    size_probe_try(session->file, &session->frontend);
    if (story_size_fit(session, true) &&
        (session->state != SESSION_WANTS_LINE || story_size_fit_prompt(session))) {
        const struct zm_display told = story_size_told(session);
        zm_set_display(session->zm, &told);
        vm_host_v6_refit(session);
        if (session->state == SESSION_MORE && !screen_needs_more(session->screen))
            session->state = SESSION_RUNNING;
    } else {
        session_fail_no_memory(session);
    }
    input_show(session);
    page_refresh(session);
    notices_show(session);
}

void session_scroll(struct session *session, int lines)
{
    screen_scroll_view(session->screen, lines);
    notices_show(session);
}
