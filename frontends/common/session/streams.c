#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"
#include "frontends/common/session/word_wrapper.h"
#include "zmachine/story/iff.h"

#define TRANSCRIPT_CHUNK "Tran"
#define RECORDING_CHUNK "Rcrd"

enum { MAX_LINE_BYTES = 3 * ZM_MAX_LINE };

struct text_stream {
    FILE *file;
    struct path path;
    struct zm_buffer pending; /* UTF-8 that is not written yet, perhaps for want of a name. */
};

struct streams {
    struct text_stream transcript, recording;
    struct text_reader *playback;
    bool always_transcribe;
    struct word_wrapper wrapper; /* Of the transcript. */
    bool unbuffered;
    bool mid_line; /* The story's own text in the transcript does not end with a new line. */
};

struct streams *streams_new(const struct play_options *options)
{
    struct streams *streams = calloc(1, sizeof *streams);
    if (streams) {
        streams->always_transcribe = options->transcript != NULL;
        streams->wrapper.width = (size_t)options->transcript_width;
    }
    return streams;
}

struct zm_buffer *streams_recording(const struct session *session)
{
    return session->streams->recording.file ? &session->streams->recording.pending : NULL;
}

struct text_reader *streams_playback(const struct session *session)
{
    return session->streams->playback;
}

static bool open_stream(struct text_stream *stream, const char *path, const char *mode,
                        struct zm_error *err)
{
    if (!path_format(&stream->path, err, "%s", path))
        return false;
    stream->file = fopen(path, mode);
    return stream->file || fail_with_errno(err, path);
}

static bool open_to_add(struct text_stream *stream, const char *path, struct zm_error *err)
{
    return file_is_binary(path)
               ? zm_fail(err, "%.500s: not a text file, so nothing can be added to it", path)
               : open_stream(stream, path, "ae", err);
}

static void close_stream(struct text_stream *stream)
{
    if (stream->file)
        fclose(stream->file);
    stream->file = NULL;
    zm_buffer_free(&stream->pending);
}

/* The end of the last line stays pending, for streams_take_back(). */
static size_t settled_size(const struct zm_buffer *pending)
{
    size_t size = pending->size;
    while (size > 0 && pending->bytes[size - 1] != '\n' && pending->size - size < MAX_LINE_BYTES)
        size--;
    return size;
}

static bool flush_stream(struct text_stream *stream, size_t size, struct zm_error *err)
{
    struct zm_buffer *pending = &stream->pending;
    if (stream->file && pending->failed)
        return zm_fail_no_memory(err) || zm_blame(err, stream->path.name);
    if (!stream->file || size == 0)
        return true;
    if (fwrite(pending->bytes, 1, size, stream->file) != size || fflush(stream->file) != 0)
        return fail_with_errno(err, stream->path.name);
    pending->size -= size;
    memmove(pending->bytes, pending->bytes + size, pending->size);
    return true;
}

bool streams_open(struct session *session, enum file_purpose purpose, const char *path,
                  struct zm_error *err)
{
    if (purpose == FOR_TRANSCRIPT)
        return open_to_add(&session->streams->transcript, path, err);
    if (purpose == FOR_RECORDING)
        return open_stream(&session->streams->recording, path, "we", err);

    session->streams->playback = text_reader_open(path, err);
    if (session->streams->playback) /* 10.2.4 */
        screen_set_paging(session->screen, false);
    return session->streams->playback != NULL;
}

void streams_refuse(struct session *session, enum file_purpose purpose)
{
    if (purpose == FOR_RECORDING)
        close_stream(&session->streams->recording);
    if (purpose != FOR_TRANSCRIPT)
        return;
    close_stream(&session->streams->transcript);
    session->streams->wrapper.length = session->streams->wrapper.column = 0;
    session->streams->always_transcribe = false;
    zm_set_transcript(session->zm, false);
}

