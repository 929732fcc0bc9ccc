/* The one folder that a kiosk writes to, $XDG_DATA_HOME/millipoint/kiosk. It holds the present
 * visitor's files and the count of plays. A failure to write is logged, and the kiosk goes on. */
#pragma once

#include "frontends/fb/kiosk/shelf/shelf.h"

struct data_folder;

/* Forgets any visitor that a power cut left. Until data_folder_close(), XDG_DATA_HOME names the
 * visitor's folder, so that nothing a session keeps can outlast them. Returns NULL on failure. */
struct data_folder *data_folder_open(struct zm_error *err);
void data_folder_close(struct data_folder *data); /* Forgets the visitor too. Accepts NULL. */

/* It exists, and only this user can read it. */
const char *data_folder_visitor_folder(const struct data_folder *data);
void data_folder_forget_visitor(struct data_folder *data);

/* Each writes plays.csv at once. */
void data_folder_count_play(struct data_folder *data, const struct shelf_story *story);
void data_folder_count_time(struct data_folder *data, const struct shelf_story *story,
                            unsigned seconds);
