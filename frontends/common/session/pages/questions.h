/* Questions of the session's own, most of them for a file name. One is put in the lower window, or
 * in the frontend's dialog, while the story waits. */
#pragma once

#include "frontends/common/session/session.h"

/* What the session can need a file name for. */
enum file_purpose {
    FOR_NOTHING,
    FOR_SAVE,
    FOR_RESTORE,
    FOR_SAVE_TABLE,
    FOR_RESTORE_TABLE,
    FOR_TRANSCRIPT,
    FOR_RECORDING,
    FOR_PLAYBACK,
    FOR_MAP,
    FOR_ENDED_GAME, /* It is not named: the player says yes or no to it. */
    PURPOSE_COUNT,
};

struct question *question_new(void);           /* NULL when out of memory. */
void question_free(struct question *question); /* Accepts NULL. */

/* Pauses the story. The question is open from now on, and question_attend() will put it. */
void question_raise(struct session *session, enum file_purpose purpose);

/* The same at the player's asking, while the story is at a prompt. With a name, it is answered too.
 */
void question_raise_for_player(struct session *session, enum file_purpose purpose,
                               const char *name);
void question_attend(struct session *session);
void question_offer_ended_game(struct session *session);

bool question_is_open(const struct session *session);
bool question_is_showing(const struct session *session);

/* Takes Tab, which completes a file's name, and the arrows, which go through a list of saves. */
bool question_press(struct session *session, uint32_t key);

/* A NULL answer cancels. */
void question_answer(struct session *session, const char *answer);

/* Drops the question with no answer, when the game that raised it is being replaced. */
void question_forget(struct session *session);
