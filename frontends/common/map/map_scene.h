/* One level of the map as boxes, lines and stubs, which cells, pixels and SVG all draw.
 *
 * Points are on a lattice, with x to the east and y to the south, and none is negative. Along each
 * axis a place of the grid has MAP_STEP lattice lines: the near edge of a box, its middle, its far
 * edge, and two lanes in the gap before the next box. A drawing gives them sizes of its own. */
#pragma once

#include "frontends/common/world/world.h"

enum { MAP_STEP = 5, MAP_BOX_SPAN = 2, MAP_MAX_POINTS = 16, MAP_LABEL_SIZE = WORLD_NAME_SIZE + 8 };

struct map_point {
    int x, y;
};

/* Where a lattice line falls if boxes are `box` long and `gap` apart. */
static inline int map_scene_scale(int line, int box, int gap)
{
    const int part = line % MAP_STEP;
    return line / MAP_STEP * (box + gap) +
           (part <= MAP_BOX_SPAN ? part * box / 2 : box + (part - MAP_BOX_SPAN) * gap / 3);
}

/* What the player has written about rooms. `of` may be NULL, and gives NULL or "" for no note. Its
 * result need last only until the next call. */
struct map_notes {
    const char *(*of)(void *context, int room);
    void *context;
};

struct map_options {
    bool hides_untaken;
    struct map_notes notes;
};

struct map_box {
    int room;
    struct map_point at; /* Its top left. The bottom right is MAP_BOX_SPAN further each way. */
    char label[MAP_LABEL_SIZE];
    bool is_here, has_note;
};

enum map_tip {
    MAP_PLAIN,      /* The line has been walked from this end. */
    MAP_ARROW,      /* It has only been walked to this end, and no way back is known. */
    MAP_OPEN_ARROW, /* The same, but an untaken way at this end may lead back. */
};

/* Where a line meets a box. */
struct map_end {
    int room;
    enum map_tip tip;
    const char *symbol; /* Of the way that leaves here, as map_symbol() gives it, or "". */
};

/* It runs from the edge of one box to the edge of another, and through none. Each piece is level,
 * upright or diagonal on the lattice. */
struct map_line {
    struct map_end ends[2]; /* At the first point, and at the last. */
    bool is_dashed;         /* It follows no compass direction. */
    int count;
    struct map_point points[MAP_MAX_POINTS];
};

enum map_stub_kind {
    MAP_UNTAKEN,  /* Its text is "?". */
    MAP_TO_LEVEL, /* Its text is the label of a room on another level. */
    MAP_TO_ROOM,  /* The same on this level, where a line would be too long or too tangled. */
    MAP_IN_MAZE,  /* Its text is the number of a room with the same name. */
};

/* A way that has no line: one step of the lattice out of a box, with text to put at its end. */
struct map_stub {
    enum map_stub_kind kind;
    int room, to; /* `to` is -1 if it is untaken. */
    struct map_point at, end;
    const char *symbol; /* As map_symbol() gives it. */
    char text[MAP_LABEL_SIZE];
};

struct map_scene {
    int level;
    struct map_point size; /* Every point is less than this. There is a margin of one place. */
    struct map_box *boxes;
    struct map_line *lines;
    struct map_stub *stubs;
    int box_count, line_count, stub_count;
};

/* Keeps nothing of its arguments, and `options` may be NULL. It routes every line, so keep the
 * result until the map's revision changes. Returns NULL when out of memory. */
struct map_scene *map_scene_new(const struct world_map *map, int level,
                                const struct map_options *options);
void map_scene_free(struct map_scene *scene); /* Accepts NULL. */

const struct map_box *map_scene_box(const struct map_scene *scene, int room); /* Or NULL. */

/* The nearest room from this one towards a point of the compass, or `room` if there is none. */
int map_scene_neighbour(const struct map_scene *scene, int room, enum world_direction direction);

/* One character for up, down, in, out or another way, and "" for a point of the compass. */
const char *map_symbol(enum world_direction direction);

/* A room's name. Rooms that share one are numbered in the order found, as in "Maze 3". Returns
 * that number, or 0. */
int map_room_label(const struct world_map *map, int room, char label[MAP_LABEL_SIZE]);

/* The nearest level with rooms above (1) or below (-1) this one, or `level` if there is none. */
int map_next_level(const struct world_map *map, int level, int step);

/* How many levels with rooms lie above (1) or below (-1) this one. */
int map_levels_beyond(const struct world_map *map, int level, int step);

/* The first room found on a level, whose label serves as the level's name, or -1. */
int map_first_room(const struct world_map *map, int level);

/* A label broken into at most `rows` lines of `width` cells, with "…" where it has been cut. The
 * number that tells rooms apart is never cut off. */
enum { MAP_MAX_LABEL_ROWS = 3 };

struct map_label {
    int rows, width; /* As many as it uses. */
    bool is_cut;
    int lengths[MAP_MAX_LABEL_ROWS], widths[MAP_MAX_LABEL_ROWS];
    uint16_t text[MAP_MAX_LABEL_ROWS][MAP_LABEL_SIZE + 1];
};

struct map_label map_label_wrap(const char *utf8, int width, int rows);

/* One row of at least 8 cells. What is too long becomes its first real word and then initials, so
 * "In Hall of the Mountain King" is "Hall MK". */
struct map_label map_label_shorten(const char *utf8, int width);
