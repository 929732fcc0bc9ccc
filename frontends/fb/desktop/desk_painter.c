#include "frontends/fb/desktop/desk_painter.h"

#include <math.h>
#include <stdlib.h>

enum { MARK_GRID = 8, WELL_RADIUS = 2 };

/* On the mark's grid. */
struct painted_stroke {
    double x1, y1, x2, y2;
};

/* Pixels whose depth within a rounded box is between the two limits. */
struct painted_band {
    pixman_box32_t box;
    double radius, outer, inner;
};

int painter_to_pixels(const struct painter *painter, int units)
{
    return (int)floor(units * painter->scale + 0.5);
}

pixman_box32_t painter_to_box(const struct painter *painter, struct desk_rect rect)
{
    return (pixman_box32_t){ painter_to_pixels(painter, rect.x), painter_to_pixels(painter, rect.y),
                             painter_to_pixels(painter, rect_right(rect)),
                             painter_to_pixels(painter, rect_bottom(rect)) };
}

struct painter painter_within(const struct painter *painter, struct desk_rect rect)
{
    struct painter inner = *painter;
    inner.clip = picture_box_overlap(painter->clip, painter_to_box(painter, rect));
    return inner;
}

void painter_apply_clip(const struct painter *painter)
{
    pixman_region32_t region;
    pixman_region32_init_rects(&region, &painter->clip, 1);
    pixman_image_set_clip_region32(painter->picture, &region);
    pixman_region32_fini(&region);
}

uint32_t painter_pen_rgb(const struct painter *painter, enum desk_pen pen)
{
    return painter->theme->pens[pen < PEN_COUNT ? pen : PEN_INK];
}

int painter_line_pixels(const struct painter *painter)
{
    return larger(1, (int)(painter->theme->heavy_lines ? painter->scale : painter->scale / 2.5));
}

static void blend(const struct painter *painter, int x, int y, uint32_t rgb, double cover)
{
    if (cover <= 0)
        return;
    uint32_t *pixel = picture_row(painter->picture, y) + x;
    *pixel = 0xFF000000 | picture_mix_rgb(*pixel, rgb, fmin(cover, 1));
}

void painter_box(const struct painter *painter, pixman_box32_t box, uint32_t rgb)
{
    picture_fill(painter->picture, picture_box_overlap(box, painter->clip), rgb);
}

void painter_fill(const struct painter *painter, struct desk_rect rect, enum desk_pen pen)
{
    painter_box(painter, painter_to_box(painter, rect), painter_pen_rgb(painter, pen));
}

void painter_rule(const struct painter *painter, struct desk_rect rect)
{
    pixman_box32_t box = painter_to_box(painter, rect);
    box.y1 = larger(box.y1, box.y2 - painter_line_pixels(painter));
    painter_box(painter, box, painter_pen_rgb(painter, PEN_RULE));
}

void painter_veil(const struct painter *painter, struct desk_rect rect)
{
    painter_apply_clip(painter);
    picture_veil(painter->picture,
                 picture_box_overlap(painter_to_box(painter, rect), painter->clip));
}

void painter_bevel(const struct painter *painter, struct desk_rect rect, enum desk_pen upper_left,
                   enum desk_pen lower_right)
{
    if (rect_is_empty(rect))
        return;
    painter_fill(painter, cut_right(&rect, 1), lower_right);
    painter_fill(painter, cut_bottom(&rect, 1), lower_right);
    painter_fill(painter, cut_top(&rect, 1), upper_left);
    painter_fill(painter, cut_left(&rect, 1), upper_left);
}

/* How far the middle of a pixel is inside the edge; negative if outside. */
static double depth_at(const struct painted_band *band, int x, int y)
{
    const double across = fmin(x - band->box.x1, band->box.x2 - 1 - x) + 0.5;
    const double down = fmin(y - band->box.y1, band->box.y2 - 1 - y) + 0.5;
    if (across >= band->radius || down >= band->radius)
        return fmin(across, down);
    return band->radius - hypot(band->radius - across, band->radius - down);
}

static double cover_at(const struct painted_band *band, int x, int y)
{
    const double depth = depth_at(band, x, y);
    return fmin(depth - band->outer, band->inner - depth) + 0.5;
}

/* Between its corners a row is all alike, so only its ends are worked out pixel by pixel. */
static void paint_band(const struct painter *painter, struct painted_band band, int thickness,
                       uint32_t rgb)
{
    const pixman_box32_t box = band.box, area = picture_box_overlap(box, painter->clip);
    const double most = smaller(box.x2 - box.x1, box.y2 - box.y1) / 2.0;
    band.radius = painter->theme->bevelled ? 0 : fmin(band.radius * painter->scale, most);
    const int end = larger((int)ceil(band.radius), thickness);
    const int left = clamp(box.x1 + end, area.x1, area.x2),
              right = clamp(box.x2 - end, left, area.x2);
    for (int y = area.y1; y < area.y2; y++) {
        for (int x = area.x1; x < left; x++)
            blend(painter, x, y, rgb, cover_at(&band, x, y));
        if (cover_at(&band, left, y) > 0.5)
            painter_box(painter, (pixman_box32_t){ left, y, right, y + 1 }, rgb);
        for (int x = right; x < area.x2; x++)
            blend(painter, x, y, rgb, cover_at(&band, x, y));
    }
}

