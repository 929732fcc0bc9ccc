#include "frontends/common/formats/sound_format.h"

#include <string.h>

#include "zmachine/bytes.h"

enum { MAX_MEGABYTES = 64, MIN_RATE = 1000, MAX_RATE = 192000, MAX_CHANNELS = 6 };
enum { MAX_EFFECT_MINUTES = 5 }; /* An effect is decoded whole, and music as it plays. */
enum { MAX_MUSIC_MINUTES = 24 * 60 };

enum aiff_layout {
    COMM_FRAMES = 2,
    COMM_BITS = 6,
    COMM_RATE = 8,
    COMM_SIZE = 18,
    SSND_SAMPLES = 8
};
enum ogg_layout { PAGE_POSITION = 6, PAGE_SEGMENTS = 26, PAGE_HEADER = 27, VORBIS_RATE = 12 };
enum loop_layout { LOOP_REPEATS = 4, LOOP_ENTRY = 8 };

static bool set_length(struct sound *sound, uint64_t frames, uint64_t rate, unsigned most_minutes,
                       struct zm_error *err)
{
    if (rate < MIN_RATE || rate > MAX_RATE)
        return zm_fail(err, "damaged: its sample rate makes no sense");
    if (frames == 0)
        return zm_fail(err, "damaged: it has no samples");
    if (frames > rate * 60 * most_minutes)
        return zm_fail(err, "longer than %u minutes", most_minutes);
    sound->milliseconds = (int)((frames * 1000 + rate - 1) / rate);
    return true;
}

/* The whole part of an 80-bit float, or 0 if it is negative or huge. */
static uint32_t read_extended(const uint8_t *bytes)
{
    enum { BIAS = 16383 };
    const int exponent = read_be16(bytes) - BIAS;
    return exponent >= 0 && exponent < 31 ? read_be32(bytes + 2) >> (31 - exponent) : 0;
}

static bool read_aiff(const uint8_t *file, size_t size, struct sound *sound, struct zm_error *err)
{
    struct iff_chunk form, common, data;
    if (!iff_open(file, size, &form, err))
        return false;
    if (!iff_find(&form, "COMM", &common) || common.size < COMM_SIZE ||
        !iff_find(&form, "SSND", &data) || data.size < SSND_SAMPLES)
        return zm_fail(err, "damaged: part of the AIFF is missing");

    const struct sample_format format = { .rate = (int)read_extended(common.data + COMM_RATE),
                                          .channels = read_be16(common.data),
                                          .width = (read_be16(common.data + COMM_BITS) + 7) / 8 };
    if (format.channels < 1 || format.channels > MAX_CHANNELS || format.width < 1 ||
        format.width > 4)
        return zm_fail(err, "damaged: its sample format makes no sense");

    const uint64_t frames = read_be32(common.data + COMM_FRAMES);
    const uint64_t start = SSND_SAMPLES + (uint64_t)read_be32(data.data);
    const uint64_t length = frames * (uint64_t)(format.channels * format.width);
    if (start + length > data.size)
        return zm_fail(err, "damaged: its samples are cut short");
    sound->bytes = data.data + start;
    sound->size = (size_t)length;
    sound->format = format;
    return set_length(sound, frames, (uint64_t)format.rate, MAX_EFFECT_MINUTES, err);
}

static uint64_t read_little_endian(const uint8_t *bytes, int count)
{
    uint64_t value = 0;
    while (count-- > 0)
        value = value << 8 | bytes[count];
    return value;
}

/* Returns 0 unless a whole Ogg page starts here. */
static size_t page_size(const uint8_t *page, size_t left)
{
    if (left < PAGE_HEADER || memcmp(page, "OggS", 4) != 0 ||
        left - PAGE_HEADER < page[PAGE_SEGMENTS])
        return 0;
    size_t size = PAGE_HEADER;
    for (int i = 0; i < page[PAGE_SEGMENTS]; i++)
        size += 1U + page[PAGE_HEADER + i];
    return size <= left ? size : 0;
}

/* The first page has the rate, and the last says how many frames there have been. */
static bool read_ogg(struct sound *sound, struct zm_error *err)
{
    const uint8_t *file = sound->bytes;
    const size_t first = page_size(file, sound->size);
    const size_t packet = first > 0 ? PAGE_HEADER + (size_t)file[PAGE_SEGMENTS] : 0;
    if (first < packet + VORBIS_RATE + 4 || memcmp(file + packet, "\1vorbis", 7) != 0)
        return zm_fail(err, "damaged: it is not Ogg Vorbis");

    uint64_t frames = 0;
    for (size_t at = 0, size; (size = page_size(file + at, sound->size - at)) > 0; at += size) {
        const uint64_t position = read_little_endian(file + at + PAGE_POSITION, 8);
        if (position != UINT64_MAX) /* No packet ends on such a page. */
            frames = position;
    }
    const uint64_t rate = read_little_endian(file + packet + VORBIS_RATE, 4);
    return set_length(sound, frames, rate, MAX_MUSIC_MINUTES, err);
}

bool sound_read(const struct iff_chunk *chunk, struct sound *sound, struct zm_error *err)
{
    if (chunk->size > (size_t)MAX_MEGABYTES << 20)
        return zm_fail(err, "larger than %d MB", MAX_MEGABYTES);
    sound->bytes = chunk->data;
    sound->size = chunk->size;
    sound->milliseconds = 0;

    const size_t with_header = chunk->size + (size_t)(chunk->data - chunk->id);
    if (iff_is_form(chunk->id, with_header, "AIFF")) {
        sound->kind = SOUND_AIFF;
        return read_aiff(chunk->id, with_header, sound, err);
    }
    if (iff_has_id(chunk, "OGGV")) {
        sound->kind = SOUND_OGG;
        return read_ogg(sound, err);
    }
    sound->kind = SOUND_MOD;
    return iff_has_id(chunk, "MOD ") || zm_fail(err, "not AIFF, Ogg or MOD");
}

enum sound_channel sound_channel(const struct sound *sound)
{
    return sound->kind == SOUND_BLEEP  ? CHANNEL_BLEEP
           : sound->kind == SOUND_AIFF ? CHANNEL_EFFECT
                                       : CHANNEL_MUSIC;
}

bool sound_blorb_has_any(const struct blorb *blorb)
{
    for (size_t i = 0; i < blorb->resource_count; i++)
        if (strcmp(blorb_resource_at(blorb, i).usage, "Snd ") == 0)
            return true;
    return false;
}

bool sound_blorb_loops(const struct blorb *blorb, uint16_t number)
{
    struct iff_chunk loops;
    if (!iff_find(&blorb->form, "Loop", &loops))
        return false;
    for (size_t at = 0; at + LOOP_ENTRY <= loops.size; at += LOOP_ENTRY)
        if (read_be32(loops.data + at) == number)
            return read_be32(loops.data + at + LOOP_REPEATS) == 0;
    return false;
}
