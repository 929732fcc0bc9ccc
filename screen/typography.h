/* Turns a typewriter's quotes and dashes into a printer's, in proportional text. */
#pragma once

#include "screen/paragraph.h"

/* Like paragraph_append(). What a mark means can depend on what follows, so this may also change
 * the paragraph's last few characters. */
void typography_append(struct paragraph *paragraph, struct pen pen, const uint16_t *text,
                       size_t length);

/* Settles those last characters, now that nothing follows. */
void typography_end(struct paragraph *paragraph);

/* The typewriter's form of a quote or dash; any other character as it is. */
uint16_t typography_plain(uint16_t character);
