#include "frontends/fb/player/map_painter.h"

#include <math.h>
#include <string.h>

#include "frontends/fb/desktop/desk_text.h"

/* In the painter's units. */
enum {
    CORNER = 4,
    BEND = 5,
    ARROW_LENGTH = 6,
    DASH = 4,
    SIGN_LINE = 7,
    MAX_CAPTION_WIDTH = 72,
    NARROW_CAPTION = 44
};
static const double SIGN_RADIUS = 4.2, STUB_LENGTH = 6.5;

enum { BEND_PIECES = 4, MAX_CAPTIONS = 256 };

/* Below this scale, letters would be smudges. */
static const double MIN_TEXT_SCALE = 0.85;

struct painter_point map_painter_place(struct map_point point)
{
    enum { EXACT = 6 }; /* The lattice has halves of a box, and thirds of a gap. */
    return (struct painter_point){
        (double)map_scene_scale(point.x, EXACT * MAP_ROOM_WIDTH, EXACT * MAP_GAP_ACROSS) / EXACT,
        (double)map_scene_scale(point.y, EXACT * MAP_ROOM_HEIGHT, EXACT * MAP_GAP_DOWN) / EXACT,
    };
}

struct painter_point map_painter_middle(const struct map_box *box)
{
    return map_painter_place((struct map_point){ box->at.x + 1, box->at.y + 1 });
}

static int line_pixels(const struct painter *painter)
{
    return larger(1, (int)lround(painter->scale * (painter->theme->heavy_lines ? 1.1 : 0.85)));
}

/* It is placed so that a level or upright line through it covers whole pixels. */
static struct painter_point pixel_of(const struct map_painting *painting, struct map_point point)
{
    const struct painter_point place = map_painter_place(point);
    const double scale = painting->painter->scale, half = line_pixels(painting->painter) % 2 / 2.0;
    return (struct painter_point){ round(painting->origin.x) + round(place.x * scale) + half,
                                   round(painting->origin.y) + round(place.y * scale) + half };
}

static pixman_box32_t box_around(struct painter_point a, struct painter_point b, double margin)
{
    return (
        pixman_box32_t){ (int)floor(fmin(a.x, b.x) - margin), (int)floor(fmin(a.y, b.y) - margin),
                         (int)ceil(fmax(a.x, b.x) + margin), (int)ceil(fmax(a.y, b.y) + margin) };
}

static pixman_box32_t room_box(const struct map_painting *painting, const struct map_box *box)
{
    const struct map_point far = { box->at.x + MAP_BOX_SPAN, box->at.y + MAP_BOX_SPAN };
    return box_around(pixel_of(painting, box->at), pixel_of(painting, far), 0);
}

static bool meet(pixman_box32_t a, pixman_box32_t b)
{
    return !picture_box_is_empty(picture_box_overlap(a, b));
}

static double distance(struct painter_point a, struct painter_point b)
{
    return hypot(b.x - a.x, b.y - a.y);
}

static struct painter_point between(struct painter_point a, struct painter_point b, double share)
{
    return (struct painter_point){ a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share };
}

static struct painter_point towards(struct painter_point a, struct painter_point b, double length)
{
    return between(a, b, length / fmax(distance(a, b), 1));
}

static void paint_disc(const struct painter *painter, struct painter_point at, double radius,
                       enum desk_pen pen)
{
    painter_line(painter, at, at, 2 * radius, painter_pen_rgb(painter, pen));
}

/* ---- Lines */

struct map_pen {
    const struct painter *painter;
    struct painter_point at;
    double thickness;
    enum desk_pen colour;
    double dash, travelled; /* The first is from one dash to the next, or 0 for a solid line. */
};

