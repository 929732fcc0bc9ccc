#include "tests/frontends/common/sound/sound_blorb.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <vorbis/vorbisenc.h>

#include "tests/support/support.h"
#include "zmachine/bytes.h"
#include "zmachine/story/iff.h"

static void add_be32(struct zm_buffer *out, uint32_t value)
{
    write_be32(zm_buffer_extend(out, 4), value);
}

static uint8_t *add_filled(struct zm_buffer *out, int byte, size_t count)
{
    return memset(zm_buffer_extend(out, count), byte, count);
}

struct aiff {
    uint16_t channels, bits;
    uint32_t rate, frames, frames_present;
};

/* Returns the samples, for the caller to fill in. */
static uint8_t *add_aiff(struct zm_buffer *out, struct aiff aiff)
{
    const size_t form = iff_begin(out, "FORM");
    zm_buffer_append(out, "AIFF", 4);
    const size_t common = iff_begin(out, "COMM");
    const int shift = __builtin_clz(aiff.rate);
    zm_buffer_append_be16(out, aiff.channels);
    add_be32(out, aiff.frames);
    zm_buffer_append_be16(out, aiff.bits);
    zm_buffer_append_be16(out, 16383 + 31 - shift);
    add_be32(out, aiff.rate << shift);
    add_be32(out, 0);
    iff_end(out, common);

    const size_t data = iff_begin(out, "SSND");
    add_filled(out, 0, 8);
    const size_t start = out->size;
    add_filled(out, LEVEL_SAMPLE >> 8, aiff.frames_present * aiff.channels * aiff.bits / 8);
    iff_end(out, data);
    iff_end(out, form);
    return out->bytes + start;
}

static void add_ramp(struct zm_buffer *out)
{
    uint8_t *samples = add_aiff(out, (struct aiff){ 2, 16, RATE, FRAMES, FRAMES });
    for (int frame = 0; frame < FRAMES; frame++) {
        write_be16(samples + 4 * frame, ramp_sample(frame));
        write_be16(samples + 4 * frame + 2, -ramp_sample(frame));
    }
}

static void add_pages(struct zm_buffer *out, ogg_stream_state *stream)
{
    for (ogg_page page; ogg_stream_flush(stream, &page);) {
        zm_buffer_append(out, page.header, page.header_len);
        zm_buffer_append(out, page.body, page.body_len);
    }
}

static void encode_sine(vorbis_dsp_state *encoder, ogg_stream_state *stream)
{
    float *samples = vorbis_analysis_buffer(encoder, FRAMES)[0];
    for (int frame = 0; frame < FRAMES; frame++)
        samples[frame] = OGG_PEAK / 32768.0F * sinf(2 * (float)M_PI * (float)frame / 90);
    vorbis_analysis_wrote(encoder, FRAMES);
    vorbis_analysis_wrote(encoder, 0);

    vorbis_block block;
    vorbis_block_init(encoder, &block);
    for (ogg_packet packet; vorbis_analysis_blockout(encoder, &block) == 1;) {
        vorbis_analysis(&block, &packet);
        ogg_stream_packetin(stream, &packet);
    }
    vorbis_block_clear(&block);
}

static void add_ogg(struct zm_buffer *out)
{
    vorbis_info info;
    vorbis_dsp_state encoder;
    ogg_stream_state stream;
    ogg_packet headers[3];
    vorbis_info_init(&info);
    ck_assert_int_eq(vorbis_encode_init_vbr(&info, 1, RATE, 0.8F), 0);
    vorbis_analysis_init(&encoder, &info);
    ogg_stream_init(&stream, 1);
    vorbis_analysis_headerout(&encoder, &(vorbis_comment){ 0 }, headers, headers + 1, headers + 2);

    const size_t chunk = iff_begin(out, "OGGV");
    for (size_t i = 0; i < COUNT(headers); i++)
        ogg_stream_packetin(&stream, &headers[i]);
    add_pages(out, &stream);
    encode_sine(&encoder, &stream);
    add_pages(out, &stream);
    iff_end(out, chunk);

    ogg_stream_clear(&stream);
    vorbis_dsp_clear(&encoder);
    vorbis_info_clear(&info);
}

