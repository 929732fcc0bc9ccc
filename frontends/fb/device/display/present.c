/* The way from the picture to a display. Pixels that need turning or converting get it a tile at a
 * time in ordinary memory, so all that the device ever sees is memcpy(), whatever its stride. */
#include "frontends/fb/device/display/display.h"
#include "screen/arithmetic.h"

#include <string.h>

enum {
    /* Small enough for the cache, and tall enough that a turn uses whole cache lines. */
    TILE_WIDTH = 512,
    TILE_HEIGHT = 16,
    TILE_STRIDE = TILE_WIDTH * sizeof(uint32_t),
};

struct converter {
    pixman_image_t *source; /* The picture, seen the way up that the display is. */
    pixman_image_t *tile;
    bool packs_by_hand; /* pixman lacks the display's format, so the tile is x8r8g8b8. */
    uint32_t tile_pixels[TILE_WIDTH * TILE_HEIGHT];
};

static bool same_format(struct pixel_format a, struct pixel_format b)
{
    return memcmp(&a, &b, sizeof a) == 0;
}

/* Returns 0 if pixman has no such format. */
static pixman_format_code_t pixman_format_of(struct pixel_format format)
{
    static const struct {
        pixman_format_code_t code;
        struct pixel_format format;
    } known[] = {
        { PIXMAN_x8r8g8b8, { 4, { 16, 8 }, { 8, 8 }, { 0, 8 } } },
        { PIXMAN_a8b8g8r8, { 4, { 0, 8 }, { 8, 8 }, { 16, 8 } } },
        { PIXMAN_r8g8b8a8, { 4, { 24, 8 }, { 16, 8 }, { 8, 8 } } },
        { PIXMAN_b8g8r8a8, { 4, { 8, 8 }, { 16, 8 }, { 24, 8 } } },
        { PIXMAN_r8g8b8, { 3, { 16, 8 }, { 8, 8 }, { 0, 8 } } },
        { PIXMAN_b8g8r8, { 3, { 0, 8 }, { 8, 8 }, { 16, 8 } } },
        { PIXMAN_r5g6b5, { 2, { 11, 5 }, { 5, 6 }, { 0, 5 } } },
        { PIXMAN_b5g6r5, { 2, { 0, 5 }, { 5, 6 }, { 11, 5 } } },
        { PIXMAN_a1r5g5b5, { 2, { 10, 5 }, { 5, 5 }, { 0, 5 } } },
        { PIXMAN_a1b5g5r5, { 2, { 0, 5 }, { 5, 5 }, { 10, 5 } } },
    };
    for (size_t i = 0; i < sizeof known / sizeof *known; i++)
        if (same_format(known[i].format, format))
            return known[i].code;
    return 0;
}

static uint32_t pack_channel(uint8_t level, struct pixel_channel channel)
{
    const uint32_t of_16_bits = level * 0x101U;
    return of_16_bits >> (16 - channel.bits) << channel.shift;
}

/* In place, since no format is wider than the x8r8g8b8 that it starts from. */
static void pack_row(uint32_t *row, int width, struct pixel_format format)
{
    const size_t bytes = (size_t)format.bytes;
    const size_t skip = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? sizeof *row - bytes : 0;
    for (size_t x = 0; x < (size_t)width; x++) {
        const uint32_t pixel = pack_channel((uint8_t)(row[x] >> 16), format.red) |
                               pack_channel((uint8_t)(row[x] >> 8), format.green) |
                               pack_channel((uint8_t)row[x], format.blue);
        memcpy((uint8_t *)row + x * bytes, (const uint8_t *)&pixel + skip, bytes);
    }
}

static void send_rows(struct display *display, pixman_box32_t box, const void *from, size_t stride)
{
    const size_t bytes = (size_t)display->format.bytes;
    const size_t length = (size_t)(box.x2 - box.x1) * bytes, rows = (size_t)(box.y2 - box.y1);
    uint8_t *to = display->pixels + (size_t)box.y1 * display->stride + (size_t)box.x1 * bytes;
    if (length == stride && length == display->stride) {
        memcpy(to, from, rows * length);
        return;
    }
    for (size_t y = 0; y < rows; y++)
        memcpy(to + y * display->stride, (const uint8_t *)from + y * stride, length);
}

static void send_unchanged(struct display *display, pixman_box32_t box, pixman_image_t *picture)
{
    const size_t stride = (size_t)pixman_image_get_stride(picture);
    const uint32_t *row = pixman_image_get_data(picture) + (size_t)box.y1 * stride / sizeof *row;
    send_rows(display, box, row + box.x1, stride);
}

static void send_tile(struct display *display, pixman_box32_t box, struct converter *converter)
{
    const int width = box.x2 - box.x1, height = box.y2 - box.y1;
    pixman_image_composite32(PIXMAN_OP_SRC, converter->source, NULL, converter->tile, box.x1,
                             box.y1, 0, 0, 0, 0, width, height);
    if (converter->packs_by_hand)
        for (int y = 0; y < height; y++)
            pack_row(converter->tile_pixels + y * TILE_WIDTH, width, display->format);
    send_rows(display, box, converter->tile_pixels, TILE_STRIDE);
}

