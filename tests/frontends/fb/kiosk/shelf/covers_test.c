#include <stdio.h>

/* This needs stdio.h first. */
#include "frontends/common/formats/futureos_icon.h"
#include "frontends/common/formats/jpeg_file.h"
#include "frontends/common/formats/symbos/sgx.h"
#include "frontends/fb/kiosk/shelf/cover_cache.h"
#include "frontends/fb/render/picture.h"
#include "tests/frontends/fb/kiosk/shelf/shelf_folder.h"
#include "tests/frontends/fb/render/grey_jpeg.h"
#include "zmachine/bytes.h"
#include "zmachine/story/iff.h"

enum { WIDTH = 120, HEIGHT = 160, SIDE = 64 };

/* In the first story's cover, half way across. */
static uint32_t colour_at(int percent_down)
{
    struct shelf *shelf = open_shelf();
    pixman_image_t *cover = shelf_cover(shelf, 0, WIDTH, HEIGHT);
    shelf_close(shelf);
    const uint32_t rgb = picture_row(cover, HEIGHT * percent_down / 100)[WIDTH / 2] & 0xFFFFFF;
    picture_free(cover);
    return rgb;
}

START_TEST(jpegs_come_in_grey_colour_and_ink)
{
    put_story("a.z5");
    put_buffer("A.JPG", make_jpeg(JCS_GRAYSCALE, 1));
    ck_assert_uint_eq(colour_at(50), GREY);
    put_buffer("A.JPG", make_jpeg(JCS_RGB, 3));
    ck_assert_uint_eq(colour_at(50), GREY);
    put_buffer("A.JPG", make_jpeg(JCS_CMYK, 4));
    ck_assert_uint_eq(colour_at(50), GREY / 2);
}
END_TEST

START_TEST(a_damaged_jpeg_is_refused_or_read)
{
    struct zm_buffer jpeg = make_jpeg(JCS_RGB, 3);
    for (size_t size = 0; size < jpeg.size - 2; size++)
        assert_refused(jpeg_file_read(jpeg.bytes, size, &error), "a damaged JPEG");
    uint8_t *frame = memmem(jpeg.bytes, jpeg.size, "\xFF\xC0", 2);
    frame[5] = frame[7] = 0x70;
    assert_refused(jpeg_file_read(jpeg.bytes, jpeg.size, &error), "too large");
    frame[5] = frame[7] = 0;

    uint64_t seed = 1;
    for (int i = 0; i < 300; i++) {
        uint8_t *byte = &jpeg.bytes[pick(&seed, jpeg.size)], was = *byte;
        *byte = pick(&seed, 256);
        picture_free(jpeg_file_read(jpeg.bytes, jpeg.size, &error));
        *byte = was;
    }
    zm_buffer_free(&jpeg);
}
END_TEST

START_TEST(the_keepers_picture_comes_before_the_blorbs)
{
    put_buffer("a.zblorb", make_blorb("ANNO", BYTES("")));
    ck_assert_uint_eq(colour_at(70), 0xFF0000);
    spill_text("a.png", "not a picture");
    ck_assert_uint_eq(colour_at(70), 0xFF0000);
    assert_contains(logged(), "a.png: the cover is left out");
    put_buffer("a.png", make_png(SIDE, SIDE, 0xFF00FF00));
    ck_assert_uint_eq(colour_at(70), 0x00FF00);
    put_buffer("other.png", make_png(SIDE, SIDE, 0xFF0000FF));
    spill_text("catalogue.csv", "file,cover\na,other\n");
    ck_assert_uint_eq(colour_at(70), 0x0000FF);
}
END_TEST

START_TEST(a_symbos_picture_is_a_cover)
{
    struct pen_picture pens;
    struct zm_buffer sgx = { 0 };
    assert_done(pens_new(&pens, SIDE, SIDE, FEW_PENS, &error));
    sgx_write(&pens, &sgx);
    pens_free(&pens);
    put_story("a.z5");
    put_buffer("a.sgx", sgx);
    ck_assert_uint_eq(colour_at(50), symbos_palette[0]);
}
END_TEST

START_TEST(a_futureos_icon_is_an_emblem)
{
    uint8_t file[AMSDOS_HEADER_SIZE + TINY_STORY_SIZE];
    amsdos_write(&(struct amsdos_header){ .futureos = true,
                                          .type = AMSDOS_BINARY,
                                          .name = "A",
                                          .length = TINY_STORY_SIZE,
                                          .icon.kind = ICON_TALL },
                 file);
    make_story(file + AMSDOS_HEADER_SIZE, "260101");
    spill("a.bin", file, sizeof file);
    ck_assert_uint_eq(colour_at(70), icon_cpc_palette[0]);
}
END_TEST

