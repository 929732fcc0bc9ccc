#include "frontends/common/formats/sheet/riscos_encoding.h"

#include <string.h>
#include <unicode/unorm2.h>
#include <unicode/utf8.h>

#include "frontends/common/base/utf.h"

enum { FIRST_EXTRA = 0x80, EXTRA_COUNT = 32, MISSING = -1 };

/* Where it differs from ISO 8859-1. A code with no character stands for the control of the same
 * number, so that every byte survives a round trip. */
static const uint16_t extras[EXTRA_COUNT] = {
    0x20AC, 0x0174, 0x0175, 0x0083, 0x0084, 0x0176, 0x0177, 0x0087, 0x0088, 0x0089, 0x008A,
    0x008B, 0x2026, 0x2122, 0x2030, 0x2022, 0x2018, 0x2019, 0x2039, 0x203A, 0x201C, 0x201D,
    0x201E, 0x2013, 0x2014, 0x2212, 0x0152, 0x0153, 0x2020, 0x2021, 0xFB01, 0xFB02,
};

static bool is_extra(uint32_t code)
{
    return code >= FIRST_EXTRA && code < FIRST_EXTRA + EXTRA_COUNT;
}

static int code_for(uint32_t character)
{
    if (character <= UINT8_MAX && !is_extra(character))
        return (int)character;
    for (int i = 0; i < EXTRA_COUNT; i++)
        if (extras[i] == character)
            return FIRST_EXTRA + i;
    return MISSING;
}

bool riscos_has(uint32_t character)
{
    return code_for(character) != MISSING;
}

void riscos_decode(const uint8_t *text, size_t length, struct zm_buffer *out)
{
    for (size_t i = 0; i < length; i++) {
        const uint16_t character = is_extra(text[i]) ? extras[text[i] - FIRST_EXTRA] : text[i];
        utf8_append(out, &character, 1);
    }
}

static UChar32 take_code_point(const char *utf8, int32_t *at)
{
    UChar32 character;
    U8_NEXT_OR_FFFD((const uint8_t *)utf8, *at, -1, character);
    return character;
}

/* Some systems save a letter and its accent apart. */
static UChar32 take_character(const char *utf8, int32_t *at)
{
    const UChar32 letter = take_code_point(utf8, at);
    if (U8_IS_SINGLE(utf8[*at]))
        return letter;

    int32_t after = *at;
    UErrorCode status = U_ZERO_ERROR;
    const UNormalizer2 *nfc = unorm2_getNFCInstance(&status);
    const UChar32 joined =
        nfc ? unorm2_composePair(nfc, letter, take_code_point(utf8, &after)) : U_SENTINEL;
    if (joined < 0)
        return letter;
    *at = after;
    return joined;
}

bool riscos_encode(const char *utf8, uint8_t *field, size_t size, struct zm_error *err)
{
    memset(field, 0, size);
    size_t length = 0;
    for (int32_t at = 0; utf8[at] != '\0'; length++) {
        const uint32_t character = (uint32_t)take_character(utf8, &at);
        const int code = code_for(character);
        if (code == MISSING)
            return zm_fail(err, "RISC OS Latin-1 has no character U+%04X", character);
        if (length < size)
            field[length] = (uint8_t)code;
    }
    return length <= size ||
           zm_fail(err, "has %zu characters, and there is room for %zu", length, size);
}
