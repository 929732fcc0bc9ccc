/* The story's prose and the player's commands since the game began, as UTF-8, for a transcript that
 * is asked for late and for searching where there is no scrollback. While the place is being kept,
 * the text is added to a file in the story's folder at each prompt. Otherwise it stays in memory.
 */
#pragma once

#include "frontends/common/session/session.h"

/* Starts zeroed. */
struct play_log {
    struct zm_buffer unwritten;
    bool has_file; /* The file is this game's, and not an earlier one's. */
};

void play_log_add(struct session *session, const uint16_t *text, size_t length);
void play_log_flush(struct session *session);
void play_log_close(struct session *session);

/* Appends all of it, or as much as the limit has left. */
void play_log_read(struct session *session, struct zm_buffer *out);
