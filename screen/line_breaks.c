#include "screen/line_breaks.h"

#include <stdbool.h>
#include <unicode/ubrk.h>

void breaker_release(struct breaker *breaker)
{
    if (breaker->iterator)
        ubrk_close(breaker->iterator);
}

/* The classes of UAX 14 that ASCII has, merged where no rule below tells them apart. */
enum break_class { OTHER, SPACE, LETTER, DIGIT, QUOTE, OPENER, CLOSER, STOP, MARK, HYPHEN, SIGN };
enum break_verdict { UNSURE, JOINED, BREAKS };

/* clang-format off */
static inline enum break_class kind_of(uint16_t character)
{
    switch (character) {
    case ' ':                                return SPACE;
    case '"': case '\'':                     return QUOTE;
    case '(': case '[': case '{':            return OPENER;
    case ')': case ']':                      return CLOSER;
    case ',': case '.': case ':': case ';':  return STOP;
    case '!': case '?': case '/': case '}':  return MARK;
    case '-':                                return HYPHEN;
    case '$': case '%': case '+': case '\\': return SIGN;
    case '|':                                return OTHER;
    default:
        if (character >= '0' && character <= '9')
            return DIGIT;
        return character > ' ' && character <= '~' ? LETTER : OTHER;
    }
}
/* clang-format on */

static bool is_word(enum break_class kind)
{
    return kind == LETTER || kind == DIGIT;
}

static enum break_verdict after_spaces(const uint16_t *text, size_t length, size_t at)
{
    const enum break_class after = kind_of(text[at]);
    if (after == STOP) /* It may be a decimal point. */
        return at + 1 < length && text[at + 1] >= '0' ? UNSURE : JOINED;
    while (at > 1 && text[at - 1] == ' ')
        at--;
    const enum break_class before = kind_of(text[at - 1]);
    if (before == OTHER)
        return UNSURE;
    if (before == QUOTE && after == OPENER) /* Unicode 15.1 changed this. */
        return U_ICU_VERSION_MAJOR_NUM < 74 ? JOINED : UNSURE;
    return before == OPENER || after == CLOSER || after == MARK ? JOINED : BREAKS;
}

/* Whether a line may start at `at`, where the rules are plain. */
static enum break_verdict verdict_at(const uint16_t *text, size_t length, size_t at)
{
    const enum break_class before = kind_of(text[at - 1]), after = kind_of(text[at]);
    if (before == OTHER || after == OTHER)
        return UNSURE;
    if (after == SPACE || is_word(before))
        return JOINED;
    if (before == SPACE)
        return after_spaces(text, length, at);
    if (before == QUOTE || before == OPENER ||
        !(is_word(after) || after == OPENER || after == SIGN))
        return JOINED;

    if (before == SIGN)
        return after == OPENER ? UNSURE : after == SIGN ? BREAKS : JOINED;

    const enum break_class earlier = at > 1 ? kind_of(text[at - 2]) : OTHER;
    if (after == DIGIT)
        return before == CLOSER || before == HYPHEN || (before == STOP && earlier == DIGIT)
                   ? JOINED
                   : UNSURE;
    if (after != LETTER)
        return UNSURE;
    if (before == HYPHEN) /* One that starts a word stays with it. */
        return is_word(earlier) || earlier == HYPHEN ? BREAKS : UNSURE;
    return before == MARK ? BREAKS : JOINED;
}

static size_t unicode_break(struct breaker *breaker, const uint16_t *text, size_t length,
                            size_t limit)
{
    size_t at = limit;
    enum break_verdict verdict = JOINED;
    while (at > 0 && (verdict = verdict_at(text, length, at)) == JOINED)
        at--;
    if (verdict != UNSURE)
        return at;

    UErrorCode status = U_ZERO_ERROR;
    if (!breaker->iterator)
        breaker->iterator = ubrk_open(UBRK_LINE, "", NULL, 0, &status);
    if (U_FAILURE(status))
        return 0;
    ubrk_setText(breaker->iterator, text, (int32_t)length, &status);
    const int32_t found = ubrk_preceding(breaker->iterator, (int32_t)limit + 1);
    return U_FAILURE(status) || found == UBRK_DONE ? 0 : (size_t)found;
}

/* Unicode allows a break after a slash, but stories are full of "E/W" and "y/n". */
size_t breaker_find(struct breaker *breaker, const uint16_t *text, size_t length, size_t limit)
{
    size_t at = unicode_break(breaker, text, length, limit);
    while (at > 0 && text[at - 1] == '/')
        at = unicode_break(breaker, text, length, at - 1);
    return at;
}