static void draw_to(struct map_pen *pen, struct painter_point to)
{
    const uint32_t rgb = painter_pen_rgb(pen->painter, pen->colour);
    const double length = distance(pen->at, to);
    if (pen->dash == 0)
        painter_line(pen->painter, pen->at, to, pen->thickness, rgb);
    for (int i = 0; pen->dash > 0 && i <= length / pen->dash + 1; i++) {
        const double start = i * pen->dash - fmod(pen->travelled, pen->dash),
                     end = fmin(start + pen->dash * 0.4, length);
        if (end > fmax(start, 0))
            painter_line(pen->painter, between(pen->at, to, fmax(start, 0) / length),
                         between(pen->at, to, end / length), pen->thickness, rgb);
    }
    pen->travelled += length;
    pen->at = to;
}

/* Each bend is rounded off with a short parabola. */
static void draw_through(struct map_pen pen, const struct painter_point *points, int count)
{
    pen.at = points[0];
    for (int i = 1; i < count - 1; i++) {
        const struct painter_point corner = points[i];
        const double room = fmin(distance(corner, points[i - 1]), distance(corner, points[i + 1])),
                     cut = fmin(BEND * pen.painter->scale, room / 2);
        const struct painter_point in = towards(corner, points[i - 1], cut),
                                   out = towards(corner, points[i + 1], cut);
        for (int piece = 0; piece <= BEND_PIECES; piece++) {
            const double share = (double)piece / BEND_PIECES;
            draw_to(&pen, between(between(in, corner, share), between(corner, out, share), share));
        }
    }
    draw_to(&pen, points[count - 1]);
}

/* A box's corners are rounded, so what leaves by one starts a little further in. */
static struct painter_point port(const struct map_painting *painting, struct map_point at,
                                 struct map_point next)
{
    const bool is_corner = at.x % MAP_STEP != 1 && at.y % MAP_STEP != 1;
    return towards(pixel_of(painting, at), pixel_of(painting, next),
                   is_corner ? -0.42 * CORNER * painting->painter->scale : 0);
}

static enum desk_pen pen_for(const struct map_painting *painting, const struct map_line *line)
{
    return line->ends[0].room == painting->chosen || line->ends[1].room == painting->chosen
               ? PEN_ACCENT
               : PEN_MUTED;
}

/* Paper is cleared each side of a line, so that one which it crosses is seen to pass under. */
static void paint_line(const struct map_painting *painting, const struct map_line *line)
{
    const struct painter *painter = painting->painter;
    const int last = line->count - 1, thickness = line_pixels(painter);
    struct painter_point points[MAP_MAX_POINTS] = { 0 };
    for (int i = 1; i < last; i++)
        points[i] = pixel_of(painting, line->points[i]);
    points[0] = port(painting, line->points[0], line->points[1]);
    points[last] = port(painting, line->points[last], line->points[last - 1]);
    const double clear = 2 * BEND * painter->scale;
    for (int i = 0; i < last; i++)
        if (distance(points[i], points[i + 1]) > 2 * clear)
            painter_line(painter, towards(points[i], points[i + 1], clear),
                         towards(points[i + 1], points[i], clear), thickness + 3 * painter->scale,
                         painter_pen_rgb(painter, PEN_PAPER));
    draw_through((struct map_pen){ painter, .thickness = thickness,
                                   .colour = pen_for(painting, line),
                                   .dash = line->is_dashed ? DASH * fmax(painter->scale, 1) : 0 },
                 points, line->count);
}

static void paint_arrow(const struct painter *painter, struct painter_point tip,
                        struct painter_point from, double length, enum desk_pen pen)
{
    const struct painter_point base = towards(tip, from, length);
    const double x = (base.y - tip.y) * 0.45, y = (tip.x - base.x) * 0.45;
    painter_triangle(
        painter,
        (struct painter_point[]){ tip, { base.x + x, base.y + y }, { base.x - x, base.y - y } },
        painter_pen_rgb(painter, pen));
}

/* ---- Signs: a symbol or a number in a ring */

static struct desk_text_style sign_style(enum desk_pen pen)
{
    return (struct desk_text_style){ .pen = pen, .align = DESK_CENTRE, .size = DESK_SMALL };
}

