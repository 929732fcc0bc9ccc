#include "frontends/regress/script/python_regex.h"

#include <string.h>

#include "frontends/regress/strings.h"

#define DIGITS "0123456789"

/* Each of these writes ICU's form of what starts the text, and returns how much it took. */

static size_t copy(const char *text, size_t length, struct zm_buffer *icu)
{
    zm_buffer_append(icu, text, length);
    return length;
}

static size_t replace(const char *taken, const char *written, struct zm_buffer *icu)
{
    zm_buffer_append_text(icu, written);
    return strlen(taken);
}

static size_t quote(const char *text, struct zm_buffer *icu)
{
    zm_buffer_append_text(icu, "\\");
    return copy(text, 1, icu);
}

/* Python spells a named group, and a reference to one, in its own way. */
static size_t translate_common(const char *text, struct zm_buffer *icu)
{
    if (string_starts_with(text, "(?P<"))
        return replace("(?P<", "(?<", icu);
    if (string_starts_with(text, "(?P=")) {
        const size_t start = strlen("(?P="), end = strcspn(text, ")");
        zm_buffer_format(icu, "(?:\\k<%.*s>", (int)(end - start), text + start);
        return end;
    }
    /* ICU would take two of these for one set inside another. */
    if (string_starts_with(text, "[[]"))
        return replace("[[]", "[\\[]", icu);
    return copy(text, text[0] == '\\' && text[1] ? 2 : 1, icu);
}

static size_t translate_escape(const char *text, bool in_set, struct zm_buffer *icu)
{
    const size_t octal = strspn(text + 1, "01234567");
    if (text[1] == '0' || octal >= (in_set ? 1 : 3)) {
        const size_t length = octal < 3 ? octal : 3;
        zm_buffer_format(icu, "\\0%.*s", (int)length, text + 1);
        return 1 + length;
    }
    if (string_starts_with(text, "\\N{") && strchr(text, '}'))
        return copy(text, strcspn(text, "}") + 1, icu);
    return copy(text, text[1] ? 2 : 1, icu);
}

/* A set has no operators and no sets inside it, and a bracket that comes first does not end it. */
static size_t translate_set(const char *text, struct zm_buffer *icu)
{
    const size_t first = copy(text, text[1] == '^' ? 2 : 1, icu);
    size_t at = first;
    while (text[at] && (text[at] != ']' || at == first)) {
        const bool is_range = text[at] == '-' && at > first && text[at + 1] != ']' &&
                              (text[at - 1] != '-' || at > first + 1);
        if (text[at] == '\\')
            at += translate_escape(text + at, true, icu);
        else if (strchr("[]{}&:$^-", text[at]) && !is_range)
            at += quote(text + at, icu);
        else
            at += copy(text + at, 1, icu);
    }
    return at;
}

/* A brace is a character unless it starts a count, either of whose limits may be left out. */
static size_t translate_brace(const char *text, struct zm_buffer *icu)
{
    const size_t least = strspn(text + 1, DIGITS);
    size_t end = 1 + least;
    if (text[end] == ',')
        end += 1 + strspn(text + end + 1, DIGITS);
    if (text[0] == '}' || text[end] != '}' || end == 1)
        return quote(text, icu);
    zm_buffer_append_text(icu, least > 0 ? "{" : "{0");
    return 1 + copy(text + 1, end, icu);
}

static size_t translate_all(const char *text, struct zm_buffer *icu)
{
    switch (*text) {
    case '\\':
        return translate_escape(text, false, icu);
    case '[':
        return translate_set(text, icu);
    case '{':
    case '}':
        return translate_brace(text, icu);
    default:
        return translate_common(text, icu);
    }
}

static struct pattern *compile_with(size_t (*translate)(const char *, struct zm_buffer *),
                                    const char *source, struct zm_error *err)
{
    struct zm_buffer icu = { 0 };
    while (*source)
        source += translate(source, &icu);
    struct pattern *pattern = pattern_new(string_of(&icu), true, err);
    zm_buffer_free(&icu);
    return pattern;
}

struct pattern *python_regex_compile(const char *source, struct zm_error *err)
{
    struct pattern *pattern = compile_with(translate_common, source, err);
    return pattern ? pattern : compile_with(translate_all, source, ZM_IGNORE_ERROR);
}
