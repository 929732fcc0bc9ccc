/* Reads a sheet of whichever kind its content shows, squashed whole or not. */
#ifndef FRONTENDS_COMMON_FORMATS_SHEET_SHEET_LOAD_H
#define FRONTENDS_COMMON_FORMATS_SHEET_SHEET_LOAD_H

#include "frontends/common/formats/sheet/sheet.h"

/* Fills a zeroed sheet from Isis, or else CSV. `keys` may be NULL. */
bool sheet_load(const uint8_t *bytes, size_t size, const struct sheet_keys *keys,
                struct sheet *sheet, struct zm_error *err);

#endif
