#include "zmachine/buffer.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "zmachine/bytes.h"

uint8_t *zm_buffer_extend(struct zm_buffer *buffer, size_t count)
{
    if (!buffer->bytes || count > buffer->capacity - buffer->size) {
        const bool absurd = count > SIZE_MAX / 4 || buffer->size > SIZE_MAX / 4;
        const size_t capacity = buffer->size * 2 + count + 64;
        uint8_t *bytes = absurd ? NULL : realloc(buffer->bytes, capacity);
        if (!bytes) {
            buffer->failed = true;
            return NULL;
        }
        buffer->bytes = bytes;
        buffer->capacity = capacity;
    }
    buffer->size += count;
    return buffer->bytes + buffer->size - count;
}

void zm_buffer_append(struct zm_buffer *buffer, const void *bytes, size_t count)
{
    uint8_t *room = zm_buffer_extend(buffer, count);
    if (room && count > 0)
        memcpy(room, bytes, count);
}

void zm_buffer_append_be16(struct zm_buffer *buffer, uint16_t value)
{
    uint8_t *room = zm_buffer_extend(buffer, 2);
    if (room)
        write_be16(room, value);
}

void zm_buffer_append_text(struct zm_buffer *buffer, const char *text)
{
    zm_buffer_append(buffer, text, strlen(text));
}

void zm_buffer_format(struct zm_buffer *buffer, const char *format, ...)
{
    va_list arguments, again;
    va_start(arguments, format);
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, arguments);
    char *room = length < 0 ? NULL : (char *)zm_buffer_extend(buffer, (size_t)length + 1);
    if (room) {
        vsnprintf(room, (size_t)length + 1, format, again);
        buffer->size--; /* The zero is not part of it. */
    }
    buffer->failed |= !room;
    va_end(again);
    va_end(arguments);
}

void zm_buffer_free(struct zm_buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (struct zm_buffer){ 0 };
}
