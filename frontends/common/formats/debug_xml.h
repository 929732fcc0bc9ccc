/* Reads the debugging file that Inform 6.33 and later write with -k, which is XML. */
#pragma once

#include "zmachine/debug/symbols.h"

/* Fails, and leaves `symbols` empty, unless the file is whole and is of this build of the story. A
 * build without expat always fails. */
bool debug_xml_read(const uint8_t *bytes, size_t size, const struct zm_story *story,
                    struct zm_symbols *symbols, struct zm_error *err);
