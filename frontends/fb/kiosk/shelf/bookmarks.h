/* Where the present visitor left each story, with its map. They are kept only in memory. */
#pragma once

#include "frontends/common/session/session.h"
#include "frontends/fb/kiosk/shelf/shelf.h"

enum { MAX_BOOKMARKS = 32 };

struct bookmark {
    char *story; /* Its name on the shelf. */
    struct zm_buffer snapshot, map;
};

/* Starts zeroed. */
struct bookmarks {
    struct bookmark kept[MAX_BOOKMARKS]; /* The oldest first, which makes way when it is full. */
    size_t count;
};

/* Reads on to the story's prompt, and marks that. A story that has ended loses its bookmark. */
void bookmarks_keep(struct bookmarks *bookmarks, const struct shelf_story *story,
                    struct session *session);
bool bookmarks_has(const struct bookmarks *bookmarks, const struct shelf_story *story);

/* For a session that has just begun. On failure, which is logged, it stays at the beginning. */
void bookmarks_resume(const struct bookmarks *bookmarks, const struct shelf_story *story,
                      struct session *session);
void bookmarks_drop(struct bookmarks *bookmarks, const struct shelf_story *story);
void bookmarks_forget(struct bookmarks *bookmarks);
