/* millipoint-fb: plays a story, or keeps a kiosk, on a bare Linux console, or in a window. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/signals.h"
#include "frontends/common/base/system.h"
#include "frontends/common/picker/story_choice.h"
#include "frontends/common/settings/settings.h"
#include "frontends/fb/kiosk/shelf_check.h"
#include "frontends/fb/kiosk/tablet_app.h"
#include "frontends/fb/kiosk_loop.h"
#include "frontends/fb/loop.h"
#include "frontends/fb/picker_loop.h"
#include "frontends/fb/player/story_app.h"

enum { LOOK_OPTION_COUNT = sizeof((struct option[]){ LOOK_OPTIONS }) / sizeof(struct option) };

struct fb_options {
    struct play_options play;
    struct settings settings;
    struct panel_setup panel;
    const char *kiosk;                    /* Its folder, or NULL. */
    const char *looks[LOOK_OPTION_COUNT]; /* As given, since a kiosk needs them for each story. */
    bool continues, checks;
    struct panel_size pixels;   /* For --check; zeroes for the display's own. */
    struct panel *picker_panel; /* It stays open from the list to a story and back. */
    int *fatal_signal;
};

enum {
    OPTION_DISPLAY = OPTION_FIRST_OWN,
    OPTION_ROTATE,
    OPTION_KIOSK,
    OPTION_CONTINUE,
    OPTION_CHECK,
    OPTION_PIXELS,
    OPTION_TOUCH
};
enum { MIN_CHECKED_SIDE = 100, MAX_CHECKED_SIDE = 8192 };

static const struct option long_options[] = {
    PLAY_OPTIONS,
    LOOK_OPTIONS,
    { "display", required_argument, NULL, OPTION_DISPLAY },
    { "rotate", required_argument, NULL, OPTION_ROTATE },
    { "kiosk", required_argument, NULL, OPTION_KIOSK },
    { "continue", no_argument, NULL, OPTION_CONTINUE },
    { "check", no_argument, NULL, OPTION_CHECK },
    { "pixels", required_argument, NULL, OPTION_PIXELS },
    { "touch", no_argument, NULL, OPTION_TOUCH },
    { 0 },
};

static const char help[] =
    "usage: millipoint-fb [OPTION...] [STORY [BLORB] | FOLDER]\n"
    "Plays a Z-machine story or Blorb with real fonts, or offers those in a folder. With\n"
    "neither, it offers your recent stories and the built-in demo.\n\n" CONTINUE_HELP
    "  --kiosk FOLDER     offer the folder's stories to the public, in place of STORY\n"
    "  --check            with --kiosk: try each story unseen, and list what is wrong\n"
    "  --pixels WxH       with --check: the panel's size, if not this display's\n"
    "  --touch            give STORY the kiosk's touch controls, for a tablet\n"
    "  --display WHICH    auto, drm[:DEVICE], fbdev[:DEVICE] or window\n"
    "  --rotate DEGREES   0, 90, 180 or 270, clockwise; otherwise as the panel is "
    "mounted\n" LOOK_OPTIONS_HELP PLAY_OPTIONS_HELP "  --help, --version\n";

static bool take_rotation(struct panel_setup *panel, struct zm_error *err)
{
    static const char *const names[] = { "0", "90", "180", "270" };
    panel->has_rotation = true;
    for (panel->rotation = ROTATE_0; panel->rotation <= ROTATE_270; panel->rotation++)
        if (strcmp(optarg, names[panel->rotation]) == 0)
            return true;
    return zm_fail(err, "--rotate takes 0, 90, 180 or 270, not '%s'", optarg);
}

static bool take_pixels(struct panel_size *size, struct zm_error *err)
{
    char *end;
    const long width = strtol(optarg, &end, 10);
    const long height = *end == 'x' ? strtol(end + 1, &end, 10) : 0;
    if (*end || width < MIN_CHECKED_SIDE || width > MAX_CHECKED_SIDE || height < MIN_CHECKED_SIDE ||
        height > MAX_CHECKED_SIDE)
        return zm_fail(err, "--pixels takes WxH, each from %d to %d, not '%.100s'",
                       MIN_CHECKED_SIDE, MAX_CHECKED_SIDE, optarg);
    *size = (struct panel_size){ .width = (int)width, .height = (int)height };
    return true;
}

static bool take_look(struct fb_options *options, int option, struct zm_error *err)
{
    options->looks[option - OPTION_LOOK] = optarg;
    return settings_take_option(&options->settings, look_option_name(option), optarg, err);
}

