/* Stands in for ICU in a program, and loads it at the first call.
 *
 * Loading ICU and the C++ library takes longer than playing a whole game of Zork, and English text
 * never needs it. A function that is missing here makes the linker add ICU in the usual way. */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <unicode/ubidi.h>
#include <unicode/ubrk.h>
#include <unicode/uchar.h>
#include <unicode/ucnv.h>
#include <unicode/unorm2.h>
#include <unicode/uregex.h>
#include <unicode/ustring.h>
#include <unicode/utrans.h>

#include "frontends/common/base/options.h"

#define COMMON "libicuuc.so." U_ICU_VERSION_SHORT
#define I18N "libicui18n.so." U_ICU_VERSION_SHORT

/* ICU's callers have no way to go on without it, as if the program had failed to start. */
static void *find(const char *library, const char *name)
{
    void *handle = dlopen(library, RTLD_LAZY | RTLD_LOCAL);
    void *function = handle ? dlsym(handle, name) : NULL;
    if (!function)
        exit((int)options_report_error(EXIT_UNUSABLE, dlerror()));
    return function;
}

/* ICU's headers add its version to each name, so the name is expanded before it is quoted. */
#define QUOTE(name) #name
#define BIND(library, name)        \
    static __typeof__(name) *real; \
    real = real ? real : (__typeof__(real))find(library, QUOTE(name))

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses,readability-inconsistent-declaration-parameter-name) */
#define FUNCTION(library, type, name, parameters, ...) \
    type name parameters { BIND(library, name); return real(__VA_ARGS__); }
#define PROCEDURE(library, name, parameters, ...) \
    void name parameters { BIND(library, name); real(__VA_ARGS__); }

FUNCTION(COMMON, int8_t, u_charType, (UChar32 c), c)
FUNCTION(COMMON, const char *, u_errorName, (UErrorCode code), code)
FUNCTION(COMMON, UChar32, u_foldCase, (UChar32 c, uint32_t options), c, options)
FUNCTION(COMMON, int32_t, u_getIntPropertyValue, (UChar32 c, UProperty which), c, which)
FUNCTION(COMMON, UBool, u_hasBinaryProperty, (UChar32 c, UProperty which), c, which)
FUNCTION(COMMON, UBool, u_isalnum, (UChar32 c), c)
FUNCTION(COMMON, UBool, u_isalpha, (UChar32 c), c)
FUNCTION(COMMON, UBool, u_isprint, (UChar32 c), c)
FUNCTION(COMMON, UChar32, u_tolower, (UChar32 c), c)
FUNCTION(COMMON, UChar *, u_strchr, (const UChar *text, UChar c), text, c)
FUNCTION(COMMON, int32_t, u_strCaseCompare,
    (const UChar *a, int32_t a_length, const UChar *b, int32_t b_length, uint32_t options, UErrorCode *status),
    a, a_length, b, b_length, options, status)

FUNCTION(COMMON, UBiDi *, ubidi_open, (void), )
PROCEDURE(COMMON, ubidi_close, (UBiDi *bidi), bidi)
FUNCTION(COMMON, int32_t, ubidi_countRuns, (UBiDi *bidi, UErrorCode *status), bidi, status)
FUNCTION(COMMON, UBiDiDirection, ubidi_getBaseDirection, (const UChar *text, int32_t length), text, length)
FUNCTION(COMMON, UBiDiDirection, ubidi_getVisualRun,
    (UBiDi *bidi, int32_t run, int32_t *start, int32_t *length), bidi, run, start, length)
PROCEDURE(COMMON, ubidi_setPara,
    (UBiDi *bidi, const UChar *text, int32_t length, UBiDiLevel level, UBiDiLevel *levels, UErrorCode *status),
    bidi, text, length, level, levels, status)

FUNCTION(COMMON, UBreakIterator *, ubrk_open,
    (UBreakIteratorType type, const char *locale, const UChar *text, int32_t length, UErrorCode *status),
    type, locale, text, length, status)
PROCEDURE(COMMON, ubrk_close, (UBreakIterator *breaks), breaks)
FUNCTION(COMMON, int32_t, ubrk_following, (UBreakIterator *breaks, int32_t at), breaks, at)
FUNCTION(COMMON, int32_t, ubrk_preceding, (UBreakIterator *breaks, int32_t at), breaks, at)
PROCEDURE(COMMON, ubrk_setText,
    (UBreakIterator *breaks, const UChar *text, int32_t length, UErrorCode *status),
    breaks, text, length, status)

FUNCTION(COMMON, int32_t, ucnv_convert,
    (const char *to, const char *from, char *out, int32_t room, const char *in, int32_t size, UErrorCode *status),
    to, from, out, room, in, size, status)
FUNCTION(COMMON, const UNormalizer2 *, unorm2_getNFCInstance, (UErrorCode *status), status)
FUNCTION(COMMON, UChar32, unorm2_composePair, (const UNormalizer2 *form, UChar32 a, UChar32 b), form, a, b)

FUNCTION(I18N, URegularExpression *, uregex_open,
    (const UChar *source, int32_t length, uint32_t flags, UParseError *place, UErrorCode *status),
    source, length, flags, place, status)
PROCEDURE(I18N, uregex_close, (URegularExpression *pattern), pattern)
FUNCTION(I18N, UBool, uregex_find, (URegularExpression *pattern, int32_t at, UErrorCode *status), pattern, at, status)
FUNCTION(I18N, int32_t, uregex_start, (URegularExpression *pattern, int32_t group, UErrorCode *status), pattern, group, status)
FUNCTION(I18N, int32_t, uregex_end, (URegularExpression *pattern, int32_t group, UErrorCode *status), pattern, group, status)
PROCEDURE(I18N, uregex_setText,
    (URegularExpression *pattern, const UChar *text, int32_t length, UErrorCode *status),
    pattern, text, length, status)
PROCEDURE(I18N, uregex_setTimeLimit, (URegularExpression *pattern, int32_t limit, UErrorCode *status), pattern, limit, status)

FUNCTION(I18N, UTransliterator *, utrans_openU,
    (const UChar *id, int32_t id_length, UTransDirection direction, const UChar *rules, int32_t length,
     UParseError *place, UErrorCode *status),
    id, id_length, direction, rules, length, place, status)
PROCEDURE(I18N, utrans_close, (UTransliterator *rules), rules)
PROCEDURE(I18N, utrans_transUChars,
    (const UTransliterator *rules, UChar *text, int32_t *length, int32_t room, int32_t start, int32_t *end,
     UErrorCode *status),
    rules, text, length, room, start, end, status)
/* NOLINTEND(bugprone-macro-parentheses,readability-inconsistent-declaration-parameter-name) */
/* clang-format on */
