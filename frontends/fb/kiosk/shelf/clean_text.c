#include "frontends/fb/kiosk/shelf/clean_text.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/uchar.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/utf.h"

struct cleaned_text {
    uint16_t text[LONGEST_PROSE];
    size_t length;
};

static void take(struct cleaned_text *label, const char *utf8, size_t longest)
{
    label->length = utf16_compose(label->text, utf16_from_utf8(utf8, label->text, longest));
}

static void replace(struct cleaned_text *label, uint16_t unwanted, uint16_t wanted)
{
    for (size_t i = 0; i < label->length; i++)
        if (label->text[i] == unwanted)
            label->text[i] = wanted;
}

static void close_gaps(struct cleaned_text *label)
{
    size_t kept = 0;
    uint16_t gap = 0;
    for (size_t i = 0; i < label->length; i++) {
        const uint16_t c = label->text[i];
        if (u_isUWhiteSpace(c)) {
            gap = c == '\n' || gap == '\n' ? '\n' : ' ';
            continue;
        }
        if (gap && kept > 0)
            label->text[kept++] = gap;
        label->text[kept++] = c;
        gap = 0;
    }
    label->length = kept;
}

static char *copy_of(const struct cleaned_text *label)
{
    struct zm_buffer utf8 = { 0 };
    utf8_append(&utf8, label->text, label->length);
    const char *text = utf8_string(&utf8);
    char *copy = utf8.failed ? NULL : strdup(text);
    zm_buffer_free(&utf8);
    return copy;
}

char *clean_text_line(const char *text)
{
    struct cleaned_text label;
    take(&label, text, LONGEST_LABEL);
    replace(&label, '\n', ' ');
    close_gaps(&label);
    return copy_of(&label);
}

char *clean_text_prose(const char *text)
{
    struct cleaned_text label;
    take(&label, text, LONGEST_PROSE);
    close_gaps(&label);
    return copy_of(&label);
}

/* A name with a capital in it has been spelt with care, and is left alone. */
static void capitalise(struct cleaned_text *label)
{
    for (size_t i = 0; i < label->length; i++)
        if (u_isupper(label->text[i]))
            return;
    for (size_t i = 0; i < label->length; i++)
        if (i == 0 || label->text[i - 1] == ' ')
            label->text[i] = (uint16_t)u_totitle(label->text[i]);
}

char *clean_text_from_file_name(const char *name)
{
    char stem[NAME_MAX + 1];
    path_stem(name, stem, sizeof stem);
    struct cleaned_text label;
    take(&label, stem, LONGEST_LABEL);
    replace(&label, '\n', ' ');
    replace(&label, '_', ' ');
    if (!strchr(stem, ' '))
        replace(&label, '-', ' ');
    close_gaps(&label);
    capitalise(&label);
    return label.length > 0 ? copy_of(&label) : strdup("Untitled");
}

char *clean_text_key(const char *name)
{
    struct cleaned_text label;
    take(&label, name, LONGEST_LABEL);
    close_gaps(&label);
    for (size_t i = 0; i < label.length; i++)
        label.text[i] = (uint16_t)u_foldCase(label.text[i], U_FOLD_CASE_DEFAULT);
    return copy_of(&label);
}
