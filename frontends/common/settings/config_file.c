/* Reads config.ini. inih gets a line at a time: given the whole file it reports only the first bad
 * line, joins an indented line to the one before, and cuts a section's name at 49 bytes. */
#include <ctype.h>
#include <dirent.h>
#include <ini.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unicode/ustring.h>

#include "frontends/common/base/spelling.h"
#include "frontends/common/base/text_reader.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/settings/settings.h"

enum { LONGEST_LINE = INI_MAX_LINE - 3, MIN_QUESTIONED_NAME = 4 };

struct config_reader {
    struct settings *settings;
    const char *player;
    bool is_kiosk;
    const struct story_file *story; /* May be NULL. */
    enum settings_scope scope;
    int line;
};

/* In any case, and however the accents are stored. */
static bool same_name(const char *a, const char *b)
{
    uint16_t first[NAME_MAX], second[NAME_MAX];
    const size_t first_length = utf16_compose(first, utf16_from_utf8(a, first, NAME_MAX));
    const size_t second_length = utf16_compose(second, utf16_from_utf8(b, second, NAME_MAX));
    UErrorCode status = U_ZERO_ERROR;
    return u_strCaseCompare(first, (int32_t)first_length, second, (int32_t)second_length, 0,
                            &status) == 0;
}

static enum settings_scope scope_of(const struct config_reader *reading, const char *section)
{
    if (same_name(section, "general") || same_name(section, "millipoint"))
        return SCOPE_GENERAL;
    if (same_name(section, reading->player))
        return SCOPE_PLAYER;
    if (same_name(section, "kiosk") && reading->is_kiosk)
        return SCOPE_KIOSK;
    if (!reading->story)
        return SCOPE_ELSEWHERE;

    char stem[NAME_MAX + 1];
    story_file_stem(reading->story, stem, sizeof stem);
    if (same_name(section, path_file_name(reading->story->path)) || same_name(section, stem))
        return SCOPE_FILE_NAME;
    return same_name(section, story_file_id(reading->story).name) ? SCOPE_STORY : SCOPE_ELSEWHERE;
}

/* Spaces come with text that was pasted from a web page, no-break ones among them. */
static char *trim(char *text)
{
    for (char *odd; (odd = strstr(text, "\u00A0"));) {
        *odd = ' ';
        memmove(odd + 1, odd + 2, strlen(odd + 2) + 1);
    }
    size_t length = strlen(text);
    while (length > 0 && isspace((unsigned char)text[length - 1]))
        text[--length] = '\0';
    return text + strspn(text, " \t");
}

static void warn_of_section(struct config_reader *reading, const char *section, const char *meant,
                            const char *otherwise)
{
    struct zm_error warning;
    zm_set_error(&warning, "[%s] is skipped: write [%s], or %s", section, meant, otherwise);
    settings_warn(reading->settings, reading->line, warning.message);
}

/* Whether the story's folder has a file of this name, with or without its extension. */
static bool is_beside_story(const struct story_file *story, const char *name)
{
    struct path folder;
    const int length = (int)(path_file_name(story->path) - story->path);
    DIR *entries = path_format(&folder, ZM_IGNORE_ERROR, "%.*s.", length, story->path)
                       ? opendir(folder.name)
                       : NULL;
    bool found = false;
    for (const struct dirent *entry; entries && !found && (entry = readdir(entries));) {
        char stem[NAME_MAX + 1];
        path_stem(entry->d_name, stem, sizeof stem);
        found = same_name(name, entry->d_name) || same_name(name, stem);
    }
    if (entries)
        closedir(entries);
    return found;
}

/* Sequels and releases differ in a digit, as zork1 and zork2 do, and short names by chance. */
static bool is_slip_for_story(const char *section, const char *name)
{
    size_t same = 0;
    while (name[same] &&
           tolower((unsigned char)section[same]) == tolower((unsigned char)name[same]))
        same++;
    const bool is_numbered =
        isdigit((unsigned char)section[same]) &&
        strspn(section + same, "0123456789") >= strspn(name + same, "0123456789");
    return strlen(name) >= MIN_QUESTIONED_NAME && !is_numbered &&
           !(section[same] == '\0' && isdigit((unsigned char)name[same])) &&
           spelling_slips(section, name) <= 1;
}

static void question_story_section(struct config_reader *reading, const char *section)
{
    const struct story_id id = story_file_id(reading->story);
    char stem[NAME_MAX + 1];
    story_file_stem(reading->story, stem, sizeof stem);
    const char *const names[] = { stem, path_file_name(reading->story->path), id.name };
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (is_slip_for_story(section, names[i]) && !is_beside_story(reading->story, section)) {
            warn_of_section(reading, section, names[i], "name another story by its save folder");
            return;
        }
    }
}

/* Any name could be another story's, so only those close to one of ours, or to this story's, are
 * questioned. */
