/* millipoint-file info: describes each file, as text or as JSON. */
#include <stdio.h>
#include <string.h>
#include <unicode/utf8.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/formats/futureos_icon.h"
#include "frontends/common/formats/symbos/sgx.h"
#include "frontends/common/formats/symbos/symbos_program.h"
#include "frontends/files/embedded_picture.h"
#include "frontends/files/file_commands.h"
#include "frontends/files/file_facts.h"
#include "zmachine/story/foreign_files.h"

enum { VALUE_COLUMN = 18, INDENT = 2 };

static bool describe_font(const struct input_file *input, cJSON *facts, struct zm_error *err)
{
    static const char *const layouts[] = {
        [SYMBOS_SMALL] = "small", [SYMBOS_MEDIUM] = "medium", [SYMBOS_BIG] = "big"
    };
    struct symbos_font font;
    if (!input_file_font(input, &font, err))
        return false;
    cJSON_AddStringToObject(facts, "layout", layouts[font.layout]);
    cJSON_AddNumberToObject(facts, "height", font.height);
    cJSON_AddNumberToObject(facts, "glyphs", font.count);
    cJSON_AddNumberToObject(facts, "first_code", font.first);
    cJSON_AddStringToObject(facts, "characters", font.is_latin ? "Windows-1252" : "ASCII");
    return true;
}

static bool describe_sgx(const struct input_file *input, cJSON *facts, struct zm_error *err)
{
    struct pen_picture picture;
    const bool sound = sgx_read(input->bytes, input->size, &picture, err);
    if (sound) {
        cJSON_AddNumberToObject(facts, "width", picture.width);
        cJSON_AddNumberToObject(facts, "height", picture.height);
        cJSON_AddNumberToObject(facts, "colours", picture.pen_count);
    }
    pens_free(&picture);
    return sound;
}

static bool describe_picture(const struct input_file *input, cJSON *facts, struct zm_error *err)
{
    pixman_image_t *image = embedded_picture_find(input, err);
    if (!image)
        return false;
    cJSON_AddNumberToObject(facts, "width", pixman_image_get_width(image));
    cJSON_AddNumberToObject(facts, "height", pixman_image_get_height(image));
    pixman_image_unref(image);
    return true;
}

static void describe_window(const struct symbos_memory *memory, size_t offset, cJSON *windows)
{
    struct symbos_window window;
    char name[16];
    snprintf(name, sizeof name, "0x%04zX", offset);
    if (symbos_window_read(memory, offset, &window, ZM_IGNORE_ERROR))
        facts_add_formatted(windows, name, "\"%s\", %dx%d, %d controls", window.record.title,
                            window.record.rect.width, window.record.rect.height,
                            window.record.content->count);
    symbos_window_free(&window);
}

static bool describe_program(const struct input_file *input, cJSON *facts, struct zm_error *err)
{
    struct symbos_memory memory;
    if (!symbos_program_open(input->bytes, input->size, &memory, err))
        return false;
    size_t offsets[SYMBOS_MAX_WINDOWS];
    const int count = symbos_find_windows(&memory, offsets);
    cJSON *windows = cJSON_AddObjectToObject(facts, "windows");
    for (int i = 0; i < count; i++)
        describe_window(&memory, offsets[i], windows);
    return true;
}

static bool describe_contents(const struct input_file *input, const struct file_request *request,
                              cJSON *facts, struct zm_error *err)
{
    if (input->kind == KIND_UNKNOWN && !input_file_is_wrapped(input)) {
        const char *foreign = foreign_file(input->bytes, input->size);
        return zm_fail(err, "%s", foreign ? foreign : "not a kind of file that Millipoint knows");
    }
    cJSON_AddStringToObject(facts, "kind", input_file_kind_name(input->kind));
    switch (input->kind) {
    case KIND_STORY:
        return facts_describe_story(input, facts, err);
    case KIND_BLORB:
        return facts_describe_blorb(input, facts, err);
    case KIND_SAVE:
        return facts_describe_save(input, facts, err);
    case KIND_FONT:
        return describe_font(input, facts, err);
    case KIND_SGX:
        return describe_sgx(input, facts, err);
    case KIND_PROGRAM:
        return describe_program(input, facts, err);
    case KIND_PNG:
    case KIND_JPEG:
        return describe_picture(input, facts, err);
    case KIND_ISIS:
        return sheet_describe(input->bytes, input->size, &request->keys, facts, err);
    default:
        cJSON_AddNumberToObject(facts, "bytes", (double)input->size);
        return true;
    }
}

