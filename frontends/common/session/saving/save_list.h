/* A story's saved games, and the note of where each was made. */
#pragma once

#include <time.h>

#include "frontends/common/base/files.h"
#include "screen/screen.h"
#include "zmachine/story/story.h"

#define SNAPSHOT_FORM "MPSS"

enum { MAX_SAVES_LISTED = 40, MAX_PLACE_LENGTH = 50, MAX_PLACE_BYTES = 160, MAX_SCORE_BYTES = 12 };
enum { MAX_SAVE_NAME = NAME_MAX + 24, MAX_SAVE_SUMMARY = MAX_PLACE_BYTES + MAX_SCORE_BYTES + 16 };
enum { MAX_FOLDER_ENTRIES = 20000 }; /* That are looked at, for a list or to complete a name. */

enum save_folder { SAVES_OWN, SAVES_WORKING, SAVES_BESIDE_STORY, SAVE_FOLDER_COUNT };

/* Where to look. A path is empty if there is no such folder, or it is out of bounds. */
struct save_folders {
    const struct zm_story *story;
    struct path paths[SAVE_FOLDER_COUNT];
};

struct save_list {
    struct listed_save {
        /* The file's name. Its folder follows in brackets, unless that is the story's own and no
         * other save in the list has the name. */
        char name[MAX_SAVE_NAME];
        char place[MAX_PLACE_BYTES], score[MAX_SCORE_BYTES]; /* Empty if the file does not say. */
        struct timespec time;
        enum save_folder folder;
    } saves[MAX_SAVES_LISTED]; /* Newest first. */
    int count, total;
    bool cut_short; /* A folder had too much in it to be read to the end. */
};

/* Lists every save in the story's own folder, and those of this story in the others. A folder that
 * cannot be read has none. With a `name`, lists only files called that, with or without ".qzl". */
void save_list_read(struct save_list *list, const struct save_folders *folders, const char *name);

/* If a name ends with its folder in brackets, gives the file that it means. */
bool save_list_locate(const struct save_folders *folders, const char *name, struct path *path);

/* Fills in what a save's file says of it. Returns whether it is a save of this story. */
bool save_list_describe(const uint8_t *bytes, size_t size, const struct zm_story *story,
                        struct listed_save *save);

/* Such as "Kitchen, score 10". It may be empty. */
void save_list_summarise(const struct listed_save *save, char summary[MAX_SAVE_SUMMARY]);

/* Copies the place that the status line names, and returns its length. */
size_t save_list_find_place(const struct screen *screen, uint16_t place[MAX_PLACE_LENGTH]);

/* Adds the status line's place and score to a save, in chunks that others ignore. */
void save_list_note_place(struct zm_buffer *save, const struct screen *screen);

/* Whether it has an extension by which saves are listed. */
bool save_list_accepts_name(const char *name);
