/* A sheet's values as CSV. */
#pragma once

#include "frontends/common/formats/sheet/sheet.h"

/* Fills a zeroed sheet, whatever the encoding, separator and decimal mark. */
bool sheet_read_csv(const uint8_t *bytes, size_t size, struct sheet *sheet, struct zm_error *err);

/* Appends UTF-8, with commas and CRLF. */
void sheet_write_csv(const struct sheet *sheet, struct zm_buffer *out);
