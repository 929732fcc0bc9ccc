#include "frontends/common/formats/indexed_picture.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

bool pens_new(struct pen_picture *picture, size_t width, size_t height, int pen_count,
              struct zm_error *err)
{
    *picture = (struct pen_picture){ 0 };
    if (!image_check_size(width, height, err))
        return false;
    *picture = (struct pen_picture){ (int)width, (int)height, pen_count, calloc(width, height) };
    return picture->pens || zm_fail_no_memory(err);
}

void pens_free(struct pen_picture *picture)
{
    free(picture->pens);
    picture->pens = NULL;
}

static size_t pixel_count(const struct pen_picture *picture)
{
    return (size_t)picture->width * (size_t)picture->height;
}

int pens_packing_pen_count(enum packing packing)
{
    return packing == PACKING_MSX_16 ? MANY_PENS : FEW_PENS;
}

static int pixels_per_byte(enum packing packing)
{
    return packing == PACKING_MSX_16 ? 2 : 4;
}

size_t pens_packing_row_size(enum packing packing, int width)
{
    return (size_t)((width + pixels_per_byte(packing) - 1) / pixels_per_byte(packing));
}

/* `place` counts from the left. A CPC keeps the low bits of four pixels in the high nibble. */
static int pen_in(uint8_t byte, int place, enum packing packing)
{
    if (packing == PACKING_CPC_4)
        return (byte >> (7 - place) & 1) | (byte >> (3 - place) & 1) << 1;
    return packing == PACKING_MSX_4 ? byte >> (6 - 2 * place) & 3 : byte >> (4 - 4 * place) & 15;
}

static int bits_for(uint8_t pen, int place, enum packing packing)
{
    if (packing == PACKING_CPC_4)
        return (pen & 1) << (7 - place) | (pen >> 1 & 1) << (3 - place);
    return packing == PACKING_MSX_4 ? (pen & 3) << (6 - 2 * place) : pen << (4 - 4 * place);
}

static uint8_t *row_of(const struct pen_picture *picture, const struct packed_area *area, int y)
{
    return picture->pens + (ptrdiff_t)(area->y + y) * picture->width + area->x;
}

void pens_unpack(struct pen_picture *picture, const struct packed_area *area, const uint8_t *bytes)
{
    const int per_byte = pixels_per_byte(area->packing);
    for (int y = 0; y < area->height; y++) {
        const uint8_t *packed = bytes + (size_t)y * area->row_size;
        uint8_t *row = row_of(picture, area, y);
        for (int x = 0; x < area->width; x++)
            row[x] = (uint8_t)pen_in(packed[x / per_byte], x % per_byte, area->packing);
    }
}

void pens_pack(const struct pen_picture *picture, const struct packed_area *area, uint8_t *bytes)
{
    const int per_byte = pixels_per_byte(area->packing);
    for (int y = 0; y < area->height; y++, bytes += area->row_size) {
        const uint8_t *row = row_of(picture, area, y);
        memset(bytes, 0, area->row_size);
        for (int x = 0; x < area->width; x++)
            bytes[x / per_byte] |= (uint8_t)bits_for(row[x], x % per_byte, area->packing);
    }
}

pixman_image_t *pens_to_image(const struct pen_picture *picture, const uint32_t *palette,
                              struct zm_error *err)
{
    pixman_image_t *image = image_new((size_t)picture->width, (size_t)picture->height, err);
    if (!image)
        return NULL;
    uint32_t *pixels = pixman_image_get_data(image);
    for (size_t i = 0; i < pixel_count(picture); i++)
        pixels[i] = 0xFF000000 | palette[picture->pens[i]];
    return image;
}

/* The eye weighs green most and blue least. */
static int distance(uint32_t pixel, uint32_t paper, uint32_t pen)
{
    static const int weights[] = { 2, 4, 3 };
    const uint32_t clearness = 0xFF - (pixel >> 24);
    int sum = 0;
    for (int i = 0; i < 3; i++, pixel >>= 8, paper >>= 8, pen >>= 8) {
        const uint32_t seen = (pixel & 0xFF) + (paper & 0xFF) * clearness / 0xFF;
        const int difference = (int)seen - (int)(pen & 0xFF);
        sum += weights[i] * difference * difference;
    }
    return sum;
}

static uint8_t nearest_pen(uint32_t pixel, const uint32_t *palette, int pen_count)
{
    int best = 0, least = INT_MAX;
    for (int pen = 0; pen < pen_count; pen++) {
        const int apart = distance(pixel, palette[0], palette[pen]);
        if (apart < least) {
            least = apart;
            best = pen;
        }
    }
    return (uint8_t)best;
}

bool pens_from_image(struct pen_picture *picture, pixman_image_t *image, const uint32_t *palette,
                     int pen_count, struct zm_error *err)
{
    if (!pens_new(picture, (size_t)pixman_image_get_width(image),
                  (size_t)pixman_image_get_height(image), pen_count, err))
        return false;
    const uint32_t *pixels = pixman_image_get_data(image);
    for (size_t i = 0; i < pixel_count(picture); i++)
        picture->pens[i] = nearest_pen(pixels[i], palette, pen_count);
    return true;
}

void pens_economise(struct pen_picture *picture)
{
    for (size_t i = 0; i < pixel_count(picture); i++)
        if (picture->pens[i] >= FEW_PENS)
            return;
    picture->pen_count = FEW_PENS;
}
