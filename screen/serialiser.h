/* Numbers on their way to bytes or back, seven bits to a byte. One function describes a structure
 * for both directions, so the two cannot drift apart. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "screen/arithmetic.h"

/* To write, start zeroed and free `out` afterwards. To read, set `in` and `size`. */
struct serialiser {
    const uint8_t *in;
    uint8_t *out;
    size_t at, size;
    bool failed; /* From then on, every number reads as the least that it may be. */
};

/* Writes `value` and returns it, or reads a number, which must lie between the limits. */
int serialiser_number(struct serialiser *serialiser, int value, int least, int most);

/* The same for a field, whose limits hold in both directions. Writing leaves it untouched. */
int serialiser_field(struct serialiser *serialiser, int value, int least, int most);
#define SERIALISE(serialiser, field, least, most)                                    \
    do {                                                                             \
        const int number_ = serialiser_field(serialiser, (int)(field), least, most); \
        if ((serialiser)->in)                                                        \
            (field) = (__typeof__(field))number_;                                    \
    } while (0)

/* A run of characters that the screen may hold: no controls and no surrogates. */
void serialiser_text(struct serialiser *serialiser, uint16_t *text, size_t length);
