/* Draws a scene in a rectangle of a screen's upper window, in box-drawing characters or ASCII. */
#pragma once

#include "frontends/common/map/map_scene.h"
#include "screen/screen.h"

enum map_zoom {
    MAP_NEAR, /* Boxes with whole names. */
    MAP_FAR,  /* A few letters for each room. */
    MAP_ZOOMS,
};

struct map_view {
    int row, column, rows, columns; /* The rectangle. */
    enum map_zoom zoom;
    int centre; /* The room to have in the middle, as far as the map's edges allow, or -1. */
    int chosen; /* The room to highlight, or -1. */
    bool is_ascii, has_colour;
};

/* Fills the whole rectangle. The upper window must be selected, and cover it. Leaves the style and
 * colours at their defaults. Returns false when out of memory. */
bool map_cells_draw(const struct map_scene *scene, const struct map_view *view,
                    struct screen *screen);

/* The room at a cell of the screen, or -1. */
int map_cells_room_at(const struct map_scene *scene, const struct map_view *view, int row,
                      int column);
