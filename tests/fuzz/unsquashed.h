/* A file with its Squash streams spelt out, so that a changed byte is one changed field. Each
 * stream, with the length before it, becomes its contents between two marks. */
#pragma once

#include "zmachine/buffer.h"

/* Both append. The first takes only a sound file with no protection. */
void spell_out_streams(const uint8_t *bytes, size_t size, struct zm_buffer *out);
void squash_streams(const uint8_t *bytes, size_t size, struct zm_buffer *out);
