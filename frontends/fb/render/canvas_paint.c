/* The draw calls that put a screen on a canvas. */
#include <math.h>
#include <string.h>

#include "frontends/common/formats/image.h"
#include "frontends/fb/render/canvas_internal.h"
#include "frontends/fb/render/picture.h"
#include "screen/arithmetic.h"
#include "screen/legible.h"

/* Each edge is rounded by itself, so that boxes which meet still do. */
static int nearest_pixel(const struct canvas *canvas, int32_t millipoints)
{
    return (int)floor((double)millipoints / canvas->layout.type.millipoints_per_pixel + 0.5);
}

pixman_box32_t canvas_pixels(const struct canvas *canvas, struct screen_box box)
{
    const struct layout *layout = &canvas->layout;
    return (pixman_box32_t){
        layout->left + nearest_pixel(canvas, box.left),
        layout->top + nearest_pixel(canvas, box.top),
        layout->left + nearest_pixel(canvas, box.right),
        layout->top + nearest_pixel(canvas, box.bottom),
    };
}

static void set_clip(struct canvas *canvas, pixman_box32_t box)
{
    canvas->clip = picture_box_overlap(box, picture_bounds(canvas->picture));
    pixman_region32_t clip;
    pixman_region32_init(&clip);
    picture_damage(canvas->picture, &clip, box);
    pixman_image_set_clip_region32(canvas->picture, &clip);
    pixman_region32_fini(&clip);
}

/* The part of a box that may be drawn on, which is taken to be about to change. */
static pixman_box32_t claim(struct canvas *canvas, pixman_box32_t box)
{
    box = picture_box_overlap(box, canvas->clip);
    if (canvas->windowed) /* Otherwise the whole row is damaged already. */
        picture_damage(canvas->picture, canvas->damage, box);
    return box;
}

static pixman_box32_t right_across(const struct canvas *canvas, pixman_box32_t box)
{
    return (pixman_box32_t){ 0, box.y1, canvas->layout.width, box.y2 };
}

/* A version 6 story reads the default colours back as black and white, and then sets those. */
static void use_page_colour(struct screen_colour *colour, const struct theme *theme)
{
    if (colour->number == COLOUR_BLACK || colour->number == COLOUR_WHITE)
        colour->rgb = (colour->number == COLOUR_WHITE) == theme->light ? theme->paper : theme->ink;
}

/* Whether the theme's black or white is too like the other colour that the story chose. */
static bool theme_has_merged(const struct screen_ink *given, const struct screen_ink *themed)
{
    return given->foreground.number != COLOUR_DEFAULT &&
           given->background.number != COLOUR_DEFAULT &&
           !screen_colours_look_alike(given->foreground.rgb, given->background.rgb) &&
           screen_colours_look_alike(themed->foreground.rgb, themed->background.rgb);
}

struct colours canvas_colours(const struct canvas *canvas, const struct screen_ink *given)
{
    const struct theme *theme = canvas_theme(canvas);
    struct screen_ink ink = *given;
    if (canvas->picture_cache) {
        use_page_colour(&ink.foreground, theme);
        use_page_colour(&ink.background, theme);
        if (theme_has_merged(given, &ink))
            ink = screen_contrasting_ink(ink);
    }
    if (canvas->overrules_story)
        ink.foreground.number = ink.background.number = COLOUR_DEFAULT;
    if (ink.background.number == COLOUR_DEFAULT && ink.foreground.number > COLOUR_BLACK &&
        ink.foreground.number < COLOUR_WHITE)
        ink.foreground.rgb = theme->hues[ink.foreground.number - COLOUR_BLACK - 1];
    ink = screen_legible_ink(ink, theme->paper);
    const bool own_text = ink.foreground.number != COLOUR_DEFAULT;
    const bool own_paper = ink.background.number != COLOUR_DEFAULT;
    const uint32_t text = own_text ? ink.foreground.rgb : theme->ink;
    const uint32_t paper = own_paper ? ink.background.rgb : theme->paper;
    const bool reversed = ink.font & FONT_REVERSE;

    /* Journey rules its frame in reversed spaces, only some of which name their colours. */
    if (own_text || own_paper || canvas->picture_cache)
        return reversed ? (struct colours){ paper, text } : (struct colours){ text, paper };

