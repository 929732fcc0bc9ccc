#include "frontends/common/base/options.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/system.h"

static const char *last_argument = "";

const char *options_last_argument(void)
{
    return last_argument;
}

static bool is_spelt_in_full(const char *argument, const struct option *option)
{
    return strcspn(argument + 2, "=") == strlen(option->name);
}

static void answer_about_program(const char *argument, const char *help)
{
    if (strcmp(argument, "-h") == 0 || strcmp(argument, "--help") == 0)
        fputs(help, stdout);
    else if (strcmp(argument, "-V") == 0 || strcmp(argument, "--version") == 0)
        printf("%s %s\n", system_program_name(), PACKAGE_VERSION);
    else
        return;
    exit(EXIT_DONE);
}

/* Afterwards optind cannot tell: it may or may not have moved past a run of letters. */
static const char *upcoming_option(int argc, char **argv)
{
    for (int i = optind; i < argc; i++)
        if (argv[i][0] == '-' && argv[i][1] != '\0')
            return argv[i];
    return "";
}

int options_next(int argc, char **argv, const char *letters, const struct option *options,
                 const char *help, struct zm_error *err)
{
    char quiet_letters[32];
    snprintf(quiet_letters, sizeof quiet_letters, ":%s", letters);
    const char *argument = last_argument = upcoming_option(argc, argv);
    int index = -1;
    const int option = getopt_long(argc, argv, quiet_letters, options, &index);
    if (option == -1)
        return option;
    if (option == ':') {
        zm_set_error(err, "%s needs a value", argument);
        return '?';
    }
    if (option != '?' && (index < 0 || is_spelt_in_full(argument, &options[index])))
        return option;
    answer_about_program(argument, help);
    zm_set_error(err, "%s is not an option; try --help", argument);
    return '?';
}

/* Reads digits only: no sign, no spaces. */
static bool read_number(const char **text, long long least, long long most, long long *number)
{
    if (!isdigit((unsigned char)**text))
        return false;
    char *end;
    *number = strtoll(*text, &end, 10);
    *text = end;
    return *number >= least && *number <= most;
}

bool options_parse_number(const char *what, const char *text, long long least, long long most,
                          long long *number, struct zm_error *err)
{
    const char *rest = text;
    if (read_number(&rest, least, most, number) && *rest == '\0')
        return true;
    return zm_fail(err, "%s takes a whole number from %lld to %lld, not '%s'", what, least, most,
                   text);
}

bool options_parse_size(const char *what, const char *text, int most_wide, int most_high,
                        int *width, int *height, struct zm_error *err)
{
    const char *rest = text;
    long long across, down;
    if (!read_number(&rest, 1, most_wide, &across) || tolower((unsigned char)*rest++) != 'x' ||
        !read_number(&rest, 1, most_high, &down) || *rest != '\0')
        return zm_fail(err, "%s takes WIDTHxHEIGHT, from 1x1 to %dx%d, not '%s'", what, most_wide,
                       most_high, text);
    *width = (int)across;
    *height = (int)down;
    return true;
}

bool options_take_file_name(const char *what, const char *text, const char **name,
                            struct zm_error *err)
{
    *name = text;
    return *text != '\0' || zm_fail(err, "%s needs a file name, and this one is empty", what);
}

bool options_take_story_operand(int argc, char **argv, const char **story, struct zm_error *err)
{
    *story = NULL;
    if (optind + 1 < argc)
        return zm_fail(err, "one story at a time: '%s' is one too many", argv[optind + 1]);
    return optind >= argc || options_take_file_name("the story", argv[optind], story, err);
}

enum exit_status options_report_error(enum exit_status status, const char *message)
{
    struct zm_error safe; /* The message may quote a story or a file. */
    zm_set_error(&safe, "%s", message);
    fflush(stdout);
    fprintf(stderr, "%s: %s\n", system_program_name(), safe.message);
    return status;
}
