#include "frontends/common/base/utf.h"

#include <string.h>
#include <unicode/unorm2.h>
#include <unicode/utf16.h>
#include <unicode/utf8.h>

#include "fonts/cell_metrics.h"

enum { MAX_BYTES_PER_UNIT = 3 };

/* Copies the whole blocks of ASCII that start the text, and returns how much that was. Loops of a
 * fixed length are ones that a compiler turns into a few vector instructions. */
static size_t copy_ascii_blocks(uint8_t *restrict bytes, const uint16_t *restrict text,
                                size_t length)
{
    enum { BLOCK = 16 };
    size_t done = 0;
    for (; done + BLOCK <= length; done += BLOCK) {
        uint16_t all = 0;
        for (size_t i = 0; i < BLOCK; i++) {
            all |= text[done + i];
            bytes[done + i] = (uint8_t)text[done + i];
        }
        if (all >= 0x80)
            break;
    }
    return done;
}

void utf8_append(struct zm_buffer *out, const uint16_t *text, size_t length)
{
    uint8_t *bytes = zm_buffer_extend(out, length * MAX_BYTES_PER_UNIT);
    if (!bytes)
        return;
    size_t size = copy_ascii_blocks(bytes, text, length);
    for (size_t i = size; i < length; i++) {
        uint32_t c = text[i];
        if (c < 0x80) {
            bytes[size++] = (uint8_t)c;
            continue;
        }
        if (U_IS_LEAD(c) && i + 1 < length && U16_IS_TRAIL((uint32_t)text[i + 1]))
            c = (uint32_t)U16_GET_SUPPLEMENTARY(c, text[++i]);
        else if (U_IS_SURROGATE(c))
            c = 0xFFFD;
        U8_APPEND_UNSAFE(bytes, size, c);
    }
    out->size -= length * MAX_BYTES_PER_UNIT - size;
}

void utf8_append_character(struct zm_buffer *out, uint32_t character)
{
    uint8_t bytes[U8_MAX_LENGTH];
    size_t size = 0;
    U8_APPEND_UNSAFE(bytes, size, character);
    zm_buffer_append(out, bytes, size);
}

const char *utf8_string(struct zm_buffer *buffer)
{
    zm_buffer_append(buffer, "", 1);
    if (buffer->failed)
        return "";
    buffer->size--;
    return (const char *)buffer->bytes;
}

static size_t convert(const char *utf8, uint16_t *text, size_t capacity, bool with_pairs)
{
    const size_t size = strlen(utf8);
    size_t length = 0;
    for (size_t i = 0; i < size && length < capacity;) {
        UChar32 c;
        U8_NEXT((const uint8_t *)utf8, i, size, c);
        if (with_pairs && c > UINT16_MAX) {
            if (length + 2 > capacity)
                break;
            U16_APPEND_UNSAFE(text, length, c);
            continue;
        }
        if (c < 0 || c >= 0xFFFE)
            text[length++] = '?';
        else if (c == '\t')
            text[length++] = ' ';
        else if (c == '\n' || (c >= ' ' && c < 0x7F) || c >= 0xA0)
            text[length++] = (uint16_t)c;
    }
    return length;
}

size_t utf16_from_utf8(const char *utf8, uint16_t *text, size_t capacity)
{
    return convert(utf8, text, capacity, false);
}

size_t utf16_with_pairs_from_utf8(const char *utf8, uint16_t *text, size_t capacity)
{
    return convert(utf8, text, capacity, true);
}

static UChar32 composed(uint16_t letter, uint16_t mark)
{
    UErrorCode status = U_ZERO_ERROR;
    const UNormalizer2 *nfc = mark < FIRST_COMBINING_MARK ? NULL : unorm2_getNFCInstance(&status);
    return nfc ? unorm2_composePair(nfc, letter, mark) : -1;
}

size_t utf16_compose(uint16_t *text, size_t length)
{
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        const UChar32 both = kept > 0 ? composed(text[kept - 1], text[i]) : -1;
        if (both > 0 && both <= UINT16_MAX)
            text[kept - 1] = (uint16_t)both;
        else
            text[kept++] = text[i];
    }
    return kept;
}
