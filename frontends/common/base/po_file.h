/* Reads gettext's .po files. gettext itself would need them compiled, and a locale installed. */
#pragma once

#include "zmachine/buffer.h"
#include "zmachine/error.h"

/* Appends each usable entry to `pairs` as two UTF-8 strings with their zeros: the English, and its
 * translation. The caller frees `pairs` in any case. Entries that are empty, fuzzy or plural, or
 * have a context, are left out. So is one whose printf conversions differ, which is logged. */
bool po_file_read(const uint8_t *bytes, size_t size, const char *name, struct zm_buffer *pairs,
                  struct zm_error *err);