static void question_section(struct config_reader *reading, const char *section)
{
    static const struct {
        const char *near, *meant;
    } names[] = {
        { "general", "general" },
        { "millipoint", "millipoint" },
        { "terminal", "terminal" },
        { "framebuffer", "framebuffer" },
        { "kiosk", "kiosk" },
        { "settings", "general" },
        { "default", "general" },
        { "global", "general" },
        { "millipoint-fb", "framebuffer" },
    };
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (same_name(section, names[i].meant))
            return;
        if (spelling_slips(section, names[i].near) <= 1) {
            warn_of_section(reading, section, names[i].meant, "a story's name with its extension");
            return;
        }
    }
    if (reading->story)
        question_story_section(reading, section);
}

static void take_heading(struct config_reader *reading, char *heading)
{
    char *end = strrchr(heading, ']');
    reading->scope = SCOPE_ELSEWHERE;
    if (!end) {
        settings_warn(reading->settings, reading->line, "this section has no ], and is skipped");
        return;
    }
    *end = '\0';
    const char *section = trim(heading + 1);
    reading->scope = scope_of(reading, section);
    if (reading->scope == SCOPE_ELSEWHERE)
        question_section(reading, section);
}

/* "Text_Color" is "text-colour". */
static void spell_name(const char *given, char *name, size_t size)
{
    const size_t length = strlen(given), suffix = strlen("color");
    const bool american = length >= suffix && strcasecmp(given + length - suffix, "color") == 0;
    snprintf(name, size, "%.*s%s", (int)(length - american), given, american ? "ur" : "");
    for (; *name; name++)
        *name = (char)(*name == '_' || *name == ' ' ? '-' : tolower((unsigned char)*name));
}

/* Takes off a comment and quotes, and spells out the home folder. */
static void spell_value(const char *given, char *value, size_t size)
{
    const char *comment = strstr(given, " # "), *home = getenv("HOME");
    size_t length = comment ? (size_t)(comment - given) : strlen(given);
    while (length > 0 && isspace((unsigned char)given[length - 1]))
        length--;
    if (length >= 2 && strchr("\"'", given[0]) && given[length - 1] == given[0]) {
        given++;
        length -= 2;
    }
    const bool in_home = home && strncmp(given, "~/", 2) == 0;
    snprintf(value, size, "%s%.*s", in_home ? home : "", (int)length - in_home, given + in_home);
}

static int take_pair(void *context, const char *section, const char *given_name,
                     const char *given_value)
{
    (void)section;
    struct config_reader *reading = context;
    char name[INI_MAX_LINE], value[PATH_MAX];
    spell_name(given_name, name, sizeof name);
    spell_value(given_value, value, sizeof value);
    struct zm_error err;
    if (!settings_assign(reading->settings, reading->scope, reading->line, name, value, &err))
        settings_warn(reading->settings, reading->line, err.message);
    return true;
}

static void take_line(struct config_reader *reading, const char *given)
{
    char copy[PATH_MAX];
    snprintf(copy, sizeof copy, "%s", given);
    char *line = trim(copy);
    if (*line == ';' || *line == '#')
        return;
    if (*line == '[')
        take_heading(reading, line);
    else if (strlen(line) > LONGEST_LINE)
        settings_warn(reading->settings, reading->line, "this line is too long");
    else if (ini_parse_string(line, take_pair, reading) != 0)
        settings_warn(reading->settings, reading->line, "expected NAME = VALUE or [SECTION]");
}

void settings_locate(const char *name, struct path *path)
{
    const char *base = getenv("XDG_CONFIG_HOME"), *home = getenv("HOME");
    const bool has_base = base && base[0] == '/'; /* XDG says to ignore a relative path. */
    if (!(has_base || (home && *home)) ||
        !path_format(path, ZM_IGNORE_ERROR, "%s%s/millipoint/%s", has_base ? base : home,
                     has_base ? "" : "/.config", name))
        path->name[0] = '\0';
}

static void load(struct settings *settings, const char *player, bool is_kiosk,
                 const struct story_file *story)
{
    settings->chosen.kiosk = kiosk_defaults;
    if (!file_exists(settings->path.name))
        return;
    struct zm_error err;
    struct text_reader *reader = text_reader_open(settings->path.name, &err);
    struct config_reader reading = { settings, player, is_kiosk, story, SCOPE_GENERAL, 1 };
    enum text_result result = TEXT_ERROR;
    for (const char *line; reader && (result = text_reader_next(reader, &line, &err)) == TEXT_LINE;
         reading.line++)
        take_line(&reading, line);
    if (result == TEXT_ERROR)
        settings_warn(settings, 0, err.message);
    text_reader_close(reader);
}

void settings_load(struct settings *settings, const char *player, const struct story_file *story)
{
    settings_locate("config.ini", &settings->path);
    load(settings, player, false, story);
}

void settings_load_kiosk(struct settings *settings, const struct story_file *story)
{
    settings_locate("config.ini", &settings->path);
    load(settings, "framebuffer", true, story);
}

void settings_load_file(struct settings *settings, const struct path *path)
{
    settings->path = *path;
    load(settings, "framebuffer", true, NULL);
}