    /* Stories join font 3's blocks to reversed text, so the two must match. */
    if ((ink.font & FONT_NUMBER) == FONT_GRAPHICS)
        return reversed ? (struct colours){ paper, theme->bar }
                        : (struct colours){ theme->bar, paper };
    return reversed ? (struct colours){ theme->bar_ink, theme->bar }
                    : (struct colours){ text, paper };
}

/* Clipping each row to itself, margins included, lets a letter overhang its segment and still
 * leaves every row independent of its neighbours. */
static void begin_row(void *context, struct screen_box row, const struct screen_ink *margins)
{
    struct canvas *canvas = context;
    const pixman_box32_t text = canvas_pixels(canvas, row), whole = right_across(canvas, text);
    const uint32_t colour = canvas_colours(canvas, margins).background;
    canvas->margins[row.top / canvas->type->metrics.line_height] = colour;
    picture_fill(canvas->picture, (pixman_box32_t){ 0, text.y1, text.x1, text.y2 }, colour);
    picture_fill(canvas->picture, (pixman_box32_t){ text.x2, text.y1, whole.x2, text.y2 }, colour);
    picture_damage(canvas->picture, canvas->damage, whole);
    canvas->windowed = false;
    set_clip(canvas, whole);
}

static void clip(void *context, struct screen_box box)
{
    struct canvas *canvas = context;
    canvas->windowed = true;
    set_clip(canvas, canvas_pixels(canvas, box));
}

static bool spans_the_bottom(const struct layout *layout, pixman_box32_t box)
{
    return box.x2 - box.x1 >= layout->columns * layout->type.cell_width &&
           box.y2 >= layout->top + layout->rows * layout->type.line_height;
}

static void draw_background(void *context, struct screen_box box, const struct screen_ink *ink)
{
    struct canvas *canvas = context;
    const pixman_box32_t place = canvas_pixels(canvas, box);
    const uint32_t colour = canvas_colours(canvas, ink).background;
    picture_fill(canvas->picture, claim(canvas, place), colour);
    if (spans_the_bottom(&canvas->layout, place) && !(ink->font & FONT_REVERSE))
        canvas->paper = colour;
}

/* A version 6 story places its own text, so what it printed before a zoom has only the room that it
 * had then. Returns the size of the em at which the text fits its box. */
static int em_to_fit(const struct canvas *canvas, struct screen_box box, const struct type_run *run)
{
    enum { CHUNK = 64, TOLERANCE_PERCENT = 104 };
    const struct font_metrics *metrics = &canvas->type->metrics;
    const int64_t room = box.right - box.left, em = canvas->layout.type.em;
    int64_t width = 0;
    for (size_t at = 0; at < run->length; at += CHUNK) {
        int32_t advances[CHUNK];
        const size_t count = run->length - at < CHUNK ? run->length - at : CHUNK;
        metrics->measure(metrics, run->font, run->text + at, count, advances);
        for (size_t i = 0; i < count; i++)
            width += advances[i];
    }
    return (int)(room > 0 && width > room && width * 100 > room * TOLERANCE_PERCENT
                     ? (em * room + width / 2) / width
                     : em);
}

static void draw_text(void *context, struct screen_box box, const struct screen_ink *ink,
                      const uint16_t *text, size_t length)
{
    struct canvas *canvas = context;
    const struct layout *layout = &canvas->layout;
    if ((ink->font & FONT_NUMBER) == FONT_GRAPHICS)
        draw_background(canvas, box, ink);
    const pixman_box32_t place = canvas_pixels(canvas, box);
    const int overhang = layout->type.em;
    claim(canvas, (pixman_box32_t){ place.x1 - overhang, place.y1 - overhang, place.x2 + overhang,
                                    place.y2 + overhang });
    const struct type_run run = {
        .font = ink->font,
        .text = text,
        .length = length,
        .right_to_left = ink->right_to_left,
        .start = layout->left * layout->type.millipoints_per_pixel +
                 (ink->right_to_left ? box.right : box.left),
        .top = place.y1,
        .rgb = canvas_colours(canvas, ink).text,
    };
    struct type_size size = layout->type;
    if (canvas->windowed && canvas->picture_cache)
        size.em = clamp(em_to_fit(canvas, box, &run), (size.em + 1) / 2, size.em);
    if (size.em != layout->type.em)
        type_resize(canvas->type, size);
    type_draw(canvas->type, &run, canvas->picture);
    if (size.em != layout->type.em)
        type_resize(canvas->type, layout->type);
    if (canvas->marked_length > 0)
        canvas_underline_words(canvas, box, ink, text, length);
}

