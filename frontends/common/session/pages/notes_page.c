/* /note and /notes. A story's notes are a text file in its folder, with a line for each. They are
 * the player's and not the game's, so undoing, restoring and starting over leave them alone. */
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"

#define NOTES_FILE "notes.txt"

enum { MAX_NOTES = 100 * 1024 };

/* The player may have edited the file, so it is read as any text file is. There may be none. */
static bool read_notes(const struct session *session, struct path *path, struct zm_buffer *notes,
                       struct zm_error *err)
{
    if (!saves_locate(session, NOTES_FILE, path, err))
        return false;
    if (!file_exists(path->name))
        return true;
    struct text_reader *reader = text_reader_open(path->name, err);
    enum text_result result = TEXT_ERROR;
    for (const char *line; reader && notes->size <= MAX_NOTES &&
                           (result = text_reader_next(reader, &line, err)) == TEXT_LINE;) {
        zm_buffer_append_text(notes, line);
        zm_buffer_append(notes, "\n", 1);
    }
    text_reader_close(reader);
    return result != TEXT_ERROR;
}

static bool check_size(const struct zm_buffer *notes, const struct path *path, struct zm_error *err)
{
    return notes->failed
               ? zm_fail_no_memory(err)
               : notes->size <= MAX_NOTES || zm_fail(err, "%.500s: the notes are limited to %d KB",
                                                     path->name, MAX_NOTES / 1024);
}

static void draw(struct session *session, void *state)
{
    struct path path;
    struct zm_buffer notes = { 0 };
    struct zm_error err;
    (void)state;
    const bool whole = read_notes(session, &path, &notes, &err) && check_size(&notes, &path, &err);
    page_print(session, notes.size > 0 || !whole
                            ? "Notes\n\n"
                            : "There are no notes yet. /note TEXT makes one.\n");
    for (size_t start = 0, end = 0; end < notes.size; start = ++end) {
        while (end + 1 < notes.size && notes.bytes[end] != '\n')
            end++;
        notes.bytes[end] = '\0';
        page_print(session, (const char *)notes.bytes + start);
        page_print(session, "\n");
    }
    if (notes.size > 0 || !whole) {
        page_print(session, whole ? "\nTo change them, edit " : "\n");
        page_print(session, whole ? path.name : err.message);
        page_print(session, "\n");
    }
    zm_buffer_free(&notes);
}

void notes_page_open(struct session *session, const char *argument)
{
    static const struct page_type type = { .draw = draw };
    (void)argument;
    page_open(session, &type);
}

void notes_page_add(struct session *session, const char *argument)
{
    struct path path;
    struct zm_buffer notes = { 0 };
    struct zm_error err;
    if (!*argument) {
        page_remark(session, "Say what to note, as in /note the troll wants food");
        return;
    }
    const bool was_read = read_notes(session, &path, &notes, &err);
    uint16_t place[MAX_PLACE_LENGTH];
    const size_t length = save_list_find_place(session->screen, place);
    utf8_append(&notes, place, length);
    zm_buffer_append_text(&notes, length > 0 ? ": " : "");
    zm_buffer_append_text(&notes, argument);
    zm_buffer_append(&notes, "\n", 1);
    if (was_read && check_size(&notes, &path, &err) && file_make_parent_folders(path.name, &err) &&
        file_write(path.name, notes.bytes, notes.size, &err))
        page_remark(session, "Noted");
    else
        notices_tell_outcome(session, err.message, "The note was not kept.");
    zm_buffer_free(&notes);
}
