#include <stdlib.h>
#include <unicode/ustring.h>

#include "frontends/common/base/checksum.h"
#include "frontends/common/session/saving/autosave_writer.h"
#include "frontends/common/session/saving/played_stories.h"
#include "frontends/common/session/session_internal.h"

/* A real-time story changes many times a second, which would wear out a memory card. */
enum { REAL_TIME_INTERVAL_MS = 30000, INPUTS_TO_QUIT = 3 };
enum { WRITER_POLL_MS = 100 };

/* The whole undo history can be megabytes, so it is written on leaving. Each turn has only this
 * much. */
enum { UNDO_DEPTH_IN_PLAY = 10 };

struct autosave {
    struct slot slot;
    struct autosave_writer writer;
    bool awaited; /* The writer has been given something, and its outcome has not been seen. */
    enum autosave_change change; /* The greatest since the last write. */
    int waited;                  /* Milliseconds that the story's clock has run since then. */
    bool resumed;
    bool untried; /* The story has not yet got from the autosave to another prompt. */
    bool failing; /* The last write failed, and the player has been told. */
    struct zm_error trouble;
    struct zm_buffer before_quit; /* The prompt at which the player last typed QUIT. */
    int inputs_since_quit;
};

/* A generation that cannot be loaded is set aside, so that it is neither used nor written over. */
static bool load(struct session *session, enum generation generation, struct zm_error *err)
{
    struct autosave *autosave = session->autosave;
    struct zm_buffer snapshot = { 0 };
    const bool loaded = slot_read(&autosave->slot, generation, &snapshot, err) &&
                        (session_resume(session, snapshot.bytes, snapshot.size, err) ||
                         zm_blame(err, slot_path(&autosave->slot, generation).name));
    if (loaded) {
        streams_reopen(session, &snapshot);
        mapping_resume(session, &snapshot);
    }
    zm_buffer_free(&snapshot);
    autosave->resumed |= loaded;
    if (loaded)
        autosave->change = AUTOSAVE_UNCHANGED;
    else if (autosave->slot.lock >= 0 && err->kind != ZM_ERROR_NO_MEMORY)
        slot_set_aside(&autosave->slot, generation);
    return loaded;
}

/* Tries the last generation, then the one before, and tells the player if either was damaged. It
 * fails only when out of memory, since playing on would write over a place that may be sound. */
static bool resume_place(struct session *session, struct zm_error *err)
{
    struct autosave *autosave = session->autosave;
    const bool has_last = slot_has(&autosave->slot, GENERATION_LAST);
    autosave->untried = has_last && load(session, GENERATION_LAST, err);
    if (autosave->untried || (has_last && err->kind == ZM_ERROR_NO_MEMORY))
        return autosave->untried;

    const struct zm_error first = has_last ? *err : (struct zm_error){ .message = "" };
    const bool has_before = slot_has(&autosave->slot, GENERATION_BEFORE);
    const bool fell_back = has_before && load(session, GENERATION_BEFORE, err);
    if (has_before && !fell_back && err->kind == ZM_ERROR_NO_MEMORY)
        return false;
    if (has_last || has_before != fell_back)
        notices_tell_outcome(session, has_last ? first.message : err->message,
                             fell_back ? "Going on from the turn before."
                                       : "Starting from the beginning.");
    return true;
}

static bool locate_slots(struct session *session, struct path *prefix)
{
    return saves_locate(session, "autosave-", prefix, &session->autosave->trouble);
}

/* Without one there is nothing to resume, and making it can wait until the first prompt is drawn.
 */
static bool has_folder(const struct session *session)
{
    struct path folder;
    return saves_locate(session, "", &folder, ZM_IGNORE_ERROR) && file_exists(folder.name);
}

/* For a game that did not resume from the slot. The place in it is then another game's, so a copy
 * is kept before this game writes there. */
static bool take_slot_afresh(struct session *session)
{
    struct autosave *autosave = session->autosave;
    struct path prefix;
    autosave_writer_wait(&autosave->writer);
    slot_release(&autosave->slot);
    if (!locate_slots(session, &prefix) ||
        !slot_take(&autosave->slot, prefix.name, &autosave->trouble))
        return false;
    slot_keep_old(&autosave->slot);
    return true;
}

static void load_only_map(struct session *session)
{
    struct zm_buffer snapshot = { 0 };
    if (slot_read(&session->autosave->slot, GENERATION_LAST, &snapshot, ZM_IGNORE_ERROR))
        mapping_resume(session, &snapshot);
    zm_buffer_free(&snapshot);
}

