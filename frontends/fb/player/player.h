/* A story played on a canvas: takes events and the passing of time, and gives pictures. It knows
 * no device, so a test can drive it just as main() does. */
#pragma once

#include "frontends/common/base/event.h"
#include "frontends/common/settings/settings.h"
#include "frontends/fb/render/word_picker.h"

struct player;
struct speech;

/* A canvas with the look that was chosen. A font that config.ini names may have been removed since,
 * and should not stop play, so its line is withdrawn with a warning. Returns NULL on failure. */
struct canvas *player_open_canvas(struct settings *settings, struct zm_error *err);

/* Borrows the file and the canvas, which it fits to `size`. Returns NULL on failure. */
struct player *player_new(const struct story_file *file, const struct play_options *options,
                          struct canvas *canvas, struct panel_size size, struct zm_error *err);
void player_free(struct player *player); /* Accepts NULL. */

struct session *player_session(struct player *player);
const struct canvas *player_canvas(const struct player *player);
struct speaker *player_speaker(struct player *player); /* NULL if sound is off. */

/* Gives what the story prints to `speech`, which is borrowed. */
void player_set_speech(struct player *player, struct speech *speech);

/* Holds the story behind its cover until a key or a tap, if it has one and has not resumed. */
void player_show_cover(struct player *player);

/* As session_run(). Do this between one event and the next. */
enum session_state player_run(struct player *player);

/* Takes a key, a zoom or a pointer's event. */
void player_take(struct player *player, const struct event *event);

/* With `by_touch`, a tap on a word at a prompt does nothing but leave it here, once. */
struct picked_word player_take_touched_word(struct player *player);

/* As canvas_mark_words(). */
void player_mark_words(struct player *player, const char *words);

/* As canvas_set_theme(). */
void player_set_theme(struct player *player, const struct theme *theme);

/* Returns false, with the old arrangement kept, when out of memory. */
bool player_arrange(struct player *player, struct panel_size size, struct layout_reserve reserve,
                    int zoom);

/* Milliseconds until the story's timer is due or the caret blinks; -1 for neither. */
int player_timeout(const struct player *player);
void player_pass_time(struct player *player, int milliseconds);

/* Brings the canvas's picture up to date, and adds what changed to `damage`. */
pixman_image_t *player_draw(struct player *player, pixman_region32_t *damage);