static void draw_picture(void *context, struct screen_box box, struct screen_picture picture)
{
    struct canvas *canvas = context;
    pixman_image_t *image = picture_cache_image(canvas->picture_cache, picture);
    if (!image)
        return;
    const struct layout *layout = &canvas->layout;
    const double pixel = layout->type.millipoints_per_pixel;
    const struct image_place place = {
        layout->left + box.left / pixel,
        layout->top + box.top / pixel,
        box.right / pixel - box.left / pixel,
        box.bottom / pixel - box.top / pixel,
        picture_cache_is_photograph(canvas->picture_cache, picture.number),
    };
    image_lay(image, place, canvas->picture, claim(canvas, canvas_pixels(canvas, box)));
}

/* Moving pixels within the display would save a copy, but would read video memory. */
static void move_up(struct canvas *canvas, pixman_box32_t box, int32_t distance)
{
    box = picture_box_overlap(box, picture_bounds(canvas->picture));
    const int pixels = nearest_pixel(canvas, distance);
    for (int y = box.y1; box.x1 < box.x2 && y + pixels < box.y2; y++)
        memmove(picture_row(canvas->picture, y) + box.x1,
                picture_row(canvas->picture, y + pixels) + box.x1,
                (size_t)(box.x2 - box.x1) * sizeof(uint32_t));
    picture_damage(canvas->picture, canvas->damage, box);
}

static void scroll(void *context, struct screen_box area, int32_t distance)
{
    struct canvas *canvas = context;
    if (canvas->windowed) {
        move_up(canvas, canvas_pixels(canvas, area), distance);
        return;
    }
    const int32_t line = canvas->type->metrics.line_height;
    uint32_t *margins = canvas->margins + area.top / line;
    memmove(margins, margins + distance / line,
            (size_t)((area.bottom - area.top - distance) / line) * sizeof *margins);
    move_up(canvas, right_across(canvas, canvas_pixels(canvas, area)), distance);
}

static void paint_margin(struct canvas *canvas, int top, int bottom, uint32_t *painted,
                         uint32_t colour)
{
    const pixman_box32_t box = { 0, top, canvas->layout.width, bottom };
    if (*painted == colour)
        return;
    *painted = colour;
    picture_fill(canvas->picture, box, colour);
    picture_damage(canvas->picture, canvas->damage, box);
}

static void paint_margins(struct canvas *canvas)
{
    const struct layout *layout = &canvas->layout;
    canvas->surround = NO_COLOUR;
    paint_margin(canvas, 0, layout->top, &canvas->top_margin, canvas->margins[0]);
    paint_margin(canvas, layout->top + layout->rows * layout->type.line_height, layout->height,
                 &canvas->bottom_margin, canvas->margins[layout->rows - 1]);
}

/* The paper runs to the edges, as in other versions, since stories print right up to their own. */
static void paint_surround(struct canvas *canvas, const struct screen *screen)
{
    const pixman_box32_t all = picture_bounds(canvas->picture);
    const pixman_box32_t inner =
        picture_box_overlap(canvas_pixels(canvas, screen_bounds(screen)), all);
    const uint32_t colour = canvas->paper;
    canvas->top_margin = canvas->bottom_margin = NO_COLOUR;
    if (canvas->surround == colour)
        return;
    canvas->surround = colour;
    const pixman_box32_t sides[] = {
        { 0, 0, all.x2, inner.y1 },
        { 0, inner.y1, inner.x1, inner.y2 },
        { inner.x2, inner.y1, all.x2, inner.y2 },
        { 0, inner.y2, all.x2, all.y2 },
    };
    for (size_t i = 0; i < sizeof sides / sizeof *sides; i++) {
        picture_fill(canvas->picture, sides[i], colour);
        picture_damage(canvas->picture, canvas->damage, sides[i]);
    }
}

void canvas_redraw(struct canvas *canvas, struct screen *screen)
{
    static const struct screen_painter painter = {
        scroll,       draw_background,           draw_text, begin_row, clip,
        draw_picture, .in_reading_order = false,
    };
    screen_redraw(screen, &painter, canvas);
    pixman_image_set_clip_region32(canvas->picture, NULL);
    if (canvas->windowed && canvas->picture_cache)
        paint_surround(canvas, screen);
    else
        paint_margins(canvas);
}
