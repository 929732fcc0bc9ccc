/* millipoint: plays a story in a terminal, or as plain text. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontends/common/base/system.h"
#include "frontends/common/formats/debug_file.h"
#include "frontends/curses/dfrotz_mode.h"
#include "frontends/curses/frotz_flags.h"
#include "frontends/curses/terminal_charset.h"
#include "frontends/curses/terminal_modes.h"

enum {
    OPTION_PLAIN = OPTION_FIRST_OWN,
    OPTION_LOWER_ONLY,
    OPTION_ASSIST,
    OPTION_THEME,
    OPTION_LINE_LENGTH,
    OPTION_SIZE,
    OPTION_DEBUG_INFO,
    OPTION_DFROTZ,
    OPTION_CONTINUE,
    OPTION_LIST
};

static const struct option long_options[] = {
    PLAY_OPTIONS,
    { "plain", no_argument, NULL, OPTION_PLAIN },
    { "lower-only", no_argument, NULL, OPTION_LOWER_ONLY },
    { "assist", no_argument, NULL, OPTION_ASSIST },
    { "theme", required_argument, NULL, OPTION_THEME },
    { "line-length", required_argument, NULL, OPTION_LINE_LENGTH },
    { "dfrotz", no_argument, NULL, OPTION_DFROTZ },
    { "size", required_argument, NULL, OPTION_SIZE },
    { "continue", no_argument, NULL, OPTION_CONTINUE },
    { "list", no_argument, NULL, OPTION_LIST },
    { "debug-info", required_argument, NULL, OPTION_DEBUG_INFO },
    { 0 },
};

static const char help[] =
    "usage: millipoint [OPTION...] [STORY [BLORB] | FOLDER]\n"
    "Plays a Z-machine story or Blorb, or offers those in a folder. With neither, it offers\n"
    "your recent stories and the built-in demo.\n\n" CONTINUE_HELP
    "  --list             print the stories in progress, or those in FOLDER\n"
    "  --plain            append-only text; the default when input or output is not a terminal\n"
    "  --lower-only       plain text without the status line or upper window\n"
    "  --assist           treat piped input as a person's: shortcuts and slash commands\n"
    "  --debug-info FILE  name routines and lines in faults, from Inform's debugging file\n"
    "  --theme NAME       light, sepia or dark\n"
    "  --line-length N    at most this many characters a line, centred\n"
    "  --dfrotz FLAG...   take dfrotz's command line; see --dfrotz --help\n"
    "  --size COLSxROWS   use a screen of this size\n" PLAY_OPTIONS_HELP "  --help, --version\n";

static bool take_option(struct terminal_options *options, int option, struct zm_error *err)
{
    switch (option) {
    case OPTION_PLAIN:
        return options->plain = true;
    case OPTION_LOWER_ONLY:
        return options->plain = options->lower_only = true;
    case OPTION_ASSIST:
        return options->play.assist = true;
    case OPTION_DEBUG_INFO:
        return options_take_file_name("--debug-info", optarg, &options->debug_info, err);
    case OPTION_THEME:
        return settings_take_option(&options->settings, "theme", optarg, err);
    case OPTION_LINE_LENGTH:
        return settings_take_option(&options->settings, "line-length", optarg, err);
    case '?':
        frotz_flags_explain(options_last_argument(), err);
        return false;
    case OPTION_DFROTZ:
        return zm_fail(err, "--dfrotz must come first, and only dfrotz's flags can follow it");
    case OPTION_SIZE:
        return options_parse_size("--size", optarg, SCREEN_MAX_COLUMNS, SCREEN_MAX_ROWS,
                                  &options->columns, &options->rows, err);
    case OPTION_CONTINUE:
        return options->continues = true;
    case OPTION_LIST:
        return options->lists = true;
    default:
        return play_options_take(&options->play, option, err);
    }
}

/* A build without ncurses has only plain mode. */
#ifdef HAVE_CURSES
static bool has_full_screen(const struct terminal_options *options)
{
    const char *type = getenv("TERM");
    return !options->plain && isatty(STDIN_FILENO) && isatty(STDOUT_FILENO) && type && *type &&
           strcmp(type, "dumb") != 0;
}
#endif

static enum exit_status choose(void *context, struct story_picker *picker)
{
    struct terminal_options *options = context;
    settings_unload(&options->settings);
    settings_load(&options->settings, "terminal", NULL);
#ifdef HAVE_CURSES
    if (has_full_screen(options))
        return full_screen_choose(picker, options);
#endif
    return plain_mode_choose(picker);
}

/* Ctrl-C ends the process, so a story that returns has been left from within. */
static enum exit_status play(void *context, const struct story_file *file, bool *leaves)
{
    struct terminal_options *options = context;
    *leaves = false;
    settings_unload(&options->settings);
    settings_load(&options->settings, "terminal", file);
    settings_apply(&options->settings.chosen, &options->play);

    /* Over SSH the speaker is in some other room, and the terminal's bell is of more use. */
    if (options->settings.chosen.sound == CHOICE_AUTO && getenv("SSH_CONNECTION"))
        options->play.audible = false;
#ifdef HAVE_CURSES
    if (has_full_screen(options))
        return full_screen_play(file, options);
#endif
    return plain_mode_play(file, options);
}

/* Only an author gets backtraces: for anyone else, and their scripts, an error is one line. */
static enum exit_status play_and_explain(void *context, const struct story_file *file, bool *leaves)
{
    struct terminal_options *options = context;
    *leaves = false;
    if (!options->play.strict && !options->debug_info)
        return play(options, file, leaves);
    struct debug_file debug_file;
    struct zm_error err;
    if (!debug_file_open(&debug_file, file, options->debug_info, &err))
        return options_report_error(EXIT_UNUSABLE, err.message);
    if (options->debug_info && !debug_file_symbols(&debug_file))
        options_report_error(EXIT_DONE, debug_file.ignored.message);
    options->play.debug_file = &debug_file;
    const enum exit_status status = play(options, file, leaves);
    options->play.debug_file = NULL;
    debug_file_close(&debug_file);
    return status;
}

static enum exit_status run(int argc, char **argv, struct terminal_options *options)
{
    struct zm_error err;
    for (int option; (option = options_next(argc, argv, "", long_options, help, &err)) != -1;)
        if (!take_option(options, option, &err))
            return options_report_error(EXIT_UNUSABLE, err.message);

    struct story_choice choice = {
        .continues = options->continues,
        .is_person = isatty(STDIN_FILENO),
        .options = &options->play,
        .choose = choose,
        .play = play_and_explain,
        .context = options,
    };
    if (!play_options_take_operands(&options->play, argc, argv, &choice.operand, &err))
        return options_report_error(EXIT_UNUSABLE, err.message);

    signal(SIGXFSZ, SIG_IGN); /* A save that is too large should fail, not end the game. */
    terminal_charset_init();
    return options->lists ? story_choice_print(choice.operand) : story_choice_run(&choice);
}

int main(int argc, char **argv)
{
    system_hold_standard_streams();
    if (dfrotz_mode_is_wanted(argc, argv))
        return (int)dfrotz_mode_run(argc, argv);
    struct terminal_options options = { 0 };
    const enum exit_status status = run(argc, argv, &options);
    settings_release(&options.settings);
    return (int)status;
}
