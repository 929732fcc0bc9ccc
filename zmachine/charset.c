#include "zmachine/charset.h"

#include <unicode/uchar.h>

enum { TAB = 9, LINE_FEED = 10, SENTENCE_SPACE = 11, FIRST_EXTRA = 155, LAST_EXTRA = 251 };

/* 3.8.5.3, Table 1. */
static const uint16_t default_extras[] =
    u"äöüÄÖÜß»«ëïÿËÏáéíóúýÁÉÍÓÚÝàèìòùÀÈÌÒÙâêîôûÂÊÎÔÛåÅøØãñõÃÑÕæÆçÇþðÞÐ£œŒ¡¿";
enum { HIGHEST_DEFAULT = u'œ' };

static bool is_ascii(uint32_t code)
{
    return code >= ' ' && code <= '~';
}

bool zm_is_printable(uint32_t character)
{
    return is_ascii(character) || (character >= 0xA0 && character < 0xD800) ||
           (character >= 0xE000 && character < 0xFFFE);
}

/* Returns 0 for a code that the story has not defined. */
static uint16_t extra_character(const struct zm_machine *zm, unsigned code)
{
    const unsigned index = code - FIRST_EXTRA;
    if (zm->unicode_table == 0)
        return index < sizeof default_extras / sizeof *default_extras ? default_extras[index] : 0;
    const uint8_t *table = zm->memory + zm->unicode_table;
    return index < table[0] ? read_be16(table + 1 + (size_t)index * 2) : 0;
}

static uint16_t beyond_ascii(const struct zm_machine *zm, uint8_t code)
{
    if (code == ZSCII_NEWLINE || code == LINE_FEED)
        return '\n';
    if (code == TAB || code == SENTENCE_SPACE)
        return ' ';
    if (code < FIRST_EXTRA || code > LAST_EXTRA)
        return 0; /* Bureaucracy prints back keys that have no printable form. */
    const uint16_t character = extra_character(zm, code);
    return zm_is_printable(character) ? character : '?';
}

/* Converts the whole blocks of ASCII that start the codes, and returns how many codes that was. A
 * compiler turns a loop of a fixed length into a few vector instructions. */
static size_t widen_ascii_blocks(const uint8_t *restrict zscii, size_t count,
                                 uint16_t *restrict text)
{
    enum { BLOCK = 16 };
    size_t done = 0;
    for (; done + BLOCK <= count; done += BLOCK) {
        uint8_t others = 0;
        for (size_t i = 0; i < BLOCK; i++) {
            others |= (uint8_t)!is_ascii(zscii[done + i]);
            text[done + i] = zscii[done + i];
        }
        if (others)
            break;
    }
    return done;
}

size_t zm_to_unicode(const struct zm_machine *zm, const uint8_t *zscii, size_t count,
                     uint16_t *text)
{
    size_t length = widen_ascii_blocks(zscii, count, text);
    for (; length < count && is_ascii(zscii[length]); length++)
        text[length] = zscii[length];
    for (size_t i = length; i < count; i++) {
        text[length] = is_ascii(zscii[i]) ? zscii[i] : beyond_ascii(zm, zscii[i]);
        length += text[length] != 0;
    }
    return length;
}

uint8_t zm_zscii_for(const struct zm_machine *zm, uint32_t character)
{
    if (is_ascii(character))
        return (uint8_t)character;
    if (!zm_is_printable(character) || (zm->unicode_table == 0 && character > HIGHEST_DEFAULT))
        return 0;
    for (unsigned code = FIRST_EXTRA; code <= LAST_EXTRA; code++)
        if (extra_character(zm, code) == character)
            return (uint8_t)code;
    return 0;
}

uint8_t zm_typed_zscii(const struct zm_machine *zm, uint32_t character)
{
    if (is_ascii(character))
        return (uint8_t)(character >= 'A' && character <= 'Z' ? character | 0x20 : character);
    const uint32_t lower = (uint32_t)u_tolower((UChar32)character);
    const uint8_t code = zm_zscii_for(zm, lower);
    return code || lower == character ? code : zm_zscii_for(zm, character);
}

bool zm_accepts(const struct zm_machine *zm, uint32_t character)
{
    return zm_typed_zscii(zm, character) != 0;
}
