#include "frontends/curses/dfrotz_mode.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/system.h"
#include "frontends/curses/terminal_charset.h"
#include "frontends/curses/terminal_modes.h"

#define MODE_OPTION "--dfrotz"

enum { DEFAULT_WIDTH = 80, DEFAULT_HEIGHT = 24, MAX_TRANSCRIPT_WIDTH = 32767 };

/* The "+" keeps getopt() from looking for flags after the story, which dfrotz does not. */
static const char flags[] = "+:mpqxs:w:h:S:L:I:Z:R:";

static const char help[] =
    "usage: millipoint --dfrotz [FLAG...] STORY [BLORB]\n"
    "Plays as plain text, with dfrotz's flags, file names and wrapping of transcripts.\n\n"
    "  -w N       the screen's width; 80\n"
    "  -h N       the screen's height; 24\n"
    "  -S N       the width of transcripts, or 0 not to wrap them; 80\n"
    "  -s N       the seed for random numbers\n"
    "  -I N       the interpreter number\n"
    "  -L SAVE    start from a saved game\n"
    "  -R FOLDER  keep the story's files in this folder\n"
    "  -Z N       faults that can be let pass: 0 ignore, 1 report once, 2 report all, 3 stop; 1\n"
    "  -x         supply x, g, z and the other shortcuts to a story that lacks them\n"
    "  -p         print only ASCII\n"
    "  -q         no opening message\n"
    "  -m         no MORE, which there never is\n";

struct dfrotz_options {
    struct terminal_options terminal;
    bool ascii, quiet;
};

static bool take_number(int flag, int least, int most, int *number, struct zm_error *err)
{
    long long value;
    if (!options_parse_number((char[]){ '-', (char)flag, '\0' }, optarg, least, most, &value, err))
        return false;
    *number = (int)value;
    return true;
}

/* To dfrotz, -1 is no seed at all, and other negative ones count down from 2 to the 32. */
static bool take_seed(struct play_options *play, struct zm_error *err)
{
    const bool is_negative = optarg[0] == '-';
    long long seed;
    if (!options_parse_number("-s", optarg + is_negative, 0, UINT32_MAX, &seed, err))
        return false;
    play->seed = (uint32_t)(is_negative ? -seed : seed);
    play->seeded = play->seed != UINT32_MAX;
    return true;
}

static bool take_folder(struct play_options *play, struct zm_error *err)
{
    struct stat status;
    play->files = FILES_BY_LAST_NAME;
    return options_take_file_name("-R", optarg, &play->folder, err) &&
           (stat(optarg, &status) == 0 || fail_with_errno(err, optarg)) &&
           (S_ISDIR(status.st_mode) || zm_fail(err, "%.500s: -R needs a folder", optarg));
}

static bool take_flag(struct dfrotz_options *options, int flag, struct zm_error *err)
{
    struct play_options *play = &options->terminal.play;
    int number = 0;
    switch (flag) {
    case 'm':
        return true;
    case 'p':
        return options->ascii = true;
    case 'q':
        return options->quiet = true;
    case 'x':
        return play->only_shortcuts = true;
    case 's':
        return take_seed(play, err);
    case 'w':
        return take_number(flag, 1, SCREEN_MAX_COLUMNS, &options->terminal.columns, err);
    case 'h':
        /* Scripts give a great height to keep MORE away. */
        if (!take_number(flag, 1, INT32_MAX, &number, err))
            return false;
        options->terminal.rows = number < SCREEN_MAX_ROWS ? number : SCREEN_MAX_ROWS;
        return true;
    case 'S':
        return take_number(flag, 0, MAX_TRANSCRIPT_WIDTH, &play->transcript_width, err);
    case 'L':
        return options_take_file_name("-L", optarg, &play->restore, err);
    case 'R':
        return take_folder(play, err);
    case 'I':
        if (!take_number(flag, 0, UINT8_MAX, &number, err))
            return false;
        play->interpreter = (uint8_t)number;
        return true;
    case 'Z':
        if (!take_number(flag, 0, 3, &number, err))
            return false;
        play->strict = number > 0;
        play->strictness = number == 3   ? STRICT_STOPS
                           : number == 2 ? STRICT_REPORTS_ALL
                                         : STRICT_REPORTS_ONCE;
        return true;
    case ':':
        return zm_fail(err, "-%c needs a value", optopt);
    default:
        return false;
    }
}

/* Leaves optind at the story. */
static bool take_flags(struct dfrotz_options *options, int argc, char **argv, struct zm_error *err)
{
    while (optind < argc) {
        const char *argument = argv[optind];
        const int flag = getopt(argc, argv, flags);
        if (flag == -1)
            break;
        if (flag == '?') {
            const bool is_letter = optopt > '-' && optopt < 0x7F;
            return zm_fail(err,
                           "%.100s is not supported; " MODE_OPTION
                           " takes -m -p -q -s -w -h -S -L -I -x -Z and -R",
                           is_letter ? (char[]){ '-', (char)optopt, '\0' } : argument);
        }
        if (!take_flag(options, flag, err))
            return false;
    }
    if (optind == argc)
        return zm_fail(err, "expected a story; try " MODE_OPTION " --help");
    for (int i = optind + 1; i < argc; i++)
        if (argv[i][0] == '-')
            return zm_fail(err, "%.100s must come before the story", argv[i]);
    return argc - optind <= 2 ||
           zm_fail(err, "a story and a Blorb at most: '%.500s' is one too many", argv[optind + 2]);
}

static bool starts_with_option(int argc, char **argv)
{
    return argc > 1 && strcmp(argv[1], MODE_OPTION) == 0;
}

bool dfrotz_mode_is_wanted(int argc, char **argv)
{
    return starts_with_option(argc, argv) || strcmp(system_program_name(), "dfrotz") == 0;
}

/* No settings are read, so that a script gives the same result for everyone. */
enum exit_status dfrotz_mode_run(int argc, char **argv)
{
    if (starts_with_option(argc, argv))
        argc--, argv++;
    if (argc == 2 && strcmp(argv[1], "--help") == 0) {
        fputs(help, stdout);
        return EXIT_DONE;
    }
    struct dfrotz_options options = {
        .terminal = { .play = { .like_dfrotz = true,
                                .strict = true,
                                .transcript_width = DEFAULT_WIDTH },
                      .columns = DEFAULT_WIDTH,
                      .rows = DEFAULT_HEIGHT },
    };
    struct zm_error err;
    struct story_file file;
    const char *story;
    if (!take_flags(&options, argc, argv, &err) ||
        !options_take_file_name("the story", argv[optind], &story, &err) ||
        !story_file_open_with(&file, story, argv[optind + 1], &err))
        return options_report_error(EXIT_UNUSABLE, err.message);

    signal(SIGXFSZ, SIG_IGN); /* A save that is too large should fail, not end the game. */
    if (!options.ascii)       /* Otherwise the locale stays C's. */
        terminal_charset_init();
    if (!options.quiet) {
        /* Scripts skip these lines by their number. */
        struct zm_error line; /* It makes the name safe to print. */
        zm_set_error(&line, "%s", story);
        printf("Using normal formatting.\nLoading %s.\n", line.message);
    }
    const enum exit_status status = plain_mode_play(&file, &options.terminal);
    story_file_close(&file);
    return status;
}
