#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"
#include "zmachine/bytes.h"

#define COMMAND_CHUNK "Cmnd"
#define UNDO_CHUNK "Undo"
#define REDO_CHUNK "Redo"

/* A turn is a snapshot and one more byte, which says whether it is a prompt for a line. */
static bool is_line_prompt(const struct zm_undo_state *turn)
{
    return turn->bytes[turn->size - 1];
}

static bool find_chunk(const struct zm_undo_state *turn, const char *id, struct iff_chunk *chunk)
{
    struct iff_chunk form;
    return iff_is_form(turn->bytes, turn->size, SNAPSHOT_FORM) &&
           iff_open(turn->bytes, turn->size, &form, ZM_IGNORE_ERROR) && iff_find(&form, id, chunk);
}

static void write_command(const struct zm_line *command, struct zm_buffer *snapshot)
{
    const size_t chunk = iff_begin(snapshot, COMMAND_CHUNK);
    utf8_append(snapshot, command->text, command->length);
    iff_end(snapshot, chunk);
    iff_end(snapshot, IFF_FIRST_MARK);
}

static void read_command(const struct iff_chunk *chunk, struct zm_line *command)
{
    char text[3 * ZM_MAX_LINE + 1] = "";
    if (chunk && chunk->size < sizeof text)
        memcpy(text, chunk->data, chunk->size);
    text[strcspn(text, "\n")] = '\0';
    command->length = utf16_from_utf8(text, command->text, ZM_MAX_LINE);
}

/* The command that led to this turn's prompt. */
static struct zm_line command_of(const struct zm_undo_state *turn)
{
    struct iff_chunk chunk;
    struct zm_line command;
    read_command(find_chunk(turn, COMMAND_CHUNK, &chunk) ? &chunk : NULL, &command);
    return command;
}

static void forget_undone(struct undo_history *history)
{
    zm_undo_release(&history->undone);
    zm_buffer_free(&history->before_undoing);
}

void undo_history_release(struct session *session)
{
    zm_undo_release(&session->undo.past);
    forget_undone(&session->undo);
}

/* ---- Keeping turns */

void undo_history_note_input(struct session *session, const struct zm_line *command)
{
    struct undo_history *history = &session->undo;
    history->has_present = false;
    history->by_key = !command;
    if (command && session->assists)
        history->last_command = *command;
    forget_undone(history);
}

/* Menus and "press any key" between two commands are not turns of their own. */
static void forget_keys_since_last_line(struct zm_undo *past)
{
    size_t age = 1;
    while (age <= past->count && !is_line_prompt(zm_undo_at(past, age)))
        age++;
    for (const bool found = age <= past->count; found && age > 1; age--)
        zm_undo_drop_newest(past);
}

static bool same_chunk(const struct zm_undo_state *a, const struct zm_undo_state *b, const char *id)
{
    struct iff_chunk one = { 0 }, other = { 0 };
    return find_chunk(a, id, &one) == find_chunk(b, id, &other) && one.size == other.size &&
           (one.size == 0 || memcmp(one.data, other.data, one.size) == 0);
}

/* Whether a key left the story's memory, or else all that the player can see, as it was. */
static bool changed_nothing(const struct session *session, const struct zm_buffer *turn)
{
    const struct zm_undo_state *before = zm_undo_newest(&session->undo.past);
    const struct zm_undo_state now = { turn->bytes, turn->size };
    return session->assists && session->undo.by_key && before && !turn->failed &&
           is_line_prompt(before) == is_line_prompt(&now) &&
           (same_chunk(before, &now, "Save") ||
            (same_chunk(before, &now, "Scrn") && same_chunk(before, &now, "Win6")));
}

void undo_history_note_prompt(struct session *session)
{
    struct undo_history *history = &session->undo;
    const bool is_line = session->state == SESSION_WANTS_LINE;
    if (!(session->assists || session->frontend.undoable) || history->has_present ||
        !session_at_prompt(session) || (!is_line && session->timer >= 0)) /* It is in real time. */
        return;
    if (is_line)
        forget_keys_since_last_line(&history->past);

    struct zm_buffer turn = { 0 };
    snapshot_capture(session, false, &turn);
    write_command(&history->last_command, &turn);
    zm_buffer_append(&turn, &(uint8_t){ is_line }, 1);
    history->past.holds_present = true;
    history->has_present = changed_nothing(session, &turn) || zm_undo_push(&history->past, &turn);
    zm_buffer_free(&turn);
    if (!history->has_present)
        session_fail_no_memory(session);
}

/* ---- Going back and forth */

static bool move_newest(struct zm_undo *from, struct zm_undo *to)
{
    const struct zm_undo_state *turn = zm_undo_newest(from);
    const bool kept =
        zm_undo_push(to, &(struct zm_buffer){ .bytes = turn->bytes, .size = turn->size });
    zm_undo_drop_newest(from);
    return kept;
}

/* Such as "[Undone: take lamp]". */
static size_t word_mark(const char *verb, const struct zm_line *command, uint16_t *mark)
{
    size_t length = utf16_from_utf8(verb, mark, ZM_MAX_LINE);
    length += utf16_from_utf8(command->length > 0 ? ": " : "", mark + length, 2);
    memcpy(mark + length, command->text, command->length * sizeof *mark);
    length += command->length;
    return length + utf16_from_utf8("]\n", mark + length, 2);
}

