/* Joins the story's world (world.h) to play: tells it what happens, runs its trials, and keeps its
 * map with the autosave. With no world, these do nothing. */
#pragma once

#include "frontends/common/session/session.h"

struct mapping {
    struct world *world;
    enum world_depth depth;  /* Of the trials that run while the player thinks. */
    bool has_prompt;         /* The world has been told of the read that the story is at. */
    int patience;            /* How many more prompts a first room is expected for. */
    struct zm_buffer stored; /* With no world, the autosave's map, which is kept for another day. */

    /* These are map_page.c's. */
    bool beside, hides_untaken, too_narrow, is_far;
    int page_columns;
    unsigned changes; /* To what is shown, but for the map itself. */
};

/* When out of memory, play goes on with no world. */
void mapping_begin(struct session *session, const struct play_options *options);
void mapping_end(struct session *session);

void mapping_note_text(struct session *session, const uint16_t *text, size_t length);
void mapping_note_place(struct session *session, const struct zm_status *status);
void mapping_note_cursor_move(struct session *session);
void mapping_note_input(struct session *session, const struct zm_line *line); /* Or NULL. */
void mapping_note_jump(struct session *session);
void mapping_note_prompt(struct session *session);

/* Adds a chunk to a snapshot, and takes the map from one. */
void mapping_capture(const struct session *session, struct zm_buffer *snapshot);
void mapping_resume(struct session *session, const struct zm_buffer *snapshot);

/* For a command that needs the map. Brings it up to date, or says why there is none and returns
 * NULL. */
const struct world_map *mapping_need_map(struct session *session);
