#include "zmachine/save/quetzal.h"

#include <stdlib.h>

#include "zmachine/story/amsdos.h"
#include "zmachine/story/iff.h"

/* The IFhd chunk. */
enum { ID_RELEASE = 0, ID_SERIAL = 2, ID_CHECKSUM = 8, ID_PC = 10, ID_SIZE = 13 };

/* The fixed part of a frame in the Stks chunk. */
enum { FRAME_FLAGS = 3, FRAME_VARIABLE, FRAME_ARGUMENTS, FRAME_DEPTH, FRAME_SIZE = 8 };
enum { LOCAL_COUNT = 0x0F, DISCARDS_RESULT = 0x10 };

enum { LONGEST_RUN = 256 };

static void write_identity(const struct zm_machine *zm, struct zm_buffer *out)
{
    uint8_t identity[ID_SIZE];
    write_be16(identity + ID_RELEASE, zm->story.release);
    memcpy(identity + ID_SERIAL, zm->story.bytes + ZM_HEADER_SERIAL, ZM_SERIAL_LENGTH);
    write_be16(identity + ID_CHECKSUM, zm->story.checksum);
    write_be24(identity + ID_PC, zm->pc);

    const size_t chunk = iff_begin(out, "IFhd");
    zm_buffer_append(out, identity, sizeof identity);
    iff_end(out, chunk);
}

/* Undo saves on every turn, and what has changed is little but scattered. So memory is compared a
 * block at a time, in loops of a fixed length that a compiler turns into vector instructions. */
enum { GROUP = 8, LANES = 16, BLOCK = 64 };

static inline bool is_unchanged(const uint8_t *now, const uint8_t *original)
{
    uint8_t differences[LANES] = { 0 };
#pragma GCC unroll 4
    for (size_t at = 0; at < BLOCK; at += LANES)
        for (size_t i = 0; i < LANES; i++)
            differences[i] |= now[at + i] ^ original[at + i];
    uint64_t halves[2];
    memcpy(halves, differences, sizeof halves);
    return (halves[0] | halves[1]) == 0;
}

/* The first byte is the lowest. Compilers make this one load. */
static inline uint64_t group_at(const uint8_t *b)
{
    return (uint64_t)b[7] << 56 | (uint64_t)b[6] << 48 | (uint64_t)b[5] << 40 |
           (uint64_t)b[4] << 32 | (uint64_t)b[3] << 24 | (uint64_t)b[2] << 16 |
           (uint64_t)b[1] << 8 | b[0];
}

/* A bit for each byte that differs, of a block or less. The multiplication brings the low bits of
 * eight bytes together. */
static inline uint64_t changed_bytes(const uint8_t *now, const uint8_t *original, size_t count)
{
    uint8_t differs[BLOCK];
    uint64_t changed = 0;
    if (count < BLOCK) {
        for (size_t i = 0; i < count; i++)
            changed |= (uint64_t)(now[i] != original[i]) << i;
        return changed;
    }
    for (size_t i = 0; i < BLOCK; i++)
        differs[i] = now[i] != original[i];
#pragma GCC unroll 8
    for (size_t i = 0; i < BLOCK; i += GROUP)
        changed |= (group_at(differs + i) * UINT64_C(0x0102040810204080) >> 56) << i;
    return changed;
}

static inline uint8_t *write_zeroes(uint8_t *to, size_t count)
{
    for (; count > LONGEST_RUN; count -= LONGEST_RUN) {
        *to++ = 0;
        *to++ = LONGEST_RUN - 1;
    }
    *to++ = 0;
    *to++ = (uint8_t)(count - 1);
    return to;
}

/* Memory is XORed with the original, and a zero is followed by how many more there are. */
static void write_memory(const struct zm_machine *zm, struct zm_buffer *out)
{
    const uint8_t *now = zm->memory, *original = zm->story.bytes;
    const size_t size = zm->dynamic_size, chunk = iff_begin(out, "CMem");
    uint8_t *to = zm_buffer_extend(out, 2 * size);
    if (!to)
        return;

    for (size_t start = 0, written = 0; start < size; start += BLOCK) {
        const size_t count = size - start < BLOCK ? size - start : BLOCK;
        if (count == BLOCK && is_unchanged(now + start, original + start))
            continue;
        uint64_t changed = changed_bytes(now + start, original + start, count);
        for (; changed != 0; changed &= changed - 1) {
            const size_t at = start + (size_t)__builtin_ctzll(changed);
            if (at > written)
                to = write_zeroes(to, at - written);
            *to++ = now[at] ^ original[at];
            written = at + 1;
        }
    }
    out->size = (size_t)(to - out->bytes);
    iff_end(out, chunk);
}

