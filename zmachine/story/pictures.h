/* A Blorb's pictures: their formats and sizes, found without decoding them. */
#ifndef ZMACHINE_STORY_PICTURES_H
#define ZMACHINE_STORY_PICTURES_H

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

#endif
