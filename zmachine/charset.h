/* ZSCII to Unicode (Standard 3.8). The way back is zm_zscii_for(). */
#pragma once

#include "zmachine/machine.h"

enum { ZSCII_NEWLINE = 13 };

/* Whether a character may go to the host: no control, surrogate or non-character may. */
bool zm_is_printable(uint32_t character);

/* Converts up to `count` codes, leaving out those that print nothing. Returns how many it wrote. */
size_t zm_to_unicode(const struct zm_machine *zm, const uint8_t *zscii, size_t count,
                     uint16_t *text);

/* The code that a typed character is stored as: in lower case, if the story has that. */
uint8_t zm_typed_zscii(const struct zm_machine *zm, uint32_t character);
