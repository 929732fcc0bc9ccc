#include "frontends/common/formats/ifiction.h"

#include <expat.h>
#include <string.h>

enum { NAMESPACE_END = '|' };
enum depth { IN_INDEX = 1, IN_STORY, IN_SECTION, IN_FIELD };
enum section { OTHER, IDENTIFICATION, BIBLIOGRAPHIC };

struct ifiction_reader {
    XML_Parser parser;
    struct story_metadata *metadata;
    int depth, stories;
    enum section section;

    char **field; /* Where the text being gathered will go, or NULL. */
    struct zm_buffer text;
    char gap; /* The space or newline owed before the next character, or 0. */
};

static bool is_named(const char *element, const char *name)
{
    const char *end = strrchr(element, NAMESPACE_END);
    return strcmp(end ? end + 1 : element, name) == 0;
}

static enum section section_of(const char *element)
{
    if (is_named(element, "identification"))
        return IDENTIFICATION;
    return is_named(element, "bibliographic") ? BIBLIOGRAPHIC : OTHER;
}

static char **field_of(const struct ifiction_reader *reader, const char *element)
{
    struct story_metadata *metadata = reader->metadata;
    const struct {
        enum section section;
        const char *name;
        char **field;
    } fields[] = {
        { IDENTIFICATION, "ifid", &metadata->ifid },
        { BIBLIOGRAPHIC, "title", &metadata->title },
        { BIBLIOGRAPHIC, "author", &metadata->author },
        { BIBLIOGRAPHIC, "headline", &metadata->headline },
        { BIBLIOGRAPHIC, "language", &metadata->language },
        { BIBLIOGRAPHIC, "description", &metadata->blurb },
    };
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++)
        if (fields[i].section == reader->section && is_named(element, fields[i].name))
            return *fields[i].field ? NULL : fields[i].field;
    return NULL;
}

static void begin_element(void *context, const char *element, const char **attributes)
{
    (void)attributes;
    struct ifiction_reader *reader = context;
    reader->depth++;
    if (reader->depth == IN_STORY)
        reader->stories += is_named(element, "story");
    else if (reader->depth == IN_SECTION)
        reader->section = reader->stories == 1 ? section_of(element) : OTHER;
    else if (reader->depth == IN_FIELD)
        reader->field = field_of(reader, element);
    else if (reader->field && is_named(element, "br"))
        reader->gap = reader->field == &reader->metadata->blurb ? '\n' : ' ';
}

static void end_element(void *context, const char *element)
{
    (void)element;
    struct ifiction_reader *reader = context;
    if (reader->depth-- != IN_FIELD)
        return;
    if (reader->field && reader->text.size > 0 && !reader->text.failed) {
        *reader->field = strndup((const char *)reader->text.bytes, reader->text.size);
        reader->text.failed = !*reader->field;
    }
    reader->field = NULL;
    reader->text.size = 0;
}

/* How many bytes of space or control character start the UTF-8. Expat never splits a character. */
static int blank_length(const uint8_t *text)
{
    if (text[0] == 0xC2 && text[1] < 0xA0)
        return 2;
    return text[0] <= ' ' || text[0] == 0x7F;
}

static void add_text(void *context, const char *text, int length)
{
    struct ifiction_reader *reader = context;
    for (int at = 0; reader->field && at < length;) {
        const int blank = blank_length((const uint8_t *)text + at);
        if (blank > 0) {
            reader->gap = reader->gap == '\n' ? '\n' : ' ';
            at += blank;
            continue;
        }
        if (reader->gap && reader->text.size > 0)
            zm_buffer_append(&reader->text, &reader->gap, 1);
        reader->gap = 0;
        zm_buffer_append(&reader->text, text + at++, 1);
    }
}

/* No record needs definitions of its own, and entities could expand without limit. */
static void check_doctype(void *context, const char *name, const char *system_id,
                          const char *public_id, int has_definitions)
{
    (void)name, (void)system_id, (void)public_id;
    const struct ifiction_reader *reader = context;
    if (has_definitions)
        XML_StopParser(reader->parser, XML_FALSE);
}

static bool parse(struct ifiction_reader *reader, const uint8_t *xml, size_t size,
                  struct zm_error *err)
{
    XML_Parser parser = reader->parser;
    XML_SetUserData(parser, reader);
    XML_SetElementHandler(parser, begin_element, end_element);
    XML_SetCharacterDataHandler(parser, add_text);
    XML_SetStartDoctypeDeclHandler(parser, check_doctype);
    if (XML_Parse(parser, (const char *)xml, (int)size, XML_TRUE) == XML_STATUS_OK)
        return !reader->text.failed || zm_fail_no_memory(err);

    const enum XML_Error cause = XML_GetErrorCode(parser);
    return zm_fail(err, "its iFiction record is damaged at line %lu: %s",
                   (unsigned long)XML_GetCurrentLineNumber(parser),
                   cause == XML_ERROR_ABORTED ? "it has its own DTD" : XML_ErrorString(cause));
}

bool ifiction_read(const uint8_t *xml, size_t size, struct story_metadata *metadata,
                   struct zm_error *err)
{
    if (size > IFICTION_MAX_SIZE)
        return zm_fail(err, "its iFiction record has %zu bytes, and the limit is %d", size,
                       IFICTION_MAX_SIZE);
    while (size > 0 && xml[size - 1] == 0) /* Written from a C string, or padded. */
        size--;
    struct ifiction_reader reader = { .parser = XML_ParserCreateNS(NULL, NAMESPACE_END),
                                      .metadata = metadata };
    if (!reader.parser)
        return zm_fail_no_memory(err);
    const bool sound = parse(&reader, xml, size, err);
    XML_ParserFree(reader.parser);
    zm_buffer_free(&reader.text);
    return sound;
}
