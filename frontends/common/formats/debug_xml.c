#include "frontends/common/formats/debug_xml.h"

#ifdef HAVE_XML
#include <expat.h>
#include <stdlib.h>
#include <string.h>

#include "zmachine/buffer.h"

enum { MAX_DEPTH = 16, MAX_VALUE = 1000, MAX_NUMBER = 100000000 };

/* The elements that are of use. Any other is skipped, with all that it holds. */
enum debug_element {
    TAG_OTHER,
    TAG_DOCUMENT,
    TAG_ROOT,
    TAG_PREFIX,
    TAG_SOURCE,
    TAG_PATH,
    TAG_ROUTINE,
    TAG_NAME,
    TAG_ADDRESS,
    TAG_SIZE,
    TAG_LOCAL,
    TAG_LOCAL_NAME,
    TAG_STATEMENT,
    TAG_STATEMENT_ADDRESS,
    TAG_PLACE,
    TAG_FILE,
    TAG_LINE,
    TAG_COLUMN,
};

static const struct {
    const char *name;
    enum debug_element parent, element;
} elements[] = {
    { "inform-story-file", TAG_DOCUMENT, TAG_ROOT },
    { "story-file-prefix", TAG_ROOT, TAG_PREFIX },
    { "source", TAG_ROOT, TAG_SOURCE },
    { "given-path", TAG_SOURCE, TAG_PATH },
    { "routine", TAG_ROOT, TAG_ROUTINE },
    { "identifier", TAG_ROUTINE, TAG_NAME },
    { "address", TAG_ROUTINE, TAG_ADDRESS },
    { "byte-count", TAG_ROUTINE, TAG_SIZE },
    { "local-variable", TAG_ROUTINE, TAG_LOCAL },
    { "identifier", TAG_LOCAL, TAG_LOCAL_NAME },
    { "sequence-point", TAG_ROUTINE, TAG_STATEMENT },
    { "address", TAG_STATEMENT, TAG_STATEMENT_ADDRESS },
    { "source-code-location", TAG_ROUTINE, TAG_PLACE },
    { "source-code-location", TAG_STATEMENT, TAG_PLACE },
    { "file-index", TAG_PLACE, TAG_FILE },
    { "line", TAG_PLACE, TAG_LINE },
    { "character", TAG_PLACE, TAG_COLUMN },
};

struct debug_reader {
    XML_Parser parser;
    const struct zm_story *story;
    const char *flaw; /* The first thing found wrong. */
    bool has_prefix, is_this_build;

    enum debug_element open[MAX_DEPTH + 1];
    int depth;
    char value[MAX_VALUE + 1]; /* The text of the innermost element. */
    size_t value_length;

    /* Each is filled in while its element is open. */
    struct zm_routine routine;
    struct zm_statement statement;
    struct zm_place place;

    struct zm_buffer names, files, routines, statements;
};

static void refuse(struct debug_reader *reader, const char *flaw)
{
    if (!reader->flaw)
        reader->flaw = flaw;
    XML_StopParser(reader->parser, XML_FALSE);
}

static const char blanks[] = " \t\r\n";

static uint32_t number_in(struct debug_reader *reader, const char *text)
{
    char *end;
    const long number = strtol(text, &end, 10);
    if (end != text && end[strspn(end, blanks)] == '\0' && number >= 0 && number <= MAX_NUMBER)
        return (uint32_t)number;
    refuse(reader, "a number is not valid");
    return 0;
}

static uint32_t keep_name(struct debug_reader *reader)
{
    const char *start = reader->value + strspn(reader->value, blanks);
    size_t length = strlen(start);
    while (length > 0 && strchr(blanks, start[length - 1]))
        length--;
    struct zm_error printable;
    zm_set_error(&printable, "%.*s", (int)length, start);
    const size_t offset = reader->names.size;
    zm_buffer_append(&reader->names, printable.message, length + 1);
    return (uint32_t)offset;
}

/* The prefix is the start of the story in Base64. It covers the header, and so the serial number,
 * length and checksum. */
