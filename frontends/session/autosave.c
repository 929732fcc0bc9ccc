/* When to keep the player's place, and how to come back to it. */
#include <string.h>
#include <unicode/ustring.h>

#include "frontends/session/state.h"

/* A real-time story changes many times a second, which would wear out a memory card. */
enum { REAL_TIME_INTERVAL_MS = 30000, INPUTS_TO_QUIT = 3 };

static void tell(struct session *session, const char *cause, const char *outcome)
{
    char message[2 * sizeof(struct zm_error)];
    snprintf(message, sizeof message, "%s. %s", cause, outcome);
    session_tell(session, message);
}

static bool load(struct session *session, enum generation generation, struct zm_error *err)
{
    struct autosave *autosave = &session->autosave;
    struct zm_buffer snapshot = { 0 };
    const bool loaded = slot_read(&autosave->slot, generation, &snapshot, err) &&
                        (session_resume(session, snapshot.bytes, snapshot.size, err) ||
                         zm_blame(err, slot_path(&autosave->slot, generation).name));
    zm_buffer_free(&snapshot);
    autosave->resumed |= loaded;
    if (loaded)
        autosave->changed = autosave->urgent = false;
    else if (autosave->slot.lock >= 0)
        slot_set_aside(&autosave->slot, generation);
    return loaded;
}

static void resume_place(struct session *session)
{
    struct autosave *autosave = &session->autosave;
    struct zm_error err, second;
    const bool has_last = slot_has(&autosave->slot, GENERATION_LAST);
    autosave->untried = has_last && load(session, GENERATION_LAST, &err);
    if (autosave->untried)
        return;
    const bool has_before = slot_has(&autosave->slot, GENERATION_BEFORE);
    const bool fell_back =
        has_before && load(session, GENERATION_BEFORE, has_last ? &second : &err);
    if (has_last || has_before != fell_back)
        tell(session, err.message,
             fell_back ? "Going on from the turn before." : "Starting from the beginning.");
}

/* Unless play resumes from it, the place in the slot is another game's. */
static bool take_slot(struct session *session, bool resume)
{
    struct autosave *autosave = &session->autosave;
    struct path prefix;
    if (!saves_locate(session, "autosave-", &prefix, &autosave->trouble))
        return false;
    const bool taken = slot_take(&autosave->slot, prefix.name, &autosave->trouble);
    if (resume)
        resume_place(session);
    else if (taken)
        slot_keep_old(&autosave->slot);
    return taken;
}

void autosave_begin(struct session *session, bool resume)
{
    struct autosave *autosave = &session->autosave;
    autosave->slot.lock = -1;
    autosave->on = true;
    autosave->changed = autosave->urgent = true;
    take_slot(session, resume);
}

bool autosave_survive_fault(struct session *session)
{
    struct autosave *autosave = &session->autosave;
    struct zm_error ignored, fault = session->error;
    const bool can = autosave->untried && autosave->slot.lock >= 0 &&
                     slot_has(&autosave->slot, GENERATION_BEFORE);
    autosave->untried = false;
    if (!can || !load(session, GENERATION_BEFORE, &ignored))
        return false;
    slot_set_aside(&autosave->slot, GENERATION_LAST);
    tell(session, fault.message,
         "Going on from the turn before. If it happens again, --fresh starts over.");
    return true;
}

bool session_has_resumed(const struct session *session)
{
    return session->autosave.resumed;
}

bool session_place_is_unsaved(const struct session *session)
{
    const struct autosave *autosave = &session->autosave;
    return autosave->on && autosave->changed && session_at_prompt(session) &&
           !session->search.active &&
           (session->timer < 0 || autosave->urgent || autosave->waited >= REAL_TIME_INTERVAL_MS);
}

static bool write_place(struct session *session, struct zm_buffer *snapshot)
{
    struct autosave *autosave = &session->autosave;
    const bool written = (autosave->slot.lock >= 0 || take_slot(session, false)) &&
                         (snapshot->size > 0 || session_capture(session, snapshot) ||
                          zm_fail(&autosave->trouble, "out of memory")) &&
                         slot_write(&autosave->slot, snapshot, &autosave->trouble);
    zm_buffer_free(snapshot);
    return written;
}

void session_keep_place(struct session *session)
{
    struct autosave *autosave = &session->autosave;
    if (!session_place_is_unsaved(session))
        return;
    autosave->changed = autosave->urgent = autosave->edited = autosave->untried = false;
    autosave->waited = 0;
    const bool failed_before = autosave->failing;
    autosave->failing = !write_place(session, &(struct zm_buffer){ 0 });
    if (autosave->failing && !failed_before)
        tell(session, autosave->trouble.message, "Your place is not being kept.");
}

void autosave_note_time(struct session *session, int milliseconds)
{
    struct autosave *autosave = &session->autosave;
    if (autosave->waited < REAL_TIME_INTERVAL_MS)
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

/* Many players leave by typing QUIT, and should not come back to "Are you sure?". */
void autosave_note_input(struct session *session)
{
    struct autosave *autosave = &session->autosave;
    const bool is_line = session->state == SESSION_WANTS_LINE;
    if (!autosave->on || !session_at_prompt(session))
        return;
    autosave->changed = true;
    autosave->urgent |= is_line;
    if (is_line && means_quit(&session->editor.line)) {
        const struct zm_line typed = session->editor.line;
        const size_t caret = session->editor.caret;
        session->editor.line.length = session->editor.caret = 0;
        zm_buffer_free(&autosave->before_quit);
        session_capture(session, &autosave->before_quit);
        session->editor.line = typed;
        session->editor.caret = caret;
        autosave->inputs_since_quit = 0;
    }
    if (autosave->before_quit.size > 0 && ++autosave->inputs_since_quit > INPUTS_TO_QUIT)
        zm_buffer_free(&autosave->before_quit);
}

void autosave_end(struct session *session)
{
    struct autosave *autosave = &session->autosave;
    const bool ended = session->state == SESSION_ENDED || session->state == SESSION_LAST_PAGE;
    if (!autosave->on)
        return;
    search_end(session);
    if (ended && autosave->before_quit.size > 0)
        write_place(session, &autosave->before_quit);
    else if (ended && autosave->slot.lock >= 0)
        slot_clear(&autosave->slot);
    else if (session_at_prompt(session) &&
             (autosave->changed || autosave->failing || autosave->edited))
        write_place(session, &(struct zm_buffer){ 0 });
    zm_buffer_free(&autosave->before_quit);
    slot_release(&autosave->slot);
}
