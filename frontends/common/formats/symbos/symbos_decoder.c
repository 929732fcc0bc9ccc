#include "frontends/common/formats/symbos/symbos_decoder.h"

#include <stdlib.h>
#include <string.h>

enum { BUDGET = 8 * 1024 * 1024, MAX_TEXT = 1024, INDIRECT_TEXT = 1 };

struct symbos_block {
    struct symbos_block *next;
    max_align_t contents[];
};

void symbos_window_free(struct symbos_window *window)
{
    while (window->blocks) {
        struct symbos_block *block = window->blocks;
        window->blocks = block->next;
        free(block);
    }
}

void decoder_fail(struct symbos_decoder *decoder, const char *problem, size_t address)
{
    if (!decoder->failed)
        zm_set_error(decoder->err, "%s, at address %04zX", problem, address);
    decoder->failed = true;
}

bool decoder_holds(const struct symbos_decoder *decoder, size_t address)
{
    const struct symbos_memory *memory = decoder->memory;
    return !decoder->failed && address >= memory->origin && address - memory->origin < memory->size;
}

void *decoder_allocate(struct symbos_decoder *decoder, size_t count, size_t size)
{
    if (decoder->failed)
        return NULL;
    size = sizeof(struct symbos_block) + count * size;
    decoder->spent += size;
    struct symbos_block *block = decoder->spent <= BUDGET ? calloc(1, size) : NULL;
    if (!block) {
        if (decoder->spent <= BUDGET)
            zm_set_no_memory(decoder->err);
        else
            zm_set_error(decoder->err, "its records need too much memory");
        decoder->failed = true;
        return NULL;
    }
    block->next = decoder->window->blocks;
    decoder->window->blocks = block;
    return block->contents;
}

void *decoder_share(struct symbos_decoder *decoder, size_t address, size_t size, bool *is_new)
{
    *is_new = false;
    for (int i = 0; i < decoder->shared_count; i++)
        if (decoder->shared[i].address == address && decoder->shared[i].size == size)
            return decoder->shared[i].record;
    void *record = decoder_allocate(decoder, 1, size);
    *is_new = record != NULL;
    if (record && decoder->shared_count < MAX_SHARED)
        decoder->shared[decoder->shared_count++] = (struct shared_record){ address, size, record };
    return record;
}

uint8_t decoder_byte(struct symbos_decoder *decoder, size_t address)
{
    if (decoder_holds(decoder, address))
        return decoder->memory->bytes[address - decoder->memory->origin];
    decoder_fail(decoder, "a record lies outside the program", address);
    return 0;
}

uint16_t decoder_word(struct symbos_decoder *decoder, size_t address)
{
    const uint8_t low = decoder_byte(decoder, address);
    return (uint16_t)(decoder_byte(decoder, address + 1) << 8 | low);
}

int decoder_signed(struct symbos_decoder *decoder, size_t address)
{
    return (int16_t)decoder_word(decoder, address);
}

struct desk_rect decoder_rect(struct symbos_decoder *decoder, size_t address)
{
    return (struct desk_rect){ decoder_signed(decoder, address),
                               decoder_signed(decoder, address + 2),
                               decoder_signed(decoder, address + 4),
                               decoder_signed(decoder, address + 6) };
}

size_t decoder_put_latin(char *out, uint8_t character)
{
    if (character < 0x80) {
        out[0] = (char)character;
        return 1;
    }
    out[0] = (char)(0xC0 | character >> 6);
    out[1] = (char)(0x80 | (character & 0x3F));
    return 2;
}

char *decoder_text(struct symbos_decoder *decoder, size_t address)
{
    size_t start = decoder_word(decoder, address), length = 0;
    if (start && decoder_holds(decoder, start) && decoder_holds(decoder, start + 2) &&
        decoder_byte(decoder, start) == INDIRECT_TEXT)
        start = decoder_word(decoder, start + 1);
    while (start && length < MAX_TEXT && decoder_holds(decoder, start + length) &&
           decoder_byte(decoder, start + length))
        length++;
    char *text = decoder_allocate(decoder, 2 * length + 1, 1);
    for (size_t i = 0, used = 0; text && i < length; i++)
        used += decoder_put_latin(text + used, decoder_byte(decoder, start + i));
    return text;
}

struct desk_graphic decoder_graphic(struct symbos_decoder *decoder, size_t address, bool extended)
{
    const uint16_t start = decoder_word(decoder, address);
    struct desk_graphic graphic = { 0 };
    struct pen_picture picture = { 0 };
    if (start && (extended ? symbos_extended_graphic : symbos_standard_graphic)(
                     decoder->memory, start, &picture, ZM_IGNORE_ERROR)) {
        const size_t size = (size_t)picture.width * (size_t)picture.height;
        uint8_t *pens = decoder_allocate(decoder, size, 1);
        if (pens)
            graphic = (struct desk_graphic){ picture.width, picture.height,
                                             memcpy(pens, picture.pens, size), NULL };
    }
    pens_free(&picture);
    return graphic;
}

const struct symbos_font *decoder_font(struct symbos_decoder *decoder, size_t address)
{
    const uint16_t start = decoder_word(decoder, address);
    if (start == 0 || start == UINT16_MAX || !decoder_holds(decoder, start))
        return NULL;
    bool is_new;
    struct symbos_font *font = decoder_share(decoder, start, sizeof *font, &is_new);
    if (is_new) {
        const size_t offset = (size_t)(start - decoder->memory->origin);
        const uint8_t *bytes = decoder->memory->bytes + offset;
        const size_t size = symbos_font_extent(bytes, decoder->memory->size - offset);
        uint8_t *copy = decoder_allocate(decoder, size, 1);
        struct font_error ignored;
        if (!copy || !symbos_font_open(memcpy(copy, bytes, size), size, font, &ignored))
            font->count = 0;
    }
    return font && font->count > 0 ? font : NULL;
}
