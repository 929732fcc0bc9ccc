#include "frontends/fb/device/input/keymap.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/log.h"

static struct xkb_keymap *compile(struct xkb_context *context,
                                  const struct keymap_settings *settings, const char *path,
                                  struct zm_error *err)
{
    const struct xkb_rule_names names = {
        .rules = getenv("XKB_DEFAULT_RULES"),
        .model = settings->values[KEYMAP_MODEL],
        .layout = settings->values[KEYMAP_LAYOUT][0] ? settings->values[KEYMAP_LAYOUT] : "us",
        .variant = settings->values[KEYMAP_VARIANT],
        .options = settings->values[KEYMAP_OPTIONS],
    };
    struct xkb_keymap *keys =
        xkb_keymap_new_from_names(context, &names, XKB_KEYMAP_COMPILE_NO_FLAGS);
    if (!keys)
        zm_set_error(err,
                     "cannot load the keyboard layout '%s%s%s'; check XKB_DEFAULT_LAYOUT or %s, "
                     "and that xkb-data is installed",
                     names.layout, *names.variant ? " " : "", names.variant, path);
    return keys;
}

/* A console may rightly have a keymap that matches no layout, so that does not stop play. */
static struct xkb_keymap *load_keys(struct xkb_context *context, struct keymap_files files,
                                    struct zm_error *err)
{
    struct keymap_settings settings;
    keymap_settings_read(&settings, files);
    if (settings.is_from_vconsole) {
        struct xkb_keymap *keys = compile(context, &settings, files.vconsole, err);
        if (keys)
            return keys;
        log_message("%s: no keyboard layout is called '%s', so US English is used; set XKBLAYOUT "
                    "there",
                    files.vconsole, settings.values[KEYMAP_LAYOUT]);
        files.vconsole = NULL;
        keymap_settings_read(&settings, files);
    }
    return compile(context, &settings, files.keyboard, err);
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

bool keymap_load(struct keymap *keymap, struct keymap_files files, struct zm_error *err)
{
    /* The search path is added once the library has been silenced, as that too can complain. */
    struct xkb_context *context =
        xkb_context_new(XKB_CONTEXT_NO_DEFAULT_INCLUDES | XKB_CONTEXT_NO_ENVIRONMENT_NAMES);
    if (!context)
        return zm_fail_no_memory(err);
    xkb_context_set_log_fn(context, say_nothing);
    xkb_context_include_path_append_default(context);

    keymap->keys = load_keys(context, files, err);
    keymap->compose = keymap->keys ? load_compose(context) : NULL;
    xkb_context_unref(context);
    return keymap->keys != NULL;
}
