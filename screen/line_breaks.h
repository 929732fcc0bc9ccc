/* Where a line may be broken: Unicode's rules (UAX 14) through ICU, with a quick path for prose. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* Starts zeroed. ICU's rules are loaded only when some text needs them. */
struct breaker {
    struct UBreakIterator *iterator;
};

void breaker_release(struct breaker *breaker);

/* The last place at or before `limit` where a new line may start; 0 if there is none. `limit` is
 * the index of a character. */
size_t breaker_find(struct breaker *breaker, const uint16_t *text, size_t length, size_t limit);
