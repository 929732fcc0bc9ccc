/* AMSDOS and FutureOS headers, and their icons. */
#include "frontends/common/formats/futureos_icon.h"
#include "tests/frontends/files/sample_files.h"
#include "zmachine/bytes.h"

/* clang-format off */
static const uint8_t futureos[AMSDOS_HEADER_SIZE] = {
    7, 'Z', 'O', 'R', 'K', ' ', ' ', ' ', ' ', 'Z', '3', ' ',
    [0x0C] = 'a', 'b', 'c', 'd', 'e', 'f',
    [0x12] = 0x83, 4, 2,
    [0x15] = 0x00, 0x40, 0xC4,
    [0x18] = 0x03, 0x02, 0x10, 0x40, 0x01, 0xC5,
    [0x1E] = 0x8F, 0x9A,
    [0x3F] = 'x',
    [0x40] = 0x03, 0x02, 0x02,
    [0x43] = 0x1F, 0x09,
    [0x45] = 'y',
    [0x7F] = 'z',
};

/* The length is only at 0x40, and the rest of the record is rubbish. */
static const uint8_t amsdos[AMSDOS_HEADER_SIZE + 128] = {
    0, 'A', ' ', ' ', ' ', ' ', ' ', ' ', ' ', 'B', 'I', 'N',
    [0x12] = 0x02,
    [0x1C] = 0x55,
    [0x40] = 3, 0, 0,
    [0x43] = 0x54, 0x02,
    [0x45] = 0xCD,
    [0x80] = 'a', 'b', 'c', 0x1A,
};
/* clang-format on */

static void assert_text(const struct futureos_icon *icon, const char *expected)
{
    struct zm_buffer text = { 0 };
    assert_done(icon_to_text(icon, &text, &error));
    zm_buffer_append(&text, "", 1);
    ck_assert_str_eq((char *)text.bytes, expected);
    zm_buffer_free(&text);
}

START_TEST(a_futureos_header_is_read_and_written_as_documented)
{
    struct amsdos_header header;
    assert_done(amsdos_read(futureos, sizeof futureos, &header, &error));
    ck_assert(header.futureos && header.is_protected);
    ck_assert(header.user == 7 && header.type == AMSDOS_BINARY && header.length == 0x010203);
    ck_assert_str_eq(header.name, "ZORK");
    ck_assert_str_eq(header.extension, "Z3");
    ck_assert(header.load.address == 0x4000 && header.load.block == 0xC4);
    ck_assert(header.start.address == 0x4010 && header.start.block == 0xC5);
    ck_assert_mem_eq(header.icon.data + 39, "xy", 2);
    ck_assert_int_eq(header.icon.data[98], 'z');
    assert_text(&header.icon, "abcd\nef█─\n");

    uint8_t written[AMSDOS_HEADER_SIZE];
    amsdos_write(&header, written);
    ck_assert_mem_eq(written, futureos, sizeof written);
}
END_TEST

START_TEST(a_plain_header_gives_its_length_and_no_icon)
{
    struct amsdos_header header;
    assert_done(amsdos_read(amsdos, sizeof amsdos, &header, &error));
    ck_assert(!header.futureos && header.icon.data[40] == 0);

    const uint8_t *file = amsdos;
    size_t size = sizeof amsdos;
    assert_done(amsdos_unwrap(&file, &size, &error));
    ck_assert(file == amsdos + 128 && size == 3);
}
END_TEST

static bool unwrap(const uint8_t *file, size_t size)
{
    return amsdos_unwrap(&file, &size, &error);
}

START_TEST(damage_to_a_header_is_named)
{
    uint8_t damaged[sizeof amsdos];
    memcpy(damaged, amsdos, sizeof amsdos);
    damaged[0x15] = 1;
    assert_refused(unwrap(damaged, sizeof damaged),
                   "checksum in its CPC header: offset 67 has 0254");
    assert_refused(unwrap(amsdos, 100), "ends at offset 100");
    assert_refused(unwrap(amsdos, 130), "promises 3 bytes from offset 128, not 2");
}
END_TEST

START_TEST(a_lucky_checksum_is_not_a_header)
{
    uint8_t story[TINY_STORY_SIZE] = { 0 };
    ck_assert(!amsdos_recognise(story, sizeof story));
    make_story(story, "040205");
    unsigned sum = 0;
    for (int i = 0; i < 67; i++)
        sum += story[i];
    write_le16(story + 67, sum);
    ck_assert(!amsdos_recognise(story, sizeof story));
}
END_TEST

