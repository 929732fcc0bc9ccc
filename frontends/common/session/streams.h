/* The files behind the transcript, the record of commands and their playback (Standard 7, 10). */
#pragma once

#include "frontends/common/base/text_reader.h"
#include "frontends/common/session/pages/questions.h"

/* A transcript that the options name does not wait for the story to turn it on. Returns NULL when
 * out of memory. */
struct streams *streams_new(const struct play_options *options);
void streams_close(struct session *session); /* Writes what is pending, and frees them. */

/* The two outcomes of asking for a stream's file name. */
bool streams_open(struct session *session, enum file_purpose purpose, const char *path,
                  struct zm_error *err);
void streams_refuse(struct session *session, enum file_purpose purpose);

/* The story turns a stream on or off. One that has no file raises a question. */
void streams_select(struct session *session, enum zm_stream stream, bool on);

/* `selected` says whether the story has the transcript on. */
void streams_transcribe(struct session *session, const uint16_t *text, size_t length,
                        bool selected);
void streams_transcribe_input(struct session *session, const struct zm_line *line, bool newline,
                              bool selected);
void streams_wrap_words(struct session *session, bool on); /* The story's buffer_mode. */
void streams_end_word(struct session *session); /* A wrapped transcript may break here. */
/* Words of our own, for a transcript that is on and for the log of play. */
void streams_transcribe_own(struct session *session, const uint16_t *text, size_t length);
void streams_take_back(struct session *session, const struct zm_line *line);
void streams_flush(struct session *session);

/* For the player's commands. Starting a transcript begins its file with all that has been played.
 * Stopping returns false if the stream was not on. */
void streams_start_transcript(struct session *session);
bool streams_stop(struct session *session, enum file_purpose purpose);

/* Where to append recorded commands, and where to read played ones. Each is NULL when off. */
struct zm_buffer *streams_recording(const struct session *session);
struct text_reader *streams_playback(const struct session *session);

/* An autosave names the transcript and recording that are on, so that they go on after it. */
void streams_note_open(const struct session *session, struct zm_buffer *snapshot);
void streams_reopen(struct session *session, const struct zm_buffer *snapshot);
