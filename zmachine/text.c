#include "zmachine/text.h"

#include "zmachine/charset.h"

enum {
    ALPHABET_SIZE = 26,
    FIRST_LETTER = 6, /* The Z-character of each alphabet's first entry. */
    PUNCTUATION = 2,  /* The alphabet that has the escape and the new line. */
    ESCAPE = 6,
    NEWLINE = 7,
    PAD = 5,

    /* Long abbreviations in a long string would otherwise print for hours in one instruction. */
    MAX_ABBREVIATED_KB = 128,
    MAX_ABBREVIATION_DEPTH = 8,
};

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

const uint8_t *zm_default_alphabets(int version)
{
    return (const uint8_t *)(version == 1 ? LETTERS " 0123456789.,!?_#'\"/\\<-:()"
                                          : LETTERS " \r0123456789.,!?_#'\"/\\-:()");
}

struct text_decoder {
    struct zm_machine *zm;
    zm_text_sink *sink;
    void *context;
    size_t count;
    uint32_t abbreviated; /* Bytes read for abbreviations. */
    uint8_t zscii[ZM_TEXT_CHUNK];
};

/* Reads a string's Z-characters in order. */
struct zchar_reader {
    uint32_t address;
    unsigned word;
    int bits_left;
};

static inline bool next_zchar(struct zm_machine *zm, struct zchar_reader *in, unsigned *zchar)
{
    if (in->bits_left == 0) {
        if (in->word & ZM_END_BIT || !zm_readable(zm, in->address, 2))
            return false;
        in->word = read_be16(zm->memory + in->address);
        in->address += 2;
        in->bits_left = 15;
    }
    in->bits_left -= 5;
    *zchar = in->word >> in->bits_left & 0x1F;
    return true;
}

static void flush(struct text_decoder *out)
{
    if (out->count > 0)
        out->sink(out->zm, out->zscii, out->count, out->context);
    out->count = 0;
}

static inline void put(struct text_decoder *out, unsigned code)
{
    const size_t count = out->count;
    out->zscii[count] = (uint8_t)code;
    out->count = count + 1;
    if (count + 1 == ZM_TEXT_CHUNK)
        flush(out);
}

/* Takes a run of two-byte words that have only spaces and small letters, as most do. */
static inline void put_plain_words(struct text_decoder *out, struct zchar_reader *in)
{
    static const uint8_t plain[] = " \0\0\0\0\0" LETTERS;
    const uint8_t *memory = out->zm->memory;
    const uint32_t size = out->zm->size;
    size_t count = out->count;

    while (!(in->word & ZM_END_BIT) && in->address + 2 <= size && count + 3 < ZM_TEXT_CHUNK) {
        const unsigned word = read_be16(memory + in->address);
        const uint8_t a = plain[word >> 10 & 0x1F], b = plain[word >> 5 & 0x1F],
                      c = plain[word & 0x1F];
        if (!a || !b || !c)
            break;
        out->zscii[count++] = a;
        out->zscii[count++] = b;
        out->zscii[count++] = c;
        in->word = word;
        in->address += 2;
    }
    out->count = count;
}

static uint32_t decode(struct text_decoder *out, uint32_t address, int depth);

/* `depth` counts the abbreviations that this one is inside. 3.3.1 allows none, but Inform makes one
 * when it abbreviates a string that has a printing variable in it. */
static void expand_abbreviation(struct text_decoder *out, unsigned index, int depth)
{
    struct zm_machine *zm = out->zm;
    if (depth > 0) {
        if (zm->state == ZM_FAULTED)
            return;
        zm_warn(zm, "an abbreviation uses another");
    }
    if (depth == MAX_ABBREVIATION_DEPTH) {
        zm_fault(zm, "abbreviations are nested more than %d deep", MAX_ABBREVIATION_DEPTH);
    } else if (out->abbreviated > MAX_ABBREVIATED_KB * 1024) {
        zm_fault(zm, "a string's abbreviations come to more than %d KB", MAX_ABBREVIATED_KB);
    } else {
        const uint32_t start = 2U * zm_word(zm, zm->abbreviations + 2 * index);
        const uint32_t end = decode(out, start, depth + 1);
        out->abbreviated += end - start;
    }
}

