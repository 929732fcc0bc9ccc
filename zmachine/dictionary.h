/* Lexical analysis (Standard 13). */
#pragma once

#include "zmachine/machine.h"

/* Where a text buffer's characters begin (15, read). */
static inline uint32_t zm_text_offset(const struct zm_machine *zm)
{
    return zm->version >= 5 ? 2 : 1;
}

/* Splits a text buffer into words and fills in a parse buffer. With `keep_unknown`, the slot of a
 * word that the dictionary lacks stays as it was. */
void zm_tokenise(struct zm_machine *zm, uint32_t text, uint32_t parse, uint32_t dictionary,
                 bool keep_unknown);
