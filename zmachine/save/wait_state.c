/* The whole state of a machine that is waiting for input. It is a Quetzal save, whose program
 * counter is inside the read, followed by what Quetzal has no place for. Numbers are 32 bits. */
#include "zmachine/charset.h"
#include "zmachine/save/quetzal.h"
#include "zmachine/story/iff.h"

enum read_flags { FOR_LINE = 1 << 0, HELD_BY_SOUND = 1 << 1 };

static void put(struct zm_buffer *out, size_t value)
{
    uint8_t *bytes = zm_buffer_extend(out, 4);
    if (bytes)
        write_be32(bytes, (uint32_t)value);
}

static void put_read(struct zm_buffer *out, const struct zm_read *read, const struct zm_line *line)
{
    const unsigned flags =
        (read->wants == ZM_WANTS_LINE ? FOR_LINE : 0U) | (read->held_by_sound ? HELD_BY_SOUND : 0U);
    const size_t fields[] = {
        flags,         read->text,         read->parse,          read->routine,
        read->address, read->input.tenths, read->input.capacity, line->length
    };
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++)
        put(out, fields[i]);
    for (size_t i = 0; i < line->length; i++)
        put(out, line->text[i]);
}

static void put_reads(const struct zm_machine *zm, const struct zm_line *typed,
                      struct zm_buffer *out)
{
    put_read(out, &zm->read, typed);
    put(out, (size_t)zm->interrupted_count);
    const struct zm_read *read = zm->interrupted;
    for (const struct zm_frame *frame = zm->frames; frame <= zm->frame; frame++) {
        if (frame->linkage.how == ZM_RETURN_ENDS_TIMER) {
            put(out, (size_t)(frame - zm->frames));
            put_read(out, read, &read->input.line);
            read++;
        }
    }
}

static void put_random(const struct zm_random *random, struct zm_buffer *out)
{
    put(out, random->repeatable);
    put(out, random->player_seed);
    put(out, random->mode == ZM_SEEDED ? 1 : random->mode == ZM_COUNTING ? 2 : 0);
    put(out, random->state);
    put(out, random->period);
    put(out, (size_t)(random->entropy >> 32));
    put(out, (uint32_t)random->entropy);
}

static void put_streams(const struct zm_machine *zm, struct zm_buffer *out)
{
    put(out, zm->screen_selected);
    put(out, (zm->memory[ZM_HEADER_FLAGS2_LOW] & ZM_FLAG_FIXED_PITCH) != 0);
    put(out, (size_t)zm->memory_stream_count);
    for (int i = 0; i < zm->memory_stream_count; i++) {
        put(out, zm->memory_streams[i].table);
        put(out, zm->memory_streams[i].length);
        if (zm->version == 6)
            put(out, (size_t)zm->memory_streams[i].form_width);
    }
}

void zm_capture(const struct zm_machine *zm, const struct zm_line *typed, size_t undo_levels,
                struct zm_buffer *out)
{
    const size_t save = iff_begin(out, "Save");
    quetzal_write(zm, out);
    iff_end(out, save);

    const size_t rest = iff_begin(out, "Wait");
    put_reads(zm, typed, out);
    put_random(&zm->random, out);
    put_streams(zm, out);
    size_t age = undo_levels < zm->undo.count ? undo_levels : zm->undo.count;
    for (put(out, age); age > 0; age--) {
        const struct zm_undo_state *state = zm_undo_at(&zm->undo, age);
        put(out, state->size);
        zm_buffer_append(out, state->bytes, state->size);
    }
    iff_end(out, rest);
}

/* After anything is missing or out of range, everything reads as zero. */
struct wait_reader {
    const uint8_t *at;
    size_t left;
    bool failed;
};

static const uint8_t *take(struct wait_reader *in, size_t size)
{
    in->failed |= size > in->left;
    if (in->failed)
        return NULL;
    in->left -= size;
    in->at += size;
    return in->at - size;
}

static uint32_t get(struct wait_reader *in, uint32_t most)
{
    const uint8_t *bytes = take(in, 4);
    in->failed |= bytes && read_be32(bytes) > most;
    return bytes && !in->failed ? read_be32(bytes) : 0;
}

/* What has been read from the file. It is applied to the machine only once all of it is valid. */
struct pending {
    struct zm_read read, interrupted[ZM_MAX_NESTED_TIMERS];
    uint32_t timer_frames[ZM_MAX_NESTED_TIMERS], timer_count;
    struct zm_random random;
    bool screen_selected, fixed_pitch;
    struct zm_memory_stream streams[ZM_MAX_MEMORY_STREAMS];
    uint32_t stream_count;
    struct zm_undo undo;
};