/* A construction that the end of the string cuts short is ignored (3.6.1). */
static uint32_t decode(struct text_decoder *out, uint32_t address, int depth)
{
    struct zm_machine *zm = out->zm;
    const int version = zm->version;
    const uint8_t *alphabets = zm->alphabets;
    const unsigned last_abbreviation = version >= 3 ? 3 : version == 2 ? 1 : 0;
    struct zchar_reader in = { .address = address };
    unsigned locked = 0, next = 0, zchar, high, low;

    for (;;) {
        if (in.bits_left == 0 && next == 0 && locked == 0 && !zm->own_alphabets)
            put_plain_words(out, &in);
        if (!next_zchar(zm, &in, &zchar))
            return in.address;
        const unsigned alphabet = next;
        next = locked;
        if (zchar > NEWLINE || (zchar >= FIRST_LETTER && alphabet != PUNCTUATION) ||
            (zchar == NEWLINE && version == 1)) {
            put(out, alphabets[alphabet * ALPHABET_SIZE + zchar - FIRST_LETTER]);
        } else if (zchar == 0) {
            put(out, ' ');
        } else if (zchar == ESCAPE) {
            if (next_zchar(zm, &in, &high) && next_zchar(zm, &in, &low))
                put(out, high < 8 ? high << 5 | low : '?');
        } else if (zchar == (version == 1 ? 1 : NEWLINE)) {
            put(out, ZSCII_NEWLINE);
        } else if (zchar <= last_abbreviation) {
            if (next_zchar(zm, &in, &low))
                expand_abbreviation(out, 32 * (zchar - 1) + low, depth);
        } else {
            /* Even codes shift up and odd ones down; 4 and 5 lock until version 3 (3.2.2). */
            next = (locked + 1 + zchar % 2) % 3;
            if (version <= 2 && zchar >= 4)
                locked = next;
        }
    }
}

uint32_t zm_decode_text(struct zm_machine *zm, uint32_t address, zm_text_sink *sink, void *context)
{
    struct text_decoder out; /* Not zeroed: most strings are far shorter than the buffer. */
    out.zm = zm;
    out.sink = sink;
    out.context = context;
    out.count = 0;
    out.abbreviated = 0;
    const uint32_t end = decode(&out, address, 0);
    flush(&out);
    zm_charge(zm, end - address + out.abbreviated);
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

/* Z-characters, five bits each, with the latest lowest. */
struct zchars {
    uint64_t bits;
    unsigned count;
};

static inline void add(struct zchars *zchars, unsigned zchar)
{
    zchars->bits = zchars->bits << 5 | zchar;
    zchars->count++;
}

/* Pads or cuts to `wanted`, and regroups as words of three. */
static inline uint64_t key_of(struct zchars zchars, unsigned wanted)
{
    const uint64_t padding = PAD * UINT64_C(0x10842108421); /* Nine of them. */
    const uint64_t bits = zchars.count >= wanted ? zchars.bits >> 5 * (zchars.count - wanted)
                                                 : zchars.bits << 5 * (wanted - zchars.count) |
                                                       padding >> 5 * (9 - wanted + zchars.count);
    return (bits >> 30 & 0x7FFF) << 32 | (bits >> 15 & 0x7FFF) << 16 | (bits & 0x7FFF) | ZM_END_BIT;
}

static inline bool is_small_letter(uint8_t code)
{
    return code >= 'a' && code <= 'z';
}

uint64_t zm_encode_word(struct zm_machine *zm, const uint8_t *zscii, size_t length)
{
    const unsigned wanted = (unsigned)zm_key_size(zm) / 2 * 3;
    struct zchars zchars = { 0 };
    unsigned locked = 0;

    size_t i = 0;
    for (; !zm->own_alphabets && i < length && i < wanted && is_small_letter(zscii[i]); i++)
        add(&zchars, zscii[i] - 'a' + (unsigned)FIRST_LETTER);
    for (; i < length && zchars.count < wanted; i++) {
        if (zscii[i] == ' ') {
            add(&zchars, 0);
            continue;
        }
        const unsigned place = place_of(zm, zscii[i]);
        const unsigned alphabet = place / ALPHABET_SIZE;
        if (alphabet != locked) {
            const bool lock = zm->version <= 2 && i + 1 < length &&
                              place_of(zm, zscii[i + 1]) / ALPHABET_SIZE == alphabet; /* 3.7.1 */
            const unsigned distance = (alphabet + 3 - locked) % 3;
            add(&zchars, distance + (zm->version >= 3 || lock ? 3 : 1));
            locked = lock ? alphabet : locked;
        }
        add(&zchars, place % ALPHABET_SIZE + FIRST_LETTER);
        if (place == PUNCTUATION * ALPHABET_SIZE) {
            add(&zchars, zscii[i] >> 5);
            add(&zchars, zscii[i] & 0x1F);
        }
    }
    return key_of(zchars, wanted);
}
