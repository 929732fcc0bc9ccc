/* A session at a prompt, as bytes: an IFF file with the machine's chunks and the screen's. */
#include <stdlib.h>

#include "frontends/common/session/session_internal.h"
#include "screen/capture.h"
#include "zmachine/bytes.h"
#include "zmachine/story/iff.h"

enum { FORMAT_VERSION = 1, STORY_UNDO_LEVELS = 8 };

bool session_at_prompt(const struct session *session)
{
    return (session->state == SESSION_WANTS_LINE || session->state == SESSION_WANTS_KEY) &&
           !question_is_open(session);
}

/* Frees the bytes, which are NULL if memory ran out. */
static void add_chunk(struct zm_buffer *out, const char *type, uint8_t *bytes, size_t size)
{
    const size_t chunk = iff_begin(out, type);
    out->failed |= !bytes;
    if (bytes)
        zm_buffer_append(out, bytes, size);
    iff_end(out, chunk);
    free(bytes);
}

static void add_screen(struct session *session, bool whole, struct zm_buffer *out)
{
    size_t size;
    screen_hide_input(session->screen);
    uint8_t *bytes = screen_serialise(session->screen, whole, &size);
    add_chunk(out, "Scrn", bytes, size);
    if (screen_v6(session->screen)) {
        bytes = v6_serialise(screen_v6(session->screen), &size);
        add_chunk(out, "Win6", bytes, size);
    }
    input_show(session);
}

void snapshot_capture(struct session *session, bool whole, struct zm_buffer *out)
{
    const size_t form = iff_begin(out, "FORM");
    zm_buffer_append(out, SNAPSHOT_FORM, 4);
    const size_t version = iff_begin(out, "Vers");
    zm_buffer_append_be16(out, FORMAT_VERSION);
    iff_end(out, version);

    const bool has_line = session->state == SESSION_WANTS_LINE;
    zm_capture(session->zm, has_line ? &session->editor.line : &(struct zm_line){ .length = 0 },
               whole ? STORY_UNDO_LEVELS : 1, out);
    add_screen(session, whole, out);
    sounds_capture(session, out);
    menus_serialise(&session->menus, out);
    iff_end(out, form);
}

bool session_capture(struct session *session, struct zm_buffer *out)
{
    if (!session_at_prompt(session))
        return false;
    snapshot_capture(session, true, out);
    return !out->failed;
}

static bool open_snapshot(const uint8_t *bytes, size_t size, struct iff_chunk *form,
                          struct zm_error *err)
{
    struct iff_chunk version;
    if (!iff_is_form(bytes, size, SNAPSHOT_FORM))
        return zm_fail(err, "not a copy of a game in play");
    if (!iff_open(bytes, size, form, err))
        return false;
    if (!iff_find(form, "Vers", &version) || version.size < 2)
        return zm_fail(err, "damaged: it has no version");
    return read_be16(version.data) == FORMAT_VERSION ||
           zm_fail(err, "made by a later Millipoint (format %u)", read_be16(version.data));
}

static bool deserialise_v6(struct screen *screen, const struct iff_chunk *form)
{
    struct iff_chunk chunk;
    return !screen_v6(screen) || (iff_find(form, "Win6", &chunk) &&
                                  v6_deserialise(screen_v6(screen), chunk.data, chunk.size));
}

static struct screen *deserialise_screen(const struct screen *like, const struct iff_chunk *form,
                                         struct zm_error *err)
{
    struct iff_chunk chunk;
    bool damaged = true;
    struct screen *screen = iff_find(form, "Scrn", &chunk)
                                ? screen_deserialise(like, chunk.data, chunk.size, &damaged)
                                : NULL;
    if (screen && deserialise_v6(screen, form))
        return screen;
    if (screen)
        damaged = !screen_failed(screen);
    if (damaged)
        zm_set_error(err, "damaged: its screen makes no sense");
    else
        zm_set_no_memory(err);
    screen_free(screen);
    return NULL;
}

/* For when the machine has been put back to a read. */
static void wait_afresh(struct session *session)
{
    autosave_note_change(session, AUTOSAVE_TURN);
    mapping_note_jump(session);
    question_forget(session);
    session->borrowed_window = false;
    session->queue.count = 0;
    session->preloaded = zm_input(session->zm)->line;
    session->state = SESSION_RUNNING;
    session->timer = -1;
    session->prompt_break.stage = BREAK_NONE;
}

bool session_checkpoint(const struct session *session, struct zm_checkpoint **checkpoint)
{
    return session_at_prompt(session) && zm_checkpoint_take(session->zm, checkpoint);
}

void session_rollback(struct session *session, const struct zm_checkpoint *checkpoint)
{
    page_cancel(session);
    screen_hide_input(session->screen);
    zm_rollback(session->zm, checkpoint);
    zm_forget_undo(session->zm);
    undo_history_note_input(session, NULL);
    wait_afresh(session);
}

/* Everything that can fail is done on copies first, so a bad snapshot changes nothing. */
bool snapshot_resume(struct session *session, const uint8_t *bytes, size_t size,
                     struct zm_error *err)
{
    struct iff_chunk form;
    if (!open_snapshot(bytes, size, &form, err))
        return false;
    struct menus menus;
    if (!menus_deserialise(&menus, &form))
        return zm_fail(err, "damaged: its menus make no sense");
    struct screen *screen = deserialise_screen(session->screen, &form, err);
    if (!screen)
        return false;
    if (!zm_resume(session->zm, &form, err)) {
        screen_free(screen);
        return false;
    }
    page_cancel(session);
    if (screen_columns(screen) != screen_columns(session->screen) ||
        screen_rows(screen) != session->model_rows)
        zm_note_resize(session->zm);
    screen_replace(session->screen, screen);
    session->out_of_memory |= !story_size_fit(session, false);
    vm_host_v6_refit(session);
    sounds_resume(session, &form);
    session->menus = menus;
    wait_afresh(session);
    return true;
}

bool session_resume(struct session *session, const uint8_t *bytes, size_t size,
                    struct zm_error *err)
{
    struct iff_chunk form;
    if (!open_snapshot(bytes, size, &form, err) || !snapshot_resume(session, bytes, size, err))
        return false;
    undo_history_read(session, &form);

    if (!session->traits.append_only)
        return true;

    /* An append-only frontend has yet to see any of this. */
    const struct screen_observer *observer = &session->frontend.observer;
    session->preloaded.length = 0; /* Nor could it rub out a half-typed line. */
    if (session->frontend.resumed) {
        session->frontend.resumed(session->frontend.context, session->screen);
        return true;
    }
    const int visible =
        screen_lines_back(session->screen) - screen_scrollback_length(session->screen);
    for (int back = visible; back > 0; back--)
        if (screen_line_back(session->screen, back)->ending != LINE_OPEN)
            observer->line_finished(observer->context, screen_line_back(session->screen, back));
    return true;
}
