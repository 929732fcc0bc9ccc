/* What a display with pixels offers a version 6 story. Without one, a unit is a cell and there are
 * no pictures. Lengths are in the story's units unless they say otherwise. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

struct picture_facts {
    int width, height; /* As scaled for this screen. */
    bool opaque;       /* It hides all that it is drawn over. */
    bool placeholder;  /* It has a size and nothing to draw. */
    bool adaptive;     /* It takes its colours from another picture. */
};

/* A picture as it was drawn. */
struct screen_picture {
    uint16_t number;
    uint16_t palette; /* For an adaptive one, the latest drawn that was not; or 0. */
};

struct screen_graphics {
    /* A unit, in millipoints. The story's font size is the metrics' cell in units, rounded up, so
     * fixed-pitch text lines up best if the cell is a whole number of them. */
    int32_t unit_width, unit_height;
    int width, height; /* Of the screen; or 0 for just its columns and rows. */

    int picture_count, release;

    /* Returns false if there is no such picture. May be NULL. */
    bool (*describe)(void *context, uint16_t number, struct picture_facts *facts);

    /* A point's colour as 0xRRGGBB, counting from 0. Returns false where the picture is
     * transparent. May be NULL. */
    bool (*sample)(void *context, struct screen_picture picture, int x, int y, uint32_t *rgb);
    void *context;
};
