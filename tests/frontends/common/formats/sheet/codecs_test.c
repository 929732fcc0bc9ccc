/* Squash, extended floats and Latin-1. */
#include <math.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/formats/sheet/fpa_float.h"
#include "frontends/common/formats/sheet/riscos_encoding.h"
#include "frontends/common/formats/sheet/squash.h"
#include "tests/frontends/common/formats/sheet/sample_sheet.h"

static struct zm_error err;

static struct zm_buffer squash(const uint8_t *bytes, size_t size)
{
    struct zm_buffer out = { 0 };
    struct squash_writer writer;
    squash_begin(&writer, &out);
    squash_write(&writer, bytes, size / 3);
    squash_write(&writer, bytes + size / 3, size - size / 3);
    squash_end(&writer);
    return out;
}

static void assert_unpacks_to(const void *stream, size_t stream_size, const void *bytes,
                              size_t size)
{
    struct squash_reader reader;
    uint8_t *got = malloc(size + 1);
    size_t end = 0;
    ck_assert_msg(squash_open(&reader, stream, stream_size, 0, &err) &&
                      squash_read(&reader, got, size, &err) && squash_close(&reader, &end, &err),
                  "%s", err.message);
    ck_assert(end == stream_size && memcmp(got, bytes, size) == 0);
    free(got);
}

/* The alphabet keeps changing, which makes compress clear its table. */
static uint8_t *make_data(uint64_t *seed, size_t size)
{
    uint8_t *bytes = malloc(size + 1);
    for (size_t i = 0, first = 0, count = 1; i < size; i++) {
        if (i % 15000 == 0) {
            first = pick(seed, 256);
            count = 1 + pick(seed, 1 << pick(seed, 9));
        }
        bytes[i] = first + pick(seed, count);
    }
    return bytes;
}

/* Nine-bit codes: 'a', 'b', 257 for "ab", and 259 for "aba" before it is defined. */
#define ABABABA "\x1F\x9D\x8C\x61\xC4\x04\x1C\x08"

START_TEST(a_stream_has_the_bytes_that_the_format_gives)
{
    struct zm_buffer stream = squash((const uint8_t *)"abababa", 7);
    ck_assert_uint_eq(stream.size, 8);
    ck_assert_mem_eq(stream.bytes, ABABABA, 8);
    assert_unpacks_to(ABABABA, 8, "abababa", 7);
    zm_buffer_free(&stream);
}
END_TEST

START_TEST(a_squash_file_is_opened_within_its_limit)
{
    uint8_t file[] = "SQSH\7\0\0\0\0\xFE\xFD\xFF\0\0\0\0\0\0\0\0" ABABABA;
    ck_assert_str_eq(convert_to_text(file, sizeof file - 1, NO_KEYS, SHEET_CSV), "abababa\r\n");
    poke(file + 4, 6);
    assert_contains(refusal(file, sizeof file - 1, NO_KEYS, SHEET_CSV),
                    "outruns its stated length");
    poke(file + 4, 60000000);
    assert_contains(refusal(file, sizeof file - 1, NO_KEYS, SHEET_CSV),
                    "the 8 bytes at offset 20 cannot unpack to 60000000");
    poke(file + 4, 1U << 31);
    assert_contains(refusal(file, sizeof file - 1, NO_KEYS, SHEET_CSV), "the limit is 67108864");
}
END_TEST

START_TEST(streams_of_any_length_round_trip)
{
    uint64_t seed = 1;
    uint8_t noise[4200];
    for (size_t i = 0; i < sizeof noise; i++)
        noise[i] = pick(&seed, 256);
    /* Closely enough to end a stream at the first change of width, and at the first clear. */
    for (size_t size = 0; size < sizeof noise; size += size < 300 || size > 3830 ? 1 : 37) {
        struct zm_buffer stream = squash(noise, size);
        assert_unpacks_to(stream.bytes, stream.size, noise, size);
        zm_buffer_free(&stream);
    }
}
END_TEST

START_TEST(compress_and_squash_read_each_other)
{
    uint64_t seed = _i + 1;
    const size_t size = 200000 + pick(&seed, 1000);
    uint8_t *data = make_data(&seed, size);
    struct zm_buffer ours = squash(data, size);
    assert_unpacks_to(ours.bytes, ours.size, data, size);
    spill("data", data, size);
    spill("ours", ours.bytes, ours.size);
    ck_assert_int_eq(system("compress -dc <ours | cmp - data && compress -fc -b 12 <data >theirs"),
                     0);

    size_t their_size;
    char *theirs = slurp("theirs", &their_size);
    assert_unpacks_to(theirs, their_size, data, size);
    free(theirs);
    free(data);
    zm_buffer_free(&ours);
}
END_TEST

static const struct {
    struct fpa number;
    long double value;
    const char *text;
} numbers[] = {
    { { { 0, 0, 0 } }, 0, "0" },
    { { { 0x3FFF, 0x80000000, 0 } }, 1, "1" },
    { { { 0x80003FFE, 0xC0000000, 0 } }, -0.75, "-0.75" },
    { { { 0x3FFB, 0xCCCCCCCC, 0xCCCCD000 } }, 0.1, "0.1" },
    { { { 0x80007FFF, 0, 0 } }, -INFINITY, "-inf" },
};

START_TEST(floats_have_their_words)
{
    const struct fpa made = fpa_from(numbers[_i].value);
    ck_assert_mem_eq(&made, &numbers[_i].number, sizeof made);
    ck_assert(fpa_value(made) == numbers[_i].value);
    const struct fpa_text text = fpa_shortest(made), unrounded = fpa_padded(made, 0);
    ck_assert_str_eq(text.digits, numbers[_i].text);
    ck_assert_str_eq(unrounded.digits, numbers[_i].text);
}
END_TEST

START_TEST(floats_round_trip)
{
    uint64_t seed = 1;
    for (int i = 0; i < 2000; i++) {
        const double value = ldexp(pick(&seed, 1U << 30) / 7.0 - 1e7, (int)pick(&seed, 1800) - 900);
        ck_assert(strtod(fpa_shortest(fpa_from(value)).digits, NULL) == value);
    }
    ck_assert(isnan(fpa_value(fpa_from(NAN))));
}
END_TEST

START_TEST(every_byte_of_latin1_round_trips)
{
    uint8_t all[255], back[255];
    for (size_t i = 0; i < sizeof all; i++)
        all[i] = i + 1;
    struct zm_buffer text = { 0 };
    riscos_decode(all, sizeof all, &text);
    assert_contains(utf8_string(&text), "…™‰•‘’‹›“”„–—−Œœ†‡ﬁﬂ");
    ck_assert(riscos_encode(utf8_string(&text), back, sizeof back, &err));
    ck_assert_mem_eq(back, all, sizeof all);
    ck_assert(riscos_encode("w\u0302", back, 1, &err) && back[0] == 0x82);
    zm_buffer_free(&text);
}
END_TEST

void add_codecs_tests(TCase *tests)
{
    tcase_add_test(tests, a_stream_has_the_bytes_that_the_format_gives);
    tcase_add_test(tests, a_squash_file_is_opened_within_its_limit);
    tcase_add_test(tests, streams_of_any_length_round_trip);
    tcase_add_loop_test(tests, compress_and_squash_read_each_other, 0, 4);
    tcase_add_loop_test(tests, floats_have_their_words, 0, COUNT(numbers));
    tcase_add_test(tests, floats_round_trip);
    tcase_add_test(tests, every_byte_of_latin1_round_trips);
}