static void paint_text(const struct painter *painter, pixman_box32_t box, const char *text,
                       struct desk_text_style style)
{
    if (painter->scale >= MIN_TEXT_SCALE && meet(box, painter->clip))
        desk_text_paint_fitted(painter, box, text, style);
}

/* Up and down are drawn, since the arrows of a font are faint at this size. */
static bool paint_stairs(const struct painter *painter, struct painter_point at, const char *symbol,
                         enum desk_pen pen)
{
    const int down =
        !strcmp(symbol, map_symbol(WORLD_DOWN)) - !strcmp(symbol, map_symbol(WORLD_UP));
    if (down != 0)
        paint_arrow(painter, (struct painter_point){ at.x, at.y + down * 2.8 * painter->scale },
                    (struct painter_point){ at.x, at.y - down }, 4.6 * painter->scale, pen);
    return down != 0;
}

static void paint_sign(const struct painter *painter, struct painter_point at, const char *text,
                       enum desk_pen pen)
{
    const double radius = SIGN_RADIUS * painter->scale;
    const enum desk_pen ink = pen == PEN_MUTED ? PEN_INK : pen;
    paint_disc(painter, at, radius, pen);
    paint_disc(painter, at, radius - fmax(1, painter->scale / 2), PEN_PAPER);
    if (!paint_stairs(painter, at, text, ink))
        paint_text(painter, box_around(at, at, 2 * radius), text, sign_style(ink));
}

static void paint_end(const struct map_painting *painting, const struct map_line *line, int which)
{
    const struct painter *painter = painting->painter;
    const struct map_point *at = which ? &line->points[line->count - 1] : line->points;
    const struct map_point next = at[which ? -1 : 1];
    const struct painter_point tip = port(painting, *at, next), from = pixel_of(painting, next);
    const struct map_end *end = &line->ends[which];
    const double length = ARROW_LENGTH * painter->scale, edge = line_pixels(painter);
    if (end->tip != MAP_PLAIN)
        paint_arrow(painter, tip, from, length, pen_for(painting, line));
    if (end->tip == MAP_OPEN_ARROW)
        paint_arrow(painter, towards(tip, from, 2 * edge), from, length - 2.8 * edge, PEN_PAPER);
    if (*end->symbol)
        paint_sign(painter, towards(tip, from, (SIGN_RADIUS + 1.5) * painter->scale), end->symbol,
                   pen_for(painting, line));
}

/* A maze's number goes in the sign itself, unless that has a symbol. */
static bool has_caption(const struct map_stub *stub)
{
    return stub->kind == MAP_TO_LEVEL || stub->kind == MAP_TO_ROOM ||
           (stub->kind == MAP_IN_MAZE && *stub->symbol);
}

/* It stops short of the lattice's lane, where a line may pass or another stub end. */
static struct painter_point stub_end(const struct map_painting *painting,
                                     const struct map_stub *stub)
{
    const double length =
        stub->kind == MAP_UNTAKEN && !*stub->symbol ? STUB_LENGTH - 1.5 : STUB_LENGTH;
    return towards(port(painting, stub->at, stub->end), pixel_of(painting, stub->end),
                   length * painting->painter->scale);
}

static void paint_stub(const struct map_painting *painting, const struct map_stub *stub)
{
    const struct painter *painter = painting->painter;
    const struct painter_point from = port(painting, stub->at, stub->end),
                               end = stub_end(painting, stub);
    const enum desk_pen pen = stub->kind == MAP_UNTAKEN ? PEN_ACCENT : PEN_MUTED;
    painter_line(painter, from, end, line_pixels(painter), painter_pen_rgb(painter, pen));
    if (stub->kind == MAP_UNTAKEN && !*stub->symbol)
        paint_disc(painter, end, 1.5 * painter->scale, pen);
    else if (has_caption(stub) && !*stub->symbol)
        paint_arrow(painter, towards(end, from, -ARROW_LENGTH * painter->scale / 2), from,
                    ARROW_LENGTH * painter->scale, pen);
    else
        paint_sign(painter, end, *stub->symbol ? stub->symbol : stub->text, pen);
}