static struct amsdos_header random_header(uint64_t *seed)
{
    struct amsdos_header header;
    memset(&header, 0, sizeof header);
    header.futureos = pick(seed, 2);
    header.is_protected = pick(seed, 2);
    header.user = pick(seed, 255);
    header.type = 2 * pick(seed, 64);
    header.load.address = pick(seed, 0x10000);
    header.start.address = pick(seed, 0x10000);
    header.length = pick(seed, AMSDOS_MAX_LENGTH + 1);
    for (int i = pick(seed, AMSDOS_NAME_SIZE); i >= 0; i--)
        header.name[i] = 'A' + pick(seed, 26);
    if (header.futureos) {
        header.load.block = pick(seed, 256);
        header.start.block = pick(seed, 256);
        header.icon.kind = pick(seed, 4);
        header.icon.rows = pick(seed, 256);
        for (int i = 0; i < FUTUREOS_ICON_SIZE; i++)
            header.icon.data[i] = pick(seed, 256);
    }
    return header;
}

START_TEST(any_header_survives_a_round_trip)
{
    uint64_t seed = 1;
    for (int i = 0; i < 500; i++) {
        const struct amsdos_header header = random_header(&seed);
        struct amsdos_header back;
        uint8_t bytes[AMSDOS_HEADER_SIZE];
        amsdos_write(&header, bytes);
        ck_assert(amsdos_recognise(bytes, sizeof bytes));
        assert_done(amsdos_read(bytes, sizeof bytes, &back, &error));
        ck_assert(back.futureos == header.futureos && back.is_protected == header.is_protected &&
                  back.user == header.user && back.type == header.type &&
                  back.length == header.length && strcmp(back.name, header.name) == 0);
        ck_assert(
            back.load.address == header.load.address && back.load.block == header.load.block &&
            back.start.address == header.start.address && back.start.block == header.start.block);
        ck_assert(back.icon.kind == header.icon.kind && back.icon.rows == header.icon.rows);
        ck_assert_mem_eq(back.icon.data, header.icon.data, FUTUREOS_ICON_SIZE);
    }
}
END_TEST

START_TEST(a_picture_icon_is_rows_of_mode_1)
{
    const int width = _i ? 24 : 16;
    struct futureos_icon icon = { .kind = _i ? ICON_WIDE : ICON_TALL }, back;
    uint64_t seed = 2;
    for (int i = 0; i < 96; i++)
        icon.data[i] = pick(&seed, 256);
    icon.data[width / 4] = 0x53;

    pixman_image_t *image = icon_to_image(&icon, &error);
    ck_assert_int_eq(pixman_image_get_width(image), width);
    for (int pen = 0; pen < 4; pen++)
        ck_assert_uint_eq(pixman_image_get_data(image)[width + pen],
                          0xFF000000 | icon_cpc_palette[pen]);
    assert_done(icon_from_image(&back, image, &error));
    ck_assert_int_eq(back.kind, icon.kind);
    ck_assert_mem_eq(back.data, icon.data, FUTUREOS_ICON_SIZE);
    pixman_image_unref(image);
}
END_TEST

START_TEST(text_makes_an_icon_of_one_row_or_several)
{
    struct futureos_icon icon;
    assert_done(icon_from_text(&icon, BYTES("\xEF\xBB\xBFZork\r\n"), &error));
    ck_assert(icon.kind == ICON_TEXT && icon.data[98] == ' ');
    assert_text(&icon, "Zork\n");
    assert_done(icon_from_text(&icon, BYTES("┌\n└──"), &error));
    assert_text(&icon, "┌  \n└──\n");

    assert_refused(icon_from_text(&icon, BYTES("é"), &error), "cannot show U+00E9");
    assert_refused(icon_from_text(&icon, BYTES("\xE9"), &error), "must be UTF-8");
    assert_refused(icon_from_text(&icon, BYTES("0123456789\n\n\n\n\n\n\n\n\nx"), &error), "10x10");
    icon = (struct futureos_icon){ .kind = ICON_SEMIGRAPHIC, .columns = 50, .rows = 2 };
    assert_refused(icon_to_text(&icon, &(struct zm_buffer){ 0 }, &error), "offset 19");
}
END_TEST

START_TEST(every_character_of_an_icon_survives_as_text)
{
    for (int code = 0; code < 256; code++) {
        struct futureos_icon icon = { ICON_SEMIGRAPHIC, 1, 2, { code, code } }, back;
        struct zm_buffer text = { 0 };
        assert_done(icon_to_text(&icon, &text, &error));
        assert_done(icon_from_text(&back, text.bytes, text.size, &error));
        ck_assert_mem_eq(back.data, icon.data, 2);
        zm_buffer_free(&text);
    }
}
END_TEST

void add_header_tests(TCase *tests)
{
    tcase_add_test(tests, a_futureos_header_is_read_and_written_as_documented);
    tcase_add_test(tests, a_plain_header_gives_its_length_and_no_icon);
    tcase_add_test(tests, damage_to_a_header_is_named);
    tcase_add_test(tests, a_lucky_checksum_is_not_a_header);
    tcase_add_test(tests, any_header_survives_a_round_trip);
    tcase_add_loop_test(tests, a_picture_icon_is_rows_of_mode_1, 0, 2);
    tcase_add_test(tests, text_makes_an_icon_of_one_row_or_several);
    tcase_add_test(tests, every_character_of_an_icon_survives_as_text);
}
