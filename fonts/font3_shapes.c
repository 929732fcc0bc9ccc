/* A character is made of parts, which reach the edges of the cell to meet its neighbours, and of a
 * figure, which stands clear of them like a letter. One pen draws both. */
#include "fonts/font3_shapes.h"

#include <assert.h>
#include <math.h>
#include <sys/param.h>

/* The shapes */

/* clang-format off */
enum part {
    /* Lines from the middle of the cell to a side or a corner. */
    N  = 1 << 0, E  = 1 << 1, S  = 1 << 2, W  = 1 << 3,
    NE = 1 << 4, SE = 1 << 5, SW = 1 << 6, NW = 1 << 7,
    /* Solid quarters. They cover the middle lines, so a lit room is as big as an outlined one. */
    FILL_NE = 1 << 8,  FILL_SE = 1 << 9,  FILL_SW = 1 << 10, FILL_NW = 1 << 11,
    /* The sides and corners of a frame round other cells. */
    EDGE_N  = 1 << 12, EDGE_E  = 1 << 13, EDGE_S  = 1 << 14, EDGE_W  = 1 << 15,
    DOT_NE  = 1 << 16, DOT_SE  = 1 << 17, DOT_SW  = 1 << 18, DOT_NW  = 1 << 19,
    /* A gauge, and the lines that close it from the cells on either side. */
    RAILS   = 1 << 20, CAP_E   = 1 << 21, CAP_W   = 1 << 22,
    INVERSE = 1 << 23,

    FILL_N = FILL_NW | FILL_NE, FILL_E = FILL_NE | FILL_SE,
    FILL_S = FILL_SW | FILL_SE, FILL_W = FILL_NW | FILL_SW,
};

struct shape {
    unsigned parts;
    int eighths; /* How much of a gauge is filled. */
    /* Points are two digits, x then y, from 00 at the top left to 88. The pen runs on over a '-'
     * and lifts at a space. Only 0, 4 and 8 are sure to fall on whole pixels. */
    const char *strokes;
    const char *triangles; /* Solid; three points each, anticlockwise. */
};

#define FILLED(n)  .parts = RAILS, .eighths = (n)
#define ARROW_UP   .strokes = "40-48", .triangles = "40-03-83"
#define ARROW_DOWN .strokes = "40-48", .triangles = "48-85-05"
#define ARROW_BOTH .strokes = "40-48", .triangles = "40-02-82 48-86-06"
#define QUESTION   .strokes = "01-20-60-81-82-44-45 48-48"

/* The Standard's grid has no middle row or column, so it has two of each straight line, a pixel
 * apart. Here both run through the middle, where every other piece meets them. */
static const struct shape shapes[] = {
    /* Arrows and lines. 32 and 37 are blank. */
    [33] = { .parts = E | W, .triangles = "04-56-52" },
    [34] = { .parts = E | W, .triangles = "84-32-36" },
    [35].parts = NE | SW,           [36].parts = NW | SE,
    [38].parts = E | W,             [39].parts = E | W,
    [40].parts = N | S,             [41].parts = N | S,

    /* The walls and corners of an outlined room, with and without exits. */
    [42].parts = E | W | N,         [43].parts = E | W | S,
    [44].parts = N | S | E,         [45].parts = N | S | W,
    [46].parts = N | E,             [50].parts = N | E | SW,
    [47].parts = S | E,             [51].parts = S | E | NW,
    [48].parts = S | W,             [52].parts = S | W | NE,
    [49].parts = N | W,             [53].parts = N | W | SE,

    /* The same for a lit room. */
    [54].parts = FILL_N | FILL_S,
    [55].parts = FILL_N,            [60].parts = FILL_N | S,
    [56].parts = FILL_S,            [59].parts = FILL_S | N,
    [57].parts = FILL_W,            [61].parts = FILL_W | E,
    [58].parts = FILL_E,            [62].parts = FILL_E | W,
    [63].parts = FILL_NE,           [67].parts = FILL_NE | SW,
    [64].parts = FILL_SE,           [68].parts = FILL_SE | NW,
    [65].parts = FILL_SW,           [69].parts = FILL_SW | NE,
    [66].parts = FILL_NW,           [70].parts = FILL_NW | SE,

    /* Frames. */
    [71].parts = DOT_NE,            [75].parts = EDGE_N,
    [72].parts = DOT_SE,            [76].parts = EDGE_S,
    [73].parts = DOT_SW,            [77].parts = EDGE_W,
    [74].parts = DOT_NW,            [78].parts = EDGE_E,

    /* Gauges. */
    [79] = { FILLED(0) }, [80] = { FILLED(1) }, [81] = { FILLED(2) },
    [82] = { FILLED(3) }, [83] = { FILLED(4) }, [84] = { FILLED(5) },
    [85] = { FILLED(6) }, [86] = { FILLED(7) }, [87] = { FILLED(8) },
    [88].parts = CAP_E,             [89].parts = CAP_W,

    /* Crossings and signs. */
    [90].parts = NE | SE | SW | NW,
    [91].parts = N | E | S | W,
    [92] = { ARROW_UP },            [123] = { .parts = INVERSE, ARROW_UP },
    [93] = { ARROW_DOWN },          [124] = { .parts = INVERSE, ARROW_DOWN },
    [94] = { ARROW_BOTH },          [125] = { .parts = INVERSE, ARROW_BOTH },
    [95].parts = EDGE_N | EDGE_E | EDGE_S | EDGE_W,
    [96] = { QUESTION },            [126] = { .parts = INVERSE, QUESTION },

    /* The runes of the Amiga set. */
    ['a'].strokes = "08-00-42-80 03-66",
    ['b'].strokes = "00-72-04-76-08-00",
    ['c'].strokes = "82-40-48-06",
    ['d'].strokes = "00-08-80-88-00",
    ['e'].strokes = "08-00-43-80-88",
    ['f'].strokes = "00-08 03-50 06-81",
    ['g'].strokes = "00-88 80-08",
    ['h'].strokes = "00-08 80-88 01-84 04-87",
    ['i'].strokes = "40-48",
    ['j'].strokes = "40-48 42-84-46-04-42",
    ['k'].strokes = "40-48 08-06-43-86-88",
    ['l'].strokes = "08-00-73",
    ['m'].strokes = "08-00-84 88-80-04",
    ['n'].strokes = "40-48 02-85",
    ['o'].strokes = "08-00-42-80 03-45-83",
    ['p'].strokes = "00-08-45-88",
    ['q'].strokes = "00-08 03-85-88",
    ['r'].strokes = "08-00-72-04-78",
    ['s'].strokes = "00-05-83-88",
    ['t'].strokes = "40-48 03-40-83",
    ['u'].strokes = "08-00-83-88",
    ['v'].strokes = "40-48 00-23-41-63-80",
    ['w'].strokes = "08-00-72-04",
    ['x'].strokes = "40-48 00-43-80",
    ['y'].strokes = "08-00-83-88 45-48",
    ['z'].strokes = "08-83-40-03-88",
};