/* ---- Captions, which say where a stub leads. One is left out if it would cover anything. */

struct map_captions {
    pixman_box32_t boxes[MAX_CAPTIONS];
    int count;
};

static bool crosses(const struct map_painting *painting, const struct map_line *line,
                    pixman_box32_t box)
{
    for (int i = 1; i < line->count; i++)
        if (meet(box, box_around(pixel_of(painting, line->points[i - 1]),
                                 pixel_of(painting, line->points[i]), 1)))
            return true;
    return false;
}

static bool is_free(const struct map_painting *painting, const struct map_captions *captions,
                    pixman_box32_t box)
{
    const struct map_scene *scene = painting->scene;
    bool covers = false;
    for (int i = 0; !covers && i < captions->count; i++)
        covers = meet(box, captions->boxes[i]);
    for (int i = 0; !covers && i < scene->box_count; i++)
        covers = meet(box, room_box(painting, &scene->boxes[i]));
    for (int i = 0; !covers && i < scene->stub_count; i++) {
        const struct painter_point end = stub_end(painting, &scene->stubs[i]);
        covers = meet(box, box_around(end, end, SIGN_RADIUS * painting->painter->scale - 1));
    }
    for (int i = 0; !covers && i < scene->line_count; i++)
        covers = crosses(painting, &scene->lines[i], box);
    return !covers;
}

/* The size is in pixels. Returns an empty box if there is no room. */
static pixman_box32_t place_caption(const struct map_painting *painting,
                                    const struct map_captions *captions,
                                    const struct map_stub *stub, double width, double height)
{
    const struct painter_point end = stub_end(painting, stub);
    const double clear = (SIGN_RADIUS + 1) * painting->painter->scale;
    const int east = stub->end.x < stub->at.x ? -1 : 1, south = stub->end.y < stub->at.y ? -1 : 1;
    const struct map_point sides[] = {
        { east, 0 }, { -east, 0 }, { 0, south }, { east, south }, { -east, south }
    };
    for (size_t i = 0; i < sizeof sides / sizeof *sides; i++) {
        const double rise = sides[i].x ? 0 : clear;
        const struct painter_point corner = {
            end.x + sides[i].x * (clear + width / 2) - width / 2,
            end.y + sides[i].y * (rise + height / 2) - height / 2,
        };
        const pixman_box32_t box =
            box_around(corner, (struct painter_point){ corner.x + width, corner.y + height }, 0);
        if (is_free(painting, captions, box))
            return box;
    }
    return (pixman_box32_t){ 0 };
}

/* It tries one line, then two short ones, and then one that is cut short. */
static void paint_caption(const struct map_painting *painting, struct map_captions *captions,
                          const struct map_stub *stub)
{
    static const struct desk_size shapes[] = { { MAX_CAPTION_WIDTH, SIGN_LINE },
                                               { NARROW_CAPTION, 2 * SIGN_LINE + 1 },
                                               { NARROW_CAPTION, SIGN_LINE } };
    const struct painter *painter = painting->painter;
    const struct painter_point end = stub_end(painting, stub);
    if (captions->count == MAX_CAPTIONS || painter->scale < MIN_TEXT_SCALE ||
        !meet(painter->clip, box_around(end, end, 2 * MAX_CAPTION_WIDTH * painter->scale)))
        return;
    const int whole = desk_text_width(painter, stub->text, sign_style(PEN_MUTED)) + 1;
    for (size_t i = whole > MAX_CAPTION_WIDTH; i < sizeof shapes / sizeof *shapes; i++) {
        const pixman_box32_t box = place_caption(painting, captions, stub,
                                                 smaller(whole, shapes[i].width) * painter->scale,
                                                 shapes[i].height * painter->scale);
        if (!picture_box_is_empty(box)) {
            captions->boxes[captions->count++] = box;
            paint_text(painter, box, stub->text, sign_style(PEN_MUTED));
            return;
        }
    }
}

