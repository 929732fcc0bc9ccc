#include "frontends/fb/render/canvas.h"

#include <stdlib.h>

#include "frontends/fb/render/canvas_internal.h"
#include "frontends/fb/render/named_fonts.h"
#include "frontends/fb/render/picture.h"
#include "screen/arithmetic.h"

struct canvas *canvas_new(const struct look *look, struct zm_error *err)
{
    struct canvas *canvas = zm_allocate(sizeof *canvas, err);
    if (!canvas)
        return NULL;
    canvas->look = *look;
    canvas->theme = look_theme(look);
    canvas->type = named_fonts_open(look->font, look->fixed_font, err);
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
    picture_cache_free(canvas->picture_cache);
    type_close(canvas->type);
    free(canvas);
}

bool canvas_set_story(struct canvas *canvas, const struct story_file *file)
{
    const bool has_pictures = file->story.version == 6;
    picture_cache_free(canvas->picture_cache);
    canvas->picture_cache = has_pictures ? picture_cache_new(story_file_resources(file)) : NULL;
    return canvas->picture_cache || !has_pictures;
}

const struct screen_graphics *canvas_graphics(const struct canvas *canvas)
{
    return canvas->picture_cache ? picture_cache_graphics(canvas->picture_cache) : NULL;
}

bool canvas_has_pictures(const struct canvas *canvas)
{
    return canvas->picture_cache && canvas_graphics(canvas)->picture_count > 0;
}

bool canvas_take_warning(struct canvas *canvas, struct zm_error *warning)
{
    return canvas->picture_cache && picture_cache_take_warning(canvas->picture_cache, warning);
}

bool canvas_fit(struct canvas *canvas, const struct layout_request *request)
{
    struct layout_request completed = *request;
    completed.type = canvas->type;
    if (canvas->picture_cache)
        completed.art = picture_cache_art(canvas->picture_cache);
    const struct layout layout = layout_choose(&canvas->look, &completed);
    if (layout.width != canvas->layout.width || layout.height != canvas->layout.height) {
        pixman_image_t *picture = picture_new(layout.width, layout.height);
        if (!picture)
            return false;
        lift_sprites(canvas);
        picture_free(canvas->picture);
        canvas->picture = picture;
    }
    canvas->layout = layout;
    canvas->top_margin = canvas->bottom_margin = canvas->surround = NO_COLOUR;
    if (canvas->picture_cache)
        picture_cache_fit(canvas->picture_cache, &layout);
    type_resize(canvas->type, layout.type);
    return true;
}

void canvas_set_theme(struct canvas *canvas, const struct theme *theme)
{
    const bool illustrated = canvas_has_pictures(canvas);
    canvas->theme = theme && !illustrated ? *theme : look_theme(&canvas->look);
    canvas->overrules_story = theme && !illustrated;
    if (theme && illustrated) {
        const bool agrees = theme->light == canvas->theme.light;
        canvas->theme.paper = agrees ? theme->paper : theme->ink;
        canvas->theme.ink = agrees ? theme->ink : theme->paper;
    }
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

void canvas_cell_at(const struct canvas *canvas, int x, int y, int *row, int *column)
{
    const struct layout *layout = &canvas->layout;
    *row = clamp((y - layout->top) / layout->type.line_height, 0, layout->rows - 1);
    *column = clamp((x - layout->left) / layout->type.cell_width, 0, layout->columns - 1);
}

void canvas_unit_at(const struct canvas *canvas, int x, int y, int *down, int *across)
{
    const struct screen_graphics *graphics = canvas_graphics(canvas);
    if (!graphics) {
        canvas_cell_at(canvas, x, y, down, across);
        return;
    }
    const struct layout *layout = &canvas->layout;
    const int pixel = layout->type.millipoints_per_pixel;
    *down = clamp((y - layout->top) * pixel / layout->unit, 0, graphics->height - 1);
    *across = clamp((x - layout->left) * pixel / layout->unit, 0, graphics->width - 1);
}

static void place_caret(struct canvas *canvas, const struct screen *screen, bool wanted)
{
    const struct type_size *size = &canvas->layout.type;
    struct screen_box cell;
    pixman_box32_t box = { 0 };
    if (wanted && screen_caret(screen, &cell)) {
        const int inset = (size->line_height - size->em * 9 / 8) / 2;
        box = canvas_pixels(canvas, cell);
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
                 behind == theme->paper ? theme->accent : canvas_colours(canvas, &ink).text);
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
    canvas->damage = damage;
    lift_sprites(canvas);
    canvas_redraw(canvas, screen);
    place_caret(canvas, screen, marks->caret);
    place_pointer(canvas, marks);
}