static void write_frame(const struct zm_frame *frame, const uint16_t *top, struct zm_buffer *out)
{
    const struct zm_linkage *linkage = &frame->linkage;
    uint8_t header[FRAME_SIZE];
    write_be24(header, linkage->return_address);
    header[FRAME_FLAGS] =
        (uint8_t)(linkage->local_count | (linkage->how == ZM_RETURN_STORES ? 0 : DISCARDS_RESULT));
    header[FRAME_VARIABLE] = linkage->variable;
    header[FRAME_ARGUMENTS] = linkage->argument_mask;
    write_be16(header + FRAME_DEPTH, (uint16_t)(top - frame->stack_base));

    zm_buffer_append(out, header, sizeof header);
    for (int local = 1; local <= linkage->local_count; local++)
        zm_buffer_append_be16(out, frame->slots[local]);
    for (const uint16_t *word = frame->stack_base; word < top; word++)
        zm_buffer_append_be16(out, *word);
}

void quetzal_write(const struct zm_machine *zm, struct zm_buffer *out)
{
    const size_t form = iff_begin(out, "FORM");
    zm_buffer_append(out, "IFZS", 4);
    write_identity(zm, out);
    write_memory(zm, out);

    const size_t stack = iff_begin(out, "Stks");
    for (const struct zm_frame *frame = zm->frames; frame <= zm->frame; frame++)
        write_frame(frame, frame == zm->frame ? zm->sp : frame[1].stack_base, out);
    iff_end(out, stack);
    iff_end(out, form);
}

static bool names_story(const struct iff_chunk *identity, const struct zm_story *story)
{
    /* For a story with no checksum, some interpreters work one out. */
    const uint16_t checksum = read_be16(identity->data + ID_CHECKSUM);
    return read_be16(identity->data + ID_RELEASE) == story->release &&
           memcmp(identity->data + ID_SERIAL, story->bytes + ZM_HEADER_SERIAL, ZM_SERIAL_LENGTH) ==
               0 &&
           (checksum == story->checksum ||
            (story->checksum == 0 && checksum == zm_story_sum(story)));
}

bool zm_save_is_of(const struct zm_story *story, const uint8_t *save, size_t size)
{
    struct iff_chunk form, identity;
    return iff_is_form(save, size, "IFZS") && iff_open(save, size, &form, ZM_IGNORE_ERROR) &&
           iff_find(&form, "IFhd", &identity) && identity.size >= ID_SIZE &&
           names_story(&identity, story);
}

static bool check_identity(const struct zm_machine *zm, const struct iff_chunk *identity,
                           struct zm_error *err)
{
    const struct zm_story *story = &zm->story;
    const uint16_t release = read_be16(identity->data + ID_RELEASE);
    const uint16_t checksum = read_be16(identity->data + ID_CHECKSUM);
    const uint8_t *serial = identity->data + ID_SERIAL;
    if (!names_story(identity, story)) {
        char name[ZM_SERIAL_LENGTH + 1];
        zm_clean_serial(serial, name);
        return zm_fail(err,
                       "saved from another story (release %u / %s / %04X; this is %u / %s / %04X)",
                       release, name, checksum, story->release, story->serial, story->checksum);
    }
    if (read_be24(identity->data + ID_PC) >= zm->size)
        return zm_fail(err, "damaged: it resumes outside the story");
    return true;
}

static bool expand_memory(const struct zm_machine *zm, const struct iff_chunk *form,
                          uint8_t *memory, struct zm_error *err)
{
    struct iff_chunk chunk;
    if (iff_find(form, "UMem", &chunk)) {
        if (chunk.size != zm->dynamic_size)
            return zm_fail(err, "damaged: it has %zu bytes of memory, not %u", chunk.size,
                           zm->dynamic_size);
        memcpy(memory, chunk.data, chunk.size);
        return true;
    }
    if (!iff_find(form, "CMem", &chunk))
        return zm_fail(err, "damaged: its memory is missing");

    memcpy(memory, zm->story.bytes, zm->dynamic_size);
    for (size_t i = 0, at = 0; i < chunk.size; i++) {
        const uint8_t change = chunk.data[i];
        if (change == 0 && ++i == chunk.size)
            return zm_fail(err, "damaged: its memory ends in the middle of a run");
        at += change ? 1 : chunk.data[i] + 1U;
        if (at > zm->dynamic_size)
            return zm_fail(err, "damaged: it has more memory than the story");
        memory[at - 1] ^= change;
    }
    return true;
}

