#include "fonts/cell_metrics.h"

#include <unicode/uchar.h>

int cell_width_of(uint16_t character)
{
    if (character < FIRST_COMBINING_MARK)
        return 1;
    if (U_GET_GC_MASK(character) & (U_GC_MN_MASK | U_GC_ME_MASK | U_GC_CF_MASK))
        return u_hasBinaryProperty(character, UCHAR_PREPENDED_CONCATENATION_MARK); /* They show. */
    const int syllable_part = u_getIntPropertyValue(character, UCHAR_HANGUL_SYLLABLE_TYPE);
    if (syllable_part == U_HST_VOWEL_JAMO || syllable_part == U_HST_TRAILING_JAMO)
        return 0;
    const int width = u_getIntPropertyValue(character, UCHAR_EAST_ASIAN_WIDTH);
    return width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2 : 1;
}

static void measure(const struct font_metrics *metrics, uint8_t font, const uint16_t *text,
                    size_t length, int32_t *advances)
{
    (void)font;
    for (size_t i = 0; i < length; i++)
        advances[i] = cell_width_of(text[i]) * metrics->cell_width;
}

const struct font_metrics cell_metrics = {
    .cell_width = CELL_WIDTH,
    .line_height = CELL_HEIGHT,
    .measure = measure,
};
