#include "screen/serialiser.h"

#include <stdlib.h>

enum { MORE = 0x80, MAX_BYTES = 5 };

static bool reserve(struct serialiser *serialiser, size_t count)
{
    if (serialiser->size - serialiser->at >= count || serialiser->failed)
        return !serialiser->failed;
    const size_t size = 2 * serialiser->size + count + 4096;
    uint8_t *out = realloc(serialiser->out, size);
    serialiser->failed = !out;
    serialiser->out = out ? out : serialiser->out;
    serialiser->size = out ? size : serialiser->size;
    return out != NULL;
}

static void put(struct serialiser *serialiser, uint32_t value)
{
    for (; value >= MORE; value >>= 7)
        serialiser->out[serialiser->at++] = (uint8_t)(value | MORE);
    serialiser->out[serialiser->at++] = (uint8_t)value;
}

static uint32_t get(struct serialiser *serialiser)
{
    uint32_t value = 0;
    for (int shift = 0; shift < 7 * MAX_BYTES && serialiser->at < serialiser->size; shift += 7) {
        const uint8_t byte = serialiser->in[serialiser->at++];
        value |= (uint32_t)(byte & ~MORE) << shift;
        if (!(byte & MORE))
            return value;
    }
    serialiser->failed = true;
    return 0;
}

/* The sign is the lowest bit. */
int serialiser_number(struct serialiser *serialiser, int value, int least, int most)
{
    if (!serialiser->in) {
        if (reserve(serialiser, MAX_BYTES))
            put(serialiser, value < 0 ? ~(uint32_t)value << 1 | 1 : (uint32_t)value << 1);
        return value;
    }
    const uint32_t bits = get(serialiser);
    value = bits & 1 ? -1 - (int)(bits >> 1) : (int)(bits >> 1);
    serialiser->failed |= value < least || value > most;
    return serialiser->failed ? least : value;
}

/* Play should never carry a field past its limits, so a fuzzer's build stops at one. Any other
 * build writes it at the limit, since a reader would refuse the whole screen for it. */
int serialiser_field(struct serialiser *serialiser, int value, int least, int most)
{
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
    if (!serialiser->in && (value < least || value > most))
        abort();
#endif
    return serialiser_number(serialiser, clamp(value, least, most), least, most);
}

void serialiser_text(struct serialiser *serialiser, uint16_t *text, size_t length)
{
    if (!serialiser->in && reserve(serialiser, MAX_BYTES * length))
        for (size_t i = 0; i < length; i++)
            put(serialiser, text[i]);
    for (size_t i = 0; serialiser->in && i < length; i++) {
        const uint32_t c = get(serialiser);
        serialiser->failed |=
            c < ' ' || (c >= 0x7F && c < 0xA0) || (c >= 0xD800 && c < 0xE000) || c > UINT16_MAX;
        text[i] = serialiser->failed ? ' ' : (uint16_t)c;
    }
}