static void get_read(struct wait_reader *in, struct zm_read *read)
{
    const uint32_t flags = get(in, FOR_LINE | HELD_BY_SOUND);
    read->held_by_sound = flags & HELD_BY_SOUND;
    read->wants = flags & FOR_LINE ? ZM_WANTS_LINE : ZM_WANTS_KEY;
    read->text = (uint16_t)get(in, UINT16_MAX);
    read->parse = (uint16_t)get(in, UINT16_MAX);
    read->routine = (uint16_t)get(in, UINT16_MAX);
    read->address = get(in, INT32_MAX);
    read->input.tenths = (uint16_t)get(in, UINT16_MAX);
    read->input.capacity = get(in, ZM_MAX_LINE);
    read->input.resumed = true;
    struct zm_line *line = &read->input.line;
    line->length = get(in, ZM_MAX_LINE);
    for (size_t i = 0; i < line->length; i++) {
        line->text[i] = (uint16_t)get(in, UINT16_MAX);
        in->failed |= !zm_is_printable(line->text[i]);
    }
}

static void get_reads(struct wait_reader *in, struct pending *state, uint32_t depth)
{
    get_read(in, &state->read);
    state->timer_count = get(in, ZM_MAX_NESTED_TIMERS);
    for (uint32_t i = 0; i < state->timer_count; i++) {
        state->timer_frames[i] = get(in, depth);
        in->failed |= state->timer_frames[i] <= (i > 0 ? state->timer_frames[i - 1] : 0);
        get_read(in, &state->interrupted[i]);
    }
}

static void get_random(struct wait_reader *in, struct zm_random *random)
{
    static const enum zm_random_mode modes[] = { ZM_UNPREDICTABLE, ZM_SEEDED, ZM_COUNTING };
    random->repeatable = get(in, 1);
    random->player_seed = get(in, UINT32_MAX);
    random->mode = modes[get(in, 2)];
    random->state = get(in, UINT32_MAX);
    random->period = get(in, UINT32_MAX);
    random->entropy = (uint64_t)get(in, UINT32_MAX) << 32;
    random->entropy |= get(in, UINT32_MAX);
    in->failed |= random->mode == ZM_COUNTING && random->period == 0;
}

static void get_streams(struct wait_reader *in, int version, struct pending *state)
{
    state->screen_selected = get(in, 1);
    state->fixed_pitch = get(in, 1);
    state->stream_count = get(in, ZM_MAX_MEMORY_STREAMS);
    for (uint32_t i = 0; i < state->stream_count; i++) {
        state->streams[i].table = (uint16_t)get(in, UINT16_MAX);
        state->streams[i].length = get(in, UINT16_MAX);
        state->streams[i].form_width = version == 6 ? (int)get(in, UINT16_MAX) : 0;
    }
}

/* Each is checked like any other save, if the story ever asks for it. Returns false when out of
 * memory. */
static bool get_undo(struct wait_reader *in, struct zm_undo *undo)
{
    for (uint32_t count = get(in, ZM_UNDO_LEVELS); count > 0; count--) {
        const size_t size = get(in, ZM_UNDO_BYTES);
        const uint8_t *bytes = take(in, size);
        const struct zm_buffer state = { .bytes = (uint8_t *)bytes, .size = size };
        if (bytes && size > 0 && !zm_undo_push(undo, &state))
            return false;
    }
    return true;
}

static void install(struct zm_machine *zm, const struct pending *state)
{
    zm->read = state->read;
    zm->address = state->read.address;
    zm->state = state->read.wants;
    zm->interrupted_count = (int)state->timer_count;
    memcpy(zm->interrupted, state->interrupted, sizeof zm->interrupted);
    for (uint32_t i = 0; i < state->timer_count; i++)
        zm->frames[state->timer_frames[i]].linkage.how = ZM_RETURN_ENDS_TIMER;

    /* A seed that the player has since changed or dropped is not brought back. */
    if (zm->setup.resumes_any_seed ||
        (state->random.repeatable == zm->random.repeatable &&
         (!zm->random.repeatable || state->random.player_seed == zm->random.player_seed)))
        zm->random = state->random;

    zm->screen_selected = state->screen_selected;
    uint8_t *flags = &zm->memory[ZM_HEADER_FLAGS2_LOW];
    *flags =
        (uint8_t)((*flags & ~ZM_FLAG_FIXED_PITCH) | (state->fixed_pitch ? ZM_FLAG_FIXED_PITCH : 0));
    zm->memory_stream_count = (int)state->stream_count;
    memcpy(zm->memory_streams, state->streams, sizeof zm->memory_streams);
    zm_undo_release(&zm->undo);
    zm->undo = state->undo;
}

bool zm_resume(struct zm_machine *zm, const struct iff_chunk *form, struct zm_error *err)
{
    struct iff_chunk save, rest;
    if (!iff_find(form, "Save", &save) || !iff_find(form, "Wait", &rest))
        return zm_fail(err, "damaged: the story's state is missing");

    struct pending state = { 0 };
    struct wait_reader in = { rest.data, rest.size, false };
    get_reads(&in, &state, quetzal_depth(save.data, save.size));
    get_random(&in, &state.random);
    get_streams(&in, zm->version, &state);
    const bool fits = get_undo(&in, &state.undo);

    const bool sound = in.failed ? zm_fail(err, "damaged: what the story awaits makes no sense")
                       : !fits   ? zm_fail_no_memory(err)
                                 : quetzal_read(zm, save.data, save.size, err);
    if (sound)
        install(zm, &state);
    else
        zm_undo_release(&state.undo);
    return sound;
}