void streams_flush(struct session *session)
{
    struct text_stream *const streams[] = { &session->streams->transcript,
                                            &session->streams->recording };
    for (int i = 0; i < 2; i++) {
        struct zm_error err;
        if (flush_stream(streams[i], settled_size(&streams[i]->pending), &err))
            continue;
        streams_refuse(session, i == 0 ? FOR_TRANSCRIPT : FOR_RECORDING);
        session_complain(session, err.message);
    }
}

void streams_end_word(struct session *session)
{
    struct streams *streams = session->streams;
    word_wrapper_end_word(&streams->wrapper, &streams->transcript.pending);
}

/* The transcript's file stays open when it is switched off, so it is named only once (7.1.1.2).
 * From version 5, dfrotz asks each time, and its scripts have a line to answer with. */
void streams_select(struct session *session, enum zm_stream stream, bool on)
{
    if (on && stream == ZM_STREAM_TRANSCRIPT && !session->streams->transcript.file) {
        question_raise(session, FOR_TRANSCRIPT);
    } else if (on && stream == ZM_STREAM_RECORDING && !session->streams->recording.file) {
        question_raise(session, FOR_RECORDING);
    } else if (on && stream == ZM_STREAM_PLAYBACK && !session->streams->playback) {
        question_raise(session, FOR_PLAYBACK);
    } else if (!on && stream == ZM_STREAM_TRANSCRIPT && session->like_dfrotz &&
               session->file->story.version >= 5) {
        streams_stop(session, FOR_TRANSCRIPT);
    } else if (!on && stream == ZM_STREAM_RECORDING) {
        streams_flush(session);
        close_stream(&session->streams->recording);
    } else if (!on && stream == ZM_STREAM_PLAYBACK) {
        text_reader_close(session->streams->playback);
        session->streams->playback = NULL;
        screen_set_paging(session->screen, session->traits.paged);
    }
}

/* A story can also start a transcript just by setting a bit, which shows only when it prints. */
void streams_transcribe(struct session *session, const uint16_t *text, size_t length, bool selected)
{
    struct streams *streams = session->streams;
    if (!selected && !streams->always_transcribe)
        return;
    (streams->unbuffered ? word_wrapper_add_raw : word_wrapper_add)(&streams->wrapper, text, length,
                                                                    &streams->transcript.pending);
    streams->mid_line = length > 0 ? text[length - 1] != '\n' : streams->mid_line;
    streams_select(session, ZM_STREAM_TRANSCRIPT, true);
}

void streams_transcribe_input(struct session *session, const struct zm_line *line, bool newline,
                              bool selected)
{
    struct streams *streams = session->streams;
    if (!selected && !streams->always_transcribe)
        return;
    word_wrapper_add_whole(&streams->wrapper, line->text, line->length,
                           &streams->transcript.pending);
    word_wrapper_add_raw(&streams->wrapper, u"\n", newline, &streams->transcript.pending);
    streams_select(session, ZM_STREAM_TRANSCRIPT, true);
}

void streams_wrap_words(struct session *session, bool on)
{
    session->streams->unbuffered = !on;
}

void streams_transcribe_own(struct session *session, const uint16_t *text, size_t length)
{
    if (session->assists && session->streams->transcript.file)
        streams_transcribe(session, text, length, zm_is_transcribing(session->zm));
    play_log_add(session, text, length);
}

void streams_start_transcript(struct session *session)
{
    play_log_read(session, &session->streams->transcript.pending);
    zm_set_transcript(session->zm, true);
}

bool streams_stop(struct session *session, enum file_purpose purpose)
{
    struct streams *streams = session->streams;
    struct text_stream *stream =
        purpose == FOR_TRANSCRIPT ? &streams->transcript : &streams->recording;
    const bool was_on = stream->file && (purpose != FOR_TRANSCRIPT || streams->always_transcribe ||
                                         zm_is_transcribing(session->zm));
    struct zm_error err;
    streams_end_word(session);
    if (!flush_stream(stream, stream->pending.size, &err))
        session_tell(session, err.message);
    streams_refuse(session, purpose);
    autosave_note_change(session, AUTOSAVE_MOVED);
    return was_on;
}

