/* Somewhere to put pixels. Its memory may be uncached, so it is written in order and never read. */
#pragma once

#include <pixman.h>
#include <stddef.h>

#include "zmachine/error.h"

/* Clockwise: how the picture is turned on its way to the display. */
enum rotation { ROTATE_0, ROTATE_90, ROTATE_180, ROTATE_270 };

static inline bool is_sideways(enum rotation rotation)
{
    return rotation == ROTATE_90 || rotation == ROTATE_270;
}

/* A pixel is a number of 2, 3 or 4 bytes, in the machine's byte order. */
struct pixel_format {
    int bytes;
    struct pixel_channel {
        int shift, bits;
    } red, green, blue;
};

#define PIXELS_XRGB8888 ((struct pixel_format){ 4, { 16, 8 }, { 8, 8 }, { 0, 8 } })

struct display {
    const struct display_driver *driver;
    int width, height;
    int width_mm, height_mm; /* 0 when not known. */
    struct pixel_format format;
    size_t stride; /* In bytes. */
    uint8_t *pixels;
};

enum { BOXES_PER_FLUSH = 64 };

/* Only `close` must be there. */
struct display_driver {
    /* These boxes of `pixels` have changed. There are at most BOXES_PER_FLUSH. */
    void (*flush)(struct display *display, const pixman_box32_t *boxes, int count);

    /* Gives the hardware up to another console, and takes it back. */
    void (*suspend)(struct display *display);
    bool (*resume)(struct display *display);
    void (*close)(struct display *display);
};

/* For tests and benchmarks. A stride of 0 packs the rows. Returns NULL when out of memory. */
struct display *memory_display_new(int width, int height, struct pixel_format format,
                                   size_t stride);

void display_close(struct display *display); /* Accepts NULL. */

/* Rotates, converts and sends the damaged part of an x8r8g8b8 picture, which is the display's size
 * once it is turned. */
void display_present(struct display *display, pixman_image_t *picture, enum rotation rotation,
                     pixman_region32_t *damage);

void display_blacken(struct display *display);
