/* /note and /notes. A story's notes are a text file in its folder, with a line for each. They are
 * the player's and not the game's, so undoing, restoring and starting over leave them alone.
 *
 * A note belongs to a room if it starts with the room's label on the map and a colon. Of rooms that
 * share a name, the first also has the notes with no number. */
#include <string.h>
#include <strings.h>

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

/* ---- The notes of rooms */

static const struct world_map *map_of(const struct session *session)
{
    static const struct world_map empty = { .here = -1 };
    return session->mapping.world ? world_map(session->mapping.world) : &empty;
}

/* Returns the room that a note belongs to, or -1, and moves past its label. */
static int take_label(const struct world_map *map, const char **note)
{
    char label[MAP_LABEL_SIZE];
    for (int i = 0; i < map->count; i++) {
        size_t length = strlen(map->rooms[i].name);
        if (strncasecmp(*note, map->rooms[i].name, length) != 0)
            continue;
        if ((*note)[length] != ':' && map_room_label(map, i, label) > 0 &&
            strncasecmp(*note, label, strlen(label)) == 0)
            length = strlen(label);
        if (strncmp(*note + length, ": ", 2) == 0) {
            *note += length + 2;
            return i;
        }
    }
    return -1;
}

void notes_forget(struct session *session)
{
    zm_buffer_free(&session->notes.text);
    zm_buffer_free(&session->notes.of_room);
    session->notes.is_read = false;
    session->mapping.changes++;
}

const char *notes_of_room(struct session *session, int room)
{
    struct notes *notes = &session->notes;
    const struct world_map *map = world_map(session->mapping.world);
    const char *name = map->rooms[room].name;
    struct path path;
    if (!notes->is_read && session->assists && session->files == FILES_ANYWHERE)
        read_notes(session, &path, &notes->text, ZM_IGNORE_ERROR);
    notes->is_read = true;
    notes->of_room.size = 0;
    for (const char *at = utf8_string(&notes->text), *end; (end = strchr(at, '\n')); at = end + 1) {
        if (strncasecmp(at, name, strlen(name)) != 0 || take_label(map, &at) != room)
            continue;
        zm_buffer_append_text(&notes->of_room, notes->of_room.size > 0 ? "; " : "");
        zm_buffer_append(&notes->of_room, at, (size_t)(end - at));
    }
    return utf8_string(&notes->of_room);
}

/* A script runs no trials, so its status line is the surer guide to where it is. */
static void label_note(struct session *session, const char *note, struct zm_buffer *notes)
{
    const struct world_map *map = map_of(session);
    uint16_t place[MAX_PLACE_LENGTH];
    if (take_label(map, &note) >= 0)
        return;
    if (map->here >= 0 && session->traits.attended) {
        char label[MAP_LABEL_SIZE];
        map_room_label(map, map->here, label);
        zm_buffer_format(notes, "%s: ", label);
        return;
    }
    const size_t length = save_list_find_place(session->screen, place);
    utf8_append(notes, place, length);
    zm_buffer_append_text(notes, length > 0 ? ": " : "");
}

/* ---- The commands */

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
    if (*utf8_string(&notes))
        page_print_lines(session, (char *)notes.bytes);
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
    notes_forget(session);
    label_note(session, argument, &notes);
    zm_buffer_append_text(&notes, argument);
    zm_buffer_append(&notes, "\n", 1);
    if (was_read && check_size(&notes, &path, &err) && file_make_parent_folders(path.name, &err) &&
        file_write(path.name, notes.bytes, notes.size, &err))
        page_remark(session, "Noted");
    else
        notices_tell_outcome(session, err.message, "The note was not kept.");
    zm_buffer_free(&notes);
}
