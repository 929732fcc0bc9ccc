/* Recognises, describes and converts spreadsheet files. The caller names the file in errors.
 */
#pragma once

#include <cJSON.h>

#include "frontends/common/formats/sheet/isis_protection.h"
#include "zmachine/buffer.h"
#include "zmachine/error.h"

enum sheet_format { SHEET_ISIS, SHEET_CSV, SHEET_JSON };

/* Whether a file claims to be an Isis sheet, of any version and whole or not. */
bool sheet_is_isis(const uint8_t *bytes, size_t size);

/* Adds a few strings and numbers about an Isis sheet to an object: without its key, only the
 * version and the protection. */
bool sheet_describe(const uint8_t *bytes, size_t size, const struct sheet_keys *keys, cJSON *facts,
                    struct zm_error *err);

/* Takes an Isis sheet, or else CSV, and appends it in another format. */
bool sheet_convert(const uint8_t *bytes, size_t size, const struct sheet_keys *keys,
                   enum sheet_format format, struct zm_buffer *out, struct zm_error *err);
