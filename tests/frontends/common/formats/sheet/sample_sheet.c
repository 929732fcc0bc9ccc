#include "tests/frontends/common/formats/sheet/sample_sheet.h"

#include "frontends/common/base/utf.h"

struct builder {
    struct sheet_layout layout;
    struct zm_buffer file;
    uint32_t bits, bit_count;
};

void poke(uint8_t *bytes, uint32_t word)
{
    memcpy(bytes, (uint8_t[]){ word, word >> 8, word >> 16, word >> 24 }, 4);
}

static void poke_words(uint8_t *bytes, const uint32_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        poke(bytes + 4 * i, words[i]);
}

#define POKE(bytes, ...) \
    poke_words(bytes, (uint32_t[]){ __VA_ARGS__ }, COUNT(((uint32_t[]){ __VA_ARGS__ })))
#define POKE_TEXT(bytes, text) memcpy(bytes, text, sizeof(text))

static void add_word(struct builder *builder, uint32_t word)
{
    poke(zm_buffer_extend(&builder->file, 4), word ^ builder->layout.key);
}

static void add_bits(struct builder *builder, uint32_t value, uint32_t count)
{
    builder->bits |= value << builder->bit_count;
    for (builder->bit_count += count; builder->bit_count >= 8; builder->bit_count -= 8) {
        *zm_buffer_extend(&builder->file, 1) = builder->bits;
        builder->bits >>= 8;
    }
}

/* The simplest stream there is: a code for each byte, and a clear before codes would widen. */
static void add_block(struct builder *builder, const uint8_t *bytes, size_t size, bool marked)
{
    add_word(builder, size);
    zm_buffer_append(&builder->file, "\x1F\x9D\x8C", 3);
    for (size_t i = 0; i < size; i++) {
        if (i > 0 && i % 255 == 0)
            add_bits(builder, 256, 9);
        add_bits(builder, bytes[i], 9);
    }
    add_bits(builder, 0, -builder->bit_count % 8);
    while (builder->layout.aligned && builder->file.size % 4 != 0)
        add_bits(builder, 0xEE, 8);
    if (builder->layout.marks == MARKS_EVERYWHERE ||
        (builder->layout.marks == MARKS_AS_LISTED && marked))
        add_word(builder, '-' | 'e' << 8 | 'n' << 16 | 'd' << 24);
}

static void add_fonts(struct builder *builder)
{
    uint8_t block[8 + 2 * 64] = { 0 };
    POKE(block, 2, 64);
    POKE_TEXT(block + 8, "Trinity.Medium");
    POKE_TEXT(block + 72, "Corpus.Bold\rjunk");
    add_block(builder, block, sizeof block, true);
}

static void add_sizes(struct builder *builder, uint32_t first)
{
    uint8_t block[12];
    POKE(block, first, first + 1, 0xDEADBEEF);
    add_block(builder, block, sizeof block, false);
}

static void add_cells(struct builder *builder)
{
    uint8_t block[48 + 4 * 256] = { 0 }, *cell = block + 48;
    POKE(block, 2, 2, 0x8000, 0x8004, 0x23);
    POKE(cell, 0, 0x30201000, 0x0000FF00, 1, 192, 0, 0, 1, 9);
    POKE_TEXT(cell + 44, "\x94"
                         "Caf\xE9\x95");

    cell += 256;
    POKE(cell, 1, 0, 0, 0, 160, 3, 'k' | 'g' << 8, 2, 6, 2, 3, 0x80004000, 0xA0000000, 0);

    cell += 256;
    POKE(cell, 2);
    POKE_TEXT(cell + 44, "=yes");
    POKE_TEXT(cell + 148, "answer");

    cell += 256;
    POKE(cell, 3);
    POKE(cell + 44, 0x3FFF, 0x80000000, 0);
    POKE_TEXT(cell + 148, "B1+3.5");
    add_block(builder, block, sizeof block, true);
}

static void add_constants(struct builder *builder)
{
    uint8_t block[8 + 3 * 96] = { 0 };
    POKE(block, 3, 96, 'c');
    POKE_TEXT(block + 12, "total");
    POKE(block + 28, 1, 0);
    POKE(block + 104, 'n', 'p' | 'i' << 8, 0, 0, 0, 0x4000, 0xC90FDAA2, 0x2168C234);
    POKE(block + 200, 's');
    POKE_TEXT(block + 204, "answer");
    POKE_TEXT(block + 220, "=yes");
    add_block(builder, block, sizeof block, true);
}

static void add_overlay(struct builder *builder, uint32_t type, const char *data)
{
    const uint32_t words[] = { type, 1, 240, 100, 10, -20, 300, 40, 7, 0xFF000000, 0x00FF0000 };
    for (size_t i = 0; i < COUNT(words); i++)
        add_word(builder, words[i]);
    add_block(builder, (const uint8_t *)data, strlen(data), false);
}

struct zm_buffer make_fixture(struct sheet_layout layout)
{
    struct builder builder = { .layout = layout };
    zm_buffer_append(&builder.file, "Isis\2\0\0\0", 8);
    poke(zm_buffer_extend(&builder.file, 4), layout.protection);
    add_word(&builder, 'T' | 'E' << 8 | 'S' << 16 | 'T' << 24);
    add_word(&builder, 2);
    add_word(&builder, 2);
    add_word(&builder, 6000);
    add_fonts(&builder);
    for (uint32_t first = 100; first <= 400; first += 100)
        add_sizes(&builder, first);
    add_block(&builder, (const uint8_t *)"Stock\rjunk", 10, true);
    add_cells(&builder);
    add_constants(&builder);
    add_word(&builder, 2);
    add_overlay(&builder, 0, "Draw");
    add_overlay(&builder, 1,
                "\xA3"
                "5");
    return builder.file;
}

static struct zm_buffer result;
static struct zm_error error;

static bool attempt(const void *bytes, size_t size, struct sheet_keys keys,
                    enum sheet_format format)
{
    struct zm_buffer out = { 0 };
    const bool ok = sheet_convert(bytes, size, &keys, format, &out, &error);
    utf8_string(&out);
    zm_buffer_free(&result);
    result = out;
    return ok;
}

const struct zm_buffer *convert(const void *bytes, size_t size, struct sheet_keys keys,
                                enum sheet_format format)
{
    ck_assert_msg(attempt(bytes, size, keys, format), "%s", error.message);
    return &result;
}

const char *refusal(const void *bytes, size_t size, struct sheet_keys keys,
                    enum sheet_format format)
{
    return attempt(bytes, size, keys, format) ? "accepted" : error.message;
}
