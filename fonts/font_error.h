/* Why a font cannot be used. The message may quote a name, so make it safe before printing it. */
#pragma once

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>

struct font_error {
    char message[1024];
};

__attribute__((format(printf, 2, 3))) static inline void font_set_error(struct font_error *err,
                                                                        const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(err->message, sizeof err->message, format, arguments);
    va_end(arguments);
}

/* Puts "name: " before the message already in `err`. */
static inline void font_blame(struct font_error *err, const char *name)
{
    const struct font_error cause = *err;
    font_set_error(err, "%.500s: %.500s", name, cause.message);
}

/* An expression that is false, for `return font_fail(err, ...)`. */
#define font_fail(...) (font_set_error(__VA_ARGS__), false)
