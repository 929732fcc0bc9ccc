/* Packs Squash streams. */
#include <string.h>

#include "frontends/common/formats/sheet/squash.h"

enum { NO_MATCH = SQUASH_CLEAR };

static void forget_strings(struct squash_writer *writer)
{
    memset(writer->slots, 0, sizeof writer->slots);
    writer->width = SQUASH_LEAST_BITS;
    writer->next_free = SQUASH_FIRST_FREE;
}

void squash_begin(struct squash_writer *writer, struct zm_buffer *out)
{
    writer->out = out;
    writer->bits = writer->bit_count = 0;
    writer->match = NO_MATCH;
    forget_strings(writer);
    zm_buffer_append(out, SQUASH_MAGIC, SQUASH_MAGIC_SIZE);
}

static void put_bits(struct squash_writer *writer, unsigned value, unsigned count)
{
    writer->bits |= value << writer->bit_count;
    for (writer->bit_count += count; writer->bit_count >= 8; writer->bit_count -= 8) {
        zm_buffer_append(writer->out, &(uint8_t){ (uint8_t)writer->bits }, 1);
        writer->bits >>= 8;
    }
}

/* The slot that holds the string, or else the free one where it belongs. */
static uint32_t *find_slot(struct squash_writer *writer, uint32_t string)
{
    uint32_t at = (string * 0x9E3779B1U >> 16) % SQUASH_SLOTS;
    while (writer->slots[at] != 0 && writer->slots[at] >> SQUASH_MOST_BITS != string)
        at = (at + 1) % SQUASH_SLOTS;
    return &writer->slots[at];
}

/* Squash clears the moment its table is full. That always ends a group of eight codes, so there is
 * none of the padding that compress needs. */
static void define(struct squash_writer *writer, uint32_t *slot, uint32_t string)
{
    if (writer->next_free >> writer->width)
        writer->width++;
    *slot = string << SQUASH_MOST_BITS | writer->next_free++;
    if (writer->next_free == SQUASH_CODES) {
        put_bits(writer, SQUASH_CLEAR, writer->width);
        forget_strings(writer);
    }
}

static unsigned extend_match(struct squash_writer *writer, uint8_t byte)
{
    const uint32_t string = writer->match << 8 | byte;
    uint32_t *slot = find_slot(writer, string);
    if (*slot != 0)
        return *slot % SQUASH_CODES;
    put_bits(writer, writer->match, writer->width);
    define(writer, slot, string);
    return byte;
}

void squash_write(struct squash_writer *writer, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        writer->match = writer->match == NO_MATCH ? bytes[i] : extend_match(writer, bytes[i]);
}

void squash_end(struct squash_writer *writer)
{
    if (writer->match != NO_MATCH)
        put_bits(writer, writer->match, writer->width);
    put_bits(writer, 0, -writer->bit_count % 8);
}
