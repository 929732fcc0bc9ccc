#include "frontends/fb/device/input/keymap.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum keymap_setting { MODEL, LAYOUT, VARIANT, OPTIONS, SETTINGS };
enum { LONGEST_LINE = 512 };

static const struct {
    const char *in_file, *in_environment;
} setting_names[SETTINGS] = {
    [MODEL] = { "XKBMODEL=", "XKB_DEFAULT_MODEL" },
    [LAYOUT] = { "XKBLAYOUT=", "XKB_DEFAULT_LAYOUT" },
    [VARIANT] = { "XKBVARIANT=", "XKB_DEFAULT_VARIANT" },
    [OPTIONS] = { "XKBOPTIONS=", "XKB_DEFAULT_OPTIONS" },
};

struct keymap_settings {
    char values[SETTINGS][LONGEST_LINE];
};

/* The file is shell assignments, whose values may be quoted but never hold a space. */
static void read_assignment(struct keymap_settings *settings, const char *line)
{
    line += strspn(line, " \t");
    for (int i = 0; i < SETTINGS; i++) {
        const size_t length = strlen(setting_names[i].in_file);
        if (strncmp(line, setting_names[i].in_file, length) != 0)
            continue;
        const char *value = line + length + strspn(line + length, "\"'");
        snprintf(settings->values[i], LONGEST_LINE, "%.*s", (int)strcspn(value, "\"' \t\r\n"),
                 value);
    }
}

static void read_file(struct keymap_settings *settings, const char *path)
{
    FILE *file = fopen(path, "re");
    if (!file)
        return;
    for (char line[LONGEST_LINE]; fgets(line, sizeof line, file);)
        read_assignment(settings, line);
    fclose(file);
}

static void read_environment(struct keymap_settings *settings)
{
    for (int i = 0; i < SETTINGS; i++) {
        const char *value = getenv(setting_names[i].in_environment);
        if (!value || !*value)
            continue;
        snprintf(settings->values[i], LONGEST_LINE, "%s", value);
        if (i == LAYOUT) /* The file's variant belongs to the file's layout. */
            settings->values[VARIANT][0] = '\0';
    }
}

static struct xkb_keymap *load_keys(struct xkb_context *context, const char *settings_path,
                                    struct zm_error *err)
{
    struct keymap_settings settings = { 0 };
    read_file(&settings, settings_path);
    read_environment(&settings);
    const struct xkb_rule_names names = {
        .rules = getenv("XKB_DEFAULT_RULES"),
        .model = settings.values[MODEL],
        .layout = settings.values[LAYOUT][0] ? settings.values[LAYOUT] : "us",
        .variant = settings.values[VARIANT],
        .options = settings.values[OPTIONS],
    };
    struct xkb_keymap *keys =
        xkb_keymap_new_from_names(context, &names, XKB_KEYMAP_COMPILE_NO_FLAGS);
    if (!keys)
        zm_set_error(err,
                     "cannot load the keyboard layout '%s%s%s'; check XKB_DEFAULT_LAYOUT or %s, "
                     "and that xkb-data is installed",
                     names.layout, *names.variant ? " " : "", names.variant, settings_path);
    return keys;
}

static const char *user_locale(void)
{
    static const char *const variables[] = { "LC_ALL", "LC_CTYPE", "LANG" };
    for (size_t i = 0; i < sizeof variables / sizeof *variables; i++) {
        const char *value = getenv(variables[i]);
        if (value && *value)
            return value;
    }
    return "C";
}

/* The tables of other encodings are not UTF-8 themselves, and a service has no locale at all. */
static struct xkb_compose_table *load_compose(struct xkb_context *context)
{
    const char *locale = user_locale();
    struct xkb_compose_table *table = NULL;
    if (strcasestr(locale, ".utf"))
        table = xkb_compose_table_new_from_locale(context, locale, XKB_COMPOSE_COMPILE_NO_FLAGS);
    if (table)
        return table;
    return xkb_compose_table_new_from_locale(context, "en_US.UTF-8", XKB_COMPOSE_COMPILE_NO_FLAGS);
}

static void say_nothing(struct xkb_context *context, enum xkb_log_level level, const char *format,
                        va_list arguments)
{
    (void)context, (void)level, (void)format, (void)arguments;
}

bool keymap_load(struct keymap *keymap, const char *settings_path, struct zm_error *err)
{
    /* The search path is added once the library has been silenced, as that too can complain. */
    struct xkb_context *context =
        xkb_context_new(XKB_CONTEXT_NO_DEFAULT_INCLUDES | XKB_CONTEXT_NO_ENVIRONMENT_NAMES);
    if (!context)
        return zm_fail_no_memory(err);
    xkb_context_set_log_fn(context, say_nothing);
    xkb_context_include_path_append_default(context);

    keymap->keys = load_keys(context, settings_path, err);
    keymap->compose = keymap->keys ? load_compose(context) : NULL;
    xkb_context_unref(context);
    return keymap->keys != NULL;
}
