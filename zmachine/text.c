#include "zmachine/text.h"

#include "zmachine/charset.h"

enum {
    ALPHABET_SIZE = 26,
    FIRST_LETTER = 6, /* The Z-character of each alphabet's first entry. */
    PUNCTUATION = 2,  /* The alphabet that has the escape and the new line. */
    ESCAPE = 6,
    NEWLINE = 7,
    PAD = 5,
    END_BIT = 0x8000,
};

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

const uint8_t *zm_default_alphabets(int version)
{
    return (const uint8_t *)(version == 1 ? LETTERS " 0123456789.,!?_#'\"/\\<-:()"
                                          : LETTERS " \r0123456789.,!?_#'\"/\\-:()");
}

struct decoder {
    struct zm_machine *zm;
    zm_text_sink *sink;
    void *context;
    size_t count;
    uint8_t zscii[ZM_TEXT_CHUNK];
};

/* Reads a string's Z-characters in order. */
struct reader {
    uint32_t address;
    unsigned word;
    int bits_left;
};

static inline bool next_zchar(struct zm_machine *zm, struct reader *in, unsigned *zchar)
{
    if (in->bits_left == 0) {
        if (in->word & END_BIT || !zm_readable(zm, in->address, 2))
            return false;
        in->word = read_be16(zm->memory + in->address);
        in->address += 2;
        in->bits_left = 15;
    }
    in->bits_left -= 5;
    *zchar = in->word >> in->bits_left & 0x1F;
    return true;
}

static void flush(struct decoder *out)
{
    if (out->count > 0)
        out->sink(out->zm, out->zscii, out->count, out->context);
    out->count = 0;
}

static inline void put(struct decoder *out, unsigned code)
{
    out->zscii[out->count++] = (uint8_t)code;
    if (out->count == ZM_TEXT_CHUNK)
        flush(out);
}

static uint32_t decode(struct decoder *out, uint32_t address, bool is_abbreviation);

static void expand_abbreviation(struct decoder *out, unsigned index, bool nested)
{
    struct zm_machine *zm = out->zm;
    if (nested)
        zm_warn(zm, "an abbreviation uses another"); /* 3.3.1 */
    else
        decode(out, 2U * zm_word(zm, zm->abbreviations + 2 * index), true);
}

/* A construction that the end of the string cuts short is ignored (3.6.1). */
static uint32_t decode(struct decoder *out, uint32_t address, bool is_abbreviation)
{
    struct zm_machine *zm = out->zm;
    const int version = zm->version;
    const unsigned last_abbreviation = version >= 3 ? 3 : version == 2 ? 1 : 0;
    struct reader in = { .address = address };
    unsigned locked = 0, next = 0, zchar, high, low;

    while (next_zchar(zm, &in, &zchar)) {
        const unsigned alphabet = next;
        next = locked;
        if (alphabet == PUNCTUATION && zchar == ESCAPE) {
            if (next_zchar(zm, &in, &high) && next_zchar(zm, &in, &low))
                put(out, high < 8 ? high << 5 | low : '?');
        } else if (version == 1 ? zchar == 1 : alphabet == PUNCTUATION && zchar == NEWLINE) {
            put(out, ZSCII_NEWLINE);
        } else if (zchar >= FIRST_LETTER) {
            put(out, zm->alphabets[alphabet * ALPHABET_SIZE + zchar - FIRST_LETTER]);
        } else if (zchar == 0) {
            put(out, ' ');
        } else if (zchar <= last_abbreviation) {
            if (next_zchar(zm, &in, &low))
                expand_abbreviation(out, 32 * (zchar - 1) + low, is_abbreviation);
        } else {
            /* Even codes shift up and odd ones down; 4 and 5 lock until version 3 (3.2.2). */
            next = (locked + 1 + zchar % 2) % 3;
            if (version <= 2 && zchar >= 4)
                locked = next;
        }
    }
    return in.address;
}

uint32_t zm_decode_text(struct zm_machine *zm, uint32_t address, zm_text_sink *sink, void *context)
{
    struct decoder out; /* Not zeroed: most strings are far shorter than the buffer. */
    out.zm = zm;
    out.sink = sink;
    out.context = context;
    out.count = 0;
    const uint32_t end = decode(&out, address, false);
    flush(&out);
    return end;
}

static unsigned search_alphabets(const struct zm_machine *zm, uint8_t code)
{
    const unsigned escape = PUNCTUATION * ALPHABET_SIZE;
    for (unsigned place = 0; place < 3 * ALPHABET_SIZE; place++) {
        const bool reserved = place == escape || (place == escape + 1 && zm->version > 1);
        if (zm->alphabets[place] == code && !reserved)
            return place;
    }
    return escape;
}

/* Where a code stands in the alphabets, or else the escape's place. A story can change its
 * alphabets, so the place where it was last found is only a hint. */
static inline unsigned place_of(struct zm_machine *zm, uint8_t code)
{
    if (zm->alphabets[zm->last_places[code]] != code)
        zm->last_places[code] = (uint8_t)search_alphabets(zm, code);
    return zm->last_places[code];
}

uint64_t zm_encode_word(struct zm_machine *zm, const uint8_t *zscii, size_t length)
{
    const size_t wanted = zm_key_size(zm) / 2 * 3;
    uint8_t zchars[9 + 3]; /* The last character may be a four-part escape, which is then cut. */
    size_t count = 0;
    unsigned locked = 0;
    memset(zchars, PAD, sizeof zchars);

    for (size_t i = 0; i < length && count < wanted; i++) {
        if (zscii[i] == ' ') {
            zchars[count++] = 0;
            continue;
        }
        const unsigned place = place_of(zm, zscii[i]);
        const unsigned alphabet = place / ALPHABET_SIZE;
        if (alphabet != locked) {
            const bool lock = zm->version <= 2 && i + 1 < length &&
                              place_of(zm, zscii[i + 1]) / ALPHABET_SIZE == alphabet; /* 3.7.1 */
            const unsigned distance = (alphabet + 3 - locked) % 3;
            zchars[count++] = (uint8_t)(distance + (zm->version >= 3 || lock ? 3 : 1));
            locked = lock ? alphabet : locked;
        }
        zchars[count++] = (uint8_t)(place % ALPHABET_SIZE + FIRST_LETTER);
        if (place == PUNCTUATION * ALPHABET_SIZE) {
            zchars[count++] = zscii[i] >> 5;
            zchars[count++] = zscii[i] & 0x1F;
        }
    }

    uint64_t key = 0;
    for (size_t i = 0; i < wanted; i += 3)
        key = key << 16 | (unsigned)(zchars[i] << 10 | zchars[i + 1] << 5 | zchars[i + 2]);
    return key | END_BIT;
}
