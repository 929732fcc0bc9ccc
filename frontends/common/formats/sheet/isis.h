/* Isis sheets of version 2. This needs neither libcsv nor cJSON. */
#pragma once

#include "frontends/common/formats/sheet/sheet.h"

enum { ISIS_VERSION = 2 };

/* Whether a file claims to be one, of any version and whole or not. */
bool isis_recognise(const uint8_t *bytes, size_t size);

/* Reads as much of the header as needs no key. */
bool isis_read_protection(const uint8_t *bytes, size_t size, enum sheet_protection *protection,
                          struct zm_error *err);

/* Fills a zeroed sheet. `keys` may be NULL. */
bool isis_read(const uint8_t *bytes, size_t size, const struct sheet_keys *keys,
               struct sheet *sheet, struct zm_error *err);

/* Appends the file, protected by whichever key is given. */
bool isis_write(const struct sheet *sheet, const struct sheet_keys *keys, struct zm_buffer *out,
                struct zm_error *err);
