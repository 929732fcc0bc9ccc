#include "frontends/common/world/turn_text.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "frontends/common/base/utf.h"

enum { MAX_NAME_LENGTH = 60, MIN_NAME_LETTERS = 2 };

void turn_text_clear(struct turn_text *turn)
{
    turn->prose_length = turn->status_length = 0;
}

/* Returns where the text has gone. `marks` is NULL, or moves with `buffer`. */
static size_t append(uint16_t *buffer, bool *marks, size_t capacity, size_t *used,
                     struct text_span more)
{
    if (*used + more.length > capacity) {
        const size_t kept = capacity / 2, dropped = *used - kept;
        memmove(buffer, buffer + dropped, kept * sizeof *buffer);
        if (marks)
            memmove(marks, marks + dropped, kept * sizeof *marks);
        *used = kept;
    }
    memcpy(buffer + *used, more.text, more.length * sizeof *buffer);
    *used += more.length;
    return *used - more.length;
}

void turn_text_add(struct turn_text *turn, const uint16_t *text, size_t length,
                   enum world_voice voice)
{
    const size_t most = (voice == WORLD_STATUS ? MAX_TURN_STATUS : MAX_TURN_PROSE) / 2;
    const struct text_span more = { text, length < most ? length : most };
    if (voice == WORLD_STATUS) {
        append(turn->status, NULL, MAX_TURN_STATUS, &turn->status_length, more);
        return;
    }
    const size_t at = append(turn->prose, turn->is_bold, MAX_TURN_PROSE, &turn->prose_length, more);
    memset(turn->is_bold + at, voice == WORLD_BOLD_PROSE, more.length);
}

/* ---- Spans */

static uint16_t lower(uint16_t c)
{
    return c < 0x80 ? (uint16_t)(c >= 'A' && c <= 'Z' ? c + 'a' - 'A' : c) : (uint16_t)u_tolower(c);
}

static bool is_letter(uint16_t c)
{
    return c < 0x80 ? lower(c) >= 'a' && lower(c) <= 'z' : u_isalpha(c);
}

static struct text_span trimmed(struct text_span span)
{
    for (; span.length > 0 && span.text[0] == ' '; span.length--)
        span.text++;
    while (span.length > 0 && span.text[span.length - 1] == ' ')
        span.length--;
    return span;
}

/* Splits `length` characters off the front, and then drops `gap` more. */
static struct text_span take(struct text_span *rest, size_t length, size_t gap)
{
    const struct text_span front = { rest->text, length };
    /* An empty span may have a null pointer, to which C does not let even 0 be added. */
    if (rest->length == 0)
        return front;
    length = length + gap < rest->length ? length + gap : rest->length;
    rest->text += length;
    rest->length -= length;
    return front;
}

bool text_span_take_line(struct text_span *rest, struct text_span *line)
{
    if (rest->length == 0)
        return false;
    size_t length = 0;
    while (length < rest->length && rest->text[length] != '\n')
        length++;
    *line = trimmed(take(rest, length, 1));
    return true;
}

/* A hyphen joins the parts of a word, and an apostrophe divides them, as in "l'arbre". */
bool text_span_take_word(struct text_span *rest, struct text_span *word)
{
    size_t length = 0;
    while (length < rest->length && !is_letter(rest->text[length]))
        length++;
    take(rest, length, 0);
    for (length = 0; length < rest->length; length++) {
        const bool joins = rest->text[length] == '-' && length + 1 < rest->length &&
                           is_letter(rest->text[length + 1]);
        if (!joins && !is_letter(rest->text[length]))
            break;
    }
    *word = take(rest, length, 0);
    return length > 0;
}

static bool starts_with(struct text_span text, struct text_span part)
{
    size_t same = 0;
    while (same < part.length && same < text.length &&
           lower(text.text[same]) == lower(part.text[same]))
        same++;
    return same == part.length;
}

static bool contains(struct text_span text, struct text_span part)
{
    while (text.length >= part.length && !starts_with(text, part))
        take(&text, 1, 0);
    return text.length >= part.length;
}

bool text_span_has(struct text_span text, const char *part)
{
    uint16_t wide[WORLD_NAME_SIZE];
    return contains(text, (struct text_span){ wide, utf16_from_utf8(part, wide, WORLD_NAME_SIZE) });
}

uint64_t text_span_hash(struct text_span text, const char *without)
{
    uint16_t wide[WORLD_COMMAND_SIZE];
    const struct text_span left_out = { wide, utf16_from_utf8(without, wide, WORLD_COMMAND_SIZE) };
    uint64_t hash = 0;
    for (struct text_span word; text_span_take_word(&text, &word);)
        if (word.length != left_out.length || !starts_with(word, left_out))
            for (size_t i = 0; i < word.length; i++)
                hash = (hash ^ lower(word.text[i])) * 0x100000001B3;
    return hash;
}

