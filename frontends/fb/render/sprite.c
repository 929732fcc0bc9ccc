#include "frontends/fb/render/sprite.h"

#include <string.h>

#include "frontends/fb/render/picture.h"

void sprite_lift(struct sprite *sprite, pixman_image_t *picture)
{
    const pixman_box32_t *box = &sprite->box;
    if (!sprite->under)
        return;
    pixman_image_composite32(PIXMAN_OP_SRC, sprite->under, NULL, picture, 0, 0, 0, 0, box->x1,
                             box->y1, box->x2 - box->x1, box->y2 - box->y1);
    pixman_image_unref(sprite->under);
    sprite->under = NULL;
}

void sprite_place(struct sprite *sprite, pixman_image_t *picture, pixman_box32_t box,
                  pixman_region32_t *damage)
{
    if (memcmp(&box, &sprite->box, sizeof box) != 0) {
        picture_damage(picture, damage, sprite->box);
        picture_damage(picture, damage, box);
    }
    sprite->box = box;
    const int width = box.x2 - box.x1, height = box.y2 - box.y1;
    sprite->under = width > 0 && height > 0 ? picture_new(width, height) : NULL;
    if (sprite->under)
        pixman_image_composite32(PIXMAN_OP_SRC, picture, NULL, sprite->under, box.x1, box.y1, 0, 0,
                                 0, 0, width, height);
}

/* The corners are in sixteenths of the box's height. */
static void draw_dart(pixman_image_t *picture, pixman_box32_t box, const double corners[4][2],
                      uint32_t rgb)
{
    const double unit = (box.y2 - box.y1) / 16.0;
    pixman_point_fixed_t at[4];
    for (int i = 0; i < 4; i++)
        at[i] = (pixman_point_fixed_t){ pixman_double_to_fixed(box.x1 + corners[i][0] * unit),
                                        pixman_double_to_fixed(box.y1 + corners[i][1] * unit) };
    const pixman_triangle_t halves[] = { { at[0], at[1], at[2] }, { at[0], at[2], at[3] } };
    const pixman_color_t colour = opaque_colour(rgb);
    pixman_image_t *ink = pixman_image_create_solid_fill(&colour);
    if (!ink)
        return;
    pixman_composite_triangles(PIXMAN_OP_OVER, ink, picture, PIXMAN_a8, 0, 0, 0, 0, 2, halves);
    pixman_image_unref(ink);
}

void sprite_draw_arrow(pixman_image_t *picture, pixman_box32_t box)
{
    static const double outline[4][2] = { { 0, 0 }, { 0, 16 }, { 4.8, 11.5 }, { 11.3, 11.3 } };
    static const double inside[4][2] = { { 1, 2.4 }, { 1, 13.7 }, { 4.4, 10.5 }, { 8.9, 10.3 } };
    draw_dart(picture, box, outline, 0xFFFFFF);
    draw_dart(picture, box, inside, 0x000000);
}
