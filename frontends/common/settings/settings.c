/* The settings that there are, and which of several values for one of them wins. */
#include "frontends/common/settings/settings.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/log.h"

enum { MAX_WARNINGS = 10 };

struct assignment {
    struct assignment *next; /* In order of precedence, so the last for a name wins. */
    enum settings_scope scope;
    int line;
    const char *value; /* Follows the name. */
    char name[];
};

#define AT(field) .offset = offsetof(struct preferences, field)

/* The rest are kiosk_settings.c's and look.c's. */
static const struct setting keys[] = {
    { "interpreter", setting_number, AT(interpreter), 1, 11 },
    { "map", setting_choice, AT(map) },
    { "map-beside", setting_choice, AT(map_beside) },
    { "map-untaken", setting_choice, AT(map_untaken) },
    { "mouse", setting_choice, AT(mouse) },
    { "screen-reader", setting_choice, AT(screen_reader) },
    { "shortcuts", setting_choice, AT(shortcuts) },
    { "sound", setting_choice, AT(sound) },
    { "terminal-margin", setting_number, AT(terminal_margin), 0, 200 },
    { "touch-controls", setting_choice, AT(touch_controls) },
    { "touch-matrix", setting_matrix, AT(touch_matrix) },
    { "volume", setting_optional_number, AT(volume), 0, 100 },
    { 0 },
};

static bool set(struct preferences *chosen, const char *name, const char *value,
                struct zm_error *err)
{
    const struct setting *key = setting_find(kiosk_keys, name);
    if (key)
        return setting_set(key, &chosen->kiosk, value, err);
    key = setting_find(keys, name);
    return key ? setting_set(key, chosen, value, err) : look_set(&chosen->look, name, value, err);
}

static void choose(struct settings *settings)
{
    struct preferences chosen = { .kiosk = kiosk_defaults };
    for (const struct assignment *a = settings->assignments; a; a = a->next)
        set(&chosen, a->name, a->value, ZM_IGNORE_ERROR); /* It has been checked. */
    settings->chosen = chosen;
}

/* A theme replaces the colours before it, so it goes first in its scope. */
static int precedence(const struct assignment *assignment)
{
    return 2 * (int)assignment->scope + (strcmp(assignment->name, "theme") != 0);
}

static void insert(struct settings *settings, struct assignment *assignment)
{
    struct assignment **link = &settings->assignments;
    while (*link && precedence(*link) <= precedence(assignment))
        link = &(*link)->next;
    assignment->next = *link;
    *link = assignment;
}

bool settings_assign(struct settings *settings, enum settings_scope scope, int line,
                     const char *name, const char *value, struct zm_error *err)
{
    if (!set(&(struct preferences){ 0 }, name, value, err))
        return false;
    if (scope == SCOPE_ELSEWHERE)
        return true;

    const size_t name_size = strlen(name) + 1, value_size = strlen(value) + 1;
    struct assignment *assignment = malloc(sizeof *assignment + name_size + value_size);
    if (!assignment)
        return zm_fail_no_memory(err);
    *assignment = (struct assignment){ .scope = scope, .line = line };
    memcpy(assignment->name, name, name_size);
    assignment->value = memcpy(assignment->name + name_size, value, value_size);
    insert(settings, assignment);
    choose(settings);
    return true;
}

/* A complaint about a value begins with the setting's name, which here is an option's. */
bool settings_take_option(struct settings *settings, const char *name, const char *value,
                          struct zm_error *err)
{
    struct zm_error cause;
    return settings_assign(settings, SCOPE_COMMAND_LINE, 0, name, value, &cause) ||
           zm_fail(err, "%s%s", cause.kind == ZM_ERROR_NO_MEMORY ? "" : "--", cause.message);
}

bool settings_withdraw(struct settings *settings, const char *name, const char *cause)
{
    struct assignment **winner = NULL;
    for (struct assignment **link = &settings->assignments; *link; link = &(*link)->next)
        if (strcmp((*link)->name, name) == 0)
            winner = link;
    if (!winner || (*winner)->scope == SCOPE_COMMAND_LINE)
        return false;

    struct assignment *withdrawn = *winner;
    settings_warn(settings, withdrawn->line, cause);
    *winner = withdrawn->next;
    free(withdrawn);
    choose(settings);
    return true;
}

void settings_warn(struct settings *settings, int line, const char *message)
{
    struct zm_error warning;
    if (++settings->warning_count > MAX_WARNINGS)
        return;
    if (line > 0)
        zm_set_error(&warning, "%.500s:%d: %s", settings->path.name, line, message);
    else
        zm_set_error(&warning, "%s", message);
    zm_buffer_append(&settings->warnings, warning.message, strlen(warning.message) + 1);
}

static void report(struct session *session, const char *warning)
{
    if (session)
        session_tell(session, warning);
    else
        log_message("%s", warning);
}

void settings_report_warnings(const struct settings *settings, struct session *session)
{
    const char *warnings = (const char *)settings->warnings.bytes;
    for (size_t at = 0; at < settings->warnings.size; at += strlen(warnings + at) + 1)
        report(session, warnings + at);
    struct zm_error rest;
    zm_set_error(&rest, "%.500s: and %d more", settings->path.name,
                 settings->warning_count - MAX_WARNINGS);
    if (settings->warning_count > MAX_WARNINGS)
        report(session, rest.message);
}

void settings_forget_warnings(struct settings *settings)
{
    zm_buffer_free(&settings->warnings);
    settings->warning_count = 0;
}

void settings_apply(const struct preferences *chosen, struct play_options *options)
{
    options->interpreter = (uint8_t)chosen->interpreter;
    options->no_shortcuts = chosen->shortcuts == CHOICE_NO;
    options->no_world = chosen->map == CHOICE_NO;
    options->map_beside = chosen->map_beside == CHOICE_YES;
    options->hides_untaken = chosen->map_untaken == CHOICE_NO;
    options->audible = chosen->sound != CHOICE_NO;
    options->volume = settings_volume(chosen);
}

void settings_unload(struct settings *settings)
{
    struct assignment *kept = settings->assignments;
    while (kept && kept->scope != SCOPE_COMMAND_LINE) {
        struct assignment *first = kept;
        kept = first->next;
        free(first);
    }
    settings->assignments = kept;
    settings_forget_warnings(settings);
    choose(settings);
}

void settings_release(struct settings *settings)
{
    while (settings->assignments) {
        struct assignment *first = settings->assignments;
        settings->assignments = first->next;
        free(first);
    }
    settings_forget_warnings(settings);
}
