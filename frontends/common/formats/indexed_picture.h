/* Pictures as 8-bit machines have them: a pen number for each pixel, and a palette kept apart. */
#pragma once

#include "frontends/common/formats/image.h"

enum { FEW_PENS = 4, MANY_PENS = 16 };

struct pen_picture {
    int width, height;
    int pen_count; /* FEW_PENS or MANY_PENS. */
    uint8_t *pens; /* Row by row. */
};

/* How pixels share a byte. The numbers are those of SymbOS's encoding byte. */
enum packing { PACKING_CPC_4 = 0, PACKING_MSX_4 = 1, PACKING_MSX_16 = 5 };

/* A part of a picture, and the layout of its bytes. */
struct packed_area {
    int x, y, width, height;
    size_t row_size;
    enum packing packing;
};

/* It starts in pen 0. pens_free() is safe after a failure, and on a zeroed picture. */
bool pens_new(struct pen_picture *picture, size_t width, size_t height, int pen_count,
              struct zm_error *err);
void pens_free(struct pen_picture *picture);

int pens_packing_pen_count(enum packing packing);
size_t pens_packing_row_size(enum packing packing, int width);

/* The caller sees to it that the area is within both the picture and the bytes. */
void pens_unpack(struct pen_picture *picture, const struct packed_area *area, const uint8_t *bytes);
void pens_pack(const struct pen_picture *picture, const struct packed_area *area, uint8_t *bytes);

/* A palette has 0xRRGGBB for each pen. Returns NULL on failure. */
pixman_image_t *pens_to_image(const struct pen_picture *picture, const uint32_t *palette,
                              struct zm_error *err);

/* Gives each pixel the nearest pen. Pen 0 shows through where the image is transparent. */
bool pens_from_image(struct pen_picture *picture, pixman_image_t *image, const uint32_t *palette,
                     int pen_count, struct zm_error *err);

/* Lowers `pen_count` if the picture uses only the first few. */
void pens_economise(struct pen_picture *picture);
