#include "frontends/common/formats/sheet/fpa_float.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define SIGN 0x80000000U
#define INTEGER_BIT (UINT64_C(1) << 63)

enum { EXPONENT = 0x7FFF, BIAS = 16383, POINT = 63, MAX_DIGITS = 21 };

static struct fpa pack(long double signed_like, int exponent, uint64_t mantissa)
{
    return (struct fpa){ { (signbit(signed_like) ? SIGN : 0) | (uint32_t)exponent,
                           (uint32_t)(mantissa >> 32), (uint32_t)mantissa } };
}

struct fpa fpa_from(long double value)
{
    if (!isfinite(value))
        return pack(value, EXPONENT, isnan(value) ? INTEGER_BIT >> 1 : 0);
    if (value == 0)
        return pack(value, 0, 0);

    const int power = ilogbl(value) < -BIAS ? -BIAS : ilogbl(value);
    const long double mantissa = rintl(ldexpl(fabsl(value), POINT - power));
    /* Rounding a wider long double can carry into the exponent. */
    if (mantissa > (long double)UINT64_MAX)
        return pack(value, power + 1 + BIAS, INTEGER_BIT);
    return pack(value, power + BIAS, (uint64_t)mantissa);
}

long double fpa_value(struct fpa number)
{
    const int exponent = (int)(number.words[0] & EXPONENT);
    const uint64_t mantissa = (uint64_t)number.words[1] << 32 | number.words[2];
    const long double special = (mantissa & ~INTEGER_BIT) ? NAN : INFINITY;
    const long double size =
        exponent == EXPONENT ? special : ldexpl((long double)mantissa, exponent - BIAS - POINT);
    return (number.words[0] & SIGN) ? -size : size;
}

/* A number that was once a double counts too, or its 0.1 would be 0.10000000000000000555. */
static bool reads_back(const struct fpa_text *text, long double value)
{
    return fpa_value(fpa_from(strtold(text->digits, NULL))) == value ||
           strtod(text->digits, NULL) == value;
}

struct fpa_text fpa_shortest(struct fpa number)
{
    const long double value = fpa_value(number);
    struct fpa_text text;
    for (int digits = DBL_DIG; digits <= MAX_DIGITS; digits++) {
        snprintf(text.digits, sizeof text.digits, "%.*Lg", digits, value);
        if (reads_back(&text, value))
            break;
    }
    return text;
}

struct fpa_text fpa_padded(struct fpa number, uint32_t places)
{
    const long double value = fpa_value(number);
    struct fpa_text text;
    const bool fits = places < FPA_TEXT_SIZE && snprintf(text.digits, sizeof text.digits, "%.*Lf",
                                                         (int)places, value) < FPA_TEXT_SIZE;
    return fits && reads_back(&text, value) ? text : fpa_shortest(number);
}
