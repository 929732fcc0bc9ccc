/* Paints one level of the map in pixels. The painter's scale is the zoom, and its pens are paper,
 * ink, a room's face, the accent, lines (PEN_MUTED) and rules. */
#pragma once

#include "frontends/common/map/map_scene.h"
#include "frontends/fb/desktop/desk_painter.h"

/* In the painter's units, of which a line of a name takes 8. */
enum { MAP_ROOM_WIDTH = 52, MAP_ROOM_HEIGHT = 27, MAP_GAP_ACROSS = 24, MAP_GAP_DOWN = 24 };

struct map_painting {
    const struct painter *painter;
    const struct map_scene *scene;
    struct painter_point origin; /* The pixel where the scene's top left falls. */
    int chosen;                  /* A room to pick out with its lines, or -1. */
};

/* In the painter's units from the scene's top left. */
struct painter_point map_painter_place(struct map_point point);
struct painter_point map_painter_middle(const struct map_box *box);

void map_painter_paint(const struct map_painting *painting);

/* The room that is nearest to a pixel, if it is within `reach` pixels, or else -1. The sign at the
 * end of a way with no line counts as the room where that leads, and then sets `is_sign`. */
int map_painter_room_at(const struct map_painting *painting, struct painter_point at, double reach,
                        bool *is_sign);
