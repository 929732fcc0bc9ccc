/* iFiction, the Treaty of Babel's XML record of a story. */
#pragma once

#include "frontends/common/formats/story_metadata.h"

enum { IFICTION_MAX_SIZE = 1024 * 1024 };

/* Fills in those strings of `about` that are still NULL, from the record's first story. */
bool ifiction_read(const uint8_t *xml, size_t size, struct story_metadata *metadata,
                   struct zm_error *err);
