/* Reads and checks the command line of millipoint-test, and runs the command that it names. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "frontends/common/base/system.h"
#include "frontends/regress/test_commands.h"

enum { MAX_JOBS = 256, MAX_SHARDS = 100000, PNG_WIDTH = 800, PNG_HEIGHT = 600 };
enum { DEFAULT_TURNS = 100000, MAX_TURNS = 2000000000 };

static const char help[] =
    "usage: millipoint-test snap STORY [--commands FILE] [--format FORMAT] [-o FILE]\n"
    "       millipoint-test record STORY --commands FILE [--output] -o NAME.screens\n"
    "       millipoint-test run FILE...\n"
    "       millipoint-test explore STORY [--commands FILE] [--turns N] [-o FOLDER]\n"
    "Tests what a Z-code story shows on the screen.\n\n"
    "snap shows the screen after the commands; record writes a test of every screen.\n"
    "  --commands FILE    a command on each line; - is standard input\n"
    "  --restore SAVE     start from a saved game\n"
    "  --size COLSxROWS   as a terminal of this size shows it; 80x24 if not given\n"
    "  --pixels WxH       as millipoint-fb shows it, in real fonts\n"
    "  --font NAME        for snap in pixels: a family, a font file or a SymbOS .fnt\n"
    "  --resources BLORB  pictures and sounds, if not in or beside the story\n"
    "  --seed N           for random numbers; 1 if not given\n"
    "  --format FORMAT    for snap: text, styled, json, png, isis or world\n"
    "  --output           for record: all that each turn prints, not screens\n"
    "  --mask WHAT        for record: text, a /pattern/ or cells to ignore\n"
    "  --force            for record: replace a test that exists\n\n"
    "run runs .screens files and RegTest scripts, and reports in TAP.\n"
    "  --story STORY      in place of the one that they name\n"
    "  --seed N, --size COLSxROWS   likewise\n"
    "  --test NAME        only the tests of this name, which may have * and ?\n"
    "  --list             name the tests, and run none\n"
    "  --verbose          show all that is played, and differences in full\n"
    "  --update           accept the output and screens as they are now\n"
    "  -j, --jobs N       tests at a time; one for each processor if not given\n"
    "  --shard I/N        only every Nth test, from the Ith\n"
    "  --strict           fail on faults that are normally let pass, and Inform's errors\n"
    "  --coverage FILE    write which routines and lines were run, in lcov's format\n"
    "  --junit FILE       report in JUnit XML too\n\n"
    "explore plays by itself, and reports faults, Inform's errors and endless loops.\n"
    "  --commands FILE    a walkthrough, to go on from each of its prompts\n"
    "  --turns N          how many commands to try; 100000 if not given\n"
    "  -o FOLDER          for a test of each finding; STORY.findings if not given\n"
    "  --seed N, --restore SAVE, -j N, --strict   as above\n\n"
    "  --debug-info FILE  Inform's debugging file, if not gameinfo.dbg beside the story\n"
    "  --budget N         fail a story that runs N instructions without a prompt\n";

enum {
    OPTION_SIZE = OPTION_FIRST_OWN,
    OPTION_PIXELS,
    OPTION_FONT,
    OPTION_FORMAT,
    OPTION_BUDGET,
    OPTION_STORY,
    OPTION_UPDATE,
    OPTION_SHARD,
    OPTION_JUNIT,
    OPTION_FORCE,
    OPTION_DEBUG_INFO,
    OPTION_COVERAGE,
    OPTION_RECORD_OUTPUT,
    OPTION_MASK,
    OPTION_TEST,
    OPTION_LIST,
    OPTION_VERBOSE,
    OPTION_TURNS,
};

/* clang-format off */
#define PLAYBACK_OPTIONS                                        \
    { "commands",  required_argument, NULL, OPTION_COMMANDS },  \
    { "resources", required_argument, NULL, OPTION_RESOURCES }, \
    { "seed",      required_argument, NULL, OPTION_SEED },      \
    { "size",      required_argument, NULL, OPTION_SIZE },      \
    { "pixels",    required_argument, NULL, OPTION_PIXELS },    \
    { "budget",    required_argument, NULL, OPTION_BUDGET },    \
    { "debug-info", required_argument, NULL, OPTION_DEBUG_INFO }, \
    { "restore",   required_argument, NULL, OPTION_RESTORE }
