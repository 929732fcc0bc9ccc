#include "frontends/common/base/po_file.h"

#include <string.h>

#include "frontends/common/base/log.h"
#include "frontends/common/base/text_reader.h"
#include "frontends/common/base/utf.h"

/* The parts of an entry, in the order in which they come. */
enum po_part { PO_NOTHING, PO_CONTEXT, PO_ID, PO_PLURAL, PO_TRANSLATION, PO_PARTS };

struct po_reader {
    const char *name;
    struct zm_buffer *pairs;
    int line, entry_line;
    enum po_part part; /* The one that a bare string adds to. */
    struct zm_buffer parts[PO_PARTS];
    bool is_unwanted;
};

/* Returns the next conversion, or the end of the text with a length of zero. Everything up to the
 * conversion's letter counts as part of it, so that no width or position can be slipped in. */
static const char *next_conversion(const char *text, size_t *length)
{
    text += strcspn(text, "%");
    while (text[0] == '%' && text[1] == '%')
        text += 2 + strcspn(text + 2, "%");
    *length = *text ? 1 + strspn(text + 1, "-+ #'0123456789.*$IhlLqjzZt") : 0;
    *length += text[*length] != '\0';
    return text;
}

static bool conversions_agree(const char *a, const char *b)
{
    for (size_t a_length, b_length;; a += a_length, b += b_length) {
        a = next_conversion(a, &a_length);
        b = next_conversion(b, &b_length);
        if (a_length != b_length || strncmp(a, b, a_length) != 0)
            return false;
        if (a_length == 0)
            return true;
    }
}

/* Does nothing unless an entry is complete. */
static void end_entry(struct po_reader *reader)
{
    if (reader->part != PO_TRANSLATION)
        return;
    const char *id = utf8_string(&reader->parts[PO_ID]);
    const char *translation = utf8_string(&reader->parts[PO_TRANSLATION]);
    const bool is_wanted = *id && *translation && !reader->is_unwanted;
    if (is_wanted && conversions_agree(id, translation)) {
        zm_buffer_append(reader->pairs, id, strlen(id) + 1);
        zm_buffer_append(reader->pairs, translation, strlen(translation) + 1);
    } else if (is_wanted) {
        log_message("%s:%d: this entry is left out, as its %% signs differ from the English",
                    reader->name, reader->entry_line);
    }
    for (int part = 0; part < PO_PARTS; part++) {
        reader->pairs->failed |= reader->parts[part].failed;
        reader->parts[part].size = 0;
    }
    reader->part = PO_NOTHING;
    reader->is_unwanted = false;
}

static const char *skip_spaces(const char *text)
{
    return text + strspn(text, " \t");
}

/* These return what is wrong with the line, or NULL. */
static const char *take_string(struct zm_buffer *out, const char *text)
{
    static const char escapes[] = "nt\"\\'", meanings[] = "\n \"\\'";
    if (*text != '"')
        return "expected text in double quotes";
    for (text++; *text && *text != '"'; text++) {
        const bool is_escaped = *text == '\\';
        const char *escape = is_escaped && *++text ? strchr(escapes, *text) : NULL;
        if (is_escaped && !escape)
            return "a backslash must come before n, t, a quote or another backslash";
        zm_buffer_append(out, escape ? &meanings[escape - escapes] : text, 1);
    }
    if (!*text)
        return "the closing quote is missing";
    return *skip_spaces(text + 1) ? "a quote within the text needs a backslash" : NULL;
}

static enum po_part part_named(const char *word, size_t length)
{
    static const char *const names[PO_PARTS] = { "", "msgctxt", "msgid", "msgid_plural", "msgstr" };
    for (int part = PO_CONTEXT; part < PO_PARTS; part++)
        if (strlen(names[part]) == length && strncmp(word, names[part], length) == 0)
            return (enum po_part)part;
    return PO_NOTHING;
}

static const char *take_keyword(struct po_reader *reader, const char *line)
{
    const enum po_part part = part_named(line, strcspn(line, " \t\"["));
    const size_t length = strcspn(line, " \t\"");
    if (part == PO_NOTHING)
        return "expected msgid or msgstr";
    if (part <= PO_ID)
        end_entry(reader);
    const bool is_plural_form = part == PO_TRANSLATION && line[length - 1] == ']';
    if (part > PO_ID && (reader->part < PO_ID || (reader->part >= part && !is_plural_form)))
        return "this has no msgid before it";
    if (part <= PO_ID && reader->part >= part)
        return "the entry before this has no msgstr";
    if (part == PO_ID)
        reader->entry_line = reader->line;
    reader->is_unwanted |= part == PO_CONTEXT || part == PO_PLURAL || is_plural_form;
    reader->part = part;
    return take_string(&reader->parts[part], skip_spaces(line + length));
}

static const char *take_line(struct po_reader *reader, const char *line)
{
    if (*line == '"' && reader->part != PO_NOTHING)
        return take_string(&reader->parts[reader->part], line);
    if (*line != '#')
        return *line ? take_keyword(reader, line) : NULL;
    end_entry(reader);
    if (line[1] == '~') /* An obsolete entry, which any flags above it belong to. */
        reader->is_unwanted = false;
    reader->is_unwanted |= line[1] == ',' && strstr(line, "fuzzy");
    return NULL;
}

static bool take_lines(struct po_reader *reader, struct text_reader *text, struct zm_error *err)
{
    enum text_result result;
    for (const char *line; (result = text_reader_next(text, &line, err)) == TEXT_LINE;) {
        reader->line++;
        const char *fault = take_line(reader, skip_spaces(line));
        if (fault)
            return zm_fail(err, "%.500s:%d: %s", reader->name, reader->line, fault);
    }
    end_entry(reader);
    return result == TEXT_END &&
           (reader->part == PO_NOTHING ||
            zm_fail(err, "%.500s:%d: the last entry has no msgstr", reader->name, reader->line));
}

bool po_file_read(const uint8_t *bytes, size_t size, const char *name, struct zm_buffer *pairs,
                  struct zm_error *err)
{
    if (size == 0)
        return zm_fail(err, "%.500s: the file is empty", name);
    struct po_reader reader = { .name = name, .pairs = pairs };
    struct text_reader *text = text_reader_from_memory(bytes, size, name, err);
    const bool was_read = text && take_lines(&reader, text, err);
    text_reader_close(text);
    for (int part = 0; part < PO_PARTS; part++)
        zm_buffer_free(&reader.parts[part]);
    return was_read;
}
