/* The saved games in a folder, and the note of where each was made. */
#pragma once

#include <time.h>

#include "frontends/common/base/files.h"
#include "screen/screen.h"

#define SNAPSHOT_FORM "MPSS"

enum { MAX_SAVES_LISTED = 12, MAX_PLACE_LENGTH = 50, MAX_PLACE_BYTES = 160 };

struct save_list {
    struct listed_save {
        char name[NAME_MAX + 1];
        char place[MAX_PLACE_BYTES]; /* UTF-8; empty if the file does not say. */
        struct timespec time;
    } saves[MAX_SAVES_LISTED]; /* Newest first. */
    int count, total;
};

/* A folder that cannot be read has no saves. */
void save_list_read(struct save_list *list, const char *folder);

/* Copies the place that the status line names, and returns its length. */
size_t save_list_find_place(const struct screen *screen, uint16_t place[MAX_PLACE_LENGTH]);

/* Adds the place that the status line names to a save, in a chunk that others ignore. */
void save_list_note_place(struct zm_buffer *save, const struct screen *screen);

/* Whether it has an extension by which saves are listed. */
bool save_list_accepts_name(const char *name);
