#include "frontends/common/session/narration/row_words.h"

#include <string.h>
#include <unicode/uchar.h>

#include "fonts/font3.h"

enum { FIRST_BOX_PART = 0x2500, LAST_BLOCK = 0x259F, SHORTEST_RULE = 3 };

/* A part of a row that stands apart, such as "Score: 10". */
struct row_field {
    size_t start, end;
};

void row_words_append(struct row_words *wording, const uint16_t *text, size_t length)
{
    for (size_t i = 0; i < length && wording->length < SCREEN_MAX_COLUMNS; i++)
        if (text[i] != GRID_CONTINUATION)
            wording->text[wording->length++] = text[i];
}

uint16_t row_words_character(uint16_t character, unsigned font, bool spoken)
{
    if ((font & FONT_NUMBER) != FONT_GRAPHICS || (character >= 'a' && character <= 'z'))
        return character;
    return spoken ? ' ' : (uint16_t)font3_to_ascii(character);
}

static bool is_never_punctuation(uint16_t character)
{
    return character == '|' || (character >= FIRST_BOX_PART && character <= LAST_BLOCK);
}

bool row_words_is_stroke(uint16_t character)
{
    return is_never_punctuation(character) ||
           (character > ' ' && character <= '~' && strchr("-=_+~/\\", character));
}

bool row_words_is_drawing(const struct row_words *wording, size_t least)
{
    size_t strokes = 0;
    for (size_t i = 0; i < wording->length; i++) {
        if (row_words_is_stroke(wording->text[i]))
            strokes++;
        else if (wording->text[i] != ' ')
            return false;
    }
    return strokes >= least;
}

/* A short run may be a dash, a minus sign or the stroke in "7/10". */
static void blank_out_rules(struct row_words *wording)
{
    uint16_t *text = wording->text;
    for (size_t start = 0, end = 0; start < wording->length; start = ++end) {
        while (end < wording->length && row_words_is_stroke(text[end]))
            end++;
        for (size_t i = start; i < end; i++)
            if (end - start >= SHORTEST_RULE || is_never_punctuation(text[i]))
                text[i] = ' ';
    }
}

/* Moves on to the next field. A label keeps its value, and a menu's pointer its item. */
static bool next_field(const struct row_words *wording, struct row_field *field)
{
    const uint16_t *text = wording->text;
    size_t at = field->end;
    while (at < wording->length && text[at] == ' ')
        at++;
    *field = (struct row_field){ at, at };
    for (; at < wording->length; at++) {
        if (text[at] != ' ')
            field->end = at + 1;
        else if (at > field->end && text[field->end - 1] != ':' && text[field->end - 1] != '>')
            break;
    }
    return field->end > field->start;
}

static bool has_words(const struct row_words *wording, struct row_field field)
{
    for (size_t i = field.start; i < field.end; i++)
        if (u_isalnum(wording->text[i]))
            return true;
    return false;
}

static void append_field(struct row_words *to, const struct row_words *from, struct row_field field)
{
    row_words_append(to, u"  ", to->length > 0 ? 2 : 0);
    for (size_t i = field.start; i < field.end; i++)
        if (from->text[i] != ' ' || from->text[i - 1] != ' ')
            row_words_append(to, from->text + i, 1);
}

void row_words_tidy(struct row_words *wording)
{
    struct row_words tidy = { 0 };
    blank_out_rules(wording);
    for (struct row_field field = { 0 }; next_field(wording, &field);)
        if (has_words(wording, field))
            append_field(&tidy, wording, field);
    *wording = tidy;
}

void row_words_drop_fields(struct row_words *wording,
                           bool (*is_unwanted)(const void *context, const uint16_t *text,
                                               size_t length),
                           const void *context)
{
    struct row_words kept = { 0 };
    for (struct row_field field = { 0 }; next_field(wording, &field);)
        if (!is_unwanted(context, wording->text + field.start, field.end - field.start))
            append_field(&kept, wording, field);
    *wording = kept;
}

void row_words_keep_changes(struct row_words *wording, const struct row_words *before)
{
    struct row_words changes = { 0 };
    struct row_field now = { 0 }, then = { 0 };
    while (next_field(wording, &now)) {
        if (!next_field(before, &then))
            return;
        const size_t length = now.end - now.start;
        if (length != then.end - then.start ||
            memcmp(wording->text + now.start, before->text + then.start,
                   length * sizeof *wording->text) != 0)
            append_field(&changes, wording, now);
    }
    if (!next_field(before, &then))
        *wording = changes;
}
