/* All that the screen model knows about fonts: how wide text is.
 * Lengths are in millipoints, 1/72000 inch. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* One byte selects a font: a number in the low nibble, and styles in the high one. The styles are
 * those of set_text_style, shifted up. */
enum font_code {
    FONT_BLANK = 0x00,
    FONT_TEXT = 0x01,
    FONT_GRAPHICS = 0x03,
    FONT_NUMBER = 0x0F,
    FONT_REVERSE = 0x10,
    FONT_BOLD = 0x20,
    FONT_ITALIC = 0x40,
    FONT_FIXED = 0x80,
};

struct font_metrics {
    int32_t cell_width; /* Of the upper window's grid, and of fixed-pitch text. */
    int32_t line_height;

    /* Gives each character's advance. Of several that form one glyph, the first has it all. */
    void (*measure)(const struct font_metrics *metrics, uint8_t font, const uint16_t *text,
                    size_t length, int32_t *advances);

    bool curly;         /* Proportional text gets a printer's quotes and dashes. */
    bool bidirectional; /* The walker orders right-to-left text. A terminal does that itself. */
};
