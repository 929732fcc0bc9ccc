#include "zmachine/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void zm_set_error(struct zm_error *err, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(err->message, sizeof err->message, format, arguments);
    va_end(arguments);
    err->kind = ZM_ERROR_GENERAL;

    /* Messages quote files and their names, which must not be able to drive a terminal. */
    for (unsigned char *at = (unsigned char *)err->message; *at; at++) {
        if (*at < 0x20 || *at == 0x7F)
            *at = '?';
        else if (at[0] == 0xC2 && at[1] >= 0x80 && at[1] < 0xA0)
            at[0] = at[1] = '?';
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