static bool take_option(struct fb_options *options, int option, struct zm_error *err)
{
    if (look_option_name(option))
        return take_look(options, option, err);
    if (option == OPTION_ROTATE)
        return take_rotation(&options->panel, err);
    if (option == OPTION_PIXELS)
        return take_pixels(&options->pixels, err);
    if (option == OPTION_TOUCH)
        return settings_take_option(&options->settings, "touch-controls", "yes", err);
    if (option == OPTION_DISPLAY)
        options->panel.display = optarg;
    else if (option == OPTION_KIOSK)
        options->kiosk = optarg;
    else if (option == OPTION_CONTINUE)
        options->continues = true;
    else if (option == OPTION_CHECK)
        options->checks = true;
    else
        return play_options_take(&options->play, option, err);
    return true;
}

static struct panel *open_player_panel(const struct fb_options *options, struct zm_error *err)
{
    const struct chosen_matrix *chosen = &options->settings.chosen.touch_matrix;
    struct touch_matrix matrix;
    memcpy(matrix.m, chosen->terms, sizeof matrix.m);
    struct panel *panel = panel_open(&options->panel, err);
    if (panel && chosen->given)
        panel_set_touch_matrix(panel, &matrix);
    return panel;
}

/* For after a loop, which a panel ends if it finds that it cannot go on. */
static bool panel_has_worked(const struct panel *panel, struct zm_error *err)
{
    const struct zm_error *failure = panel_failure(panel);
    if (failure)
        *err = *failure;
    return !failure;
}

static enum exit_status play(const struct story_file *file, struct fb_options *options,
                             bool *leaves)
{
    struct zm_error err;
    struct canvas *canvas = player_open_canvas(&options->settings, &err);
    struct panel *panel = !canvas                 ? NULL
                          : options->picker_panel ? options->picker_panel
                                                  : open_player_panel(options, &err);
    struct player *player =
        panel ? player_new(file, &options->play, canvas, panel_size(panel), &err) : NULL;
    struct story_app *story_app =
        player ? story_app_new(player, &options->settings.chosen, panel_size(panel), &err) : NULL;
    if (story_app) {
        settings_report_warnings(&options->settings, player_session(player));
        if (!options->play.restore && !options->play.commands)
            player_show_cover(player);
        struct tablet_app tablet;
        if (options->play.by_touch)
            tablet_app_init(&tablet, story_app, file->story.version);
        *options->fatal_signal =
            loop_run(options->play.by_touch ? &tablet.app : &story_app->app, panel);
        *leaves = *options->fatal_signal != 0 || !session_has_stopped(story_app->state);
    }
    const bool played = story_app && panel_has_worked(panel, &err);
    const enum exit_status status = played ? session_exit_status(story_app->state) : EXIT_UNUSABLE;

    if (panel != options->picker_panel)
        panel_close(panel);
    if (status != EXIT_DONE)
        options_report_error(status, played ? session_error(player_session(player)) : err.message);
    story_app_free(story_app);
    player_free(player);
    canvas_free(canvas);
    return status;
}

static enum exit_status play_story(void *context, const struct story_file *file, bool *leaves)
{
    struct fb_options *options = context;
    settings_unload(&options->settings);
    settings_load(&options->settings, "framebuffer", file);
    settings_apply(&options->settings.chosen, &options->play);
    options->play.chooses_saves = true;
    const struct play_options plain = options->play; /* The next story may have other settings. */
    if (options->settings.chosen.touch_controls == CHOICE_YES)
        touch_play_prepare(&options->play, options->settings.chosen.kiosk.help);

    static char title[NAME_MAX + 1];
    if (file->story.bytes != story_file_demo) {
        story_file_stem(file, title, sizeof title);
        options->panel.title = title;
    }
    const enum exit_status status = play(file, options, leaves);
    options->play = plain;
    return status;
}

static enum exit_status choose(void *context, struct story_picker *picker)
{
    struct fb_options *options = context;
    struct zm_error err;
    settings_unload(&options->settings);
    settings_load(&options->settings, "framebuffer", NULL);
    struct canvas *canvas = player_open_canvas(&options->settings, &err);
    if (canvas && !options->picker_panel)
        options->picker_panel = open_player_panel(options, &err);
    const bool opened = canvas && options->picker_panel;
    if (opened)
        *options->fatal_signal = picker_loop_run(picker, canvas, options->picker_panel);
    canvas_free(canvas);
    return opened && panel_has_worked(options->picker_panel, &err)
               ? EXIT_DONE
               : options_report_error(EXIT_UNUSABLE, err.message);
}

static enum exit_status play_stories(const char *operand, struct fb_options *options)
{
    const enum exit_status status = story_choice_run(&(struct story_choice){
        .operand = operand,
        .continues = options->continues,
        .is_person = true,
        .options = &options->play,
        .choose = choose,
        .play = play_story,
        .context = options,
    });
    panel_close(options->picker_panel);
    return status;
}

