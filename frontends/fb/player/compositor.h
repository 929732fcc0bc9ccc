/* The panel as a stack: a story and its map at the back, and a form in each layer over them. The
 * compositor scales the desktop to suit a finger, puts the picture together, and decides who gets
 * each event.
 */
#pragma once

#include "frontends/common/settings/settings.h"
#include "frontends/fb/player/form.h"
#include "frontends/fb/player/map_pane.h"
#include "frontends/fb/player/player.h"
#include "frontends/fb/player/speech.h"
#include "frontends/fb/render/sprite.h"

/* From the back. The last two are modal. */
enum layer { LAYER_PAGE, LAYER_KEYBOARD, LAYER_DIALOG, LAYER_ALERT, LAYERS };

/* What a reader may change. Zeroes are how it starts. */
struct reader_prefs {
    int zoom;
    bool high_contrast, reads_aloud;
};

/* Which part gets the events of a press, from the finger going down until it lifts. */
enum pointer_owner { OWNER_NONE, OWNER_STORY, OWNER_MAP, OWNER_DESKTOP, OWNER_OUTSIDE };

/* The map's page fills the panel, and hides every form that is not modal. */
enum map_showing { MAP_HIDDEN, MAP_BESIDE_STORY, MAP_AS_PAGE };

/* Others may read it, and only compositor.c writes. It must not move once it is open. */
struct compositor {
    const struct preferences *preferences;
    struct panel_size size;
    struct reader_prefs reader_prefs;
    double scale;
    struct desk_theme themes[2]; /* Ordinary, and high contrast. */
    struct desktop *desktop;
    struct form forms[LAYERS];

    struct player *player; /* NULL if there is no story. */
    struct speech speech;
    struct layout_reserve reserve;
    enum map_showing map_wanted; /* The pane stays hidden if there is no memory for it. */
    bool leaves_room_for_map;
    struct map_pane map;

    pixman_image_t *picture;
    bool showed_only_story; /* The last picture given was the story's own. */
    enum pointer_owner pointer_owner;
    struct event pointer; /* The latest to move it. */
    struct sprite arrow;
};

/* The compositor starts zeroed, and is closed whether or not this succeeds. */
bool compositor_open(struct compositor *compositor, const struct preferences *preferences,
                     struct panel_size size, struct zm_error *err);
void compositor_close(struct compositor *compositor);

/* Build the forms again after either of these. */
void compositor_resize(struct compositor *compositor, struct panel_size size);
void compositor_set_reader_prefs(struct compositor *compositor, struct reader_prefs reader_prefs);

/* For when the story's text changes without its printing any. */
void compositor_stop_speech(struct compositor *compositor);

/* A picture the size of `rect`, with as many of the words as fit on a line, in the size and colours
 * of a story's text. Returns NULL on failure. */
pixman_image_t *compositor_sample_text(const struct compositor *compositor, const char *words,
                                       struct desk_rect rect);

/* Borrows the player, which may be NULL. */
void compositor_set_player(struct compositor *compositor, struct player *player);
struct session *
compositor_session(const struct compositor *compositor); /* NULL without a player. */

/* As player_run(), and then shows or hides the map as the session asks. */
enum session_state compositor_run_story(struct compositor *compositor);

/* Keeps the story within this much of the top left corner. */
void compositor_confine_story(struct compositor *compositor, struct desk_size room);

/* Empties a layer's form, to be filled and then shown. */
struct form *compositor_begin(struct compositor *compositor, enum layer layer, const char *name);
void compositor_show(struct compositor *compositor, struct form *form);
void compositor_hide(struct compositor *compositor, enum layer layer);

/* The same screen built anew, with the focus on the control that had it. */
void compositor_show_again(struct compositor *compositor, struct form *form, int focused_value);
int compositor_focused_value(const struct compositor *compositor, enum layer layer);

bool compositor_is_modal(const struct compositor *compositor);

/* Whether keys, and so zooming, go to the map's page. */
bool compositor_is_on_map(const struct compositor *compositor);

/* Gives the event to the story, the map or the desktop. A tap outside a dialog is its Escape. */
struct desk_event compositor_take(struct compositor *compositor, const struct event *event);

/* As the player's, but a story's clock stops behind a dialog. */
int compositor_timeout(const struct compositor *compositor);
void compositor_pass_time(struct compositor *compositor, int milliseconds);

pixman_image_t *compositor_draw(struct compositor *compositor, pixman_region32_t *damage);
