#include "zmachine/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unicode/utf8.h>

bool zm_is_unquotable(uint32_t character)
{
    const bool is_control = character < ' ' || (character >= 0x7F && character < 0xA0);
    const bool is_separator = character == 0x2028 || character == 0x2029;
    const bool sets_direction = (character >= 0x202A && character <= 0x202E) ||
                                (character >= 0x2066 && character <= 0x2069);
    return is_control || is_separator || sets_direction;
}

void zm_set_error(struct zm_error *err, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(err->message, sizeof err->message, format, arguments);
    va_end(arguments);
    err->kind = ZM_ERROR_GENERAL;

    /* Messages quote files and their names. */
    uint8_t *text = (uint8_t *)err->message;
    for (int32_t at = 0, length = (int32_t)strlen(err->message); at < length;) {
        const int32_t start = at;
        UChar32 character;
        U8_NEXT(text, at, length, character);
        if (character >= 0 && zm_is_unquotable((uint32_t)character))
            memset(text + start, '?', (size_t)(at - start));
    }
}

void zm_set_no_memory(struct zm_error *err)
{
    *err = (struct zm_error){ "out of memory", ZM_ERROR_NO_MEMORY };
}

void *zm_allocate(size_t size, struct zm_error *err)
{
    void *memory = calloc(1, size);
    if (!memory)
        zm_set_no_memory(err);
    return memory;
}

void zm_name_subject(struct zm_error *err, const char *subject)
{
    const struct zm_error cause = *err;
    zm_set_error(err, "%.500s: %s", subject, cause.message);
    err->kind = cause.kind;
}
