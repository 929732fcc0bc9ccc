/* The one folder that a kiosk writes to, $XDG_DATA_HOME/millipoint/kiosk. It holds the present
 * visitor's files and the count of plays. A failure to write is logged, and the kiosk goes on. */
#ifndef FRONTENDS_FB_KIOSK_SHELF_DATA_FOLDER_H
#define FRONTENDS_FB_KIOSK_SHELF_DATA_FOLDER_H

#include "frontends/fb/kiosk/shelf/shelf.h"

struct store;

/* Forgets any visitor that a power cut left. Until store_close(), XDG_DATA_HOME names the
 * visitor's folder, so that nothing a session keeps can outlast them. Returns NULL on failure. */
struct store *store_open(struct zm_error *err);
void store_close(struct store *store); /* Forgets the visitor too. Accepts NULL. */

/* It exists, and only this user can read it. */
const char *store_visitor_folder(const struct store *store);
void store_forget_visitor(struct store *store);

/* Each writes plays.csv at once. */
void store_count_play(struct store *store, const struct shelf_story *story);
void store_count_time(struct store *store, const struct shelf_story *story, unsigned seconds);

#endif
