/* Somewhere to put pixels. Its memory may be uncached, so it is written in order and never read. */
#pragma once

#include <limits.h>
#include <pixman.h>
#include <stddef.h>
#include <sys/types.h>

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

/* How likely a screen is to be the one that people are looking at, from least to most. */
enum display_rank {
    RANK_NONE,
    RANK_FBDEV,
    RANK_UNCERTAIN, /* A television output, or another that cannot tell whether anything is there.
                     */
    RANK_FIRMWARE,  /* The firmware's framebuffer, until the real driver comes. */
    RANK_PLUGGED_IN,
    RANK_BUILT_IN,
};

/* Why there is no display, from the least useful thing to be told to the most. */
enum display_fault {
    FAULT_NONE,
    FAULT_NOT_A_DISPLAY,
    FAULT_NO_DEVICE,
    FAULT_NO_SCREEN,
    FAULT_NOT_ALLOWED,
    FAULT_UNUSABLE,
    FAULT_TAKEN, /* Another program has it. */
};

struct display_failure {
    enum display_fault fault;
    struct zm_error err; /* The cause and the remedy. */
    dev_t device;        /* The one that is taken. */
};

/* As zm_fail(). */
#define display_fail(failure, why, ...) \
    ((failure)->fault = (why), zm_fail(&(failure)->err, __VA_ARGS__))

struct display {
    const struct display_driver *driver;
    int width, height;
    int width_mm, height_mm; /* 0 when not known. */
    struct pixel_format format;
    size_t stride; /* In bytes. */
    uint8_t *pixels;

    /* The rest are only for hardware. */
    char path[PATH_MAX];
    enum display_rank rank;
    enum rotation mounting; /* What makes a picture upright. */
    bool turns_itself;      /* The hardware does that to the picture, though not to touches. */
};

enum { BOXES_PER_FLUSH = 64 };

/* Only `close` must be there. */
struct display_driver {
    /* These boxes of `pixels` have changed. There are at most BOXES_PER_FLUSH. */
    void (*flush)(struct display *display, const pixman_box32_t *boxes, int count);

    /* Puts `pixels` on the screen until the display is closed, perhaps at another size. If it has
     * had to make do, it succeeds and still leaves a message in `failure`. */
    bool (*show)(struct display *display, struct display_failure *failure);

    /* Whether opening the device again would give the same screen in the same state. `probes` asks
     * the screens themselves, which can take a tenth of a second. */
    bool (*is_current)(struct display *display, bool probes);

    /* Sleeping loses the picture. */
    void (*set_asleep)(struct display *display, bool asleep);

    /* For one that can flip pages, in place of display_present(). It returns false, having done
     * nothing, while the last frame is still waiting for its turn. */
    bool (*present)(struct display *display, pixman_image_t *picture, enum rotation rotation,
                    pixman_region32_t *damage);

    /* Returns a descriptor that becomes readable when the waiting frame is shown, or -1 if no frame
     * is waiting any longer. */
    int (*pending_flip)(struct display *display);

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
