/* A terminal that is reading a line puts the escape sequence of an arrow, a function key or an Alt
 * key into it. This tells those from the text. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "zmachine/buffer.h"

/* Takes the key that `*line` starts with, if it does. `key` is from key_codes.h, or 0 for one that
 * plain mode has no use for. */
bool typed_keys_take(const char **line, uint32_t *key);

/* Appends the line without its keys. */
void typed_keys_strip(const char *line, struct zm_buffer *text);
