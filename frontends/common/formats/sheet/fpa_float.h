/* The 12-byte extended floats of ARM's floating-point accelerator. */
#pragma once

#include <stdint.h>

enum { FPA_WORDS = 3, FPA_TEXT_SIZE = 64 };

/* Sign and exponent, then the high and low halves of the mantissa. A sheet keeps these words, since
 * on some machines a long double would round them. */
struct fpa {
    uint32_t words[FPA_WORDS];
};

struct fpa_text {
    char digits[FPA_TEXT_SIZE];
};

struct fpa fpa_from(long double value);
long double fpa_value(struct fpa number);

/* The fewest digits that tell the number from its neighbours. */
struct fpa_text fpa_shortest(struct fpa number);

/* With so many decimal places, unless that would round it. */
struct fpa_text fpa_padded(struct fpa number, uint32_t places);
