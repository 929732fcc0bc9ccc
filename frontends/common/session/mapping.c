#include "frontends/common/base/translation.h"
#include "frontends/common/session/session_internal.h"

#define MAP_CHUNK "Wrld"

/* Some tens of microseconds, which is how long a key can be kept waiting. */
enum { THINKING_SLICE = 8000 };
enum { BOLD = 2, LINES_BEFORE_A_ROOM = 3 };

void mapping_begin(struct session *session, const struct play_options *options)
{
    struct mapping *mapping = &session->mapping;
    if ((session->assists || options->knows_world) && !options->no_world)
        mapping->world = world_new(&session->file->story);
    mapping->depth = options->wants_offers ? WORLD_OFFERS : WORLD_WAYS;
    mapping->patience = LINES_BEFORE_A_ROOM;
    mapping->beside = options->map_beside;
    mapping->hides_untaken = options->hides_untaken;
}

void mapping_end(struct session *session)
{
    world_free(session->mapping.world);
    zm_buffer_free(&session->mapping.stored);
}

struct world *session_world(const struct session *session)
{
    return session->mapping.world;
}

/* ---- Listening */

void mapping_note_text(struct session *session, const uint16_t *text, size_t length)
{
    if (session->mapping.world)
        world_note_text(session->mapping.world, text, length,
                        !session_is_in_prose(session)          ? WORLD_STATUS
                        : screen_style(session->screen) & BOLD ? WORLD_BOLD_PROSE
                                                               : WORLD_PROSE);
}

void mapping_note_cursor_move(struct session *session)
{
    if (session->mapping.world)
        world_note_text(session->mapping.world, u"\n", 1, WORLD_STATUS);
}

void mapping_note_place(struct session *session, const struct zm_status *status)
{
    if (session->mapping.world)
        world_note_text(session->mapping.world, status->place, status->place_length, WORLD_STATUS);
    mapping_note_cursor_move(session);
}

void mapping_note_input(struct session *session, const struct zm_line *line)
{
    session->mapping.has_prompt = false;
    if (session->mapping.world && line)
        world_note_command(session->mapping.world, line);
}

void mapping_note_jump(struct session *session)
{
    session->mapping.has_prompt = false;
    walk_cancel(session);
    if (session->mapping.world)
        world_note_jump(session->mapping.world);
}

/* A command of the player's has the session begin the same wait again, which is no news. */
void mapping_note_prompt(struct session *session)
{
    struct mapping *mapping = &session->mapping;
    if (!mapping->world || mapping->has_prompt || !session_at_prompt(session))
        return;
    mapping->has_prompt = true;
    if (session->timer >= 0)
        mapping->patience = 0;
    else if (session->state == SESSION_WANTS_LINE && mapping->patience > 0)
        mapping->patience--;
    world_note_prompt(mapping->world, session->zm);
    if (session_correction(session))
        input_show(session);
    page_refresh(session);
}

/* ---- Trials */

static bool can_think(const struct session *session)
{
    return session->mapping.has_prompt && !session_has_stopped(session->state);
}

bool session_has_trials(const struct session *session)
{
    return can_think(session) && world_think(session->mapping.world, session->mapping.depth, 0);
}

bool session_think(struct session *session)
{
    const struct mapping *mapping = &session->mapping;
    if (!session_has_trials(session))
        return false;
    size_t before, after;
    world_offers(mapping->world, &before);
    const bool more = world_think(mapping->world, mapping->depth, THINKING_SLICE);
    world_offers(mapping->world, &after);
    if (!more || after != before)
        page_refresh(session);
    return more;
}

void session_finish_thinking(struct session *session, enum world_depth depth)
{
    if (!can_think(session))
        return;
    while (world_think(session->mapping.world, depth, SESSION_SLICE))
        continue;
    page_refresh(session);
}

const char *session_correction(const struct session *session)
{
    return can_think(session) && session_at_prompt(session) && session->state == SESSION_WANTS_LINE
               ? world_correction(session->mapping.world)
               : NULL;
}

const struct world_map *mapping_need_map(struct session *session)
{
    const struct world *world = session->mapping.world;
    session_finish_thinking(session, WORLD_WAYS);
    if (world && world_map(world)->count > 0)
        return world_map(world);
    page_remark(session, world ? tr("The map has nothing to show") : tr("The map is turned off"));
    return NULL;
}

/* ---- In the autosave */

void mapping_capture(const struct session *session, struct zm_buffer *snapshot)
{
    const struct mapping *mapping = &session->mapping;
    if (!mapping->world && mapping->stored.size == 0)
        return;
    const size_t chunk = iff_begin(snapshot, MAP_CHUNK);
    if (mapping->world)
        world_capture(mapping->world, snapshot);
    else
        zm_buffer_append(snapshot, mapping->stored.bytes, mapping->stored.size);
    iff_end(snapshot, chunk);
    iff_end(snapshot, IFF_FIRST_MARK);
}

void mapping_resume(struct session *session, const struct zm_buffer *snapshot)
{
    struct mapping *mapping = &session->mapping;
    struct iff_chunk form, chunk;
    struct zm_error err;
    if (!iff_is_form(snapshot->bytes, snapshot->size, SNAPSHOT_FORM) ||
        !iff_open(snapshot->bytes, snapshot->size, &form, ZM_IGNORE_ERROR) ||
        !iff_find(&form, MAP_CHUNK, &chunk))
        return;
    if (!mapping->world) {
        zm_buffer_free(&mapping->stored);
        zm_buffer_append(&mapping->stored, chunk.data, chunk.size);
    } else if (!world_resume(mapping->world, chunk.data, chunk.size, &err) &&
               err.kind != ZM_ERROR_NO_MEMORY) {
        session_tell(session, "The autosave's map cannot be read, so a new one has been started.");
    }
    notes_forget(session);
    mapping_note_jump(session);
}
