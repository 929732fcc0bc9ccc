/* Finds a story's source files. Inform records each name as it was typed, so without the folder
 * that it was found in, and often without its extension. */
#pragma once

#include "frontends/common/formats/debug_file.h"

/* Gives the absolute path of file number `index` in the symbols, or returns false. */
bool source_search(const struct debug_file *debug_file, size_t index, struct path *found);
