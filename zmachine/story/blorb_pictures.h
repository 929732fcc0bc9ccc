/* A Blorb's pictures: their formats and sizes, found without decoding them. */
#pragma once

#include "zmachine/story/blorb.h"

enum blorb_picture_format {
    BLORB_PNG,
    BLORB_JPEG,
    BLORB_RECTANGLE, /* It has a size and nothing to draw. */
};

/* A view into the file's bytes. The size is only what the picture claims. */
struct blorb_picture {
    enum blorb_picture_format format;
    uint32_t width, height;
    const uint8_t *bytes;
    size_t size;
};

/* These are false if the picture is missing, or its size cannot be read. */
bool blorb_picture_in(const struct iff_chunk *chunk, struct blorb_picture *picture);
bool blorb_picture(const struct blorb *blorb, uint32_t number, struct blorb_picture *picture);
bool blorb_cover(const struct blorb *blorb, struct blorb_picture *picture);

/* Of the resources, as picture_data reports it; 0 if the Blorb does not say. */
uint16_t blorb_release(const struct blorb *blorb);

/* Whether the picture takes its colours from the one drawn before it. */
bool blorb_is_adaptive(const struct blorb *blorb, uint32_t number);

/* The screen that the pictures were made for, in pixels. A limit of 0 is no limit. */
struct blorb_window {
    uint32_t width, height;
    uint32_t most_width, most_height;
};

/* False if the Blorb does not say, and then none of its pictures is scaled. */
bool blorb_window(const struct blorb *blorb, struct blorb_window *window);

/* How many times its own size a picture is to be, on a screen of this size. */
double blorb_picture_scale(const struct blorb *blorb, uint32_t number, int width, int height);
