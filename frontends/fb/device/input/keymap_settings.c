#include "frontends/fb/device/input/keymap_settings.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *in_file, *in_environment;
} setting_names[KEYMAP_SETTINGS] = {
    [KEYMAP_MODEL] = { "XKBMODEL", "XKB_DEFAULT_MODEL" },
    [KEYMAP_LAYOUT] = { "XKBLAYOUT", "XKB_DEFAULT_LAYOUT" },
    [KEYMAP_VARIANT] = { "XKBVARIANT", "XKB_DEFAULT_VARIANT" },
    [KEYMAP_OPTIONS] = { "XKBOPTIONS", "XKB_DEFAULT_OPTIONS" },
    [KEYMAP_CONSOLE] = { "KEYMAP", NULL },
};

static void set(struct keymap_settings *settings, enum keymap_setting which, const char *value,
                size_t length)
{
    snprintf(settings->values[which], MAX_KEYMAP_LINE, "%.*s", (int)length, value);
}

static const char *after(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : text;
}

/* The file is shell assignments, whose values may be quoted but never hold a space. */
static void read_assignment(struct keymap_settings *settings, const char *line)
{
    line = after(line, "\xEF\xBB\xBF");
    line += strspn(line, " \t");
    for (enum keymap_setting i = 0; i < KEYMAP_SETTINGS; i++) {
        const char *value = after(line, setting_names[i].in_file);
        if (value == line || value[strspn(value, " \t")] != '=')
            continue;
        value = strchr(value, '=') + 1;
        value += strspn(value, " \t");
        value += strspn(value, "\"'");
        set(settings, i, value, strcspn(value, "#\"' \t\r\n"));
    }
}

/* The columns are the console's keymap, layout, model, variant and options, with a dash for none.
 * The first row for a keymap is the one that counts. */
static void read_console_name(struct keymap_settings *settings, const char *line)
{
    static const enum keymap_setting columns[] = { KEYMAP_LAYOUT, KEYMAP_MODEL, KEYMAP_VARIANT,
                                                   KEYMAP_OPTIONS };
    const char *rest = after(line, settings->values[KEYMAP_CONSOLE]);
    if (settings->values[KEYMAP_LAYOUT][0] || rest == line || strspn(rest, " \t") == 0)
        return;
    for (size_t i = 0; i < sizeof columns / sizeof *columns; i++) {
        rest += strspn(rest, " \t");
        const size_t length = strcspn(rest, " \t\r\n");
        if (*rest != '-' && !settings->values[columns[i]][0])
            set(settings, columns[i], rest, length);
        rest += length;
    }
}

static void read_file(struct keymap_settings *settings, const char *path,
                      void (*read_line)(struct keymap_settings *, const char *))
{
    FILE *file = fopen(path, "re");
    if (!file)
        return;
    char line[MAX_KEYMAP_LINE];
    for (int i = 0; i < MAX_KEYMAP_LINES && fgets(line, sizeof line, file); i++)
        read_line(settings, line);
    fclose(file);
}

/* A keymap that the table lacks usually begins with the name of its layout, as de-latin1 does. */
static void read_vconsole(struct keymap_settings *settings, struct keymap_files files)
{
    const char *layout = settings->values[KEYMAP_LAYOUT];
    read_file(settings, files.vconsole, read_assignment);
    read_file(settings, files.console_names, read_console_name);
    if (!*layout) {
        const size_t length = strcspn(settings->values[KEYMAP_CONSOLE], "-_");
        memmove(settings->values[KEYMAP_LAYOUT], settings->values[KEYMAP_CONSOLE], length);
        settings->values[KEYMAP_LAYOUT][length] = '\0';
    }
    settings->is_from_vconsole = *layout != '\0';
}

static const char *from_environment(enum keymap_setting which)
{
    const char *name = setting_names[which].in_environment, *value = name ? getenv(name) : NULL;
    return value && *value ? value : NULL;
}

void keymap_settings_read(struct keymap_settings *settings, struct keymap_files files)
{
    *settings = (struct keymap_settings){ 0 };
    read_file(settings, files.keyboard, read_assignment);
    if (from_environment(KEYMAP_LAYOUT)) /* The file's variant belongs to the file's layout. */
        settings->values[KEYMAP_VARIANT][0] = '\0';
    else if (!settings->values[KEYMAP_LAYOUT][0] && files.vconsole)
        read_vconsole(settings, files);
    for (enum keymap_setting i = 0; i < KEYMAP_SETTINGS; i++) {
        const char *value = from_environment(i);
        if (value)
            set(settings, i, value, strlen(value));
    }
}