/* A screen shows what has happened by going back itself. Text that can only be added to gets a
 * mark, and then the prompt again. A turn that is damaged, as only a file's can be, is no fault in
 * play. */
static bool go_to(struct session *session, const struct zm_undo_state *turn, const char *verb,
                  struct zm_line command)
{
    uint16_t mark[2 * ZM_MAX_LINE];
    const size_t length = word_mark(verb, &command, mark);
    if (session->traits.append_only) {
        prompt_break_begin(session);
        session_say(session, "");
        session_show(session, mark, length);
        screen_settle(session->screen);
    }
    struct zm_error err;
    if (!snapshot_resume(session, turn->bytes, turn->size, &err)) {
        if (err.kind == ZM_ERROR_NO_MEMORY)
            session_fail(session, &err); /* The next run will say so. */
        undo_history_release(session);
        return session->undo.has_present = false;
    }
    session->undo.last_command = command_of(turn);
    struct zm_line prompt;
    prompt_break_read_prompt(session, &prompt);
    streams_transcribe_own(session, mark, length);
    streams_transcribe_own(session, prompt.text, prompt.length);
    return true;
}

bool session_undo(struct session *session)
{
    struct undo_history *history = &session->undo;
    const size_t present = history->has_present;
    if (history->past.count <= present)
        return false;
    if (present && session->assists && history->undone.count == 0) {
        zm_buffer_free(&history->before_undoing);
        session_capture(session, &history->before_undoing);
    }
    const struct zm_line command =
        history->by_key ? (struct zm_line){ .length = 0 } : history->last_command;
    if (!go_to(session, zm_undo_at(&history->past, present + 1), "[Undone", command))
        return session_has_stopped(session->state);
    if (history->before_undoing.failed ||
        (present && !move_newest(&history->past, &history->undone)))
        session_fail_no_memory(session);
    history->by_key = false;
    return history->has_present = true;
}

bool undo_history_redo(struct session *session)
{
    struct undo_history *history = &session->undo;
    const struct zm_undo_state *turn = zm_undo_newest(&history->undone);
    if (!turn || !history->has_present)
        return false;

    /* A turn can wind the scrollback back, but cannot add the lines that have gone from it. */
    struct zm_error err;
    const struct zm_buffer *whole = &history->before_undoing;
    if (whole->size > 0 && session->traits.paged &&
        !snapshot_resume(session, whole->bytes, whole->size, &err)) {
        session_fail(session, &err);
        return true;
    }
    if (!go_to(session, turn, "[Redone", command_of(turn)))
        return session_has_stopped(session->state);
    if (!move_newest(&history->undone, &history->past))
        session_fail_no_memory(session);
    return true;
}

/* ---- In a file, a stack is a chunk with the size and bytes of each turn, oldest first */

static bool write_stack(const struct zm_undo *stack, size_t skipped, size_t depth, const char *id,
                        struct zm_buffer *snapshot)
{
    const size_t oldest = stack->count < skipped + depth ? stack->count : skipped + depth;
    const size_t chunk = iff_begin(snapshot, id);
    for (size_t age = oldest; age > skipped; age--) {
        const struct zm_undo_state *turn = zm_undo_at(stack, age);
        uint8_t size[4];
        write_be32(size, (uint32_t)turn->size);
        zm_buffer_append(snapshot, size, sizeof size);
        zm_buffer_append(snapshot, turn->bytes, turn->size);
    }
    iff_end(snapshot, chunk);
    return oldest == stack->count;
}

bool undo_history_write(const struct session *session, size_t depth, struct zm_buffer *snapshot)
{
    const struct undo_history *history = &session->undo;
    const bool all_past =
        write_stack(&history->past, history->has_present, depth, UNDO_CHUNK, snapshot);
    const bool all_undone = write_stack(&history->undone, 0, depth, REDO_CHUNK, snapshot);
    write_command(&history->last_command, snapshot);
    return all_past && all_undone;
}

/* Each turn is checked like any other snapshot, if the player ever goes to it. */
static void read_stack(struct session *session, const struct iff_chunk *form, const char *id,
                       struct zm_undo *stack)
{
    struct iff_chunk chunk;
    if (!iff_find(form, id, &chunk))
        return;
    zm_undo_release(stack);
    for (size_t at = 0, size; chunk.size - at > 4; at += 4 + size) {
        size = read_be32(chunk.data + at);
        if (size == 0 || size > chunk.size - at - 4)
            return;
        session->out_of_memory |= !zm_undo_push(
            stack, &(struct zm_buffer){ .bytes = (uint8_t *)chunk.data + at + 4, .size = size });
    }
}

/* A person can undo a restore. For a test or a program, the turns before it are another game's. */
void undo_history_read(struct session *session, const struct iff_chunk *form)
{
    struct undo_history *history = &session->undo;
    struct iff_chunk chunk;
    undo_history_note_input(session, NULL);
    if (!session->assists) {
        undo_history_release(session);
        return;
    }
    read_stack(session, form, UNDO_CHUNK, &history->past);
    read_stack(session, form, REDO_CHUNK, &history->undone);
    history->by_key = !iff_find(form, COMMAND_CHUNK, &chunk);
    read_command(history->by_key ? NULL : &chunk, &history->last_command);
}