static void describe_icon(const struct futureos_icon *icon, cJSON *facts)
{
    static const char *const kinds[] = { [ICON_TEXT] = "text",
                                         [ICON_TALL] = "16x24 pixels",
                                         [ICON_SEMIGRAPHIC] = "semigraphic",
                                         [ICON_WIDE] = "24x16 pixels" };
    struct zm_buffer text = { 0 };
    struct zm_error damage;
    cJSON_AddStringToObject(facts, "icon", kinds[icon->kind]);
    if (icon_is_picture(icon))
        return;
    if (!icon_to_text(icon, &text, &damage) || text.failed) {
        cJSON_AddStringToObject(facts, "icon_error",
                                text.failed ? "out of memory" : damage.message);
    } else if (text.size > 1) {
        text.size--; /* Drops the last newline. */
        cJSON_AddStringToObject(facts, "icon_text", utf8_string(&text));
    }
    zm_buffer_free(&text);
}

static void add_address(cJSON *facts, const char *name, struct amsdos_address place, bool has_block)
{
    if (has_block)
        facts_add_formatted(facts, name, "%04X:%02X", place.address, place.block);
    else
        facts_add_formatted(facts, name, "%04X", place.address);
}

static void describe_header(const struct amsdos_header *header, cJSON *facts)
{
    cJSON_AddStringToObject(facts, "system", header->futureos ? "FutureOS" : "AMSDOS");
    facts_add_formatted(facts, "name", "%s%s%s", header->name, *header->extension ? "." : "",
                        header->extension);
    cJSON_AddNumberToObject(facts, "user", header->user);
    if (cpc_header_type_name(header->type))
        cJSON_AddStringToObject(facts, "type", cpc_header_type_name(header->type));
    else
        facts_add_formatted(facts, "type", "%u", header->type);
    cJSON_AddBoolToObject(facts, "protected", header->is_protected);
    add_address(facts, "load", header->load, header->futureos);
    add_address(facts, "start", header->start, header->futureos);
    cJSON_AddNumberToObject(facts, "length", header->length);
    if (header->futureos)
        describe_icon(&header->icon, facts);
}

/* The text came from the file, so it must not be able to command the terminal. */
static void print_text(const char *text)
{
    const uint8_t *bytes = (const uint8_t *)text;
    for (int32_t at = 0, length = (int32_t)strlen(text); at < length;) {
        const int32_t start = at;
        UChar32 character;
        U8_NEXT(bytes, at, length, character);
        if (character == '\n')
            printf("\n%*s", VALUE_COLUMN, "");
        else if (character < 0 || zm_is_unquotable((uint32_t)character))
            putchar('?');
        else
            printf("%.*s", at - start, text + start);
    }
}

static void print_fact(const cJSON *fact, int indent)
{
    int column = printf("%*s", indent, "");
    for (const char *letter = fact->string; *letter; letter++, column++)
        putchar(*letter == '_' ? ' ' : *letter);
    column += printf(":");
    if (!cJSON_IsObject(fact))
        printf("%*s", column < VALUE_COLUMN ? VALUE_COLUMN - column : 1, "");
    if (cJSON_IsString(fact))
        print_text(fact->valuestring);
    else if (cJSON_IsNumber(fact))
        printf("%.15g", fact->valuedouble);
    else if (cJSON_IsBool(fact))
        fputs(cJSON_IsTrue(fact) ? "yes" : "no", stdout);
    putchar('\n');
}

/* Lists would run to hundreds of lines, so they are left to the JSON. */
static void print_lines(const cJSON *facts)
{
    for (const cJSON *fact = facts->child; fact; fact = fact->next) {
        if (cJSON_IsArray(fact))
            continue;
        print_fact(fact, 0);
        for (const cJSON *part = fact->child; part; part = part->next)
            print_fact(part, INDENT);
    }
}

static bool print_facts(const cJSON *facts, bool as_json, struct zm_error *err)
{
    if (!as_json) {
        print_lines(facts);
        return true;
    }
    char *json = cJSON_Print(facts);
    if (!json)
        return zm_fail_no_memory(err);
    puts(json);
    cJSON_free(json);
    return true;
}

/* What could be read of a damaged file is shown, as well as the error. */
bool info_command_run(const struct file_request *request, struct zm_error *err)
{
    cJSON *facts = cJSON_CreateObject();
    if (!facts)
        return zm_fail_no_memory(err);
    struct input_file input;
    const bool sound =
        input_file_open(&input, request->in, true, err) &&
        (describe_contents(&input, request, facts, err) || zm_blame(err, request->in));
    if (input.was_squashed)
        cJSON_AddStringToObject(facts, "packed_with", "RISC OS Squash");
    if (input.has_header)
        describe_header(&input.header, cJSON_AddObjectToObject(facts, "header"));
    const bool printed = !facts->child || print_facts(facts, request->json, err);
    cJSON_Delete(facts);
    input_file_close(&input);
    return sound && printed;
}
