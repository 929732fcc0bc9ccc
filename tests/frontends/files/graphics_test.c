/* SymbOS graphics and PNG. */
#include "frontends/common/formats/png_file.h"
#include "frontends/common/formats/symbos/sgx.h"
#include "tests/frontends/files/sample_files.h"

/* `expected` has a hexadecimal digit for each pixel, and a space between rows. Frees the picture.
 */
static void assert_pens(struct pen_picture *picture, const char *expected)
{
    char shown[256], *end = shown;
    for (int y = 0; y < picture->height; y++, *end++ = ' ')
        for (int x = 0; x < picture->width; x++)
            *end++ = "0123456789ABCDEF"[picture->pens[y * picture->width + x]];
    end[-1] = '\0';
    ck_assert_str_eq(shown, expected);
    pens_free(picture);
}

struct sample {
    const uint8_t *bytes;
    size_t size;
    const char *expected;
};

static const struct sample files[] = {
    { BYTES("\2\5\2\x53\x88\xAC\x08"), "01233 32102" },
    { BYTES("\x81\4\2\x1B\xE4"), "0123 3210" },
    { BYTES("\x40\5\2\0\3\0\1\0\x9A\xF0\0"), "9AF" },
    { BYTES("\x40\0\1\0\4\0\1\0\x53"), "0123" },
    { BYTES("\2\4\1\0\0\0\0\x20\1\5\x12\xEF"), "12EF" },
    { BYTES("\1\4\1\0\0\0\0\1\0\1\x1B"), "0123" },
    { BYTES("\1\2\1\xC0\1\1\1\x08\xFF\0\0\1\1\1\x88\x1A\x1A"), "112 300" },
};

START_TEST(each_layout_of_file_is_read_as_documented)
{
    struct pen_picture picture;
    ck_assert(sgx_recognise(files[_i].bytes, files[_i].size));
    assert_done(sgx_read(files[_i].bytes, files[_i].size, &picture, &error));
    assert_pens(&picture, files[_i].expected);
}
END_TEST

static const struct sample bad_files[] = {
    { BYTES("\1\4\1\0\1\4\3\0"), "chunk at offset 4: cut short: needs 6 bytes, has 4" },
    { BYTES("\x40\5\2"), "cut short in its header" },
    { BYTES("\x86\x18\x18\x20\0\1\2"), "compressed with ZX0" },
    { BYTES("\xC0\5\x0C\0\x18\0\x18\0\x20\0"), "compressed with ZX0" },
    { BYTES("\1\5\1\0"), "5 pixels do not fit" },
    { BYTES("\x40\4\1\0\1\0\1\0\0"), "encoding is 4" },
    { BYTES("\x40\5\xFF\xFF\xFF\xFF\xFF\xFF"), "cut short" },
    { BYTES("\0"), "no chunks" },
};

START_TEST(a_bad_file_is_refused_with_the_cause)
{
    struct pen_picture picture;
    assert_refused(sgx_read(bad_files[_i].bytes, bad_files[_i].size, &picture, &error),
                   bad_files[_i].expected);
}
END_TEST

START_TEST(a_header_in_memory_may_show_part_of_a_larger_graphic)
{
    const struct symbos_memory memory = {
        BYTES("\5\x01\x23\x45\x67\x89\xAB" /* 4000: the encoding, and 6x2 pixels */
              "\3\3\2\x02\x40\x00\x40\6\0" /* 4007: three columns, from the third */
              "\3\3\3\x02\x40\x00\x30\6\0" /* 4010: its encoding is elsewhere */
              "\x81\2\1\x70"               /* 4019: standard, in MSX order */
              "\1\4\2\0"),                 /* 401D: runs off the end */
        0x4000,
    };
    struct pen_picture picture;
    assert_done(symbos_extended_graphic(&memory, 0x4007, &picture, &error));
    assert_pens(&picture, "234 89A");
    assert_done(symbos_standard_graphic(&memory, 0x4019, &picture, &error));
    assert_pens(&picture, "13");
    assert_refused(symbos_extended_graphic(&memory, 0x4010, &picture, &error),
                   "4010: its encoding, at address 3000");
    assert_refused(symbos_standard_graphic(&memory, 0x401D, &picture, &error), "its pixels");
    assert_refused(symbos_standard_graphic(&memory, 0xFFFF, &picture, &error), "its header");
}
END_TEST

