/* The line editor's history, kept between runs as a text file with a command on each line. Lines
 * are appended, so that two copies of a story can share it. */
#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"

#define HISTORY_FILE "history.txt"

static void append_line(struct zm_buffer *out, const struct zm_line *line)
{
    utf8_append(out, line->text, line->length);
    zm_buffer_append(out, "\n", 1);
}

static void rewrite(const struct editor *editor, const char *path)
{
    struct zm_buffer text = { 0 };
    for (size_t age = EDITOR_HISTORY; age > 0; age--)
        append_line(&text, editor_history_entry(editor, age));
    if (!text.failed)
        file_write(path, text.bytes, text.size, ZM_IGNORE_ERROR);
    zm_buffer_free(&text);
}

/* History is a convenience, and the autosave reports a folder that cannot be used. So this fails
 * only when out of memory, before a file that was read in part can be written again. */
bool command_history_load(struct session *session, struct zm_error *err)
{
    struct path path;
    struct editor *editor = &session->editor;
    if (!saves_locate(session, HISTORY_FILE, &path, err))
        return true;
    err->kind = ZM_ERROR_GENERAL;
    struct text_reader *reader = text_reader_open(path.name, err);
    for (const char *line; reader && text_reader_next(reader, &line, err) == TEXT_LINE;) {
        editor->line.length = utf16_from_utf8(line, editor->line.text, ZM_MAX_LINE);
        editor_remember(editor);
    }
    text_reader_close(reader);
    editor->line.length = 0;
    if (err->kind == ZM_ERROR_NO_MEMORY)
        return false;
    if (editor->entered > 2 * (size_t)EDITOR_HISTORY)
        rewrite(editor, path.name);
    return true;
}

void command_history_add(struct session *session)
{
    struct path path;
    if (!editor_remember(&session->editor) || !session->autosave ||
        !saves_locate(session, HISTORY_FILE, &path, ZM_IGNORE_ERROR))
        return;
    struct zm_buffer text = { 0 };
    append_line(&text, &session->editor.line);
    if (!text.failed)
        file_append(path.name, text.bytes, text.size);
    zm_buffer_free(&text);
}
