/* A session's life, and the step from what the machine wants to what the frontend waits for. */
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "frontends/common/base/system.h"
#include "frontends/common/session/session_internal.h"
#include "screen/paint.h"

enum { SCROLLBACK_LINES = 5000, FRAME_MS = 16, SLOW_STORY_MS = 200 };

static bool create_parts(struct session *session, const struct play_options *options,
                         struct zm_error *err)
{
    const struct session_frontend *frontend = &session->frontend;
    session->screen = screen_new(&(struct screen_setup){
        .columns = frontend->display.columns,
        .rows = frontend->display.rows,
        .metrics = frontend->metrics,
        .version = session->file->story.version,
        .scrollback = frontend->paged || frontend->scrollback ? SCROLLBACK_LINES : 0,
        .observer = frontend->observer,
        .graphics = frontend->graphics,
    });
    if (!session->screen)
        return zm_fail_no_memory(err);
    screen_set_paging(session->screen, frontend->paged);

    vm_host_init(session, options->strict);
    session->frontend.display.sound = sounds_are_offered(session);
    const struct zm_setup setup = {
        .host = &session->host,
        .context = session,
        .display = frontend->display,
        .repeatable = options->seeded,
        .seed = options->seeded ? options->seed : system_entropy(),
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
    session->always_transcribe = options->transcript != NULL;
    return (!options->restore || saves_restore(session, options->restore, err)) &&
           (!options->commands || streams_open(session, FOR_PLAYBACK, options->commands, err)) &&
           (!options->transcript ||
            streams_open(session, FOR_TRANSCRIPT, options->transcript, err));
}

static bool find_place(struct session *session, const struct play_options *options,
                       struct zm_error *err)
{
    session->frontend.keeps_place &= !options->commands && !options->forgetful;
    return !session->frontend.keeps_place ||
           (command_history_load(session, err) &&
            autosave_begin(session, !options->fresh && !options->restore, err));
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
    if (options->interpreter != 0)
        session->frontend.display.interpreter = options->interpreter;
    else if (file->story.version == 6) /* On any other machine, Journey uses font 3 unasked. */
        session->frontend.display.interpreter = ZM_IBM_PC;
    session->chooses_saves = options->chooses_saves;
    session->confined_to = options->confined_to;
    session->timer = -1;
    if ((create_parts(session, options, err) || zm_blame(err, file->path)) &&
        apply_options(session, options, err) && find_place(session, options, err)) {
        if (frontend->attended && frontend->graphics && story_file_wants_pictures(file))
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
    autosave_end(session);
    streams_close(session);
    transliterator_release(&session->transliterator);
    zm_undo_release(&session->turns);
    zm_free(session->zm);
    screen_free(session->page);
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

static void end(struct session *session)
{
    if (!session->frontend.paged || !session->unread_text) {
        session->state = SESSION_ENDED;
        return;
    }
    /* The notice needs a row of its own, and making one may take a MORE. */
    session_say(session, "");
    session->state = screen_needs_more(session->screen) ? SESSION_MORE : SESSION_LAST_PAGE;
}

static void begin_waiting(struct session *session, enum zm_state wanted)
{
    if (session->question.purpose != FOR_NOTHING || wanted == ZM_WANTS_LINE)
        input_begin_line(session);
    else if (wanted == ZM_WANTS_KEY)
        input_begin_key(session);
    else if (wanted == ZM_QUIT)
        end(session);
    sounds_release_timer(session);
    snapshot_note_turn(session);
    command_file_continue(session);
}

enum session_state session_run(struct session *session)
{
    if (session->page) /* It has to be read first, whatever the story is doing. */
        return SESSION_MORE;
    if (screen_failed(session->screen)) /* Typing and resizing allocate too. */
        session_fail_no_memory(session);
    sounds_call_routine(session);
    if (session->state != SESSION_RUNNING)
        return session->state;
    struct screen *screen = session->screen;
    notices_show(session);
    vm_host_v6_attend(session);

    const bool held = screen_needs_more(screen) || session->question.purpose != FOR_NOTHING;
    const enum zm_state wanted = held ? ZM_PAUSED : zm_run(session->zm, SESSION_SLICE);
    if (wanted == ZM_WANTS_FILE && session->question.purpose == FOR_NOTHING)
        saves_request(session);
    if (session->question.purpose != FOR_NOTHING && question_is_forbidden(session))
        question_answer(session, NULL);
    if (session->question.purpose != FOR_NOTHING && !session->question.asked)
        question_ask(session);
    vm_host_v6_attend(session);
    streams_flush(session);
    screen_settle(screen);

    if (wanted == ZM_FAULTED)
        session_fail(session, zm_fault_error(session->zm));
    else if (screen_failed(screen))
        session_fail_no_memory(session);
    else if (screen_needs_more(screen))
        session->state = SESSION_MORE;
    else
        begin_waiting(session, wanted);
    if (wanted == ZM_FAULTED)
        autosave_survive_fault(session);
    sounds_call_routine(session); /* One may have fallen due while the story was busy. */
    notices_show(session);
    return session->page ? SESSION_MORE : session->state;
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
    return session->page ? session->page : session->screen;
}

void session_resize(struct session *session, int columns, int rows,
                    const struct font_metrics *metrics)
{
    search_end(session);
    screen_hide_input(session->screen);
    if (session->page)
        screen_resize(session->page, columns, rows, metrics);
    session->frontend.metrics = metrics;
    if (screen_resize(session->screen, columns, rows, metrics)) {
        session->frontend.display.columns = screen_columns(session->screen);
        session->frontend.display.rows = screen_rows(session->screen);
        zm_set_display(session->zm, &session->frontend.display);
        vm_host_v6_refit(session);
        if (session->state == SESSION_MORE && !screen_needs_more(session->screen))
            session->state = SESSION_RUNNING;
    } else {
        session_fail_no_memory(session);
    }
    input_show(session);
    notices_show(session);
}

void session_scroll(struct session *session, int lines)
{
    screen_scroll_view(session->screen, lines);
    notices_show(session);
}
