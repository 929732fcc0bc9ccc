/* An Isis or CSV file as rows of text, for a program that wants only what the cells say. */
#pragma once

#include <stddef.h>

#include "frontends/common/formats/sheet/isis_protection.h"

struct sheet_table;

/* `keys` may be NULL. Returns NULL on failure, with an error that names the file. */
struct sheet_table *sheet_table_load(const char *path, const struct sheet_keys *keys,
                                     struct zm_error *err);
void sheet_table_free(struct sheet_table *table); /* Accepts NULL. */

/* Empty rows keep their places, so a row's number is the one that its author sees, less 1. */
size_t sheet_table_rows(const struct sheet_table *table);
size_t sheet_table_columns(const struct sheet_table *table);

/* UTF-8 that lasts as long as the table; "" outside it. A formula gives its stored value, and a
 * number from CSV is spelt as it was there. */
const char *sheet_table_text(const struct sheet_table *table, size_t row, size_t column);
