#include "frontends/fb/canvas.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/fb/picture.h"
#include "frontends/fb/sprite.h"
#include "screen/legible.h"

enum { NO_COLOUR = 0x1000000 };

struct canvas {
    struct look look;
    struct theme theme;
    bool overrules_story;
    struct type *type;
    struct layout layout;
    pixman_image_t *picture;
    pixman_region32_t *damage; /* The caller's, during an update. */
    struct sprite caret, pointer;

    uint32_t margins[SCREEN_MAX_ROWS];  /* Each row's colour beside the text. */
    uint32_t top_margin, bottom_margin; /* As painted. */
};

struct canvas *canvas_new(const struct look *look, struct zm_error *err)
{
    struct canvas *canvas = calloc(1, sizeof *canvas);
    if (!canvas) {
        zm_set_error(err, "out of memory");
        return NULL;
    }
    canvas->look = *look;
    canvas->theme = look_theme(look);
    canvas->type = type_open(look->font, look->fixed_font, err);
    if (!canvas->type) {
        free(canvas);
        return NULL;
    }
    canvas->type->metrics.curly = !look->straight_quotes;
    return canvas;
}

static void lift_sprites(struct canvas *canvas)
{
    sprite_lift(&canvas->pointer, canvas->picture);
    sprite_lift(&canvas->caret, canvas->picture);
}

void canvas_free(struct canvas *canvas)
{
    if (!canvas)
        return;
    lift_sprites(canvas);
    picture_free(canvas->picture);
    type_close(canvas->type);
    free(canvas);
}

bool canvas_fit(struct canvas *canvas, const struct layout_request *request)
{
    struct layout_request with_type = *request;
    with_type.type = canvas->type;
    const struct layout layout = layout_choose(&canvas->look, &with_type);
    if (layout.width != canvas->layout.width || layout.height != canvas->layout.height) {
        pixman_image_t *picture = picture_new(layout.width, layout.height);
        if (!picture)
            return false;
        lift_sprites(canvas);
        picture_free(canvas->picture);
        canvas->picture = picture;
    }
    canvas->layout = layout;
    canvas->top_margin = canvas->bottom_margin = NO_COLOUR;
    type_resize(canvas->type, layout.type);
    return true;
}

void canvas_set_theme(struct canvas *canvas, const struct theme *theme)
{
    canvas->theme = theme ? *theme : look_theme(&canvas->look);
    canvas->overrules_story = theme != NULL;
}

const struct layout *canvas_layout(const struct canvas *canvas)
{
    return &canvas->layout;
}

const struct type *canvas_type(const struct canvas *canvas)
{
    return canvas->type;
}

const struct theme *canvas_theme(const struct canvas *canvas)
{
    return &canvas->theme;
}

pixman_image_t *canvas_picture(const struct canvas *canvas)
{
    return canvas->picture;
}

static int nearest_below(int index, int count)
{
    return index < 0 ? 0 : index < count ? index : count - 1;
}

void canvas_cell_at(const struct canvas *canvas, int x, int y, int *row, int *column)
{
    const struct layout *layout = &canvas->layout;
    *row = nearest_below((y - layout->top) / layout->type.line_height, layout->rows);
    *column = nearest_below((x - layout->left) / layout->type.cell_width, layout->columns);
}

static pixman_box32_t in_pixels(const struct canvas *canvas, struct screen_box box)
{
    const struct layout *layout = &canvas->layout;
    const int pixel = layout->type.millipoints_per_pixel;
    return (pixman_box32_t){
        layout->left + (box.left + pixel / 2) / pixel,
        layout->top + box.top / pixel,
        layout->left + (box.right + pixel / 2) / pixel,
        layout->top + box.bottom / pixel,
    };
}

static pixman_box32_t right_across(const struct canvas *canvas, pixman_box32_t box)
{
    return (pixman_box32_t){ 0, box.y1, canvas->layout.width, box.y2 };
}

struct colours {
    uint32_t text, background;
};

static struct colours colours_of(const struct canvas *canvas, const struct screen_ink *given)
{
    const struct theme *theme = canvas_theme(canvas);
    struct screen_ink ink = *given;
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
    if (own_text || own_paper)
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
    const pixman_box32_t text = in_pixels(canvas, row), whole = right_across(canvas, text);
    const uint32_t colour = colours_of(canvas, margins).background;
    canvas->margins[row.top / canvas->type->metrics.line_height] = colour;
    picture_fill(canvas->picture, (pixman_box32_t){ 0, text.y1, text.x1, text.y2 }, colour);
    picture_fill(canvas->picture, (pixman_box32_t){ text.x2, text.y1, whole.x2, text.y2 }, colour);
    picture_damage(canvas->picture, canvas->damage, whole);