void painter_rounded(const struct painter *painter, struct desk_rect rect, double radius,
                     uint32_t rgb)
{
    paint_band(painter, (struct painted_band){ painter_to_box(painter, rect), radius, 0, INFINITY },
               0, rgb);
}

void painter_outline(const struct painter *painter, struct desk_rect rect, double radius,
                     int thickness, uint32_t rgb)
{
    paint_band(painter,
               (struct painted_band){ painter_to_box(painter, rect), radius, 0, thickness },
               thickness, rgb);
}

void painter_corners(const struct painter *painter, struct desk_rect rect, double radius,
                     uint32_t rgb)
{
    paint_band(painter,
               (struct painted_band){ painter_to_box(painter, rect), radius, -INFINITY, 0 }, 0,
               rgb);
}

void painter_well(const struct painter *painter, struct desk_rect rect)
{
    painter_rounded(painter, rect, WELL_RADIUS, painter_pen_rgb(painter, PEN_PAPER));
}

void painter_well_edge(const struct painter *painter, struct desk_rect rect)
{
    if (painter->theme->bevelled)
        painter_bevel(painter, rect, PEN_INK, PEN_ACCENT);
    else
        painter_outline(painter, rect, WELL_RADIUS, painter_line_pixels(painter),
                        painter_pen_rgb(painter, PEN_RULE));
}

static double distance_to(const struct painted_stroke *stroke, double x, double y)
{
    const double dx = stroke->x2 - stroke->x1, dy = stroke->y2 - stroke->y1;
    const double along = (x - stroke->x1) * dx + (y - stroke->y1) * dy, whole = dx * dx + dy * dy;
    const double share = along <= 0 ? 0 : along >= whole ? 1 : along / whole;
    return hypot(x - stroke->x1 - share * dx, y - stroke->y1 - share * dy);
}

static int pixel_between(double place, int first, int last)
{
    return (int)fmax(first, fmin(place, last));
}

/* Of each row, only the pixels near the line are looked at, since a line may cross the panel. */
void painter_line(const struct painter *painter, struct painter_point from, struct painter_point to,
                  double thickness, uint32_t rgb)
{
    const struct painted_stroke stroke = { from.x, from.y, to.x, to.y };
    const pixman_box32_t clip = painter->clip;
    const double reach = thickness / 2 + 1, rise = to.y - from.y;
    const int bottom = pixel_between(fmax(from.y, to.y) + reach + 1, clip.y1, clip.y2);
    for (int y = pixel_between(fmin(from.y, to.y) - reach, clip.y1, clip.y2); y < bottom; y++) {
        const double first = rise == 0 ? 0 : fmax(0, fmin((y - reach - from.y) / rise, 1)),
                     last = rise == 0 ? 1 : fmax(0, fmin((y + 1 + reach - from.y) / rise, 1));
        const double a = from.x + first * (to.x - from.x), b = from.x + last * (to.x - from.x);
        const int right = pixel_between(fmax(a, b) + reach + 1, clip.x1, clip.x2);
        for (int x = pixel_between(fmin(a, b) - reach, clip.x1, clip.x2); x < right; x++)
            blend(painter, x, y, rgb, thickness / 2 - distance_to(&stroke, x + 0.5, y + 0.5) + 0.5);
    }
}

void painter_triangle(const struct painter *painter, const struct painter_point corners[3],
                      uint32_t rgb)
{
    pixman_point_fixed_t at[3];
    for (int i = 0; i < 3; i++) {
        if (fabs(corners[i].x) >= INT16_MAX || fabs(corners[i].y) >= INT16_MAX)
            return;
        at[i] = (pixman_point_fixed_t){ pixman_double_to_fixed(corners[i].x),
                                        pixman_double_to_fixed(corners[i].y) };
    }
    const pixman_color_t colour = opaque_colour(rgb);
    pixman_image_t *ink = pixman_image_create_solid_fill(&colour);
    painter_apply_clip(painter);
    if (ink)
        pixman_composite_triangles(PIXMAN_OP_OVER, ink, painter->picture, PIXMAN_a8, 0, 0, 0, 0, 1,
                                   &(pixman_triangle_t){ at[0], at[1], at[2] });
    picture_free(ink);
}