static size_t frame_size(const uint8_t *frame)
{
    return FRAME_SIZE +
           2 * ((size_t)(frame[FRAME_FLAGS] & LOCAL_COUNT) + read_be16(frame + FRAME_DEPTH));
}

static bool check_stack(const struct zm_machine *zm, const struct iff_chunk *stack,
                        struct zm_error *err)
{
    size_t frames = 0, words = 0;
    for (size_t at = 0; at < stack->size; at += frame_size(stack->data + at)) {
        const uint8_t *frame = stack->data + at;
        if (stack->size - at < FRAME_SIZE || stack->size - at < frame_size(frame))
            return zm_fail(err, "damaged: its stack is cut short");
        if (read_be24(frame) >= zm->size)
            return zm_fail(err, "damaged: a routine returns outside the story");
        words += read_be16(frame + FRAME_DEPTH);
        if (++frames > ZM_MAX_FRAMES || words > ZM_STACK_WORDS)
            return zm_fail(err, "its stack is too deep");
    }
    return frames > 0 || zm_fail(err, "damaged: its stack is empty");
}

uint32_t quetzal_depth(const uint8_t *save, size_t size)
{
    struct iff_chunk form, stack;
    if (!iff_is_form(save, size, "IFZS") || !iff_open(save, size, &form, ZM_IGNORE_ERROR) ||
        !iff_find(&form, "Stks", &stack))
        return 0;
    uint32_t frames = 0;
    for (size_t at = 0; at + FRAME_SIZE <= stack.size; at += frame_size(stack.data + at))
        frames++;
    return frames > 0 ? frames - 1 : 0;
}

static void load_frame(struct zm_machine *zm, const uint8_t *saved)
{
    const struct zm_linkage linkage = {
        .return_address = read_be24(saved),
        .how = saved[FRAME_FLAGS] & DISCARDS_RESULT ? ZM_RETURN_DISCARDS : ZM_RETURN_STORES,
        .variable = saved[FRAME_VARIABLE],
        .argument_mask = saved[FRAME_ARGUMENTS],
        .local_count = saved[FRAME_FLAGS] & LOCAL_COUNT,
    };
    *zm->frame = (struct zm_frame){
        .call = zm->code.uncached_call,
        .stack_base = zm->sp,
        .linkage = linkage,
    };

    const uint8_t *word = saved + FRAME_SIZE;
    for (int local = 1; local <= linkage.local_count; local++, word += 2)
        zm->frame->slots[local] = read_be16(word);
    for (; word < saved + frame_size(saved); word += 2)
        *zm->sp++ = read_be16(word);
}

static void load_stack(struct zm_machine *zm, const struct iff_chunk *stack)
{
    for (size_t at = 0; at < stack->size; at += frame_size(stack->data + at)) {
        zm->frame += at > 0;
        load_frame(zm, stack->data + at);
    }
}

bool quetzal_read(struct zm_machine *zm, const uint8_t *save, size_t size, struct zm_error *err)
{
    struct iff_chunk form, identity, stack;
    if (!amsdos_unwrap(&save, &size, err))
        return false;
    if (!iff_is_form(save, size, "IFZS"))
        return zm_fail(err, size ? "not a saved game" : "not a saved game: it is empty");
    if (!iff_open(save, size, &form, err))
        return false;
    if (!iff_find(&form, "IFhd", &identity) || identity.size < ID_SIZE)
        return zm_fail(err, "damaged: it does not say which story it is from");
    if (!check_identity(zm, &identity, err))
        return false;
    if (!iff_find(&form, "Stks", &stack))
        return zm_fail(err, "damaged: its stack is missing");
    if (!check_stack(zm, &stack, err))
        return false;

    uint8_t *memory = malloc(zm->dynamic_size);
    if (!memory)
        return zm_fail_no_memory(err);
    const bool sound = expand_memory(zm, &form, memory, err);
    if (sound) {
        zm_reset(zm, memory);
        load_stack(zm, &stack);
        zm->pc = read_be24(identity.data + ID_PC);
    }
    free(memory);
    return sound;
}