static bool starts_story(const char *base64, const struct zm_story *story)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    uint32_t bits = 0, bit_count = 0, matched = 0;
    for (; *base64; base64++) {
        const char *digit = strchr(digits, *base64);
        if (!digit)
            continue;
        bits = (bits & 0xFF) << 6 | (uint32_t)(digit - digits);
        bit_count += 6;
        if (bit_count < 8)
            continue;
        bit_count -= 8;
        if (matched == story->size || story->bytes[matched++] != (uint8_t)(bits >> bit_count))
            return false;
    }
    return matched >= ZM_HEADER_SIZE;
}

static void check_source_index(struct debug_reader *reader, const char **attributes)
{
    for (; *attributes; attributes += 2)
        if (strcmp(attributes[0], "index") == 0 &&
            number_in(reader, attributes[1]) == reader->files.size / sizeof(uint32_t))
            return;
    refuse(reader, "a source file is out of order");
}

static void start_element(void *context, const char *name, const char **attributes)
{
    struct debug_reader *reader = context;
    if (reader->depth == MAX_DEPTH)
        refuse(reader, "elements are nested too deeply");
    if (reader->flaw)
        return;
    enum debug_element element = TAG_OTHER;
    for (size_t i = 0; i < sizeof elements / sizeof *elements; i++)
        if (elements[i].parent == reader->open[reader->depth] && !strcmp(elements[i].name, name))
            element = elements[i].element;
    reader->open[++reader->depth] = element;
    reader->value_length = 0;

    if (element == TAG_SOURCE)
        check_source_index(reader, attributes);
    else if (element == TAG_ROUTINE)
        reader->routine = (struct zm_routine){ 0 };
    else if (element == TAG_STATEMENT)
        reader->statement = (struct zm_statement){ .order = reader->statement.order + 1 };
    else if (element == TAG_PLACE)
        reader->place = (struct zm_place){ 0 };
}

static void add_text(void *context, const char *text, int length)
{
    struct debug_reader *reader = context;
    const size_t room = MAX_VALUE - reader->value_length;
    const size_t taken = (size_t)length < room ? (size_t)length : room;
    memcpy(reader->value + reader->value_length, text, taken);
    reader->value_length += taken;
}

/* With Origsource there is a second place, in the file that the Inform 6 was made from. */
static void end_place(struct debug_reader *reader)
{
    struct zm_place *owner = reader->open[reader->depth] == TAG_ROUTINE ? &reader->routine.place
                                                                        : &reader->statement.place;
    if (owner->line == 0)
        *owner = reader->place;
}

static void add_local(struct debug_reader *reader)
{
    if (reader->routine.local_count == ZM_MAX_LOCALS)
        refuse(reader, "a routine has too many locals");
    else
        reader->routine.locals[reader->routine.local_count++] = keep_name(reader);
}

/* What $OMIT_UNUSED_ROUTINES has taken out is still listed, with an address of 0. */
static void keep_if_compiled(uint32_t address, struct zm_buffer *list, const void *item,
                             size_t size)
{
    if (address != 0)
        zm_buffer_append(list, item, size);
}

/* clang-format off */
static void end_element(void *context, const char *name)
{
    struct debug_reader *reader = context;
    struct zm_routine *routine = &reader->routine;
    struct zm_statement *statement = &reader->statement;
    const char *value = reader->value;
    (void)name;
    if (reader->flaw)
        return;
    reader->value[reader->value_length] = '\0';
    switch (reader->open[reader->depth--]) {
    case TAG_NAME:              routine->name = keep_name(reader); break;
    case TAG_ADDRESS:           routine->address = number_in(reader, value); break;
    case TAG_SIZE:              routine->size = number_in(reader, value); break;
    case TAG_LOCAL_NAME:        add_local(reader); break;
    case TAG_STATEMENT_ADDRESS: statement->address = number_in(reader, value); break;
    case TAG_FILE:              reader->place.file = number_in(reader, value); break;
    case TAG_LINE:              reader->place.line = number_in(reader, value); break;
    case TAG_COLUMN:            reader->place.column = number_in(reader, value); break;
    case TAG_PLACE:             end_place(reader); break;
    case TAG_PATH:
        zm_buffer_append(&reader->files, &(uint32_t){ keep_name(reader) }, sizeof(uint32_t));
        break;
    case TAG_ROUTINE:
        keep_if_compiled(routine->address, &reader->routines, routine, sizeof *routine);
        break;
    case TAG_STATEMENT:
        keep_if_compiled(statement->address, &reader->statements, statement, sizeof *statement);
        break;
    case TAG_PREFIX:
        reader->has_prefix = true;
        reader->is_this_build = starts_story(value, reader->story);
        break;
    default:
        break;
    }
}
/* clang-format on */