/* Where along either axis a rectangle lies. LOW is the left or the top. */
enum shape_band { WHOLE, LOW_EDGE, LOW_HALF, MIDDLE, HIGH_HALF, HIGH_EDGE, GAUGE, LOW_RAIL, HIGH_RAIL };

static const struct { enum part part; enum shape_band x, y; } rectangles[] = {
    { N,       MIDDLE,    LOW_HALF  }, { S,       MIDDLE,    HIGH_HALF },
    { W,       LOW_HALF,  MIDDLE    }, { E,       HIGH_HALF, MIDDLE    },
    { FILL_NW, LOW_HALF,  LOW_HALF  }, { FILL_NE, HIGH_HALF, LOW_HALF  },
    { FILL_SW, LOW_HALF,  HIGH_HALF }, { FILL_SE, HIGH_HALF, HIGH_HALF },
    { EDGE_N,  WHOLE,     LOW_EDGE  }, { EDGE_S,  WHOLE,     HIGH_EDGE },
    { EDGE_W,  LOW_EDGE,  WHOLE     }, { EDGE_E,  HIGH_EDGE, WHOLE     },
    { DOT_NW,  LOW_EDGE,  LOW_EDGE  }, { DOT_NE,  HIGH_EDGE, LOW_EDGE  },
    { DOT_SW,  LOW_EDGE,  HIGH_EDGE }, { DOT_SE,  HIGH_EDGE, HIGH_EDGE },
    { RAILS,   WHOLE,     LOW_RAIL  }, { RAILS,   WHOLE,     HIGH_RAIL },
    { CAP_W,   LOW_EDGE,  GAUGE     }, { CAP_E,   HIGH_EDGE, GAUGE     },
};
/* clang-format on */

/* Fitting them to a cell */

struct point {
    double x, y;
};

/* Whole pixels, up to but not including `end`. */
struct shape_span {
    int start, end;
};

struct shape_axis {
    int size, pen;
    int reach; /* From the middle of a figure to its side. */
};

struct shape_cell {
    struct shape_axis x, y;
    int pen;
};

/* A figure takes its height from its width, or a tall cell would stretch it thin. */
static struct shape_cell fit_cell(int width, int height)
{
    int narrow = MIN(width, height);
    int pen = narrow < 12 ? 1 : (narrow + 4) / 8;
    int gap = width / 5; /* Between one figure and the next. */
    return (struct shape_cell){
        .x = { width, pen, (width - pen - gap) / 2 },
        .y = { height, pen, MIN(height / 3, width * 7 / 8) },
        .pen = pen,
    };
}

static struct shape_span band_span(struct shape_axis axis, enum shape_band band)
{
    int size = axis.size, pen = axis.pen;
    int middle = (size - pen) / 2, margin = size / 5;
    const struct shape_span spans[] = {
        [WHOLE] = { 0, size },
        [LOW_EDGE] = { 0, pen },
        [LOW_HALF] = { 0, middle + pen },
        [MIDDLE] = { middle, middle + pen },
        [HIGH_HALF] = { middle, size },
        [HIGH_EDGE] = { size - pen, size },
        [GAUGE] = { margin, size - margin },
        [LOW_RAIL] = { margin, margin + pen },
        [HIGH_RAIL] = { size - margin - pen, size - margin },
    };
    return spans[band];
}

