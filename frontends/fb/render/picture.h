/* Pictures in ordinary memory, as pixman's x8r8g8b8. Boxes are cut to fit them. */
#pragma once

#include "fonts/type.h"

bool picture_box_is_empty(pixman_box32_t box);
bool picture_box_holds(pixman_box32_t box, double x, double y);

/* All zeros if there is none. */
pixman_box32_t picture_box_overlap(pixman_box32_t a, pixman_box32_t b);

/* `share` runs from 0, which is all `from`, to 1. */
uint32_t picture_mix_rgb(uint32_t from, uint32_t to, double share);

/* Returns NULL when out of memory. Release it with picture_free(), which accepts NULL. */
pixman_image_t *picture_new(int width, int height);
void picture_free(pixman_image_t *picture);

pixman_box32_t picture_bounds(pixman_image_t *picture);
uint32_t *picture_row(pixman_image_t *picture, int y);
void picture_fill(pixman_image_t *picture, pixman_box32_t box, uint32_t rgb);

/* Darkens what lies behind a dialog. The box must be within the picture. */
void picture_veil(pixman_image_t *picture, pixman_box32_t box);

/* Adds a box to a region. */
void picture_damage(pixman_image_t *picture, pixman_region32_t *damage, pixman_box32_t box);