/* ---- Rooms */

static void paint_room(const struct map_painting *painting, const struct map_box *room)
{
    const struct painter *painter = painting->painter;
    const double scale = painter->scale;
    const int edge = line_pixels(painter), inset = (int)(3 * scale);
    const pixman_box32_t box = room_box(painting, room);
    const struct desk_rect rect = { box.x1, box.y1, box.x2 - box.x1, box.y2 - box.y1 };
    struct painter in_pixels = *painter;
    in_pixels.scale = 1;

    const bool is_chosen = room->room == painting->chosen;
    const uint32_t accent = painter_pen_rgb(painter, PEN_ACCENT);
    painter_rounded(&in_pixels, rect, CORNER * scale,
                    room->is_here ? accent : painter_pen_rgb(painter, PEN_FACE));
    painter_outline(&in_pixels, rect, CORNER * scale, is_chosen ? 2 * edge + 1 : edge,
                    is_chosen || room->is_here ? accent : painter_pen_rgb(painter, PEN_MUTED));
    const enum desk_pen pen = room->is_here ? PEN_PAPER : PEN_INK;
    paint_text(painter, (pixman_box32_t){ box.x1 + inset, box.y1, box.x2 - inset, box.y2 },
               room->label, (struct desk_text_style){ .pen = pen, .align = DESK_CENTRE });
    if (room->has_note)
        paint_disc(painter, (struct painter_point){ box.x2 - 4 * scale, box.y1 + 4 * scale },
                   1.7 * scale, room->is_here ? PEN_PAPER : PEN_ACCENT);
}

void map_painter_paint(const struct map_painting *painting)
{
    const struct map_scene *scene = painting->scene;
    struct map_captions captions = { .count = 0 };
    for (int i = 0; i < scene->line_count; i++)
        if (pen_for(painting, &scene->lines[i]) != PEN_ACCENT)
            paint_line(painting, &scene->lines[i]);
    for (int i = 0; i < scene->line_count; i++)
        if (pen_for(painting, &scene->lines[i]) == PEN_ACCENT)
            paint_line(painting, &scene->lines[i]);
    for (int i = 0; i < 2 * scene->line_count; i++)
        paint_end(painting, &scene->lines[i / 2], i % 2);
    for (int i = 0; i < scene->stub_count; i++) {
        paint_stub(painting, &scene->stubs[i]);
        if (has_caption(&scene->stubs[i]))
            paint_caption(painting, &captions, &scene->stubs[i]);
    }
    for (int i = 0; i < scene->box_count; i++)
        paint_room(painting, &scene->boxes[i]);
}

int map_painter_room_at(const struct map_painting *painting, struct painter_point at, double reach,
                        bool *is_sign)
{
    const struct map_scene *scene = painting->scene;
    int room = -1;
    *is_sign = false;
    for (int i = 0; i < scene->box_count; i++) {
        const pixman_box32_t box = room_box(painting, &scene->boxes[i]);
        const double away = hypot(fmax(0, fmax(box.x1 - at.x, at.x - box.x2)),
                                  fmax(0, fmax(box.y1 - at.y, at.y - box.y2)));
        if (away <= reach) {
            reach = away;
            room = scene->boxes[i].room;
        }
    }
    for (const struct map_stub *stub = scene->stubs; stub < scene->stubs + scene->stub_count;
         stub++) {
        const double away = fmax(0, distance(at, stub_end(painting, stub)) -
                                        SIGN_RADIUS * painting->painter->scale);
        if (stub->to >= 0 && away < reach) {
            reach = away;
            room = stub->to;
            *is_sign = true;
        }
    }
    return room;
}
