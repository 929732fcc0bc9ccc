#include "frontends/fb/render/picture.h"

#include "screen/arithmetic.h"

bool picture_box_is_empty(pixman_box32_t box)
{
    return box.x1 >= box.x2 || box.y1 >= box.y2;
}

bool picture_box_holds(pixman_box32_t box, double x, double y)
{
    return x >= box.x1 && x < box.x2 && y >= box.y1 && y < box.y2;
}

pixman_box32_t picture_box_overlap(pixman_box32_t a, pixman_box32_t b)
{
    const pixman_box32_t both = { larger(a.x1, b.x1), larger(a.y1, b.y1), smaller(a.x2, b.x2),
                                  smaller(a.y2, b.y2) };
    return picture_box_is_empty(both) ? (pixman_box32_t){ 0 } : both;
}

uint32_t picture_mix_rgb(uint32_t from, uint32_t to, double share)
{
    if (share <= 0 || share >= 1)
        return share <= 0 ? from : to;
    const uint32_t new = (uint32_t)(share * 256), old = 256 - new;
    return (((from & 0xFF00FF) * old + (to & 0xFF00FF) * new) >> 8 & 0xFF00FF) |
           (((from & 0x00FF00) * old + (to & 0x00FF00) * new) >> 8 & 0x00FF00);
}

pixman_image_t *picture_new(int width, int height)
{
    return pixman_image_create_bits(PIXMAN_x8r8g8b8, width, height, NULL, 0);
}

void picture_free(pixman_image_t *picture)
{
    if (picture)
        pixman_image_unref(picture);
}

pixman_box32_t picture_bounds(pixman_image_t *picture)
{
    return (pixman_box32_t){ 0, 0, pixman_image_get_width(picture),
                             pixman_image_get_height(picture) };
}

uint32_t *picture_row(pixman_image_t *picture, int y)
{
    return pixman_image_get_data(picture) + (ptrdiff_t)y * pixman_image_get_stride(picture) / 4;
}

void picture_fill(pixman_image_t *picture, pixman_box32_t box, uint32_t rgb)
{
    box = picture_box_overlap(box, picture_bounds(picture));
    if (!picture_box_is_empty(box))
        pixman_fill(pixman_image_get_data(picture), pixman_image_get_stride(picture) / 4, 32,
                    box.x1, box.y1, box.x2 - box.x1, box.y2 - box.y1, 0xFF000000 | rgb);
}

void picture_veil(pixman_image_t *picture, pixman_box32_t box)
{
    static const pixman_color_t shade = { .alpha = 0x5000 };
    pixman_image_fill_boxes(PIXMAN_OP_OVER, picture, &shade, 1, &box);
}

void picture_damage(pixman_image_t *picture, pixman_region32_t *damage, pixman_box32_t box)
{
    box = picture_box_overlap(box, picture_bounds(picture));
    if (!picture_box_is_empty(box))
        pixman_region32_union_rect(damage, damage, box.x1, box.y1, (unsigned)(box.x2 - box.x1),
                                   (unsigned)(box.y2 - box.y1));
}