/* Inform writes none, and without one there are no entities to expand. */
static void start_doctype(void *context, const char *name, const char *system, const char *public,
                          int has_subset)
{
    (void)name, (void)system, (void)public, (void)has_subset;
    refuse(context, "it has a DOCTYPE");
}

static bool parse(struct debug_reader *reader, const uint8_t *bytes, size_t size,
                  struct zm_error *err)
{
    enum { PIECE = 65536 }; /* Expat copies what it is given. */
    XML_Parser parser = reader->parser;
    XML_SetUserData(parser, reader);
    XML_SetElementHandler(parser, start_element, end_element);
    XML_SetCharacterDataHandler(parser, add_text);
    XML_SetStartDoctypeDeclHandler(parser, start_doctype);
    zm_buffer_append(&reader->names, "?", sizeof "?"); /* For whatever is given no name. */

    bool parsed = true;
    for (size_t at = 0; parsed && at < size; at += PIECE)
        parsed = XML_Parse(parser, (const char *)bytes + at,
                           (int)(size - at < PIECE ? size - at : PIECE), false) == XML_STATUS_OK;
    parsed = parsed && XML_Parse(parser, "", 0, true) == XML_STATUS_OK;

    if (XML_GetErrorCode(parser) == XML_ERROR_NO_MEMORY || reader->names.failed ||
        reader->files.failed || reader->routines.failed || reader->statements.failed)
        return zm_fail_no_memory(err);
    if (size >= 2 && bytes[0] == 0xDE && bytes[1] == 0xBF)
        return zm_fail(err, "it is in the format of Inform before 6.33");
    if (!parsed)
        return zm_fail(err, "it is damaged: %s",
                       reader->flaw ? reader->flaw : XML_ErrorString(XML_GetErrorCode(parser)));
    if (!reader->has_prefix)
        return zm_fail(err, "it is not a debugging file of Inform's");
    return reader->is_this_build || zm_fail(err, "it is from another story, or another build");
}

bool debug_xml_read(const uint8_t *bytes, size_t size, const struct zm_story *story,
                    struct zm_symbols *symbols, struct zm_error *err)
{
    struct debug_reader reader = { XML_ParserCreate(NULL), story, .open = { TAG_DOCUMENT } };
    const bool parsed = reader.parser ? parse(&reader, bytes, size, err) : zm_fail_no_memory(err);
    XML_ParserFree(reader.parser);
    *symbols = (struct zm_symbols){
        .names = (char *)reader.names.bytes,
        .files = (uint32_t *)reader.files.bytes,
        .routines = (struct zm_routine *)reader.routines.bytes,
        .statements = (struct zm_statement *)reader.statements.bytes,
        .file_count = reader.files.size / sizeof *symbols->files,
        .routine_count = reader.routines.size / sizeof *symbols->routines,
        .statement_count = reader.statements.size / sizeof *symbols->statements,
    };
    if (parsed && (zm_symbols_settle(symbols, story, err) || zm_blame(err, "it is damaged")))
        return true;
    zm_symbols_release(symbols);
    return false;
}

#else

bool debug_xml_read(const uint8_t *bytes, size_t size, const struct zm_story *story,
                    struct zm_symbols *symbols, struct zm_error *err)
{
    (void)bytes, (void)size, (void)story;
    *symbols = (struct zm_symbols){ 0 };
    return zm_fail(err, "this build of Millipoint has no expat to read it with");
}

#endif