bool autosave_begin(struct session *session, const struct play_options *options,
                    struct zm_error *err)
{
    struct autosave *autosave = session->autosave = zm_allocate(sizeof *autosave, err);
    struct path prefix;
    if (!autosave)
        return zm_blame(err, session->file->path);
    autosave->slot.lock = -1;
    autosave->writer = AUTOSAVE_WRITER_IDLE;
    autosave->change = AUTOSAVE_TURN;
    if (options->fresh || options->restore) {
        if (take_slot_afresh(session) && !options->fresh)
            load_only_map(session);
    } else if (has_folder(session) && locate_slots(session, &prefix)) {
        slot_take(&autosave->slot, prefix.name, &autosave->trouble); /* If not, it can be read. */
        if (!slot_has_ended(&autosave->slot))
            return resume_place(session, err);
        question_offer_ended_game(session);
    }
    return true;
}

void autosave_answer_about_ending(struct session *session, bool go_back)
{
    struct zm_error err;
    screen_reset(session->screen);
    if (!go_back)
        return;
    if (!slot_undo_ending(&session->autosave->slot, &err) || !resume_place(session, &err))
        session_fail(session, &err);
}

void autosave_survive_fault(struct session *session)
{
    struct autosave *autosave = session->autosave;
    const struct zm_error fault = session->error;
    if (!autosave)
        return;
    autosave_writer_wait(&autosave->writer);
    const bool can = autosave->untried && autosave->slot.lock >= 0 &&
                     fault.kind != ZM_ERROR_NO_MEMORY &&
                     slot_has(&autosave->slot, GENERATION_BEFORE);
    autosave->untried = false;
    if (!can || !load(session, GENERATION_BEFORE, ZM_IGNORE_ERROR))
        return;
    slot_set_aside(&autosave->slot, GENERATION_LAST);
    notices_tell_outcome(
        session, fault.message,
        "Going on from the turn before. If it happens again, --fresh starts over.");
}

bool session_has_resumed(const struct session *session)
{
    return session->autosave && session->autosave->resumed;
}

static bool is_due(const struct session *session)
{
    const struct autosave *autosave = session->autosave;
    return autosave->change >= AUTOSAVE_MOVED && session_at_prompt(session) &&
           !page_is_over_story(session) &&
           (session->timer < 0 || autosave->change == AUTOSAVE_TURN ||
            autosave->waited >= REAL_TIME_INTERVAL_MS);
}

static bool has_outcome(struct autosave *autosave)
{
    return autosave->awaited && !autosave_writer_is_busy(&autosave->writer);
}

bool session_place_is_unsaved(const struct session *session)
{
    return session->autosave && (is_due(session) || has_outcome(session->autosave));
}

int autosave_timeout(const struct session *session)
{
    return session->autosave && session->autosave->awaited ? WRITER_POLL_MS : -1;
}

static void capture(struct session *session, size_t undo_depth, struct zm_buffer *snapshot)
{
    if (session_capture(session, snapshot) && !undo_history_write(session, undo_depth, snapshot))
        autosave_note_change(session, AUTOSAVE_EDITED);
}

/* Hands a snapshot to the writer. A slot that is not held is taken again, which also makes its
 * folder again. */
static bool submit(struct session *session, struct zm_buffer *snapshot)
{
    struct autosave *autosave = session->autosave;
    bool ready = slot_is_held(&autosave->slot) || take_slot_afresh(session);
    if (ready && snapshot->size > 0) {
        streams_note_open(session, snapshot);
        mapping_capture(session, snapshot);
        played_stories_note_path(session->file, snapshot);
        checksum_append(snapshot);
    }
    ready = ready &&
            ((snapshot->size > 0 && !snapshot->failed) || zm_fail_no_memory(&autosave->trouble));
    if (ready)
        autosave_writer_submit(&autosave->writer, &autosave->slot, snapshot);
    zm_buffer_free(snapshot);
    return autosave->awaited = ready;
}

/* The player is told of the first failure of a run of them. */
static void note_outcome(struct session *session, bool failed)
{
    struct autosave *autosave = session->autosave;
    if (failed && !autosave->failing)
        notices_tell_outcome(session, autosave->trouble.message, "Your place is not being kept.");
    autosave->failing = failed;
    autosave->awaited = false;
}

static void collect_outcome(struct session *session)
{
    struct autosave *autosave = session->autosave;
    if (has_outcome(autosave))
        note_outcome(session, autosave_writer_has_failed(&autosave->writer, &autosave->trouble));
}

