/* What config.ini and the command line say, for one story in one player. */
#pragma once

#include "frontends/common/base/files.h"
#include "frontends/common/session/session.h"
#include "frontends/common/settings/kiosk_settings.h"
#include "frontends/common/settings/look.h"

/* Zero is each one's default, but for the kiosk's. To add a setting, add a field here and a row to
 * settings.c. */
struct preferences {
    struct look look;
    int interpreter;
    int terminal_margin; /* In columns. */
    enum choice mouse, screen_reader, shortcuts, sound, touch_controls;
    enum choice map, map_beside, map_untaken;
    struct chosen_number volume; /* In percent. */
    struct chosen_matrix touch_matrix;
    struct kiosk_preferences kiosk;
};

/* Where a setting was made. A later scope overrules an earlier one. */
enum settings_scope {
    SCOPE_ELSEWHERE, /* Another story or player: checked, but not used. */
    SCOPE_GENERAL,
    SCOPE_PLAYER,
    SCOPE_KIOSK,
    SCOPE_FILE_NAME,
    SCOPE_STORY,
    SCOPE_COMMAND_LINE,
};

/* Starts zeroed. Release it with settings_release(), which ends the life of its strings. */
struct settings {
    struct preferences chosen;
    struct path path;
    struct assignment *assignments;
    struct zm_buffer warnings; /* One string after another. */
    int warning_count;
};

void settings_release(struct settings *settings);

/* Reads config.ini, if there is one. Whatever is wrong with it becomes a warning. `player` is the
 * name of this program's section. */
void settings_load(struct settings *settings, const char *player, const struct story_file *story);

/* Forgets what settings_load() read, and keeps the command line's settings for another story. */
void settings_unload(struct settings *settings);

/* As settings_load(), for a kiosk, where [kiosk] overrules [framebuffer]. `story` is NULL for the
 * shelf. */
void settings_load_kiosk(struct settings *settings, const struct story_file *story);

/* Where config.ini, or a file beside it, would be. An empty name gives the folder, with its last
 * slash. The path is empty if there is nowhere to look. */
void settings_locate(const char *name, struct path *path);

/* As settings_load_kiosk() for the shelf, but from another file of the same form. */
void settings_load_file(struct settings *settings, const struct path *path);

/* Checks and copies one setting, and brings `chosen` up to date. `line` is the file's, or 0. */
bool settings_assign(struct settings *settings, enum settings_scope scope, int line,
                     const char *name, const char *value, struct zm_error *err);

/* The same for a flag of the command line, which the error names. */
bool settings_take_option(struct settings *settings, const char *name, const char *value,
                          struct zm_error *err);

/* Drops a value that turned out not to work, with a warning. Returns false, and does nothing,
 * unless it came from the file. */
bool settings_withdraw(struct settings *settings, const char *name, const char *cause);

/* A `line` of 0 is for a message that names the file itself. */
void settings_warn(struct settings *settings, int line, const char *message);

/* Tells the player, or with a NULL session, standard error. */
void settings_report_warnings(const struct settings *settings, struct session *session);
void settings_forget_warnings(struct settings *settings);

static inline int settings_volume(const struct preferences *chosen)
{
    return chosen->volume.given ? chosen->volume.value : 100;
}

/* Fills in the options that are settings. */
void settings_apply(const struct preferences *chosen, struct play_options *options);
