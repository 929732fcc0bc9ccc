#include "frontends/common/settings/kiosk_settings.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/key_codes.h"
#include "frontends/common/base/translation.h"
#include "frontends/common/settings/opening_hours.h"

enum { HOUR = 60 * 60 };

const struct kiosk_preferences kiosk_defaults = {
    .idle_seconds = 180,
    .warning_seconds = 20,
    .exit_key = PRESS_F12,
    .title = TR_LATER("Choose a story"),
    .welcome = TR_LATER("Stories in which you decide what happens next"),
};

static uint32_t function_key(const char *name)
{
    char *end = NULL;
    const long number = tolower((unsigned char)*name) == 'f' ? strtol(name + 1, &end, 10) : 0;
    return number >= 1 && number <= 12 && !*end ? PRESS_F1 + (uint32_t)number - 1 : 0;
}

/* The letters left out are Backspace, Tab, Enter, quit and undo by the time that they arrive. */
static uint32_t control_key(const char *name)
{
    const size_t prefix = strlen("ctrl-");
    if (strlen(name) != prefix + 1 || strncasecmp(name, "ctrl", prefix - 1) != 0 ||
        !strchr("-+", name[prefix - 1]))
        return 0;
    const int letter = tolower((unsigned char)name[prefix]);
    return strchr("abdefgklnopqrstuvwxy", letter) ? (uint32_t)PRESS_CTRL(letter) : 0;
}

static bool read_key(const struct setting *key, const char *value, void *field,
                     struct zm_error *err)
{
    const uint32_t press = function_key(value) ? function_key(value) : control_key(value);
    if (!press)
        return zm_fail(err, "%s takes F1 to F12, or Ctrl- and a letter not in CHIJMZ, not '%s'",
                       key->name, value);
    *(uint32_t *)field = press;
    return true;
}

/* The message goes to a log, so it does not repeat the value. */
static bool read_pin(const struct setting *key, const char *value, void *field,
                     struct zm_error *err)
{
    const size_t digits = strspn(value, "0123456789");
    if (value[digits] || digits < SHORTEST_PIN || digits > LONGEST_PIN)
        return zm_fail(err, "%s takes %d to %d digits", key->name, SHORTEST_PIN, LONGEST_PIN);
    return setting_text(key, value, field, err);
}

static bool read_style(const struct setting *key, const char *value, void *field,
                       struct zm_error *err)
{
    const bool symbos = strcasecmp(value, "symbos") == 0;
    if (!symbos && strcasecmp(value, "modern") != 0)
        return zm_fail(err, "%s takes modern or symbos, not '%s'", key->name, value);
    *(enum desktop_style *)field = symbos ? DESKTOP_STYLE_SYMBOS : DESKTOP_STYLE_MODERN;
    return true;
}

static bool read_hours(const struct setting *key, const char *value, void *field,
                       struct zm_error *err)
{
    const char *mistake = opening_hours_find_mistake(value);
    if (mistake)
        return zm_fail(
            err, "%s takes times such as Mon-Fri 9:00-17:30, Sat 10-16, and went wrong at '%s'",
            key->name, *mistake ? mistake : value);
    return setting_text(key, value, field, err);
}

static bool read_help(const struct setting *key, const char *value, void *field,
                      struct zm_error *err)
{
    static const char *const names[] = { "full", "some", "none" };
    for (enum help_level level = HELP_FULL; level <= HELP_NONE; level++) {
        if (strcasecmp(value, names[level]) == 0) {
            *(enum help_level *)field = level;
            return true;
        }
    }
    return zm_fail(err, "%s takes full, some or none, not '%s'", key->name, value);
}

#define AT(field) .offset = offsetof(struct kiosk_preferences, field)

const struct setting kiosk_keys[] = {
    { "idle-seconds", setting_number, AT(idle_seconds), 1, 24 * HOUR },
    { "warning-seconds", setting_number, AT(warning_seconds), 1, HOUR },
    { "exit-key", read_key, AT(exit_key) },
    { "pin", read_pin, AT(pin) },
    { "desktop", read_style, AT(desktop) },
    { "desktop-font", setting_text, AT(desktop_font) },
    { "title", setting_text, AT(title) },
    { "welcome", setting_text, AT(welcome) },
    { "keyboard", setting_choice, AT(keyboard) },
    { "sleep-minutes", setting_number, AT(sleep_minutes), 0, 24 * 60 },
    { "opening-hours", read_hours, AT(opening_hours) },
    { "help", read_help, AT(help) },
    { "language", setting_text, AT(language) },
    { "languages", setting_text, AT(languages) },
    { "speech", setting_text, AT(speech) },
    { "logo", setting_text, AT(logo) },
    { "attract-picture", setting_text, AT(attract_picture) },
    { "help-text", setting_text, AT(help_text) },
    { "credits", setting_text, AT(credits) },
    { "accent-colour", setting_colour, AT(accent) },
    { 0 },
};