static void pass_through_png(struct pen_picture *picture)
{
    struct zm_buffer png = { 0 };
    pixman_image_t *image = pens_to_image(picture, symbos_palette, &error);
    assert_done(png_file_write(image, &png, &error));
    pixman_image_unref(image);
    pens_free(picture);
    image = png_file_read(png.bytes, png.size, &error);
    assert_done(image && pens_from_image(picture, image, symbos_palette, MANY_PENS, &error));
    pixman_image_unref(image);
    zm_buffer_free(&png);
}

START_TEST(any_picture_survives_a_round_trip)
{
    uint64_t seed = 10 + _i;
    const bool is_icon = _i < 2;
    const int width = is_icon ? ICN_SIDE : 1 + pick(&seed, 400);
    const int height = is_icon ? ICN_SIDE : 1 + pick(&seed, 300);
    struct pen_picture picture, back;
    assert_done(pens_new(&picture, width, height, _i % 2 ? MANY_PENS : FEW_PENS, &error));
    for (int i = 0; i < width * height; i++)
        picture.pens[i] = pick(&seed, picture.pen_count);

    struct zm_buffer file = { 0 };
    (is_icon ? sgx_write_icon : sgx_write)(&picture, &file);
    ck_assert(!is_icon || file.size == (_i % 2 ? 298 : 147));
    ck_assert(sgx_recognise(file.bytes, file.size));
    assert_done(sgx_read(file.bytes, file.size, &back, &error));
    pass_through_png(&back);
    pens_economise(&back);
    ck_assert(back.width == width && back.height == height && back.pen_count == picture.pen_count);
    ck_assert(memcmp(back.pens, picture.pens, width * height) == 0);
    pens_free(&picture);
    pens_free(&back);
    zm_buffer_free(&file);
}
END_TEST

START_TEST(a_changed_or_cut_file_is_read_within_its_bounds)
{
    uint64_t seed = 3;
    int read_count = 0;
    for (int i = 0; i < 5000; i++) {
        const struct sample *sample = &files[pick(&seed, COUNT(files))];
        const size_t size = 1 + pick(&seed, sample->size);
        uint8_t *bytes = memcpy(malloc(size), sample->bytes, size);
        bytes[pick(&seed, size)] = pick(&seed, 256);
        struct pen_picture picture;
        sgx_resembles(bytes, size);
        error.message[0] = '\0';
        const bool is_read = sgx_read(bytes, size, &picture, &error);
        int highest_pen = 0;
        for (int pixel = 0; is_read && pixel < picture.width * picture.height; pixel++)
            if (picture.pens[pixel] > highest_pen)
                highest_pen = picture.pens[pixel];
        ck_assert(is_read ? highest_pen < picture.pen_count : error.message[0] != '\0');
        read_count += is_read;
        pens_free(&picture);
        free(bytes);
    }
    ck_assert(read_count > 0 && read_count < 5000);
}
END_TEST

START_TEST(a_png_that_is_cut_or_too_large_is_refused)
{
    static const char huge[] = "\x89PNG\r\n\x1A\n"
                               "\0\0\0\x0DIHDR\0\0\x23\x28\0\0\0\1\x08\0\0\0\0\x96\x48\x5A\x99"
                               "\0\0\0\0IDAT";
    assert_refused(png_file_read(BYTES(huge), &error), "too large at 9000x1");
    struct zm_buffer png = make_png(9, 9, 0);
    assert_refused(png_file_read(png.bytes, png.size - 20, &error), "a damaged PNG");
    zm_buffer_free(&png);
}
END_TEST

START_TEST(a_fitted_picture_is_centred_on_pen_0)
{
    struct zm_buffer png = make_png(400, 200, 0xFFF00808);
    pixman_image_t *image = png_file_read(png.bytes, png.size, &error);
    pixman_image_t *fitted = image_fit(image, 4, 4, &error);
    struct pen_picture picture;
    assert_done(pens_from_image(&picture, fitted, symbos_palette, MANY_PENS, &error));
    assert_pens(&picture, "0000 FFFF FFFF 0000");
    pixman_image_unref(fitted);
    pixman_image_unref(image);
    zm_buffer_free(&png);
}
END_TEST

void add_graphic_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_layout_of_file_is_read_as_documented, 0, COUNT(files));
    tcase_add_loop_test(tests, a_bad_file_is_refused_with_the_cause, 0, COUNT(bad_files));
    tcase_add_test(tests, a_header_in_memory_may_show_part_of_a_larger_graphic);
    tcase_add_loop_test(tests, any_picture_survives_a_round_trip, 0, 12);
    tcase_add_test(tests, a_changed_or_cut_file_is_read_within_its_bounds);
    tcase_add_test(tests, a_png_that_is_cut_or_too_large_is_refused);
    tcase_add_test(tests, a_fitted_picture_is_centred_on_pen_0);
}