static void send_converted(struct display *display, pixman_box32_t box, struct converter *converter)
{
    for (int y = box.y1; y < box.y2; y += TILE_HEIGHT) {
        for (int x = box.x1; x < box.x2; x += TILE_WIDTH) {
            const pixman_box32_t tile = { x, y, smaller(x + TILE_WIDTH, box.x2),
                                          smaller(y + TILE_HEIGHT, box.y2) };
            send_tile(display, tile, converter);
        }
    }
}

/* A transform leads from the display back to the picture. */
static bool turn_source(pixman_image_t *source, enum rotation rotation)
{
    const pixman_fixed_t one = pixman_fixed_1;
    const pixman_fixed_t width = pixman_int_to_fixed(pixman_image_get_width(source));
    const pixman_fixed_t height = pixman_int_to_fixed(pixman_image_get_height(source));
    const pixman_transform_t transforms[] = {
        [ROTATE_0] = { { { one, 0, 0 }, { 0, one, 0 }, { 0, 0, one } } },
        [ROTATE_90] = { { { 0, one, 0 }, { -one, 0, height }, { 0, 0, one } } },
        [ROTATE_180] = { { { -one, 0, width }, { 0, -one, height }, { 0, 0, one } } },
        [ROTATE_270] = { { { 0, -one, width }, { one, 0, 0 }, { 0, 0, one } } },
    };
    return pixman_image_set_transform(source, &transforms[rotation]);
}

static bool converter_open(struct converter *converter, pixman_image_t *picture,
                           enum rotation rotation, struct pixel_format format)
{
    const pixman_format_code_t code = pixman_format_of(format);
    converter->packs_by_hand = code == 0;
    converter->tile = pixman_image_create_bits(code ? code : PIXMAN_x8r8g8b8, TILE_WIDTH,
                                               TILE_HEIGHT, converter->tile_pixels, TILE_STRIDE);
    /* A second view of the same pixels, so that the caller's image keeps its settings. */
    converter->source = pixman_image_create_bits(
        PIXMAN_x8r8g8b8, pixman_image_get_width(picture), pixman_image_get_height(picture),
        pixman_image_get_data(picture), pixman_image_get_stride(picture));
    return converter->tile && converter->source && turn_source(converter->source, rotation);
}

static void converter_close(struct converter *converter)
{
    if (converter->source)
        pixman_image_unref(converter->source);
    if (converter->tile)
        pixman_image_unref(converter->tile);
}

static void send_boxes(struct display *display, pixman_image_t *picture, enum rotation rotation,
                       const pixman_box32_t *boxes, int count)
{
    if (rotation == ROTATE_0 && same_format(display->format, PIXELS_XRGB8888)) {
        for (int i = 0; i < count; i++)
            send_unchanged(display, boxes[i], picture);
        return;
    }
    struct converter converter;
    if (converter_open(&converter, picture, rotation, display->format))
        for (int i = 0; i < count; i++)
            send_converted(display, boxes[i], &converter);
    converter_close(&converter);
}

/* Where a box of the picture lands on the display. */
static pixman_box32_t turn_box(const struct display *display, pixman_box32_t box,
                               enum rotation rotation)
{
    const int right = display->width, bottom = display->height;
    switch (rotation) {
    case ROTATE_90:
        return (pixman_box32_t){ right - box.y2, box.x1, right - box.y1, box.x2 };
    case ROTATE_180:
        return (pixman_box32_t){ right - box.x2, bottom - box.y2, right - box.x1, bottom - box.y1 };
    case ROTATE_270:
        return (pixman_box32_t){ box.y1, bottom - box.x2, box.y2, bottom - box.x1 };
    default:
        return box;
    }
}

void display_present(struct display *display, pixman_image_t *picture, enum rotation rotation,
                     pixman_region32_t *damage)
{
    /* A window can change its size before the picture has followed. */
    const bool sideways = is_sideways(rotation);
    const int width =
        smaller(pixman_image_get_width(picture), sideways ? display->height : display->width);
    const int height =
        smaller(pixman_image_get_height(picture), sideways ? display->width : display->height);
    pixman_region32_t visible;
    pixman_region32_init(&visible);
    pixman_region32_intersect_rect(&visible, damage, 0, 0, (unsigned)width, (unsigned)height);

    int total;
    const pixman_box32_t *damaged = pixman_region32_rectangles(&visible, &total);
    for (int done = 0; done < total; done += BOXES_PER_FLUSH) {
        pixman_box32_t boxes[BOXES_PER_FLUSH];
        const int count = smaller(total - done, BOXES_PER_FLUSH);
        for (int i = 0; i < count; i++)
            boxes[i] = turn_box(display, damaged[done + i], rotation);
        send_boxes(display, picture, rotation, boxes, count);
        if (display->driver->flush)
            display->driver->flush(display, boxes, count);
    }
    pixman_region32_fini(&visible);
}

void display_blacken(struct display *display)
{
    memset(display->pixels, 0, (size_t)display->height * display->stride);
    if (display->driver->flush)
        display->driver->flush(display, &(pixman_box32_t){ 0, 0, display->width, display->height },
                               1);
}

void display_close(struct display *display)
{
    if (display)
        display->driver->close(display);
}