/* Text that the story offers for editing is transcribed when the player has finished with it. */
void streams_take_back(struct session *session, const struct zm_line *line)
{
    struct zm_buffer *pending = &session->streams->transcript.pending, text = { 0 };
    struct word_wrapper *wrapper = &session->streams->wrapper;
    streams_end_word(session);
    if (line->length == 0 || pending->size == 0)
        return;
    utf8_append(&text, line->text, line->length);
    pending->failed |= text.failed;
    if (!text.failed && text.size <= pending->size &&
        strncasecmp((char *)pending->bytes + pending->size - text.size, (char *)text.bytes,
                    text.size) == 0) {
        pending->size -= text.size;
        wrapper->column -= line->length < wrapper->column ? line->length : wrapper->column;
    }
    zm_buffer_free(&text);
}

/* The next run may have another working folder. A pipe or a terminal will be gone by then. */
static void note_open(const struct text_stream *stream, const char *id, struct zm_buffer *snapshot)
{
    struct path whole;
    if (!stream->file || !realpath(stream->path.name, whole.name) ||
        !file_is_same(whole.name, stream->path.name))
        return;
    const size_t chunk = iff_begin(snapshot, id);
    zm_buffer_append_text(snapshot, whole.name);
    iff_end(snapshot, chunk);
    iff_end(snapshot, IFF_FIRST_MARK);
}

void streams_note_open(const struct session *session, struct zm_buffer *snapshot)
{
    if (zm_is_transcribing(session->zm))
        note_open(&session->streams->transcript, TRANSCRIPT_CHUNK, snapshot);
    note_open(&session->streams->recording, RECORDING_CHUNK, snapshot);
}

/* Adds only to a text file that is still there. Returns whether the stream goes on. */
static bool reopen(struct session *session, const struct iff_chunk *form, const char *id,
                   struct text_stream *stream)
{
    struct iff_chunk chunk;
    struct path path;
    struct zm_error err;
    if (!iff_find(form, id, &chunk) ||
        !path_format(&path, &err, "%.*s", (int)chunk.size, chunk.data))
        return false;
    if (stream->file || ((file_exists(path.name) || fail_with_errno(&err, path.name)) &&
                         open_to_add(stream, path.name, &err)))
        return true;
    notices_tell_outcome(session, err.message,
                         stream == &session->streams->transcript ? "The transcript has stopped."
                                                                 : "The recording has stopped.");
    return false;
}

void streams_reopen(struct session *session, const struct zm_buffer *snapshot)
{
    struct iff_chunk form;
    if (!iff_open(snapshot->bytes, snapshot->size, &form, ZM_IGNORE_ERROR))
        return;
    if (reopen(session, &form, TRANSCRIPT_CHUNK, &session->streams->transcript))
        zm_set_transcript(session->zm, true);
    reopen(session, &form, RECORDING_CHUNK, &session->streams->recording);
}

void streams_close(struct session *session)
{
    struct streams *streams = session->streams;
    /* session_run() has reported on all but the last line. */
    if (!streams)
        return;
    streams_end_word(session);
    if (session->like_dfrotz && session->state == SESSION_ENDED && streams->mid_line &&
        zm_is_transcribing(session->zm))
        zm_buffer_append_text(&streams->transcript.pending, "\n"); /* As dfrotz ends a story. */
    flush_stream(&streams->transcript, streams->transcript.pending.size, ZM_IGNORE_ERROR);
    flush_stream(&streams->recording, streams->recording.pending.size, ZM_IGNORE_ERROR);
    close_stream(&streams->transcript);
    close_stream(&streams->recording);
    text_reader_close(streams->playback);
    free(streams);
}
