#include "screen/breaks.h"

#include <stdbool.h>
#include <unicode/ubrk.h>

void breaker_release(struct breaker *breaker)
{
    if (breaker->iterator)
        ubrk_close(breaker->iterator);
}

static bool is_letter(uint16_t c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

/* Among themselves, these never allow a break. */
static bool stays_in_word(uint16_t c)
{
    return is_letter(c) || c == '.' || c == ',' || c == '\'' || c == '"' || c == ';' || c == ':';
}

/* Whether `start` begins a plain word after a space. Only an opening bracket forbids that break. */
static bool is_plain_break(const uint16_t *text, size_t start)
{
    if (start < 2 || text[start - 1] != ' ' || !(is_letter(text[start]) || text[start] == '"'))
        return false;
    const uint16_t before = text[start - 2];
    return stays_in_word(before) || before == '!' || before == '?' || before == ')';
}

size_t breaker_find(struct breaker *breaker, const uint16_t *text, size_t length, size_t limit)
{
    size_t start = limit;
    while (start > 0 && stays_in_word(text[start]) && text[start - 1] != ' ')
        start--;
    if (is_plain_break(text, start))
        return start;

    UErrorCode status = U_ZERO_ERROR;
    if (!breaker->iterator)
        breaker->iterator = ubrk_open(UBRK_LINE, "", NULL, 0, &status);
    if (U_FAILURE(status))
        return 0;
    ubrk_setText(breaker->iterator, text, (int32_t)length, &status);
    const int32_t found = ubrk_preceding(breaker->iterator, (int32_t)limit + 1);
    return U_FAILURE(status) || found == UBRK_DONE ? 0 : (size_t)found;
}
