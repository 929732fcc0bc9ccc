/* Words and text as RISC OS stores them. */
#pragma once

#include "zmachine/buffer.h"
#include "zmachine/error.h"

enum { WORD_SIZE = 4 };

static inline uint32_t read_word(const uint8_t *bytes)
{
    return (uint32_t)bytes[3] << 24 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[1] << 8 | bytes[0];
}

static inline void write_word(uint8_t *bytes, uint32_t value)
{
    for (int i = 0; i < WORD_SIZE; i++)
        bytes[i] = (uint8_t)(value >> 8 * i);
}

/* Between 0xRRGGBB and a palette entry, 0xBBGGRR00. */
static inline uint32_t riscos_colour(uint32_t rgb)
{
    return (rgb & 0xFF) << 24 | (rgb & 0xFF00) << 8 | (rgb & 0xFF0000) >> 8;
}

static inline uint32_t riscos_rgb(uint32_t colour)
{
    return colour >> 24 | (colour >> 8 & 0xFF00) | (colour << 8 & 0xFF0000);
}

/* Whether RISC OS Latin-1 has this Unicode character. */
bool riscos_has(uint32_t character);

/* Appends Latin-1 as UTF-8. */
void riscos_decode(const uint8_t *text, size_t length, struct zm_buffer *out);

/* Fills a field with Latin-1 and then zeroes, of which there may be none. Fails if the text is too
 * long or has a character that Latin-1 lacks. */
bool riscos_encode(const char *utf8, uint8_t *field, size_t size, struct zm_error *err);
