/* Keeps the player's place. At each new prompt a snapshot of the session goes into a slot (see
 * autosave_slots.h), and the next run of the story resumes from it. The slot also has the snapshot
 * before, for when the last is damaged or leads straight to a fault. Without autosave_begin(), the
 * other calls do nothing. */
#pragma once

#include "frontends/common/session/session.h"

/* With `resume`, goes on from the place that was kept. Fails only when out of memory. */
bool autosave_begin(struct session *session, const struct play_options *options,
                    struct zm_error *err);
void autosave_end(struct session *session); /* Writes what is not yet written. */

/* How the session has changed, which decides how soon it is written. Each is sooner than the one
 * before, since a write costs time and wears a memory card. */
enum autosave_change {
    AUTOSAVE_UNCHANGED,
    AUTOSAVE_EDITED, /* Such as the line being typed. It is written at exit. */
    AUTOSAVE_MOVED,  /* By a key or a timer. While a timer runs, it is written twice a minute. */
    AUTOSAVE_TURN,   /* By a command or a restore. It is written at the next prompt. */
};

void autosave_note_change(struct session *session, enum autosave_change change);
void autosave_note_input(struct session *session); /* Before the story is given it. */
void autosave_note_quitting(
    struct session *session); /* This prompt is the place to come back to. */
void autosave_note_time(struct session *session, int milliseconds);

/* Milliseconds until it is worth asking how a write has gone, or -1. */
int autosave_timeout(const struct session *session);

/* The answer to question_offer_ended_game(). */
void autosave_answer_about_ending(struct session *session, bool go_back);

/* If the story faults before its first prompt after resuming, goes back a turn. */
void autosave_survive_fault(struct session *session);
