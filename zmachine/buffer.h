/* A run of bytes that grows. Appending cannot fail on the spot: check `failed` once, at the end. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Starts zeroed. */
struct zm_buffer {
    uint8_t *bytes;
    size_t size, capacity;
    bool failed; /* Memory ran out, so something is missing. */
};

/* Adds `count` bytes for the caller to fill in. Returns NULL when out of memory. */
uint8_t *zm_buffer_extend(struct zm_buffer *buffer, size_t count);
void zm_buffer_append(struct zm_buffer *buffer, const void *bytes, size_t count);
void zm_buffer_append_be16(struct zm_buffer *buffer, uint16_t value);
void zm_buffer_append_text(struct zm_buffer *buffer, const char *text); /* Without its zero. */
void zm_buffer_format(struct zm_buffer *buffer, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Leaves the buffer empty and fit for use. */
void zm_buffer_free(struct zm_buffer *buffer);
