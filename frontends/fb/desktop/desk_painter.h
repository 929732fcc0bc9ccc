/* Paints shapes in a theme's style, converting record units to pixels. */
#pragma once

#include "frontends/fb/desktop/desk_theme.h"
#include "frontends/fb/desktop/geometry.h"
#include "frontends/fb/render/picture.h"

/* The height of a line of text, in record units. */
enum { MIN_TEXT_LINE = 7, MAX_TEXT_GROWTH = 4, MAX_TEXT_LINE = 18 + MAX_TEXT_GROWTH };

/* Without a picture it can still measure. */
struct painter {
    const struct desk_theme *theme;
    double scale;
    int text_growth;
    struct type *types[MAX_TEXT_LINE + 1]; /* By the height of a line; most are NULL. */
    pixman_image_t *picture;
    pixman_box32_t clip; /* Always within the picture. */
};

enum painter_symbol {
    MARK_UP,
    MARK_DOWN,
    MARK_LEFT,
    MARK_RIGHT,
    MARK_TICK,
    MARK_CROSS,
    MARK_DASH,
    MARK_SQUARE,
    MARK_GRIP
};

int painter_to_pixels(const struct painter *painter, int units);
pixman_box32_t painter_to_box(const struct painter *painter, struct desk_rect rect);

/* A copy that paints only inside `rect`. */
struct painter painter_within(const struct painter *painter, struct desk_rect rect);

/* Gives the clip to pixman, for whatever draws through it. */
void painter_apply_clip(const struct painter *painter);

uint32_t painter_pen_rgb(const struct painter *painter, enum desk_pen pen);
int painter_line_pixels(const struct painter *painter);

void painter_box(const struct painter *painter, pixman_box32_t box, uint32_t rgb);
void painter_fill(const struct painter *painter, struct desk_rect rect, enum desk_pen pen);
void painter_rule(const struct painter *painter, struct desk_rect rect); /* Along its lower edge. */
void painter_veil(const struct painter *painter, struct desk_rect rect);
void painter_bevel(const struct painter *painter, struct desk_rect rect, enum desk_pen upper_left,
                   enum desk_pen lower_right);

/* Corners are square in a bevelled theme. `thickness` is in pixels. */
void painter_rounded(const struct painter *painter, struct desk_rect rect, double radius,
                     uint32_t rgb);
void painter_outline(const struct painter *painter, struct desk_rect rect, double radius,
                     int thickness, uint32_t rgb);

/* Covers what lies outside the rounded corners. */
void painter_corners(const struct painter *painter, struct desk_rect rect, double radius,
                     uint32_t rgb);

/* The ground and the edge of something that holds text, such as an input line. */
void painter_well(const struct painter *painter, struct desk_rect rect);
void painter_well_edge(const struct painter *painter, struct desk_rect rect);

/* These two are in pixels, and smooth. A line has round ends. */
struct painter_point {
    double x, y;
};

void painter_line(const struct painter *painter, struct painter_point from, struct painter_point to,
                  double thickness, uint32_t rgb);
void painter_triangle(const struct painter *painter, const struct painter_point corners[3],
                      uint32_t rgb);

/* Centred, in a square as large as fits. */
void painter_mark(const struct painter *painter, struct desk_rect rect, enum painter_symbol mark,
                  enum desk_pen pen);
void painter_graphic(const struct painter *painter, struct desk_rect rect,
                     const struct desk_graphic *graphic);