/* clang-format on */

static const struct option snap_options[] = {
    { "font", required_argument, NULL, OPTION_FONT },
    { "format", required_argument, NULL, OPTION_FORMAT },
    { "output", required_argument, NULL, 'o' },
    PLAYBACK_OPTIONS,
    { 0 },
};

/* choose_meaning_of_output() may change the first. */
static struct option record_options[] = {
    { "output", required_argument, NULL, 'o' },
    { "mask", required_argument, NULL, OPTION_MASK },
    PLAYBACK_OPTIONS,
    { "force", no_argument, NULL, OPTION_FORCE },
    { 0 },
};

static const struct option run_options[] = {
    { "story", required_argument, NULL, OPTION_STORY },
    { "seed", required_argument, NULL, OPTION_SEED },
    { "size", required_argument, NULL, OPTION_SIZE },
    { "test", required_argument, NULL, OPTION_TEST },
    { "list", no_argument, NULL, OPTION_LIST },
    { "verbose", no_argument, NULL, OPTION_VERBOSE },
    { "update", no_argument, NULL, OPTION_UPDATE },
    { "jobs", required_argument, NULL, 'j' },
    { "shard", required_argument, NULL, OPTION_SHARD },
    { "strict", no_argument, NULL, OPTION_STRICT },
    { "debug-info", required_argument, NULL, OPTION_DEBUG_INFO },
    { "coverage", required_argument, NULL, OPTION_COVERAGE },
    { "junit", required_argument, NULL, OPTION_JUNIT },
    { "budget", required_argument, NULL, OPTION_BUDGET },
    { 0 },
};

static const struct option explore_options[] = {
    { "commands", required_argument, NULL, OPTION_COMMANDS },
    { "turns", required_argument, NULL, OPTION_TURNS },
    { "seed", required_argument, NULL, OPTION_SEED },
    { "restore", required_argument, NULL, OPTION_RESTORE },
    { "jobs", required_argument, NULL, 'j' },
    { "strict", no_argument, NULL, OPTION_STRICT },
    { "debug-info", required_argument, NULL, OPTION_DEBUG_INFO },
    { "budget", required_argument, NULL, OPTION_BUDGET },
    { "output", required_argument, NULL, 'o' },
    { 0 },
};

static bool take_size(struct headless_setup *setup, bool in_pixels, struct zm_error *err)
{
    if (setup->width > 0 && setup->in_pixels != in_pixels)
        return zm_fail(err, "give --size or --pixels, not both");
    setup->in_pixels = in_pixels;
    return headless_parse_size(setup, in_pixels ? "--pixels" : "--size", optarg, err);
}

static bool find_format(const char *name, enum snap_format *format)
{
    static const char *const names[] = { "text", "styled", "json", "png", "isis", "world" };
    for (enum snap_format each = FORMAT_TEXT; each <= FORMAT_WORLD; each++)
        if (strcasecmp(name, names[each]) == 0) {
            *format = each;
            return true;
        }
    return false;
}

static bool take_shard(struct test_request *request, struct zm_error *err)
{
    const char *slash = strchr(optarg, '/');
    char *first = string_copy(optarg, strcspn(optarg, "/"));
    long long shard, shards;
    const bool valid = slash && options_parse_number("", slash + 1, 1, MAX_SHARDS, &shards, err) &&
                       options_parse_number("", first, 1, shards, &shard, err);
    free(first);
    if (!valid)
        return zm_fail(err, "--shard takes I/N, with I from 1 to N, not '%s'", optarg);
    request->shard = (int)shard - 1;
    request->shards = (int)shards;
    return true;
}

