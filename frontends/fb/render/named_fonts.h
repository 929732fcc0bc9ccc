/* Opens fonts by the names that a player gives them. */
#pragma once

#include "fonts/type.h"
#include "zmachine/error.h"

/* Whether a font's name, which may be NULL, is that of a .fnt file. */
bool named_fonts_is_bitmap(const char *name);

/* As type_open(). Each name is a family, a font file, or NULL for the default. A .fnt file may have
 * an AMSDOS header. */
struct type *named_fonts_open(const char *proportional, const char *fixed, struct zm_error *err);
