#include "fonts/font3.h"

#include <assert.h>

enum { FIRST = 32, COUNT = 95 };

/* Unicode has no corner or half block with a stub coming out of it, so those lose the stub. The
 * runes are the Anglian ones that the Standard's remarks name. */
static const uint16_t nearest[] = u" ←→╱╲ ──││┴┬├┤└┌┐┘└┌┐┘" /* 32: arrows and lines */
                                  u"█▀▄▌▐▄▀▌▐▝▗▖▘▝▗▖▘"      /* 54: rooms */
                                  u"╱╲╱╲▔▁▏▕"               /* 71: corner dots and edges */
                                  u" ▏▎▍▌▋▊▉█▕▏"            /* 79: a gauge */
                                  u"╳┼↑↓↕□?"                /* 90: crossings and signs */
                                  u"ᚪᛒᛇᛞᛖᚠᚷᚻᛁᛄᛣᛚᛗᚾᚩᛈᚳᚱᛋᛏᚢᛠᚹᛉᚣᛟ"
                                  u"↑↓↕?";

static const char ascii[] = " <>/\\ --||++++++++++++"
                            "#################"
                            "/\\/\\-_||"
                            "    #####||"
                            "X+^v*O?"
                            "abcdefghijklmnopqrstuvwxyz"
                            "^v*?";

static_assert(sizeof nearest / sizeof *nearest == COUNT + 1, "one for each character");
static_assert(sizeof ascii == COUNT + 1, "one for each character");

static bool in_font(uint16_t character)
{
    return character >= FIRST && character < FIRST + COUNT;
}

uint16_t font3_to_unicode(uint16_t character)
{
    return in_font(character) ? nearest[character - FIRST] : character;
}

char font3_to_ascii(uint16_t character)
{
    return (char)(in_font(character) ? ascii[character - FIRST] : '?');
}
