#include "frontends/fb/kiosk/shelf/bookmarks.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/log.h"
#include "frontends/common/world/world.h"

enum { MAX_STEPS_TO_PROMPT = 500 };

static size_t index_of(const struct bookmarks *bookmarks, const struct shelf_story *story)
{
    size_t i = 0;
    while (i < bookmarks->count && strcmp(bookmarks->kept[i].story, story->name) != 0)
        i++;
    return i;
}

static void release(struct bookmark *bookmark)
{
    free(bookmark->story);
    zm_buffer_free(&bookmark->snapshot);
    zm_buffer_free(&bookmark->map);
}

static void drop_at(struct bookmarks *bookmarks, size_t index)
{
    if (index >= bookmarks->count)
        return;
    struct bookmark *dropped = &bookmarks->kept[index];
    release(dropped);
    memmove(dropped, dropped + 1, (--bookmarks->count - index) * sizeof *dropped);
}

static enum session_state read_to_prompt(struct session *session)
{
    enum session_state state = session_run(session);
    for (int i = 0; i < MAX_STEPS_TO_PROMPT && (state == SESSION_RUNNING || state == SESSION_MORE);
         i++) {
        if (state == SESSION_MORE)
            session_press(session, ' ');
        state = session_run(session);
    }
    return state;
}

void bookmarks_keep(struct bookmarks *bookmarks, const struct shelf_story *story,
                    struct session *session)
{
    const enum session_state state = read_to_prompt(session);
    if (session_has_stopped(state) || state == SESSION_LAST_PAGE) {
        bookmarks_drop(bookmarks, story);
        return;
    }
    struct bookmark made = { .story = strdup(story->name) };
    if (!made.story || !session_capture(session, &made.snapshot)) {
        release(&made);
        return;
    }
    if (session_world(session))
        world_capture(session_world(session), &made.map);
    bookmarks_drop(bookmarks, story);
    if (bookmarks->count == MAX_BOOKMARKS)
        drop_at(bookmarks, 0);
    bookmarks->kept[bookmarks->count++] = made;
}

bool bookmarks_has(const struct bookmarks *bookmarks, const struct shelf_story *story)
{
    return index_of(bookmarks, story) < bookmarks->count;
}

void bookmarks_resume(const struct bookmarks *bookmarks, const struct shelf_story *story,
                      struct session *session)
{
    if (!bookmarks_has(bookmarks, story))
        return;
    const struct bookmark *kept = &bookmarks->kept[index_of(bookmarks, story)];
    struct world *world = session_world(session);
    struct zm_error err;
    if (!session_resume(session, kept->snapshot.bytes, kept->snapshot.size, &err))
        log_message("%s: cannot go on from where it was left: %s", story->name, err.message);
    else if (world && kept->map.size > 0 && !kept->map.failed &&
             world_resume(world, kept->map.bytes, kept->map.size, &err))
        world_note_jump(world);
}

void bookmarks_drop(struct bookmarks *bookmarks, const struct shelf_story *story)
{
    drop_at(bookmarks, index_of(bookmarks, story));
}

void bookmarks_forget(struct bookmarks *bookmarks)
{
    while (bookmarks->count > 0)
        drop_at(bookmarks, bookmarks->count - 1);
}
