#include "frontends/common/settings/setting_table.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/options.h"

struct setting_word {
    const char *name;
    uint32_t meaning;
};

static const struct setting_word choices[] = {
    { "yes", CHOICE_YES },   { "on", CHOICE_YES },
    { "true", CHOICE_YES },  { "1", CHOICE_YES },
    { "no", CHOICE_NO },     { "off", CHOICE_NO },
    { "false", CHOICE_NO },  { "0", CHOICE_NO },
    { "auto", CHOICE_AUTO }, { 0 },
};

/* The Standard's colours (8.3.1). */
static const struct setting_word colours[] = {
    { "black", 0x000000 },
    { "red", 0xEF0000 },
    { "green", 0x00D600 },
    { "yellow", 0xEFEF00 },
    { "blue", 0x006BB5 },
    { "magenta", 0xFF00FF },
    { "cyan", 0x00EFEF },
    { "white", 0xFFFFFF },
    { "grey", 0x8C8C8C },
    { "gray", 0x8C8C8C },
    { 0 },
};

static bool look_up(const struct setting_word *words, const char *name, uint32_t *meaning)
{
    while (words->name && strcasecmp(words->name, name) != 0)
        words++;
    *meaning = words->meaning;
    return words->name != NULL;
}

const struct setting *setting_find(const struct setting *table, const char *name)
{
    while (table->name && strcmp(table->name, name) != 0)
        table++;
    return table->name ? table : NULL;
}

bool setting_set(const struct setting *key, void *record, const char *value, struct zm_error *err)
{
    return key->read(key, value, (char *)record + key->offset, err);
}

bool setting_number(const struct setting *key, const char *value, void *field, struct zm_error *err)
{
    long long number;
    if (!options_parse_number(key->name, value, key->least, key->most, &number, err))
        return false;
    *(int *)field = (int)number;
    return true;
}

bool setting_optional_number(const struct setting *key, const char *value, void *field,
                             struct zm_error *err)
{
    struct chosen_number number = { .given = true };
    if (!setting_number(key, value, &number.value, err))
        return false;
    *(struct chosen_number *)field = number;
    return true;
}

/* Real panels have terms of about 1. One that squeezed the whole panel into a line would leave the
 * keeper no way to touch the screen that mends it. */
bool setting_matrix(const struct setting *key, const char *value, void *field, struct zm_error *err)
{
    enum { MAX_TERM = 100 };
    struct chosen_matrix matrix = { .given = true };
    float *const m = matrix.terms;
    const char *rest = value;
    for (int i = 0; matrix.given && i < MATRIX_TERMS; i++) {
        char *end;
        m[i] = strtof(rest, &end);
        matrix.given = end > rest && fabsf(m[i]) <= MAX_TERM && strchr(" \t,", *end);
        rest = end + strspn(end, " \t,");
    }
    if (!matrix.given || *rest)
        return zm_fail(err, "%s takes six numbers, such as 1 0 0 0 1 0, not '%s'", key->name,
                       value);
    if (fabsf(m[0] * m[4] - m[1] * m[3]) < 0.01F)
        return zm_fail(err, "%s '%s' would put every touch in a line", key->name, value);
    *(struct chosen_matrix *)field = matrix;
    return true;
}

bool setting_choice(const struct setting *key, const char *value, void *field, struct zm_error *err)
{
    uint32_t choice;
    if (!look_up(choices, value, &choice))
        return zm_fail(err, "%s takes yes, no or auto, not '%s'", key->name, value);
    *(enum choice *)field = (enum choice)choice;
    return true;
}

/* #RRGGBB or #RGB, as CSS has them. */
static bool read_hex_colour(const char *text, uint32_t *rgb)
{
    const size_t digits = text[0] == '#' ? strspn(text + 1, "0123456789abcdefABCDEF") : 0;
    if ((digits != 3 && digits != 6) || text[1 + digits] != '\0')
        return false;
    const uint32_t n = (uint32_t)strtoul(text + 1, NULL, 16);
    *rgb = digits == 6 ? n : ((n & 0xF00) << 8 | (n & 0xF0) << 4 | (n & 0xF)) * 0x11;
    return true;
}

bool setting_colour(const struct setting *key, const char *value, void *field, struct zm_error *err)
{
    uint32_t rgb;
    if (!look_up(colours, value, &rgb) && !read_hex_colour(value, &rgb))
        return zm_fail(err, "%s takes #RRGGBB or a name such as white, not '%s'", key->name, value);
    *(struct chosen_colour *)field = (struct chosen_colour){ true, rgb };
    return true;
}

bool setting_text(const struct setting *key, const char *value, void *field, struct zm_error *err)
{
    if (*value == '\0')
        return zm_fail(err, "%s needs a value", key->name);
    *(const char **)field = value;
    return true;
}
