/* What a CSV file does not declare: its separator, and which of its fields are numbers. */
#pragma once

#include "frontends/common/formats/sheet/sheet.h"

/* `text` is the whole file, with '\n' after every line. Returns 0 if it is too doubtful. */
char csv_dialect_separator(const char *text);

/* Makes a number of each string that is surely one, and that would lose nothing by it. */
void csv_dialect_find_numbers(struct sheet *sheet, char separator);

/* Whether a spreadsheet might take this text for a formula, were it not put behind an apostrophe.
 * So might text that has such apostrophes already, or reading would take one of those off. */
bool csv_dialect_needs_guard(const char *text);
