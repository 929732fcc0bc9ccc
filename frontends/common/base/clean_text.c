#include "frontends/common/base/clean_text.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/uchar.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/utf.h"

struct cleaned_text {
    uint16_t text[MAX_CLEAN_PROSE];
    size_t length;
};

static void take(struct cleaned_text *cleaned, const char *utf8, size_t longest)
{
    cleaned->length =
        utf16_compose(cleaned->text, utf16_with_pairs_from_utf8(utf8, cleaned->text, longest));
}

static void replace(struct cleaned_text *cleaned, uint16_t unwanted, uint16_t wanted)
{
    for (size_t i = 0; i < cleaned->length; i++)
        if (cleaned->text[i] == unwanted)
            cleaned->text[i] = wanted;
}

static void close_gaps(struct cleaned_text *cleaned)
{
    size_t kept = 0;
    uint16_t gap = 0;
    for (size_t i = 0; i < cleaned->length; i++) {
        const uint16_t c = cleaned->text[i];
        if (u_isUWhiteSpace(c)) {
            gap = c == '\n' || gap == '\n' ? '\n' : ' ';
            continue;
        }
        if (gap && kept > 0)
            cleaned->text[kept++] = gap;
        cleaned->text[kept++] = c;
        gap = 0;
    }
    cleaned->length = kept;
}

static char *copy_of(const struct cleaned_text *cleaned)
{
    struct zm_buffer utf8 = { 0 };
    utf8_append(&utf8, cleaned->text, cleaned->length);
    const char *text = utf8_string(&utf8);
    char *copy = utf8.failed ? NULL : strdup(text);
    zm_buffer_free(&utf8);
    return copy;
}

char *clean_text_line(const char *text)
{
    struct cleaned_text cleaned;
    take(&cleaned, text, MAX_CLEAN_LINE);
    replace(&cleaned, '\n', ' ');
    close_gaps(&cleaned);
    return copy_of(&cleaned);
}

char *clean_text_prose(const char *text)
{
    struct cleaned_text cleaned;
    take(&cleaned, text, MAX_CLEAN_PROSE);
    close_gaps(&cleaned);
    return copy_of(&cleaned);
}

/* A name with a capital in it has been spelt with care, and is left alone. */
static void capitalise(struct cleaned_text *cleaned)
{
    for (size_t i = 0; i < cleaned->length; i++)
        if (u_isupper(cleaned->text[i]))
            return;
    for (size_t i = 0; i < cleaned->length; i++)
        if (i == 0 || cleaned->text[i - 1] == ' ')
            cleaned->text[i] = (uint16_t)u_totitle(cleaned->text[i]);
}

char *clean_text_from_file_name(const char *name)
{
    char stem[NAME_MAX + 1];
    path_stem(name, stem, sizeof stem);
    struct cleaned_text cleaned;
    take(&cleaned, stem, MAX_CLEAN_LINE);
    replace(&cleaned, '\n', ' ');
    replace(&cleaned, '_', ' ');
    if (!strchr(stem, ' '))
        replace(&cleaned, '-', ' ');
    close_gaps(&cleaned);
    capitalise(&cleaned);
    return cleaned.length > 0 ? copy_of(&cleaned) : strdup("Untitled");
}

char *clean_text_key(const char *name)
{
    struct cleaned_text cleaned;
    take(&cleaned, name, MAX_CLEAN_LINE);
    close_gaps(&cleaned);
    for (size_t i = 0; i < cleaned.length; i++)
        cleaned.text[i] = (uint16_t)u_foldCase(cleaned.text[i], U_FOLD_CASE_DEFAULT);
    return copy_of(&cleaned);
}