static void load_story_settings(void *context, struct settings *settings,
                                const struct story_file *file)
{
    const struct fb_options *options = context;
    for (int i = 0; i < LOOK_OPTION_COUNT; i++)
        if (options->looks[i])
            settings_assign(settings, SCOPE_COMMAND_LINE, 0, look_option_name(OPTION_LOOK + i),
                            options->looks[i], ZM_IGNORE_ERROR); /* It has been checked. */
    settings_load_kiosk(settings, file);
}

static struct kiosk_setup kiosk_setup_of(struct fb_options *options)
{
    return (struct kiosk_setup){
        .folder = options->kiosk,
        .preferences = &options->settings.chosen,
        .seeded = options->play.seeded,
        .seed = options->play.seed,
        .load_settings = load_story_settings,
        .context = options,
    };
}

/* What a kiosk would log is part of the report, so it goes to standard output too. */
static enum exit_status check_kiosk(struct fb_options *options)
{
    struct panel_size size = options->pixels;
    if (size.width == 0) {
        size = shelf_check_panel_size();
        if (is_sideways(options->panel.rotation))
            size = (struct panel_size){ .width = size.height, .height = size.width };
    }
    const int errors = dup(STDERR_FILENO);
    setvbuf(stdout, NULL, _IOLBF, 0);
    if (errors >= 0)
        dup2(STDOUT_FILENO, STDERR_FILENO);
    settings_load_kiosk(&options->settings, NULL);
    settings_report_warnings(&options->settings, NULL);
    const struct kiosk_setup setup = kiosk_setup_of(options);
    struct zm_error err;
    const enum exit_status status = shelf_check_run(&setup, size, &err);
    if (errors >= 0) {
        dup2(errors, STDERR_FILENO);
        close(errors);
    }
    return status == EXIT_UNUSABLE ? options_report_error(status, err.message) : status;
}

/* Under systemd, the keeper's restart is a new process, which also takes up a new version or new
 * options. Run by hand, there is nobody to start one, so only the settings are read again. */
static enum exit_status keep_kiosk(struct fb_options *options, int *fatal_signal)
{
    const bool is_service = getenv("NOTIFY_SOCKET") != NULL;
    const struct kiosk_setup setup = kiosk_setup_of(options);
    options->panel.locked = true;
    struct zm_error err;
    struct panel *panel = NULL;
    enum kiosk_ending ending = KIOSK_GOES_ON;
    bool opened;
    do {
        settings_unload(&options->settings);
        settings_load_kiosk(&options->settings, NULL);
        settings_report_warnings(&options->settings, NULL);
        panel = panel ? panel : panel_open(&options->panel, &err);
        opened = panel && kiosk_loop_run(setup, panel, &ending, fatal_signal, &err) &&
                 panel_has_worked(panel, &err);
    } while (opened && ending == KIOSK_RESTARTS && !is_service);
    panel_close(panel);
    if (!opened)
        return options_report_error(EXIT_UNUSABLE, err.message);
    return ending == KIOSK_RESTARTS ? EXIT_RESTART : EXIT_DONE;
}

static enum exit_status run(int argc, char **argv, struct fb_options *options, int *fatal_signal)
{
    struct zm_error err;
    for (int option; (option = options_next(argc, argv, "", long_options, help, &err)) != -1;)
        if (!take_option(options, option, &err))
            return options_report_error(EXIT_UNUSABLE, err.message);
    const char *path;
    if (!play_options_take_operands(&options->play, argc, argv, &path, &err))
        return options_report_error(EXIT_UNUSABLE, err.message);

    const struct play_options *given = &options->play;
    if (options->kiosk && (path || options->continues || given->restore || given->commands ||
                           given->transcript || given->resources))
        return options_report_error(EXIT_UNUSABLE, "--kiosk takes no story, --continue, --restore, "
                                                   "--commands, --transcript or --resources");
    if (options->checks && !options->kiosk)
        return options_report_error(EXIT_UNUSABLE, "--check goes with --kiosk FOLDER");
    if (options->pixels.width > 0 && !options->checks)
        return options_report_error(EXIT_UNUSABLE, "--pixels goes with --check");
    if (options->checks)
        return check_kiosk(options);
    signal(SIGXFSZ, SIG_IGN); /* A save that is too large should fail, not end the game. */
    return options->kiosk ? keep_kiosk(options, fatal_signal) : play_stories(path, options);
}

int main(int argc, char **argv)
{
    system_hold_standard_streams();
    struct fb_options options = { .panel = { .display = "auto", .title = "Millipoint" } };
    int fatal_signal = 0;
    options.fatal_signal = &fatal_signal;
    const enum exit_status status = run(argc, argv, &options, &fatal_signal);
    settings_release(&options.settings);
    if (fatal_signal != 0)
        signals_give_way(fatal_signal);
    return (int)status;
}