static double distance_to_mark(enum painter_symbol mark, double x, double y)
{
    static const struct painted_stroke marks[][5] = {
        [MARK_UP] = { { 2, 5, 4, 3 }, { 4, 3, 6, 5 } },
        [MARK_DOWN] = { { 2, 3, 4, 5 }, { 4, 5, 6, 3 } },
        [MARK_LEFT] = { { 5, 2, 3, 4 }, { 3, 4, 5, 6 } },
        [MARK_RIGHT] = { { 3, 2, 5, 4 }, { 5, 4, 3, 6 } },
        [MARK_TICK] = { { 2, 4.2, 3.4, 5.6 }, { 3.4, 5.6, 6, 2.5 } },
        [MARK_CROSS] = { { 2.3, 2.3, 5.7, 5.7 }, { 2.3, 5.7, 5.7, 2.3 } },
        [MARK_DASH] = { { 2.3, 5.6, 5.7, 5.6 } },
        [MARK_SQUARE] = { { 2.4, 2.4, 5.6, 2.4 },
                          { 5.6, 2.4, 5.6, 5.6 },
                          { 5.6, 5.6, 2.4, 5.6 },
                          { 2.4, 5.6, 2.4, 2.4 } },
        [MARK_GRIP] = { { 2, 6, 6, 2 }, { 5, 6, 6, 5 } },
    };
    double nearest = INFINITY;
    for (const struct painted_stroke *stroke = marks[mark]; stroke->x1 > 0; stroke++)
        nearest = fmin(nearest, distance_to(stroke, x, y));
    return nearest;
}

void painter_mark(const struct painter *painter, struct desk_rect rect, enum painter_symbol mark,
                  enum desk_pen pen)
{
    const int side = smaller(rect.width, rect.height);
    rect = (struct desk_rect){ rect.x + (rect.width - side) / 2, rect.y + (rect.height - side) / 2,
                               side, side };
    const pixman_box32_t box = painter_to_box(painter, rect),
                         area = picture_box_overlap(box, painter->clip);
    const double cell = (double)(box.x2 - box.x1) / MARK_GRID;
    const double reach = mark <= MARK_TICK ? 0.75 : 0.4; /* Some run between the big pixels. */
    const double half_width = painter->theme->heavy_lines ? 0.5 : 0.38;
    for (int y = area.y1; y < area.y2; y++) {
        for (int x = area.x1; x < area.x2; x++) {
            const double u = (x - box.x1 + 0.5) / cell, v = (y - box.y1 + 0.5) / cell;
            const double cover =
                painter->theme->bevelled
                    ? distance_to_mark(mark, floor(u) + 0.5, floor(v) + 0.5) < reach
                    : (half_width - distance_to_mark(mark, u, v)) * cell + 0.5;
            blend(painter, x, y, painter_pen_rgb(painter, pen), cover);
        }
    }
}

/* Shrinking averages all the pixels under each new one, or fine detail would shimmer. */
static void set_reduction(pixman_image_t *image, double reduction)
{
    const pixman_fixed_t factor = pixman_double_to_fixed(reduction);
    pixman_transform_t transform;
    pixman_transform_init_scale(&transform, factor, factor);
    pixman_image_set_transform(image, &transform);
    int count = 0;
    pixman_fixed_t *kernel = reduction > 1.5
                                 ? pixman_filter_create_separable_convolution(
                                       &count, factor, factor, PIXMAN_KERNEL_BOX, PIXMAN_KERNEL_BOX,
                                       PIXMAN_KERNEL_BOX, PIXMAN_KERNEL_BOX, 2, 2)
                                 : NULL;
    pixman_image_set_filter(image,
                            kernel ? PIXMAN_FILTER_SEPARABLE_CONVOLUTION : PIXMAN_FILTER_BILINEAR,
                            kernel, kernel ? count : 0);
    pixman_image_set_repeat(image, reduction == 1 ? PIXMAN_REPEAT_NONE : PIXMAN_REPEAT_PAD);
    free(kernel);
}

static void paint_picture(const struct painter *painter, pixman_box32_t box, pixman_image_t *image)
{
    const pixman_box32_t source = picture_bounds(image);
    if (picture_box_is_empty(picture_box_overlap(box, painter->clip)) ||
        picture_box_is_empty(source))
        return;
    const double reduction =
        fmax((double)source.x2 / (box.x2 - box.x1), (double)source.y2 / (box.y2 - box.y1));
    const int width = (int)lround(source.x2 / reduction),
              height = (int)lround(source.y2 / reduction);
    set_reduction(image, reduction);
    painter_apply_clip(painter);
    pixman_image_composite32(PIXMAN_OP_OVER, image, NULL, painter->picture, 0, 0, 0, 0,
                             box.x1 + (box.x2 - box.x1 - width) / 2,
                             box.y1 + (box.y2 - box.y1 - height) / 2, width, height);
    set_reduction(image, 1);
}

void painter_graphic(const struct painter *painter, struct desk_rect rect,
                     const struct desk_graphic *graphic)
{
    if (graphic->picture) {
        paint_picture(painter, painter_to_box(painter, rect), graphic->picture);
        return;
    }
    for (int y = 0; graphic->pens && y < smaller(graphic->height, rect.height); y++)
        for (int x = 0; x < smaller(graphic->width, rect.width); x++)
            painter_fill(painter, (struct desk_rect){ rect.x + x, rect.y + y, 1, 1 },
                         graphic->pens[y * graphic->width + x]);
}