/* One looped sample, and one pattern that breaks off after eight rows. */
static void add_mod(struct zm_buffer *out, bool damaged)
{
    enum { FIRST_SAMPLE = 42, ORDERS = 950, MAGIC = 1080, PATTERN = 1084, WAVE = PATTERN + 1024 };
    enum { ROW = 16 };
    static const uint8_t sample[] = { 0, 16, 0, 64, 0, 0, 0, 16 }, magic[] = { 'M', '.', 'K', '.' };
    static const uint8_t note[] = { 0x01, 0xAC, 0x10, 0 }, pattern_break[] = { 0, 0, 0x0D, 0 };
    const size_t chunk = iff_begin(out, "MOD ");
    uint8_t *mod = add_filled(out, 0, damaged ? 100 : WAVE + 32);
    if (!damaged) {
        memcpy(mod + FIRST_SAMPLE, sample, sizeof sample);
        mod[ORDERS] = 1;
        memcpy(mod + MAGIC, magic, sizeof magic);
        memcpy(mod + PATTERN, note, sizeof note);
        memcpy(mod + PATTERN + 7 * ROW, pattern_break, sizeof pattern_break);
        memset(mod + WAVE, 100, 16);
        memset(mod + WAVE + 16, -100, 16);
    }
    iff_end(out, chunk);
}

static void add_track(struct zm_buffer *out, enum track track)
{
    if (track == RAMP)
        add_ramp(out);
    else if (track == LEVEL)
        add_aiff(out, (struct aiff){ 1, 8, RATE / 4, FRAMES / 4, FRAMES / 4 });
    else if (track == OGG)
        add_ogg(out);
    else if (track == CUT_SHORT)
        add_aiff(out, (struct aiff){ 1, 8, RATE, FRAMES, 10 });
    else if (track == TOO_LONG)
        add_aiff(out, (struct aiff){ 1, 8, 1000, 301000, 301000 });
    else
        add_mod(out, track == BAD_MOD);
}

/* Points an entry of the index at what comes next. */
static void index_next(struct zm_buffer *out, int entry, const char *usage, uint32_t number)
{
    uint8_t *bytes = out->bytes + 24 + 12 * entry;
    memcpy(bytes, usage, 4);
    write_be32(bytes + 4, number);
    write_be32(bytes + 8, out->size);
}

static void add_story(struct zm_buffer *out, int version)
{
    size_t size;
    char path[] = STORY("sound/jukebox.z?");
    *strrchr(path, '?') = (char)('0' + version);
    char *story = slurp(path, &size);
    const size_t chunk = iff_begin(out, "ZCOD");
    zm_buffer_append(out, story, size);
    iff_end(out, chunk);
    free(story);
}

void make_album(int version)
{
    enum { ENTRIES = 1 + TRACK_END - RAMP };
    struct zm_buffer out = { 0 };
    const size_t form = iff_begin(&out, "FORM");
    zm_buffer_append(&out, "IFRS", 4);
    const size_t index = iff_begin(&out, "RIdx");
    add_be32(&out, ENTRIES);
    add_filled(&out, 0, 12 * ENTRIES);
    iff_end(&out, index);

    index_next(&out, 0, "Exec", 0);
    add_story(&out, version);
    for (enum track track = RAMP; track < TRACK_END; track++) {
        index_next(&out, 1 + (int)track - RAMP, "Snd ", track);
        add_track(&out, track);
    }
    const size_t loops = iff_begin(&out, "Loop");
    add_be32(&out, LEVEL);
    add_be32(&out, 0);
    iff_end(&out, loops);
    iff_end(&out, form);
    spill("album.zblorb", out.bytes, out.size);
    zm_buffer_free(&out);
}
