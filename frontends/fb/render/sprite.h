/* Something small that lies over a picture and can be lifted off: the caret, or the pointer. */
#pragma once

#include <pixman.h>
#include <stdint.h>

/* Starts zeroed. */
struct sprite {
    pixman_box32_t box;    /* Empty when it is not showing. */
    pixman_image_t *under; /* What it covers, while it is down. */
};

/* Puts back what the sprite covers. The display keeps showing it until sprite_place(). */
void sprite_lift(struct sprite *sprite, pixman_image_t *picture);

/* Saves what is in `box`, for the caller to draw on, and notes the damage if the sprite has moved.
 * An empty box hides it. */
void sprite_place(struct sprite *sprite, pixman_image_t *picture, pixman_box32_t box,
                  pixman_region32_t *damage);

/* Draws a mouse's arrow, whose tip is the top left of `box`. */
void sprite_draw_arrow(pixman_image_t *picture, pixman_box32_t box);