static bool in_band(struct shape_axis axis, enum shape_band band, double position)
{
    struct shape_span span = band_span(axis, band);
    return position >= span.start && position < span.end;
}

static double grid_position(struct shape_axis axis, char digit)
{
    double middle = band_span(axis, MIDDLE).start + axis.pen / 2.0;
    return middle + axis.reach * (digit - '4') / 4.0;
}

static struct point grid_point(const struct shape_cell *cell, const char *digits)
{
    return (struct point){ grid_position(cell->x, digits[0]), grid_position(cell->y, digits[1]) };
}

/* Ink: how much of the pixel centred on `p` something covers, from 0 to 1 */

static double clamp(double share)
{
    return fmin(fmax(share, 0), 1);
}

/* Fading over one pixel of distance smooths a slope and leaves an aligned line sharp. */
static double line_ink(const struct shape_cell *cell, struct point a, struct point b,
                       struct point p)
{
    double dx = b.x - a.x, dy = b.y - a.y, square = dx * dx + dy * dy;
    double along = square > 0 ? clamp(((p.x - a.x) * dx + (p.y - a.y) * dy) / square) : 0;
    double distance = hypot(a.x + along * dx - p.x, a.y + along * dy - p.y);
    return clamp((cell->pen + 1) / 2.0 - distance);
}

static bool left_of(struct point a, struct point b, struct point p)
{
    return (b.x - a.x) * (p.y - a.y) < (b.y - a.y) * (p.x - a.x);
}

static double rectangles_ink(const struct shape_cell *cell, unsigned parts, struct point p)
{
    for (size_t i = 0; i < sizeof rectangles / sizeof *rectangles; i++)
        if ((parts & rectangles[i].part) && in_band(cell->x, rectangles[i].x, p.x) &&
            in_band(cell->y, rectangles[i].y, p.y))
            return 1;
    return 0;
}

/* These aim from the true centre at the true corners, so they keep one slope from cell to cell.
 * A thick one narrows at a corner, where its sides belong to the cells beside it. */
static double diagonals_ink(const struct shape_cell *cell, unsigned parts, struct point p)
{
    double width = cell->x.size, height = cell->y.size, ink = 0;
    struct point centre = { width / 2, height / 2 };
    for (unsigned part = NE; part <= NW; part <<= 1) {
        struct point corner = { part & (NE | SE) ? width : 0, part & (SE | SW) ? height : 0 };
        if (parts & part)
            ink = fmax(ink, line_ink(cell, centre, corner, p));
    }
    return ink;
}

/* The last column is shaded, so that every step shows in a cell under eight pixels wide. */
static double gauge_ink(const struct shape_cell *cell, int eighths, struct point p)
{
    return in_band(cell->y, GAUGE, p.y) ? clamp(cell->x.size * eighths / 8.0 - floor(p.x)) : 0;
}

static double strokes_ink(const struct shape_cell *cell, const char *path, struct point p)
{
    double ink = 0;
    for (; path && path[2]; path += 3)
        if (path[2] == '-')
            ink = fmax(ink, line_ink(cell, grid_point(cell, path), grid_point(cell, path + 3), p));
    return ink;
}

/* The pen goes round each triangle, which smooths its sides. */
static double triangles_ink(const struct shape_cell *cell, const char *path, struct point p)
{
    double ink = 0;
    for (; path; path = path[8] ? path + 9 : NULL) {
        int sides_to_left = 0;
        for (int i = 0; i < 3; i++) {
            struct point a = grid_point(cell, path + 3 * i);
            struct point b = grid_point(cell, path + 3 * ((i + 1) % 3));
            sides_to_left += left_of(a, b, p);
            ink = fmax(ink, line_ink(cell, a, b, p));
        }
        if (sides_to_left == 3)
            return 1;
    }
    return ink;
}

static double shape_ink(const struct shape_cell *cell, const struct shape *shape, struct point p)
{
    double ink = rectangles_ink(cell, shape->parts, p);
    ink = fmax(ink, diagonals_ink(cell, shape->parts, p));
    ink = fmax(ink, gauge_ink(cell, shape->eighths, p));
    ink = fmax(ink, strokes_ink(cell, shape->strokes, p));
    return fmax(ink, triangles_ink(cell, shape->triangles, p));
}

void font3_draw(uint16_t character, const struct cell_mask *mask)
{
    assert(font3_has_shape(character));
    const struct shape *shape = &shapes[character];
    struct shape_cell cell = fit_cell(mask->width, mask->height);

    for (int y = 0; y < mask->height; y++) {
        uint8_t *row = mask->coverage + (size_t)y * mask->stride;
        for (int x = 0; x < mask->width; x++) {
            long ink = lround(255 * shape_ink(&cell, shape, (struct point){ x + 0.5, y + 0.5 }));
            row[x] = (uint8_t)(shape->parts & INVERSE ? 255 - ink : ink);
        }
    }
}
