/* Type from TrueType and OpenType fonts. */
#ifndef FONTS_OUTLINE_H
#define FONTS_OUTLINE_H

#include "fonts/type.h"

/* As type_open(). */
struct type *outline_type_open(const char *proportional, const char *fixed, struct zm_error *err);

#endif