START_TEST(any_title_makes_a_cover_of_any_size)
{
    static const int sizes[][2] = { { 1, 1 }, { 3, 200 }, { 200, 3 }, { WIDTH, HEIGHT } };
    char name[NAME_MAX + 1] = "";
    put_story(memset(name, 'w', NAME_MAX));
    put_story("שלום עולם");
    put_story("_");
    struct shelf *shelf = open_shelf();
    for (size_t i = 0; i < 3 * COUNT(sizes); i++) {
        pixman_image_t *cover = shelf_cover(shelf, i % 3, sizes[i / 3][0], sizes[i / 3][1]);
        ck_assert_int_eq(pixman_image_get_height(cover), sizes[i / 3][1]);
        picture_free(cover);
    }
    ck_assert(!shelf_cover(shelf, 3, WIDTH, HEIGHT) && !shelf_cover(shelf, 0, 0, HEIGHT));
    shelf_close(shelf);
}
END_TEST

START_TEST(a_version_6_storys_first_large_picture_is_its_cover)
{
    static const struct {
        int width, height;
        uint32_t colour;
    } pictures[] = {
        { 200, 120, 0xFFFF0000 },
        { 300, 200, 0xFF00FF00 },
        { 320, 200, 0xFF0000FF },
    };
    uint8_t story[TINY_STORY_SIZE], index[4 + 12 * COUNT(pictures)] = { [3] = COUNT(pictures) };
    make_story(story, "260101");
    story[0] = 6;
    story[6] = 0, story[7] = 0x30; /* A routine's packed address. */
    story[0x11] = 8;               /* It wants pictures. */
    story[0xC0] = 0;
    spill("a.z6", story, sizeof story);

    struct zm_buffer blorb = { 0 };
    const size_t form = iff_begin(&blorb, "FORM");
    zm_buffer_append(&blorb, "IFRS", 4);
    size_t chunk = iff_begin(&blorb, "RIdx");
    const size_t index_at = blorb.size;
    zm_buffer_append(&blorb, index, sizeof index);
    iff_end(&blorb, chunk);
    for (size_t i = 0; i < COUNT(pictures); i++) {
        uint8_t *entry = blorb.bytes + index_at + 4 + 12 * i;
        memcpy(entry, (uint8_t[]){ 'P', 'i', 'c', 't', 0, 0, 0, (uint8_t)(i + 1) }, 8);
        write_be32(entry + 8, (uint32_t)blorb.size);
        struct zm_buffer png = make_png(pictures[i].width, pictures[i].height, pictures[i].colour);
        chunk = iff_begin(&blorb, "PNG ");
        zm_buffer_append(&blorb, png.bytes, png.size);
        iff_end(&blorb, chunk);
        zm_buffer_free(&png);
    }
    iff_end(&blorb, form);
    put_buffer("a.blb", blorb);
    ck_assert_uint_eq(colour_at(50), 0x00FF00);
}
END_TEST

static bool is_kept(struct shelf *shelf, pixman_image_t *cover)
{
    pixman_image_t *again = shelf_cover(shelf, 0, WIDTH, HEIGHT);
    const bool same = again == cover;
    picture_free(again);
    return same;
}

START_TEST(only_so_many_covers_are_kept)
{
    put_story("a.z5");
    put_buffer("a.png", make_png(SIDE, SIDE, 0xFF00FF00));
    struct shelf *shelf = open_shelf();
    pixman_image_t *cover = shelf_cover(shelf, 0, WIDTH, HEIGHT);
    ck_assert(is_kept(shelf, cover));
    for (int width = SIDE; width < SIDE + (_i ? 1 : MAX_COVERS); width++)
        picture_free(_i ? shelf_cover(shelf, 0, 2048, MAX_COVER_PIXELS / 2048)
                        : shelf_cover(shelf, 0, width, SIDE));
    ck_assert(!is_kept(shelf, cover));
    picture_free(cover);
    shelf_close(shelf);
}
END_TEST

void add_cover_tests(TCase *tests)
{
    tcase_add_test(tests, jpegs_come_in_grey_colour_and_ink);
    tcase_add_test(tests, a_damaged_jpeg_is_refused_or_read);
    tcase_add_test(tests, the_keepers_picture_comes_before_the_blorbs);
    tcase_add_test(tests, a_version_6_storys_first_large_picture_is_its_cover);
    tcase_add_test(tests, a_symbos_picture_is_a_cover);
    tcase_add_test(tests, a_futureos_icon_is_an_emblem);
    tcase_add_test(tests, any_title_makes_a_cover_of_any_size);
    tcase_add_loop_test(tests, only_so_many_covers_are_kept, 0, 2);
}
