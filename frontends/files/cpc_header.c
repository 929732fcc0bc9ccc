#include "frontends/files/cpc_header.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/options.h"
#include "frontends/common/formats/futureos_icon.h"
#include "frontends/files/embedded_picture.h"

enum { MAIN_RAM = 0xC0, LAST_USER = 0xFE, DELETED_USER = 0xE5, LAST_TYPE = 0x7E };

/* What CP/M allows in a name besides letters and figures. */
#define NAME_SIGNS "!#$%&'+-@^_{}~"

bool cpc_header_is_wanted(const struct header_options *options)
{
    return options->system || options->name || options->user || options->type || options->load ||
           options->start || options->icon || options->icon_text || options->protect;
}

/* Copies what is allowed and fits, and returns whether that was all. */
static bool copy_name(const char *text, size_t length, char *field, size_t room)
{
    size_t used = 0;
    for (size_t i = 0; i < length && used < room; i++)
        if (isalnum((unsigned char)text[i]) || strchr(NAME_SIGNS, text[i]))
            field[used++] = (char)toupper((unsigned char)text[i]);
    field[used] = '\0';
    return used == length;
}

static bool set_name(struct amsdos_header *header, const char *text)
{
    const char *dot = strrchr(text, '.'), *extension = dot ? dot + 1 : "";
    const size_t length = dot ? (size_t)(dot - text) : strlen(text);
    const bool whole = copy_name(text, length, header->name, AMSDOS_NAME_SIZE) && length > 0;
    return copy_name(extension, strlen(extension), header->extension, AMSDOS_EXTENSION_SIZE) &&
           whole;
}

struct amsdos_header cpc_header_default(const char *path)
{
    struct amsdos_header header = { .type = AMSDOS_BINARY };
    const char *slash = strrchr(path, '/');
    set_name(&header, slash ? slash + 1 : path);
    return header;
}

const char *cpc_header_type_name(uint8_t type)
{
    static const char *const names[] = {
        [AMSDOS_BASIC] = "basic", [AMSDOS_BINARY] = "binary", [AMSDOS_PROWORT] = "prowort"
    };
    return type <= AMSDOS_PROWORT ? names[type] : NULL;
}

static bool take_type(struct amsdos_header *header, const char *text, struct zm_error *err)
{
    long long number = -1;
    for (int type = 0; type <= AMSDOS_PROWORT; type++)
        if (cpc_header_type_name((uint8_t)type) &&
            !strcasecmp(text, cpc_header_type_name((uint8_t)type)))
            number = type;
    if (number < 0 &&
        (!options_parse_number("", text, 0, LAST_TYPE, &number, err) || number % 2 != 0))
        return zm_fail(err, "--type takes basic, binary, prowort or an even number to %d, not '%s'",
                       LAST_TYPE, text);
    header->type = (uint8_t)number;
    return true;
}

static bool take_user(struct amsdos_header *header, const char *text, struct zm_error *err)
{
    long long user;
    if (!options_parse_number("--user", text, 0, LAST_USER, &user, err))
        return false;
    header->user = (uint8_t)user;
    return user != DELETED_USER ||
           zm_fail(err, "--user %d would mark the file deleted", DELETED_USER);
}

/* A CPC writes hexadecimal with an ampersand, so that is accepted too. */
static bool read_hex(const char **text, unsigned long most, unsigned long *number)
{
    const char *digits = *text + (**text == '&');
    char *end;
    *number = strtoul(digits, &end, 16);
    *text = end;
    return isxdigit((unsigned char)*digits) && *number <= most;
}

static bool take_address(const char *what, const char *text, struct amsdos_address *place,
                         struct zm_error *err)
{
    const char *rest = text;
    unsigned long address, block = place->block;
    bool valid = read_hex(&rest, UINT16_MAX, &address);
    if (valid && *rest == ':') {
        rest++;
        valid = read_hex(&rest, UINT8_MAX, &block) && block >= MAIN_RAM;
    }
    if (!valid || *rest != '\0')
        return zm_fail(err, "%s takes ADDRESS[:BLOCK] in hexadecimal, such as 4000:C4, not '%s'",
                       what, text);
    *place = (struct amsdos_address){ (uint16_t)address, (uint8_t)block };
    return true;
}

static bool read_icon(const struct input_file *input, struct futureos_icon *icon,
                      struct zm_error *err)
{
    if (input->kind == KIND_TEXT)
        return icon_from_text(icon, input->bytes, input->size, err);
    pixman_image_t *image = embedded_picture_find(input, err);
    if (!image)
        return false;
    const bool done = icon_from_image(icon, image, err);
    pixman_image_unref(image);
    return done;
}

static bool take_icon(struct futureos_icon *icon, const struct header_options *options,
                      struct zm_error *err)
{
    const char *text = options->icon_text;
    if (text && options->icon)
        return zm_fail(err, "give --icon or --icon-text, not both");
    if (text)
        return icon_from_text(icon, (const uint8_t *)text, strlen(text), err) ||
               zm_blame(err, "--icon-text");
    if (!options->icon)
        return true;
    struct input_file input;
    const bool done = input_file_open(&input, options->icon, false, err) &&
                      (read_icon(&input, icon, err) || zm_blame(err, options->icon));
    input_file_close(&input);
    return done;
}

static bool needs_futureos(const struct header_options *options)
{
    return options->icon || options->icon_text || (options->load && strchr(options->load, ':')) ||
           (options->start && strchr(options->start, ':'));
}

static bool take_system(struct amsdos_header *header, const struct header_options *options,
                        struct zm_error *err)
{
    const char *system = options->system;
    if (system && strcasecmp(system, "amsdos") == 0) {
        header->futureos = false;
        return !needs_futureos(options) ||
               zm_fail(err, "icons and RAM blocks need --header futureos");
    }
    if (system && strcasecmp(system, "futureos") != 0)
        return zm_fail(err, "--header takes amsdos or futureos, not '%s'", system);
    if (!header->futureos && (system || needs_futureos(options))) {
        header->futureos = true;
        header->load.block = header->start.block = MAIN_RAM;
        memset(header->icon.data, ' ', sizeof header->icon.data);
    }
    return true;
}

bool cpc_header_apply(struct amsdos_header *header, const struct header_options *options,
                      struct zm_error *err)
{
    header->is_protected |= options->protect;
    if (options->name && !set_name(header, options->name))
        return zm_fail(err, "--name takes up to 8 letters or figures, a dot and 3 more, not '%s'",
                       options->name);
    return take_system(header, options, err) &&
           (!options->user || take_user(header, options->user, err)) &&
           (!options->type || take_type(header, options->type, err)) &&
           (!options->load || take_address("--load", options->load, &header->load, err)) &&
           (!options->start || take_address("--start", options->start, &header->start, err)) &&
           take_icon(&header->icon, options, err);
}
