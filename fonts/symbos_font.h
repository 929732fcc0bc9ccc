/* SymbOS bitmap fonts, in all three layouts. This needs no font library. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "fonts/font_error.h"

enum { SYMBOS_CODES = 256, SYMBOS_NO_CODE = -1 };

enum symbos_font_layout { SYMBOS_SMALL, SYMBOS_MEDIUM, SYMBOS_BIG };

/* A view into the file's bytes. */
struct symbos_font {
    enum symbos_font_layout layout;
    int height;
    int first, count; /* Of the codes that have glyphs. */
    bool is_latin;    /* The codes above ASCII are those of Windows-1252. */
    const uint8_t *glyphs[SYMBOS_CODES];
};

/* A font in a program's memory has no length: it goes on for as long as its glyphs are possible. */
size_t symbos_font_extent(const uint8_t *bytes, size_t room);

/* Checks every glyph. How many there are follows from `size`. */
bool symbos_font_open(const uint8_t *bytes, size_t size, struct symbos_font *font,
                      struct font_error *err);

/* The code whose glyph shows a Unicode character, or SYMBOS_NO_CODE. */
int symbos_font_code(const struct symbos_font *font, uint16_t character);

/* It includes the gap after the letter, and is 0 for a code with no glyph. */
int symbos_font_width(const struct symbos_font *font, uint8_t code);

/* `x` and `y` must be within the glyph. */
bool symbos_font_pixel(const struct symbos_font *font, uint8_t code, int x, int y);