void session_keep_place(struct session *session)
{
    struct autosave *autosave = session->autosave;
    if (!autosave)
        return;
    collect_outcome(session);
    if (!is_due(session))
        return;
    autosave->change = AUTOSAVE_UNCHANGED;
    autosave->untried = false;
    autosave->waited = 0;
    struct zm_buffer snapshot = { 0 };
    capture(session, UNDO_DEPTH_IN_PLAY, &snapshot);
    play_log_flush(session);
    if (!submit(session, &snapshot))
        note_outcome(session, true);
}

void session_wait_for_place(struct session *session)
{
    if (!session->autosave)
        return;
    autosave_writer_wait(&session->autosave->writer);
    collect_outcome(session);
}

void autosave_note_change(struct session *session, enum autosave_change change)
{
    if (session->autosave && session->autosave->change < change)
        session->autosave->change = change;
}

void autosave_note_time(struct session *session, int milliseconds)
{
    struct autosave *autosave = session->autosave;
    if (autosave && autosave->waited < REAL_TIME_INTERVAL_MS)
        autosave->waited +=
            milliseconds < REAL_TIME_INTERVAL_MS ? milliseconds : REAL_TIME_INTERVAL_MS;
}

static bool means_quit(const struct zm_line *line)
{
    static const uint16_t *const words[] = { u"q",       u"quit", u"ende",  u"sluta",
                                             u"quitter", u"fin",  u"salir", u"конец" };
    size_t length = line->length;
    while (length > 0 && line->text[length - 1] == ' ')
        length--;
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        UErrorCode status = U_ZERO_ERROR;
        if (u_strCaseCompare(line->text, (int32_t)length, words[i], -1, 0, &status) == 0)
            return true;
    }
    return false;
}

static bool has_asked_to_quit(const struct autosave *autosave)
{
    return autosave->before_quit.size > 0 || autosave->before_quit.failed;
}

/* Many players leave by typing QUIT, and should not come back to "Are you sure?". So the prompt at
 * which it was typed is captured, and is what is kept if the story ends within a few inputs. */
void autosave_note_quitting(struct session *session)
{
    struct autosave *autosave = session->autosave;
    if (!autosave)
        return;
    const struct zm_line typed = session->editor.line;
    const size_t caret = session->editor.caret;
    session->editor.line.length = session->editor.caret = 0;
    zm_buffer_free(&autosave->before_quit);
    capture(session, ZM_UNDO_LEVELS, &autosave->before_quit);
    session->editor.line = typed;
    session->editor.caret = caret;
    autosave->inputs_since_quit = 0;
}

void autosave_note_input(struct session *session)
{
    struct autosave *autosave = session->autosave;
    const bool is_line = session->state == SESSION_WANTS_LINE;
    if (!autosave || !session_at_prompt(session))
        return;
    autosave_note_change(session, is_line ? AUTOSAVE_TURN : AUTOSAVE_MOVED);
    if (is_line)
        autosave_writer_keep_up(&autosave->writer);
    if (is_line && means_quit(&session->editor.line))
        autosave_note_quitting(session);
    if (has_asked_to_quit(autosave) && ++autosave->inputs_since_quit > INPUTS_TO_QUIT)
        zm_buffer_free(&autosave->before_quit);
}

/* A story that ended by itself has its slot put away, so that the next run asks what to do. */
void autosave_end(struct session *session)
{
    struct autosave *autosave = session->autosave;
    const bool ended = session->state == SESSION_ENDED || session->state == SESSION_LAST_PAGE;
    if (!autosave)
        return;
    const bool quit = ended && has_asked_to_quit(autosave);
    const bool has_gone = autosave->slot.lock >= 0 && !slot_is_held(&autosave->slot);
    const bool is_stale = autosave->change != AUTOSAVE_UNCHANGED || autosave->failing || has_gone;
    struct zm_buffer snapshot = { 0 };
    if (quit) {
        submit(session, &autosave->before_quit);
    } else if (is_stale && session_at_prompt(session)) {
        capture(session, ZM_UNDO_LEVELS, &snapshot);
        submit(session, &snapshot);
    }
    autosave_writer_wait(&autosave->writer);
    if (ended && !quit && autosave->slot.lock >= 0)
        slot_end(&autosave->slot);
    zm_buffer_free(&autosave->before_quit);
    slot_release(&autosave->slot);
    free(autosave);
}
