/* The map in a picture of its own: the page, with its buttons, or the view beside the story. The
 * session says what is shown. The pane keeps the zoom and the part that is in view. */
#pragma once

#include "frontends/common/base/event.h"
#include "frontends/common/settings/look.h"
#include "frontends/fb/desktop/desk_painter.h"
#include "frontends/fb/player/map_painter.h"

struct session;

enum map_button {
    MAP_CLOSE,
    MAP_NEARER,
    MAP_FURTHER,
    MAP_WHOLE,
    MAP_HIGHER,
    MAP_LOWER,
    MAP_BUTTONS
};

struct map_pane_setup {
    pixman_box32_t box; /* Its place on the panel. */
    bool is_page;
    const struct painter *desktop; /* Borrowed, for its font, its scale and its weight of line. */
    struct theme theme;
};

/* Starts zeroed, which is hidden. Others may read it. It must not move while it is in use. */
struct map_pane {
    struct session *session;
    struct map_pane_setup setup;
    struct desk_theme pens;
    struct painter painter; /* Its scale is the zoom. */
    pixman_image_t *picture;
    bool is_stale;

    struct map_scene *scene;
    unsigned revision;
    int room;                    /* The chosen one, or beside the story, the player's. */
    struct painter_point anchor; /* The middle of that room, in the painter's units. */
    struct painter_point centre; /* What is in the middle of the view, likewise. */
    bool is_adjusted;            /* The player has zoomed or dragged. */
    bool walk_failed;            /* The last tap was on a room that cannot be walked to. */

    struct painter_point finger; /* Where it was last. */
    bool is_down, is_dragging;
    enum map_button pressed; /* MAP_BUTTONS if the finger is on none. */
};

/* Shows the session's map afresh. Returns false, and hides it, when out of memory. */
bool map_pane_show(struct map_pane *pane, struct session *session,
                   const struct map_pane_setup *setup);

/* Frees everything, and leaves it zeroed. */
void map_pane_hide(struct map_pane *pane);

/* Returns false for an event that is not the pane's, which among keys is all but those that zoom or
 * pan.
 */
bool map_pane_take(struct map_pane *pane, const struct event *event);

/* Repaints the picture if the map or the view has changed, and returns whether it did. */
bool map_pane_draw(struct map_pane *pane);

/* In the panel's pixels. A button's box is empty beside the story. The room must be in the scene.
 */
pixman_box32_t map_pane_button(const struct map_pane *pane, enum map_button button);
struct painter_point map_pane_room(const struct map_pane *pane, int room);
