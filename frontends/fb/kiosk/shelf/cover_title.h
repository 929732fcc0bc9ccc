/* Sets a few words as large as a box allows. */
#pragma once

#include "fonts/type.h"

struct cover_title {
    const char *text; /* UTF-8 */
    uint8_t font;     /* enum font_code */
    uint32_t rgb;
    pixman_box32_t box;
    int smallest, largest; /* Pixels to the em. What will not fit at the smallest is cut off. */
};

/* Centres the lines both ways, and leaves `type` at the size that it chose. */
void cover_title_draw(const struct cover_title *cover_title, struct type *type,
                      pixman_image_t *target);
