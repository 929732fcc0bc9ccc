/* Undo and redo, in any story: two stacks of snapshots, one for each prompt. They leave out the
 * scrollback, which is wound back to suit. An autosave carries them, so they outlast a resume. */
#pragma once

#include "frontends/common/session/session.h"
#include "zmachine/save/undo.h"
#include "zmachine/zmachine.h"

/* Starts zeroed. Others may read `last_command`, and only undo_history.c writes. */
struct undo_history {
    struct zm_undo past, undone;
    bool has_present; /* The newest of `past` is the prompt that is showing. */
    bool by_key;      /* The last input was not a line that ended with Enter. */

    /* The prompt at the first undo of a run, with its scrollback, for redo to take lines from. */
    struct zm_buffer before_undoing;
    struct zm_line last_command; /* As the story got it. */
};

void undo_history_release(struct session *session);

/* The story is given a command, or for NULL, a key. Anything else that replaces its state counts as
 * a key. */
void undo_history_note_input(struct session *session, const struct zm_line *command);
void undo_history_note_prompt(struct session *session);

/* As session_undo(), which it takes back. */
bool undo_history_redo(struct session *session);

/* Adds at most `depth` turns each way to a snapshot. Returns whether that was all of them. */
bool undo_history_write(const struct session *session, size_t depth, struct zm_buffer *snapshot);

/* After a snapshot has been resumed. It may have turns of its own, which then replace these. */
void undo_history_read(struct session *session, const struct iff_chunk *form);
