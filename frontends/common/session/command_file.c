/* Command files: input stream 1 reads them and output stream 4 writes them. A line is a command,
 * or a run of keys. [N] stands for the key whose ZSCII code is N, and [254][X][Y] for a
 * click, as the remarks on the Standard's section 7 suggest. In a command, [8] rubs out a
 * character; in place of a file name, [27] cancels. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"

/* In a key queue, these bits tell a ZSCII code, or a click's X or Y, from a character. */
enum { CODE = 1 << 16, COORDINATE = 1 << 17 };
enum { MAX_DIGITS = 4 };

#define CANCEL "[27]"

static bool is_key_code(unsigned code)
{
    return code == ZM_KEY_DELETE || code == ZM_KEY_ENTER || code == ZM_KEY_ESCAPE ||
           (code >= ZM_KEY_UP && code <= ZM_KEY_KEYPAD_9) ||
           (code >= ZM_KEY_MENU_CLICK && code <= ZM_KEY_CLICK);
}

/* Reads [N], and returns how much of the text it took: 0 if that is not what comes next. */
static size_t parse_bracket(const uint16_t *text, size_t length, uint32_t *number)
{
    *number = 0;
    if (length == 0 || text[0] != '[')
        return 0;
    size_t end = 1;
    for (; end < length && end <= MAX_DIGITS && text[end] >= '0' && text[end] <= '9'; end++)
        *number = *number * 10 + text[end] - '0';
    return end > 1 && end < length && text[end] == ']' ? end + 1 : 0;
}

/* Reads one key or character, and returns how much of the text it took. */
static size_t parse_key(const uint16_t *text, size_t length, uint32_t *key)
{
    uint32_t code;
    const size_t taken = parse_bracket(text, length, &code);
    const bool is_code = taken > 0 && (is_key_code(code) || code == '[');
    *key = !is_code ? text[0] : code == '[' ? code : code | CODE;
    return is_code ? taken : 1;
}

static size_t queue_coordinates(struct key_queue *queue, const uint16_t *text, size_t length)
{
    uint32_t x, y;
    const size_t first = parse_bracket(text, length, &x);
    const size_t second = parse_bracket(text + first, length - first, &y);
    if (second == 0)
        return 0;
    queue->keys[queue->count++] = x | COORDINATE;
    queue->keys[queue->count++] = y | COORDINATE;
    return first + second;
}

/* Other interpreters record these keys as they are. Dropped, as other control characters are, they
 * would leave an empty line, which is Enter. */
static const char *spell_control_key(const char *line)
{
    if (strcmp(line, "\033") == 0)
        return CANCEL;
    return strcmp(line, "\b") == 0 || strcmp(line, "\177") == 0 ? "[8]" : line;
}

static void queue_line(struct key_queue *queue, const char *line)
{
    uint16_t text[MAX_COMMAND_LINE];
    line = spell_control_key(line);
    const size_t length = utf16_compose(text, utf16_from_utf8(line, text, MAX_COMMAND_LINE));
    queue->next = queue->count = 0;
    for (size_t at = 0; at < length;) {
        uint32_t *key = &queue->keys[queue->count++];
        at += parse_key(text + at, length - at, key);
        if (*key == (CODE | ZM_KEY_CLICK))
            at += queue_coordinates(queue, text + at, length - at);
    }
}

static uint32_t take_queued_key(struct session *session)
{
    struct key_queue *queue = &session->queue;
    const uint32_t *key = &queue->keys[queue->next++];
    if (queue->next < queue->count && key[1] & COORDINATE) {
        input_point(session, (uint16_t)key[2], (uint16_t)key[1]);
        queue->next += 2;
    }
    return *key;
}

static void give_queued_key(struct session *session)
{
    const uint32_t key = take_queued_key(session);
    const uint8_t zscii = key & CODE ? (uint8_t)key : zm_zscii_for(session->zm, key);
    command_file_record_key(session, zscii ? zscii : '?', zscii ? key : '?');
    input_finish_key(session, zscii ? zscii : '?');
}

/* How much of what the story put in the buffer still starts the line. */
static size_t preloaded_kept(const struct session *session, const struct zm_line *line)
{
    const struct zm_line *given = &session->preloaded;
    size_t kept = 0;
    while (kept < given->length && kept < line->length && line->text[kept] == given->text[kept])
        kept++;
    return kept;
}

