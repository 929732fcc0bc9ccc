/* The stories in a folder, or those played lately, with what a person needs to choose one. The list
 * is read a file at a time, so that a page of it can be shown long before it is whole. */
#pragma once

#include "frontends/common/session/saving/played_stories.h"

enum { MAX_LISTED_STORIES = 20000, MAX_FILES_SEARCHED = 200000 };

/* The strings are never NULL, but for the demo's path. All but the path are fit to show. */
struct listed_story {
    char *path, *title, *author, *headline, *blurb;
    char *name;                        /* The path, less the folder that is being listed. */
    char *key, *path_key;              /* What a filter is matched against. */
    char *status;                      /* As played_stories_status() gives it. */
    const struct played_story *played; /* NULL if it never has been. */
    struct story_id id;
    int version, release;
    int merit; /* Among the files that hold one story, the highest is listed. */
};

/* Only story_list.c changes this. */
struct story_list {
    const char *folder;            /* Borrowed. NULL for the recent stories. */
    struct listed_story **stories; /* Those in progress, the latest first, and then by title. */
    int count;
    bool has_played;   /* Any of them has been played. */
    bool is_cut_short; /* A limit was reached. */
    bool failed;       /* Memory ran out. */

    struct path root;
    struct played_stories played;
    struct zm_buffer order;   /* Holds `stories`. */
    struct zm_buffer pending; /* The paths to look at, each with its zero. */
    size_t next, files_found;
    struct zm_buffer folders_seen;
};

/* Close the list in any case. */
bool story_list_open(struct story_list *list, const char *folder, struct zm_error *err);
void story_list_close(struct story_list *list);

/* Looks at one more file or folder. A story stays at its address until the list is closed. */
void story_list_read_next(struct story_list *list);
void story_list_read_all(struct story_list *list);
bool story_list_is_whole(const struct story_list *list);

/* Reads the autosaves again, after a story has been played. */
void story_list_refresh(struct story_list *list);

bool story_list_is_in_progress(const struct listed_story *story);

/* Whether each word of `filter`, which is a result of clean_text_key(), is in the story's title,
 * author or file name. A word with a slash is looked for in its folders too. */
bool story_list_matches(const struct listed_story *story, const char *filter);

/* A story's columns as text. The last two are empty if it has not been played. */
struct story_summary {
    char title[1100]; /* With its release, if a story beside it has the same title. */
    char place[4 * MAX_STATUS_LENGTH + 1], when[32];
};

struct story_summary story_list_summary(const struct story_list *list, int index);