/* The shell has taken the quotes from a text, so whatever is no pattern and no area is one. */
static bool take_mask(struct test_request *request, struct zm_error *err)
{
    const bool stands_as_given = screens_check_mask(optarg, err);
    const char *quote = stands_as_given || *optarg == '/' ? "" : "\"";
    struct zm_buffer mask = { 0 };
    zm_buffer_format(&mask, "%s%s%s", quote, optarg, quote);
    const char *text = string_of(&mask);
    request->masks = array_grow(request->masks, request->mask_count, sizeof *request->masks);
    request->masks[request->mask_count++] = string_copy(text, mask.size);
    const bool valid =
        strpbrk(text, "\r\n") ? zm_fail(err, "expected one line") : screens_check_mask(text, err);
    zm_buffer_free(&mask);
    if (!valid)
        zm_name_subject(err, "--mask");
    return valid;
}

static bool take_option(struct test_request *request, int option, struct zm_error *err)
{
    long long number = 0;
    bool valid;
    switch (option) {
    case OPTION_SEED:
        valid = options_parse_number("--seed", optarg, 0, UINT32_MAX, &number, err);
        request->setup.seed = request->run.seed = (uint32_t)number;
        request->run.has_seed = true;
        return valid;
    case OPTION_BUDGET:
        valid = options_parse_number("--budget", optarg, 1, MAX_BUDGET, &number, err);
        request->setup.budget = request->run.budget = number;
        return valid;
    case OPTION_TURNS:
        return options_parse_number("--turns", optarg, 1, MAX_TURNS, &request->turns, err);
    case 'j':
        valid = options_parse_number("-j", optarg, 1, MAX_JOBS, &number, err);
        request->jobs = (int)number;
        return valid;
    case OPTION_SIZE:
    case OPTION_PIXELS:
        return take_size(&request->setup, option == OPTION_PIXELS, err);
    case OPTION_FORMAT:
        request->has_format = true;
        return find_format(optarg, &request->format) ||
               zm_fail(err, "--format takes text, styled, json, png, isis or world, not '%s'",
                       optarg);
    case OPTION_FORCE:
        return request->force = true;
    case OPTION_RECORD_OUTPUT:
        return request->records_output = true;
    case OPTION_MASK:
        return take_mask(request, err);
    case OPTION_TEST:
        request->tests = array_grow(request->tests, request->test_count, sizeof *request->tests);
        request->tests[request->test_count++] = optarg;
        return true;
    case OPTION_LIST:
        return request->list = true;
    case OPTION_VERBOSE:
        return request->run.verbose = true;
    case OPTION_RESTORE:
        return options_take_file_name("--restore", optarg, &request->setup.start, err);
    case OPTION_FONT:
        return options_take_file_name("--font", optarg, &request->setup.font, err);
    case OPTION_RESOURCES:
        return options_take_file_name("--resources", optarg, &request->setup.resources, err);
    case OPTION_SHARD:
        return take_shard(request, err);
    case OPTION_COMMANDS:
        return options_take_file_name("--commands", optarg, &request->commands, err);
    case 'o':
        return options_take_file_name("-o", optarg, &request->output, err);
    case OPTION_STORY:
        return options_take_file_name("--story", optarg, &request->run.story, err);
    case OPTION_STRICT:
        return request->run.strict = true;
    case OPTION_DEBUG_INFO:
        request->setup.debug_info = optarg;
        return options_take_file_name("--debug-info", optarg, &request->run.coverage.debug_info,
                                      err) &&
               (access(optarg, F_OK) == 0 || fail_with_errno(err, optarg));
    case OPTION_COVERAGE:
        return options_take_file_name("--coverage", optarg, &request->run.coverage.path, err);
    case OPTION_JUNIT:
        return options_take_file_name("--junit", optarg, &request->junit, err);
    case OPTION_UPDATE:
        return request->run.update = true;
    default:
        return false;
    }
}