/* The line goes after any text that the story has put in the buffer. */
static void give_queued_line(struct session *session)
{
    struct key_queue *queue = &session->queue;
    struct zm_line *line = &session->editor.line;
    uint8_t terminator = ZM_KEY_NONE;
    while (queue->next < queue->count && terminator == ZM_KEY_NONE) {
        const uint32_t key = take_queued_key(session);
        if (key & CODE && zm_is_terminator(session->zm, (uint8_t)key))
            terminator = (uint8_t)key;
        else if (key == (CODE | ZM_KEY_DELETE) && line->length > 0)
            line->length--;
        else if (!(key & CODE) && key != '\n' && line->length < session->editor.capacity)
            line->text[line->length++] = (uint16_t)key;
    }
    queue->count = 0;
    editor_press(&session->editor, PRESS_END);

    /* An append-only frontend cannot unprint the story's, so the line goes below that. */
    const struct zm_line *given = &session->preloaded;
    if (session->traits.append_only && preloaded_kept(session, line) < given->length &&
        screen_selected(session->screen) == SCREEN_LOWER) {
        screen_hide_input(session->screen);
        session_show(session, given->text, given->length);
        session_show(session, u"\n", 1);
    }
    input_submit_line(session, terminator ? terminator : ZM_KEY_ENTER);
}

bool session_is_typed_command(const struct session *session, const char *line)
{
    return session->assists && !streams_playback(session) && line[0] == '/' &&
           isalpha((unsigned char)line[1]);
}

void session_answer(struct session *session, const char *line)
{
    session_scroll(session, -screen_view_offset(session->screen));
    if (session->state == SESSION_WANTS_KEY && session_is_typed_command(session, line)) {
        player_commands_run(session, line + 1);
    } else if (session->state == SESSION_WANTS_KEY) {
        queue_line(&session->queue, line);
        if (session->queue.count == 0)
            queue_line(&session->queue, "[13]");
        give_queued_key(session);
    } else if (session->state != SESSION_WANTS_LINE) {
        return;
    } else if (!question_is_open(session)) {
        queue_line(&session->queue, line);
        give_queued_line(session);
    } else {
        struct zm_line *shown = &session->editor.line;
        shown->length = utf16_from_utf8(line, shown->text, ZM_MAX_LINE);
        input_finish_line(session, ZM_KEY_ENTER);
        question_answer(session, strncmp(line, CANCEL, strlen(CANCEL)) == 0 ? NULL : line);
    }
}

void command_file_continue(struct session *session)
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
    /* dfrotz's recordings hold no file names. */
    if (!streams_playback(session) || (session->like_dfrotz && question_is_open(session)))
        return;
    const char *line;
    const enum text_result result =
        text_reader_next(streams_playback(session), &line, &session->error);
    if (result == TEXT_LINE) {
        session_answer(session, line);
        return;
    }
    streams_select(session, ZM_STREAM_PLAYBACK, false);
    if (result == TEXT_ERROR && !session->traits.attended) {
        session->state = SESSION_BAD_INPUT;
    } else if (result == TEXT_ERROR) {
        session->state = SESSION_RUNNING;
        screen_hide_input(session->screen);
        session_complain(session, session->error.message);
    }
}

static void record_code(struct zm_buffer *out, unsigned code)
{
    char text[16];
    zm_buffer_append(out, text, (size_t)snprintf(text, sizeof text, "[%u]", code));
}

static void record_special_key(struct session *session, uint8_t key)
{
    struct zm_buffer *out = streams_recording(session);
    if (key != ZM_KEY_ENTER)
        record_code(out, key);
    if (key == ZM_KEY_CLICK) {
        record_code(out, (unsigned)session->click_column);
        record_code(out, (unsigned)session->click_row);
    }
}

void command_file_record_line(struct session *session, const struct zm_line *line,
                              uint8_t terminator)
{
    struct zm_buffer *out = streams_recording(session);
    if (!out)
        return;

    /* Playback will find the story's own text in the buffer again. */
    const size_t kept = preloaded_kept(session, line);
    for (size_t i = kept; i < session->preloaded.length; i++)
        record_code(out, ZM_KEY_DELETE);

    for (size_t i = kept; i < line->length; i++) {
        uint32_t key;
        if (parse_key(line->text + i, line->length - i, &key) > 1)
            record_code(out, '[');
        else
            utf8_append(out, line->text + i, 1);
    }
    record_special_key(session, terminator);
    zm_buffer_append(out, "\n", 1);
}

void command_file_record_key(struct session *session, uint8_t key, uint32_t character)
{
    struct zm_buffer *out = streams_recording(session);
    if (!out)
        return;
    if (!is_key_code(key))
        utf8_append(out, &(uint16_t){ (uint16_t)character }, 1);
    else
        record_special_key(session, key);
    zm_buffer_append(out, "\n", 1);
}

void command_file_record_name(struct session *session, const char *name)
{
    struct zm_buffer *out = streams_recording(session);
    if (!out || session->like_dfrotz)
        return;
    const char *line = name ? name : CANCEL;
    zm_buffer_append_text(out, line);
    zm_buffer_append(out, "\n", 1);
}
