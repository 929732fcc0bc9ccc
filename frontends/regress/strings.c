#include "frontends/regress/strings.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/utf8.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/options.h"
#include "frontends/common/base/utf.h"

static _Noreturn void run_out_of_memory(void)
{
    exit(options_report_error(EXIT_UNUSABLE, "out of memory"));
}

void *memory_check(void *memory)
{
    if (!memory)
        run_out_of_memory();
    return memory;
}

void *array_new(size_t count, size_t size)
{
    return memory_check(calloc(count ? count : 1, size));
}

void *array_grow(void *array, size_t count, size_t size)
{
    /* The capacity is not stored: it doubles whenever the count reaches a power of two. */
    const bool is_full = (count & (count - 1)) == 0;
    if (count > SIZE_MAX / 2 / size)
        run_out_of_memory();
    return memory_check(is_full ? realloc(array, (count ? 2 * count : 1) * size) : array);
}

char *string_copy(const char *text, size_t length)
{
    return memory_check(strndup(text, length));
}

const char *string_of(struct zm_buffer *buffer)
{
    const char *text = utf8_string(buffer);
    if (buffer->failed)
        run_out_of_memory();
    return text;
}

const char *string_skip_blanks(const char *text)
{
    while (*text == ' ' || *text == '\t')
        text++;
    return text;
}

size_t string_trimmed_length(const char *text)
{
    size_t length = strlen(text);
    while (length > 0 && (text[length - 1] == ' ' || text[length - 1] == '\t'))
        length--;
    return length;
}

bool string_starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

int string_next_width(const char **text)
{
    const uint32_t character = string_next_character(text);
    return character > UINT16_MAX ? 2 : cell_width_of((uint16_t)character);
}

size_t string_fitting_length(const char *text, int columns)
{
    const char *at = text, *after_blank = NULL;
    for (int used = 0; *at && *at != '\n';) {
        const char *start = at;
        used += string_next_width(&at);
        if (used > columns)
            return (size_t)((after_blank ? after_blank : start) - text);
        after_blank = *start == ' ' && used > columns / 2 ? at : after_blank;
    }
    return (size_t)(at - text);
}

uint32_t string_next_character(const char **text)
{
    int32_t size = 0;
    UChar32 c;
    U8_NEXT((const uint8_t *)*text, size, -1, c);
    *text += size;
    const bool is_control = (c < ' ' && c != '\n' && c != '\t') || (c >= 0x7F && c < 0xA0);
    return is_control || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : (uint32_t)c;
}