    pixman_region32_t clip;
    pixman_region32_init_with_extents(&clip, (pixman_box32_t[]){ whole });
    pixman_image_set_clip_region32(canvas->picture, &clip);
    pixman_region32_fini(&clip);
}

static void draw_background(void *context, struct screen_box box, const struct screen_ink *ink)
{
    struct canvas *canvas = context;
    picture_fill(canvas->picture, in_pixels(canvas, box), colours_of(canvas, ink).background);
}

static void draw_text(void *context, struct screen_box box, const struct screen_ink *ink,
                      const uint16_t *text, size_t length)
{
    struct canvas *canvas = context;
    const struct layout *layout = &canvas->layout;
    if ((ink->font & FONT_NUMBER) == FONT_GRAPHICS)
        draw_background(canvas, box, ink);
    const struct type_run run = {
        .font = ink->font,
        .text = text,
        .length = length,
        .right_to_left = ink->right_to_left,
        .start = layout->left * layout->type.millipoints_per_pixel +
                 (ink->right_to_left ? box.right : box.left),
        .top = in_pixels(canvas, box).y1,
        .rgb = colours_of(canvas, ink).text,
    };
    type_draw(canvas->type, &run, canvas->picture);
}

/* Moving pixels within the display would save a copy, but would read video memory. */
static void scroll(void *context, struct screen_box area, int32_t distance)
{
    struct canvas *canvas = context;
    const int32_t line = canvas->type->metrics.line_height;
    uint32_t *margins = canvas->margins + area.top / line;
    memmove(margins, margins + distance / line,
            (size_t)((area.bottom - area.top - distance) / line) * sizeof *margins);

    pixman_box32_t box = right_across(canvas, in_pixels(canvas, area));
    const int from = box.y1 + distance / canvas->layout.type.millipoints_per_pixel;
    memmove(picture_row(canvas->picture, box.y1), picture_row(canvas->picture, from),
            (size_t)(box.y2 - from) * (size_t)pixman_image_get_stride(canvas->picture));
    picture_damage(canvas->picture, canvas->damage, box);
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

static void place_caret(struct canvas *canvas, const struct screen *screen, bool wanted)
{
    const struct type_size *size = &canvas->layout.type;
    struct screen_box cell;
    pixman_box32_t box = { 0 };
    if (wanted && screen_caret(screen, &cell)) {
        const int inset = (size->line_height - size->em * 9 / 8) / 2;
        box = in_pixels(canvas, cell);
        box = (pixman_box32_t){ box.x1, box.y1 + (inset > 0 ? inset : 0),
                                box.x1 + (size->em + 10) / 13, box.y2 - (inset > 0 ? inset : 0) };
    }
    sprite_place(&canvas->caret, canvas->picture, box, canvas->damage);
    if (!canvas->caret.under)
        return;

    /* On a story's own colours the caret is whatever default text would be there. */
    const uint32_t behind = *picture_row(canvas->caret.under, 0) & 0xFFFFFF;
    const struct screen_ink ink = {
        FONT_TEXT, { COLOUR_DEFAULT, 0 }, { COLOUR_FIRST_TRUE, behind }, false
    };
    const struct theme *theme = canvas_theme(canvas);
    picture_fill(canvas->picture, box,
                 behind == theme->paper ? theme->accent : colours_of(canvas, &ink).text);
}

static void place_pointer(struct canvas *canvas, const struct canvas_marks *marks)
{
    const int size = marks->pointer ? canvas->layout.type.em : 0;
    const int x = marks->pointer_x, y = marks->pointer_y;
    const pixman_box32_t box = { x, y, x + size, y + size };
    sprite_place(&canvas->pointer, canvas->picture, box, canvas->damage);
    if (canvas->pointer.under)
        sprite_draw_arrow(canvas->picture, box);
}

void canvas_update(struct canvas *canvas, struct screen *screen, const struct canvas_marks *marks,
                   pixman_region32_t *damage)
{
    static const struct screen_painter painter = { scroll, draw_background, draw_text, begin_row };
    const struct layout *layout = &canvas->layout;
    canvas->damage = damage;
    lift_sprites(canvas);
    screen_redraw(screen, &painter, canvas);
    pixman_image_set_clip_region32(canvas->picture, NULL);

    paint_margin(canvas, 0, layout->top, &canvas->top_margin, canvas->margins[0]);
    paint_margin(canvas, layout->top + layout->rows * layout->type.line_height, layout->height,
                 &canvas->bottom_margin, canvas->margins[layout->rows - 1]);
    place_caret(canvas, screen, marks->caret);
    place_pointer(canvas, marks);
}
