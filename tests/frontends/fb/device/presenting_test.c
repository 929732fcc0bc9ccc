#include <string.h>

#include "frontends/fb/device/display/display.h"
#include "tests/support/support.h"

/* Wider and taller than a tile, and not a whole number of them. */
enum { WIDTH = 531, HEIGHT = 37, UNTOUCHED = 0xA5, ROTATIONS = 4 };

static const struct pixel_format formats[] = {
    { 4, { 16, 8 }, { 8, 8 }, { 0, 8 } },  { 4, { 0, 8 }, { 8, 8 }, { 16, 8 } },
    { 4, { 24, 8 }, { 16, 8 }, { 8, 8 } }, { 4, { 8, 8 }, { 16, 8 }, { 24, 8 } },
    { 4, { 8, 8 }, { 16, 8 }, { 0, 8 } },  { 4, { 20, 10 }, { 10, 10 }, { 0, 10 } },
    { 3, { 16, 8 }, { 8, 8 }, { 0, 8 } },  { 3, { 0, 8 }, { 8, 8 }, { 16, 8 } },
    { 3, { 12, 6 }, { 6, 6 }, { 0, 6 } },  { 2, { 11, 5 }, { 5, 6 }, { 0, 5 } },
    { 2, { 0, 5 }, { 5, 6 }, { 11, 5 } },  { 2, { 10, 5 }, { 5, 5 }, { 0, 5 } },
    { 2, { 0, 5 }, { 5, 5 }, { 10, 5 } },  { 2, { 8, 4 }, { 4, 4 }, { 0, 4 } },
};

static pixman_image_t *noise(int width, int height, uint64_t *seed)
{
    pixman_image_t *picture = pixman_image_create_bits(PIXMAN_x8r8g8b8, width, height, NULL, 0);
    for (int i = 0; i < width * height; i++)
        pixman_image_get_data(picture)[i] = pick(seed, 1 << 24);
    return picture;
}

static bool channel_matches(uint32_t pixel, struct pixel_channel channel, uint8_t level)
{
    const uint32_t shown = pixel >> channel.shift & ((1U << channel.bits) - 1);
    return channel.bits > 8 ? shown >> (channel.bits - 8) == level
                            : shown == (uint32_t)level >> (8 - channel.bits);
}

static bool shows(const uint8_t *bytes, struct pixel_format format, uint32_t colour)
{
    uint32_t pixel = 0;
    for (int i = 0; i < format.bytes; i++)
        pixel =
            pixel << 8 | bytes[__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? i : format.bytes - 1 - i];
    return channel_matches(pixel, format.red, colour >> 16) &&
           channel_matches(pixel, format.green, colour >> 8) &&
           channel_matches(pixel, format.blue, colour);
}

/* Turns the place a quarter at a time, which is not how display_present() works it out. */
static uint8_t *landing_place(struct display *display, pixman_image_t *picture, int x, int y,
                              enum rotation rotation)
{
    int sides[2] = { pixman_image_get_height(picture), pixman_image_get_width(picture) };
    for (int turn = 0; turn < (int)rotation; turn++) {
        const int old_x = x;
        x = sides[turn % 2] - 1 - y;
        y = old_x;
    }
    return display->pixels + y * display->stride + x * display->format.bytes;
}

/* Rubs out each pixel that is right, so that anything left over should not have been written. */
static void assert_shows_only(struct display *display, pixman_image_t *picture,
                              enum rotation rotation, pixman_region32_t *damage)
{
    const int width = pixman_image_get_width(picture), height = pixman_image_get_height(picture);
    for (int i = 0; i < width * height; i++) {
        if (!pixman_region32_contains_point(damage, i % width, i / width, NULL))
            continue;
        uint8_t *place = landing_place(display, picture, i % width, i / width, rotation);
        if (!shows(place, display->format, pixman_image_get_data(picture)[i]))
            ck_abort_msg("pixel %d,%d is wrong", i % width, i / width);
        memset(place, UNTOUCHED, display->format.bytes);
    }
    for (size_t i = 0; i < display->stride * display->height; i++)
        if (display->pixels[i] != UNTOUCHED)
            ck_abort_msg("byte %zu was written", i);
}

START_TEST(only_the_damage_is_sent_in_any_format_stride_and_rotation)
{
    const struct pixel_format format = formats[_i / ROTATIONS];
    const enum rotation rotation = _i % ROTATIONS;
    const int width = is_sideways(rotation) ? HEIGHT : WIDTH, height = WIDTH + HEIGHT - width;
    uint64_t seed = _i;
    pixman_image_t *picture = noise(width, height, &seed);

    static const int boxes[] = { 0, 3, 150, 1 }; /* With none, the damage is everything and more. */
    for (size_t padding = 0; padding < COUNT(boxes); padding++) {
        struct display *display =
            memory_display_new(WIDTH, HEIGHT, format, WIDTH * format.bytes + padding);
        memset(display->pixels, UNTOUCHED, display->stride * HEIGHT);
        pixman_region32_t damage;
        pixman_region32_init_rect(&damage, -5, -5, boxes[padding] ? 0 : 999, 999);
        for (int i = 0; i < boxes[padding]; i++)
            pixman_region32_union_rect(&damage, &damage, (int)pick(&seed, width) - 4,
                                       (int)pick(&seed, height) - 4, 1 + pick(&seed, 12),
                                       1 + pick(&seed, 12));
        display_present(display, picture, rotation, &damage);
        assert_shows_only(display, picture, rotation, &damage);
        pixman_region32_fini(&damage);
        display_close(display);
    }
    pixman_image_unref(picture);
}
END_TEST

static pixman_box32_t flushed;

static void note_flush(struct display *display, const pixman_box32_t *boxes, int count)
{
    (void)display;
    ck_assert_int_eq(count, 1);
    flushed = boxes[0];
}

START_TEST(the_driver_hears_of_boxes_on_the_display_and_within_it)
{
    uint64_t seed = 1;
    uint32_t pixels[10][20];
    struct display display = { &(struct display_driver){ .flush = note_flush },
                               .width = 20,
                               .height = 10,
                               .format = PIXELS_XRGB8888,
                               .stride = sizeof *pixels,
                               .pixels = (uint8_t *)pixels };
    pixman_image_t *too_large = noise(50, 50, &seed);
    pixman_region32_t damage;
    pixman_region32_init_rect(&damage, 2, 3, 40, 4);
    display_present(&display, too_large, ROTATE_90, &damage);
    ck_assert_mem_eq(&flushed, (&(pixman_box32_t){ 13, 2, 17, 10 }), sizeof flushed);
    pixman_image_unref(too_large);
}
END_TEST

void add_presenting_tests(TCase *tests)
{
    tcase_add_loop_test(tests, only_the_damage_is_sent_in_any_format_stride_and_rotation, 0,
                        COUNT(formats) * ROTATIONS);
    tcase_add_test(tests, the_driver_hears_of_boxes_on_the_display_and_within_it);
}
