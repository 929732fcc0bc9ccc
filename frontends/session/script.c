/* Command files: input stream 1 reads them and output stream 4 writes them. A line is a command,
 * or a run of keys. [N] stands for the key whose ZSCII code is N, as the remarks on the Standard's
 * section 7 suggest. */
#include <stdlib.h>
#include <string.h>

#include "frontends/session/state.h"
#include "frontends/session/utf.h"

/* In a key queue, a ZSCII code is told from a character by this bit. */
enum { CODE = 1 << 16 };

static bool is_key_code(unsigned code)
{
    return code == ZM_KEY_DELETE || code == ZM_KEY_ENTER || code == ZM_KEY_ESCAPE ||
           (code >= ZM_KEY_UP && code <= ZM_KEY_KEYPAD_9) ||
           (code >= ZM_KEY_MENU_CLICK && code <= ZM_KEY_CLICK);
}

/* Reads one key or character, and returns how much of the text it took. */
static size_t parse_key(const uint16_t *text, size_t length, uint32_t *key)
{
    unsigned code = 0;
    size_t end = 1;
    for (; text[0] == '[' && end < length && end < 4 && text[end] >= '0' && text[end] <= '9'; end++)
        code = code * 10 + text[end] - '0';
    const bool closed = end < length && text[end] == ']';
    const bool is_code = closed && (is_key_code(code) || code == '[');
    *key = !is_code ? text[0] : code == '[' ? code : code | CODE;
    return is_code ? end + 1 : 1;
}

static void queue_line(struct key_queue *queue, const char *line)
{
    uint16_t text[MAX_SCRIPT_LINE];
    const size_t length = utf16_compose(text, utf16_from_utf8(line, text, MAX_SCRIPT_LINE));
    queue->next = queue->count = 0;
    for (size_t at = 0; at < length;)
        at += parse_key(text + at, length - at, &queue->keys[queue->count++]);
}

static void give_queued_key(struct session *session)
{
    const uint32_t key = session->queue.keys[session->queue.next++];
    const uint8_t zscii = key & CODE ? (uint8_t)key : zm_zscii_for(session->zm, key);
    script_record_key(session, zscii ? zscii : '?', zscii ? key : '?');
    input_finish_key(session, zscii ? zscii : '?');
}

/* The line goes after any text that the story has put in the buffer. */
static void give_queued_line(struct session *session)
{
    struct key_queue *queue = &session->queue;
    struct zm_line *line = &session->editor.line;
    uint8_t terminator = ZM_KEY_NONE;
    while (queue->next < queue->count && terminator == ZM_KEY_NONE) {
        const uint32_t key = queue->keys[queue->next++];
        if (key & CODE && zm_is_terminator(session->zm, (uint8_t)key))
            terminator = (uint8_t)key;
        else if (!(key & CODE) && key != '\n' && line->length < session->editor.capacity)
            line->text[line->length++] = (uint16_t)key;
    }
    queue->count = 0;
    input_finish_line(session, terminator ? terminator : ZM_KEY_ENTER);
}

void session_answer(struct session *session, const char *line)
{
    if (session->state == SESSION_WANTS_KEY) {
        queue_line(&session->queue, line);
        if (session->queue.count == 0)
            queue_line(&session->queue, "[13]");
        give_queued_key(session);
    } else if (session->state != SESSION_WANTS_LINE) {
        return;
    } else if (session->question.purpose == FOR_NOTHING) {
        queue_line(&session->queue, line);
        give_queued_line(session);
    } else {
        struct zm_line *shown = &session->editor.line;
        shown->length = utf16_from_utf8(line, shown->text, ZM_MAX_LINE);
        input_finish_line(session, ZM_KEY_ENTER);
        question_answer(session, line);
    }
}

void script_continue(struct session *session)
{
    if (session->state == SESSION_WANTS_LINE)
        session->queue.count = 0; /* Keys that nobody asked for are dropped, as dfrotz does. */
    else if (session->state != SESSION_WANTS_KEY)
        return;

    if (session->frontend.about_to_read)
        session->frontend.about_to_read(session->frontend.context);
    if (session->queue.next < session->queue.count) {
        give_queued_key(session);
        return;
    }
    if (!session->playback)
        return;
    const char *line;
    const enum text_result result = text_reader_next(session->playback, &line, &session->error);
    if (result == TEXT_LINE) {
        session_answer(session, line);
        return;
    }
    streams_select(session, ZM_STREAM_PLAYBACK, false);
    if (result == TEXT_ERROR && !session->frontend.attended) {
        session->state = SESSION_BAD_INPUT;
    } else if (result == TEXT_ERROR) {
        session->state = SESSION_RUNNING;
        screen_hide_input(session->screen);
        session_complain(session, session->error.message);
    }
}

static void record_code(struct zm_buffer *out, unsigned code)
{
    char text[8];
    zm_buffer_append(out, text, (size_t)snprintf(text, sizeof text, "[%u]", code));
}

void script_record_line(struct session *session, const struct zm_line *line, uint8_t terminator)
{
    if (!session->recording.file)
        return;
    struct zm_buffer *out = &session->recording.pending;

    /* Playback will find the story's own text in the buffer again. */
    const struct zm_input *input = zm_input(session->zm);
    const size_t given = input->resumed ? 0 : input->line.length;
    const bool kept = given <= line->length && memcmp(line->text, input->line.text, given * 2) == 0;

    for (size_t i = kept ? given : 0; i < line->length; i++) {
        uint32_t key;
        if (parse_key(line->text + i, line->length - i, &key) > 1)
            record_code(out, '[');
        else
            utf8_append(out, line->text + i, 1);
    }
    if (terminator != ZM_KEY_ENTER)
        record_code(out, terminator);
    zm_buffer_append(out, "\n", 1);
}

void script_record_key(struct session *session, uint8_t key, uint32_t character)
{
    if (!session->recording.file)
        return;
    struct zm_buffer *out = &session->recording.pending;
    if (!is_key_code(key))
        utf8_append(out, &(uint16_t){ (uint16_t)character }, 1);
    else if (key != ZM_KEY_ENTER)
        record_code(out, key);
    zm_buffer_append(out, "\n", 1);
}
