/* Type from SymbOS fonts, with outline fonts for whatever they lack. */
#ifndef FONTS_BITMAP_H
#define FONTS_BITMAP_H

#include "fonts/type.h"

/* Whether a font's name, which may be NULL, is that of a .fnt file. */
bool is_bitmap_font(const char *name);

/* As type_open(), where either name is such a file. A proportional one also serves as the fixed
 * font, unless another is named. */
struct type *bitmap_type_open(const char *proportional, const char *fixed, struct zm_error *err);

#endif