static bool check_play(struct test_request *request, struct zm_error *err)
{
    struct headless_setup *setup = &request->setup;
    if (request->file_count != 1 || *request->files[0] == '\0')
        return zm_fail(err, "expected one story; try --help");
    setup->story = request->files[0];
    if (file_is_same(request->output, setup->story) ||
        file_is_same(request->output, setup->start) ||
        file_is_same(request->output, request->commands) ||
        file_is_same(request->output, setup->debug_info))
        return zm_fail(err, "%s: -o would replace a file that is being read", request->output);

    const bool is_png = request->format == FORMAT_PNG;
    if (setup->width == 0) {
        setup->in_pixels = is_png || setup->font;
        setup->width = setup->in_pixels ? PNG_WIDTH : headless_default_setup.width;
        setup->height = setup->in_pixels ? PNG_HEIGHT : headless_default_setup.height;
    }
    if ((is_png || setup->font) && !setup->in_pixels)
        return zm_fail(err, "%s takes --pixels, not --size", is_png ? "--format png" : "--font");
    return true;
}

static bool check_snap(struct test_request *request, struct zm_error *err)
{
    const char *extension = request->output ? strrchr(request->output, '.') : NULL;
    if (extension && strcmp(extension, ".screens") == 0)
        return zm_fail(err, "%s: snap does not write tests; record does", request->output);
    if (extension && !request->has_format)
        find_format(extension + 1, &request->format);
    if (request->format == FORMAT_WORLD && !request->has_format)
        request->format = FORMAT_TEXT; /* It is JSON, so it has no extension of its own. */
    request->setup.knows_world = request->format == FORMAT_WORLD;
    return check_play(request, err);
}

