/* Reads a sheet of whichever kind its content shows, squashed whole or not. */
#pragma once

#include "frontends/common/formats/sheet/sheet.h"

/* Fills a zeroed sheet from Isis, or else CSV. `keys` may be NULL. */
bool sheet_load(const uint8_t *bytes, size_t size, const struct sheet_keys *keys,
                struct sheet *sheet, struct zm_error *err);
