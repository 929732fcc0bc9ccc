/* The checksum that ends an autosave or a library's state: 32 bits of FNV-1a, big-endian. */
#pragma once

#include "zmachine/buffer.h"
#include "zmachine/error.h"

void checksum_append(struct zm_buffer *buffer);

/* If it is right, takes its length off `size`. */
bool checksum_remove(const uint8_t *bytes, size_t *size, struct zm_error *err);