static bool has_contents(const char *path)
{
    struct stat status;
    return path && stat(path, &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0;
}

static bool check_record(struct test_request *request, struct zm_error *err)
{
    if (!check_play(request, err))
        return false;
    request->setup.strict = true; /* So that a fault is not recorded in silence. */
    if (!request->commands || !request->output)
        return zm_fail(err, "record needs --commands FILE and -o FILE");
    return request->force || !has_contents(request->output) ||
           zm_fail(
               err,
               "%s: it exists already; --force replaces it, and run --update renews its screens",
               request->output);
}

static bool file_starts_with(const char *path, const char *start)
{
    FILE *file = fopen(path, "re");
    if (!file)
        return false;
    while (*start && fgetc(file) == *start)
        start++;
    fclose(file);
    return *start == '\0';
}

static void choose_jobs(struct test_request *request)
{
    const long processors = sysconf(_SC_NPROCESSORS_ONLN);
    if (request->jobs == 0)
        request->jobs = processors < 1 ? 1 : processors > MAX_JOBS ? MAX_JOBS : (int)processors;
}

static bool check_explore(struct test_request *request, struct zm_error *err)
{
    struct stat status;
    choose_jobs(request);
    request->turns = request->turns > 0 ? request->turns : DEFAULT_TURNS;
    if (request->output && stat(request->output, &status) == 0 && !S_ISDIR(status.st_mode))
        return zm_fail(err, "%s: -o takes a folder, and this is a file", request->output);
    return check_play(request, err);
}

static bool check_run(struct test_request *request, struct zm_error *err)
{
    choose_jobs(request);
    request->run.columns = request->setup.width;
    request->run.rows = request->setup.height;
    if (request->run.update && (request->run.has_seed || request->run.columns > 0))
        return zm_fail(err, "--update with --seed or --size would write tests that fail without "
                            "it; change the setting in the file");
    /* In "--junit *.screens", the first test is taken for the report's name. */
    if (has_contents(request->junit) && !file_starts_with(request->junit, "<"))
        return zm_fail(err, "%s: --junit would replace a file that is not a report",
                       request->junit);
    const char *coverage = request->run.coverage.path;
    if (has_contents(coverage) && !file_starts_with(coverage, "TN:"))
        return zm_fail(err, "%s: --coverage would replace a file that is not a report", coverage);
    return request->file_count > 0 || zm_fail(err, "expected files of tests to run; try --help");
}

static const struct test_command {
    const char *name, *letters;
    const struct option *options;
    bool (*check)(struct test_request *request, struct zm_error *err);
    enum exit_status (*perform)(const struct test_request *request);
} commands[] = {
    { "snap", "o:", snap_options, check_snap, snap_command_run },
    { "record", "o:", record_options, check_record, record_command_run },
    { "run", "j:", run_options, check_run, run_command_run },
    { "explore", "j:o:", explore_options, check_explore, explore_command_run },
};

static const struct test_command *find_command(int argc, char **argv, struct zm_error *err)
{
    for (size_t i = 0; argc > 1 && i < COUNT_OF(commands); i++)
        if (strcmp(argv[1], commands[i].name) == 0)
            return &commands[i];
    options_next(argc, argv, "", &(struct option){ 0 }, help, err); /* For --help and --version. */
    zm_set_error(err, "expected snap, record, run or explore first; try --help");
    return NULL;
}

/* `--output FILE` is the long form of -o. For record, `--output` is also a switch: it is that when
 * -o names the file, and no word but the story is left over to be its value. */
static void choose_meaning_of_output(int argc, char **argv)
{
    bool has_o = false;
    int words = 0;
    for (int i = 1; i < argc; i++) {
        has_o |= string_starts_with(argv[i], "-o");
        words += argv[i][0] != '-';
        bool takes_next = strcmp(argv[i], "-o") == 0;
        for (const struct option *option = record_options + 1; option->name; option++)
            takes_next |= option->has_arg && string_starts_with(argv[i], "--") &&
                          strcmp(argv[i] + 2, option->name) == 0;
        i += takes_next;
    }
    for (int i = 1; i < argc; i++)
        has_o &= !string_starts_with(argv[i], "--output=");
    if (has_o && words <= 1)
        record_options[0] = (struct option){ "output", no_argument, NULL, OPTION_RECORD_OUTPUT };
}

static void release_request(struct test_request *request)
{
    for (size_t i = 0; i < request->mask_count; i++)
        free(request->masks[i]);
    free(request->masks);
    free(request->tests);
}

static bool read_request(const struct test_command *command, int argc, char **argv,
                         struct test_request *request, struct zm_error *err)
{
    *request = (struct test_request){ .setup = headless_default_setup, .shards = 1 };
    request->setup.width = 0; /* Not given yet. */
    argc--, argv++;           /* To getopt, the command is the name of the program. */
    if (command->options == record_options)
        choose_meaning_of_output(argc, argv);
    int option;
    while ((option = options_next(argc, argv, command->letters, command->options, help, err)) != -1)
        if (!take_option(request, option, err))
            return false;
    request->files = argv + optind;
    request->file_count = (size_t)(argc - optind);
    return command->check(request, err);
}

int main(int argc, char **argv)
{
    system_hold_standard_streams();
    /* ICU and fontconfig read the locale for themselves, and results must not depend on it. */
    setenv("LC_ALL", "C", 1);
    unsetenv("FC_LANG");

    struct zm_error err;
    struct test_request request = { 0 };
    const struct test_command *command = find_command(argc, argv, &err);
    const enum exit_status status = command && read_request(command, argc, argv, &request, &err)
                                        ? command->perform(&request)
                                        : options_report_error(EXIT_UNUSABLE, err.message);
    release_request(&request);
    if (fflush(stdout) == 0 && !ferror(stdout))
        return status;
    file_set_errno_message(&err, "standard output");
    return options_report_error(EXIT_UNUSABLE, err.message);
}
