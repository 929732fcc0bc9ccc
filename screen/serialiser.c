#include "screen/serialiser.h"

#include <stdlib.h>

enum { MORE = 0x80, MOST_BYTES = 5 };

static bool reserve(struct archive *archive, size_t count)
{
    if (archive->size - archive->at >= count || archive->failed)
        return !archive->failed;
    const size_t size = 2 * archive->size + count + 4096;
    uint8_t *out = realloc(archive->out, size);
    archive->failed = !out;
    archive->out = out ? out : archive->out;
    archive->size = out ? size : archive->size;
    return out != NULL;
}

static void put(struct archive *archive, uint32_t value)
{
    for (; value >= MORE; value >>= 7)
        archive->out[archive->at++] = (uint8_t)(value | MORE);
    archive->out[archive->at++] = (uint8_t)value;
}

static uint32_t get(struct archive *archive)
{
    uint32_t value = 0;
    for (int shift = 0; shift < 7 * MOST_BYTES && archive->at < archive->size; shift += 7) {
        const uint8_t byte = archive->in[archive->at++];
        value |= (uint32_t)(byte & ~MORE) << shift;
        if (!(byte & MORE))
            return value;
    }
    archive->failed = true;
    return 0;
}

/* The sign is the lowest bit. */
int archive_number(struct archive *archive, int value, int least, int most)
{
    if (!archive->in) {
        if (reserve(archive, MOST_BYTES))
            put(archive, value < 0 ? ~(uint32_t)value << 1 | 1 : (uint32_t)value << 1);
        return value;
    }
    const uint32_t bits = get(archive);
    value = bits & 1 ? -1 - (int)(bits >> 1) : (int)(bits >> 1);
    archive->failed |= value < least || value > most;
    return archive->failed ? least : value;
}

void archive_text(struct archive *archive, uint16_t *text, size_t length)
{
    if (!archive->in && reserve(archive, MOST_BYTES * length))
        for (size_t i = 0; i < length; i++)
            put(archive, text[i]);
    for (size_t i = 0; archive->in && i < length; i++) {
        const uint32_t c = get(archive);
        archive->failed |=
            c < ' ' || (c >= 0x7F && c < 0xA0) || (c >= 0xD800 && c < 0xE000) || c > UINT16_MAX;
        text[i] = archive->failed ? ' ' : (uint16_t)c;
    }
}
