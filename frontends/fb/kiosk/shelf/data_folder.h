/* The one folder that a kiosk writes to, $XDG_DATA_HOME/millipoint/kiosk. It holds the present
 * visitor's files, the counts, and what the keeper has set on the panel. A failure to write is
 * logged, and the kiosk goes on. */
#pragma once

#include <time.h>

#include "frontends/common/settings/setting_table.h"
#include "frontends/fb/kiosk/shelf/play_stats.h"
#include "frontends/fb/kiosk/shelf/shelf.h"

struct data_folder;

/* Forgets any visitor that a power cut left. Until data_folder_close(), XDG_DATA_HOME names the
 * visitor's folder, so that nothing a session keeps can outlast them. Returns NULL on failure. */
struct data_folder *data_folder_open(struct zm_error *err);
void data_folder_close(struct data_folder *data); /* Forgets the visitor too. Accepts NULL. */

/* It exists, and only this user can read it. */
const char *data_folder_visitor_folder(const struct data_folder *data);
void data_folder_forget_visitor(struct data_folder *data);

/* Adds to the day's row of days.csv, and to the story's row of plays.csv unless `story` is NULL.
 * Only the numbers of `more` are read. */
void data_folder_count(struct data_folder *data, const struct shelf_story *story,
                       const struct tm *day, struct play_stats more);

/* The caller releases the list, which is empty if the file cannot be read. */
struct play_stats_list data_folder_read_counts(const struct data_folder *data,
                                               enum stats_kind kind);

/* What the keeper has set on the panel. Whatever is given here overrules config.ini. */
struct panel_adjustments {
    struct chosen_number volume;
    struct chosen_matrix touch_matrix;
};

struct panel_adjustments data_folder_read_adjustments(const struct data_folder *data);
bool data_folder_keep_adjustments(struct data_folder *data, const struct panel_adjustments *made);