void text_span_to_utf8(struct text_span text, bool in_lower_case, char *out, size_t size)
{
    size_t used = 0;
    for (size_t i = 0; i < text.length; i++) {
        const uint32_t c = in_lower_case ? lower(text.text[i]) : text.text[i];
        if (used + (size_t)U8_LENGTH(c) >= size)
            break;
        U8_APPEND_UNSAFE((uint8_t *)out, used, c);
    }
    out[used] = '\0';
}

/* ---- Reading a turn */

static size_t count_letters(struct text_span span)
{
    size_t count = 0;
    for (size_t i = 0; i < span.length; i++)
        count += is_letter(span.text[i]);
    return count;
}

/* Dialog's refusals are in brackets too, but they are sentences. */
static bool is_aside(struct text_span line)
{
    return line.text[0] == '(' && line.text[line.length - 1] == ')' &&
           line.text[line.length - 2] != '.';
}

struct text_span turn_text_reply(const struct turn_text *turn)
{
    for (struct text_span rest = turn_text_prose(turn), line; text_span_take_line(&rest, &line);)
        if (count_letters(line) > 0 && !is_aside(line))
            return line;
    return (struct text_span){ turn->prose, 0 };
}

/* Inform, Dialog and Infocom all put the ending between stars, in any language. The phrases are
 * for stories that were ported from other systems. */
bool turn_text_is_fatal(const struct turn_text *turn)
{
    static const char *const phrases[] = { "you have died", "you are dead", "you're dead",
                                           "yourself killed", "game over" };
    for (struct text_span rest = turn_text_prose(turn), line; text_span_take_line(&rest, &line);)
        if (line.length > 2 && line.text[0] == '*' && line.text[1] == '*' &&
            line.text[line.length - 1] == '*' && count_letters(line) > 0)
            return true;
    for (size_t i = 0; i < sizeof phrases / sizeof *phrases; i++)
        if (text_span_has(turn_text_prose(turn), phrases[i]))
            return true;
    return false;
}

/* Takes off a remark such as "(on the bed)" or ", in the boat". The result is empty if it cannot be
 * a name. */
static struct text_span as_name(struct text_span span)
{
    for (size_t i = 1; i < span.length; i++)
        if (span.text[i - 1] == ' ' && span.text[i] == '(')
            span.length = i;
        else if (i > 1 && span.text[i - 2] == ',' && u_islower(span.text[i]))
            span.length = i - 2;
    span = trimmed(span);
    if (count_letters(span) < MIN_NAME_LETTERS || span.length > MAX_NAME_LENGTH ||
        span.text[0] == '*' || span.text[0] == '[' || span.text[span.length - 1] == ':')
        span.length = 0;
    return span;
}

/* The fields of a status line are set apart by moves of the cursor, or by two spaces. */
static bool take_field(struct text_span *rest, struct text_span *field)
{
    if (rest->length == 0)
        return false;
    size_t length = 0;
    while (length < rest->length && rest->text[length] != '\n' &&
           !(length > 0 && rest->text[length] == ' ' && rest->text[length - 1] == ' '))
        length++;
    *field = as_name(take(rest, length, 1));
    return true;
}

static struct text_span bold_start(const struct turn_text *turn, struct text_span line)
{
    const bool *is_bold = turn->is_bold + (line.text - turn->prose);
    size_t length = 0;
    while (length < line.length && is_bold[length])
        length++;

    /* A word that is stressed at the start of a sentence is not a heading. */
    const struct text_span after =
        trimmed((struct text_span){ line.text + length, line.length - length });
    const bool is_whole = after.length == 0 || after.text[0] == '(' || after.text[0] == ',';
    return as_name((struct text_span){ line.text, is_whole ? length : 0 });
}

static bool is_status_field(struct text_span status, struct text_span name)
{
    for (struct text_span field; name.length > 0 && take_field(&status, &field);)
        if (field.length == name.length && starts_with(field, name))
            return true;
    return false;
}

enum name_source turn_text_room_name(const struct turn_text *turn, int version,
                                     char name[WORLD_NAME_SIZE])
{
    const struct text_span status = { turn->status, turn->status_length };
    enum name_source source = NAME_NOWHERE;
    struct text_span best = { turn->prose, 0 }, part;

    /* Before version 4 the status line is the room's name (8.2.2), and the last one is current. */
    for (struct text_span rest = status; take_field(&rest, &part);) {
        if (part.length > 0 && (version < 4 || source == NAME_NOWHERE)) {
            best = part;
            source = version < 4 ? NAME_IN_BOTH : NAME_IN_STATUS;
        }
    }
    for (struct text_span rest = turn_text_prose(turn);
         version >= 4 && text_span_take_line(&rest, &part);) {
        const struct text_span heading = bold_start(turn, part);
        if (heading.length > 0 ? contains(status, heading)
                               : is_status_field(status, as_name(part))) {
            best = heading.length > 0 ? heading : as_name(part);
            source = NAME_IN_BOTH;
        } else if (heading.length > 0 && source != NAME_IN_BOTH) {
            best = heading;
            source = NAME_AS_HEADING;
        }
    }
    text_span_to_utf8(best, false, name, WORLD_NAME_SIZE);
    return source;
}
