#include "screen/typography.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/ustring.h>

/* The character `back` from the end, where 1 is the last. Before the start there are spaces. */
static uint16_t behind(const struct paragraph *paragraph, size_t back)
{
    return back <= paragraph->length ? paragraph->text[paragraph->length - back] : ' ';
}

static void replace(struct paragraph *paragraph, size_t back, uint16_t character)
{
    if (!(paragraph->pens[paragraph->length - back].font & FONT_FIXED))
        paragraph->text[paragraph->length - back] = character;
}

/* More than three hyphens are a rule, and stay as they are. */
static void finish_hyphens(struct paragraph *paragraph, uint16_t next)
{
    size_t count = 0;
    while (count < 4 && behind(paragraph, count + 1) == '-')
        count++;
    if (count == 0 || count == 4 || paragraph->pens[paragraph->length - 1].font & FONT_FIXED)
        return;
    if (count > 1) {
        paragraph->length -= count - 1;
        replace(paragraph, 1, u'—');
    } else if (behind(paragraph, 2) == ' ' && next == ' ') {
        replace(paragraph, 1, u'–');
    }
}

/* In these words the mark stands for missing letters, and opens nothing. */
static void finish_elision(struct paragraph *paragraph)
{
    static const char *const words[] = { "em", "tis", "twas", "til", "bout" };
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        const size_t length = strlen(words[i]);
        bool matches = behind(paragraph, length + 1) == u'‘';
        for (size_t at = 0; matches && at < length; at++)
            matches = u_tolower(behind(paragraph, length - at)) == words[i][at];
        if (matches)
            replace(paragraph, length + 1, u'’');
    }
}

static void look_back(struct paragraph *paragraph, uint16_t next)
{
    const uint16_t last = behind(paragraph, 1);
    if (next != '-')
        finish_hyphens(paragraph, next);
    if (last == u'“' && behind(paragraph, 3) == u'—' && (next == ' ' || next == '\n'))
        replace(paragraph, 1, u'”'); /* Speech that breaks off at a spaced dash. */
    else if (!u_isalpha(next))
        finish_elision(paragraph);
    else if (behind(paragraph, 2) == u'—' && (last == u'”' || last == u'’'))
        replace(paragraph, 1, last == u'”' ? u'“' : u'‘');
}

static uint16_t curled(const struct paragraph *paragraph, uint16_t character)
{
    if (character == '`')
        return u'‘';
    if (character != '"' && character != '\'')
        return character;
    const bool opens = u_strchr(u" \n\u00A0([{<>‘“", behind(paragraph, 1)) != NULL &&
                       (behind(paragraph, 1) != '>' || paragraph->length == 1);
    return character == '"' ? (opens ? u'“' : u'”') : (opens ? u'‘' : u'’');
}

void typography_append(struct paragraph *paragraph, struct pen pen, const uint16_t *text,
                       size_t length)
{
    for (size_t i = 0; i < length; i++) {
        look_back(paragraph, text[i]);
        const uint16_t character = pen.font & FONT_FIXED ? text[i] : curled(paragraph, text[i]);
        paragraph_append(paragraph, pen, &character, 1);
    }
}

void typography_end(struct paragraph *paragraph)
{
    look_back(paragraph, '\n');
}

uint16_t typography_plain(uint16_t character)
{
    switch (character) {
    case u'‘':
    case u'’':
        return '\'';
    case u'“':
    case u'”':
        return '"';
    case u'–':
        return '-';
    default:
        return character;
    }
}
