/* millipoint-file: its command line. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/options.h"
#include "frontends/common/base/system.h"
#include "frontends/common/formats/indexed_picture.h"
#include "frontends/files/file_commands.h"

static const char help[] =
    "usage: millipoint-file info FILE [--json]\n"
    "       millipoint-file convert IN OUT [OPTION...]\n"
    "Says what a story, save, picture, font or sheet is, or copies it in another format.\n\n"
    "The kind of IN comes from its content, and of OUT from its extension:\n"
    "  .png .sgx .icn     a picture, a Blorb's cover, or a font's glyphs\n"
    "  .jpg               a Blorb's cover\n"
    "  .z1 to .z8         the story out of a Blorb\n"
    "  .isis .csv .json   a sheet\n"
    "  any other          the contents, out of any Squash file or CPC header\n\n"
    "  --force            replace OUT if it exists\n"
    "  --area WxH+X+Y     only this part of a picture\n"
    "  --colours 4|16     for .sgx and .icn; otherwise as few as it needs\n"
    "  --extract-icon     a FutureOS header's icon, as a picture or .txt\n"
    "  --window OFFSET    draw this window of a SymbOS program; info lists them\n"
    "  --theme NAME       for a window: symbos, modern or high-contrast\n"
    "  --font FONT        for a window: a family, a font file or a .fnt\n"
    "  --password TEXT    opens or protects a sheet; for info too\n"
    "  --machine-id ID    the same, for a sheet that is tied to one machine\n\n"
    "OUT has a CPC header only if one of these is given:\n"
    "  --header SYSTEM    amsdos or futureos\n"
    "  --name NAME.EXT    otherwise from IN's header, or OUT's name\n"
    "  --user N           from 0 to 254\n"
    "  --type TYPE        basic, binary, prowort or a number\n"
    "  --protect          mark the file as protected\n"
    "  --load ADDRESS     in hexadecimal, with any RAM block: 4000 or 4000:C4\n"
    "  --start ADDRESS    the same, for where it runs from\n"
    "  --icon FILE        a picture, or lines of text\n"
    "  --icon-text TEXT   up to 99 characters\n";

enum {
    OPTION_JSON = OPTION_FIRST_LONG,
    OPTION_PASSWORD,
    OPTION_MACHINE_ID,
    OPTION_FORCE,
    OPTION_AREA,
    OPTION_COLOURS,
    OPTION_EXTRACT_ICON,
    OPTION_WINDOW,
    OPTION_WINDOW_THEME,
    OPTION_WINDOW_FONT,
    OPTION_HEADER,
    OPTION_NAME,
    OPTION_USER,
    OPTION_TYPE,
    OPTION_PROTECT,
    OPTION_LOAD,
    OPTION_START,
    OPTION_ICON,
    OPTION_ICON_TEXT,
};

static const struct option info_options[] = {
    { "json", no_argument, NULL, OPTION_JSON },
    { "password", required_argument, NULL, OPTION_PASSWORD },
    { "machine-id", required_argument, NULL, OPTION_MACHINE_ID },
    { 0 },
};

static const struct option convert_options[] = {
    { "password", required_argument, NULL, OPTION_PASSWORD },
    { "machine-id", required_argument, NULL, OPTION_MACHINE_ID },
    { "force", no_argument, NULL, OPTION_FORCE },
    { "area", required_argument, NULL, OPTION_AREA },
    { "colours", required_argument, NULL, OPTION_COLOURS },
    { "extract-icon", no_argument, NULL, OPTION_EXTRACT_ICON },
    { "window", required_argument, NULL, OPTION_WINDOW },
    { "theme", required_argument, NULL, OPTION_WINDOW_THEME },
    { "font", required_argument, NULL, OPTION_WINDOW_FONT },
    { "header", required_argument, NULL, OPTION_HEADER },
    { "name", required_argument, NULL, OPTION_NAME },
    { "user", required_argument, NULL, OPTION_USER },
    { "type", required_argument, NULL, OPTION_TYPE },
    { "protect", no_argument, NULL, OPTION_PROTECT },
    { "load", required_argument, NULL, OPTION_LOAD },
    { "start", required_argument, NULL, OPTION_START },
    { "icon", required_argument, NULL, OPTION_ICON },
    { "icon-text", required_argument, NULL, OPTION_ICON_TEXT },
    { 0 },
};

static bool take_area(struct file_request *request, struct zm_error *err)
{
    char parts[3][16], extra;
    int width, height;
    long long x, y;
    request->has_area =
        sscanf(optarg, "%15[^+]+%15[^+]+%15[^+]%c", parts[0], parts[1], parts[2], &extra) == 3 &&
        options_parse_size("", parts[0], IMAGE_MAX_SIDE, IMAGE_MAX_SIDE, &width, &height, err) &&
        options_parse_number("", parts[1], 0, IMAGE_MAX_SIDE, &x, err) &&
        options_parse_number("", parts[2], 0, IMAGE_MAX_SIDE, &y, err);
    if (!request->has_area)
        return zm_fail(err, "--area takes WIDTHxHEIGHT+LEFT+TOP, not '%s'", optarg);
    request->area = (pixman_box32_t){ (int)x, (int)y, (int)x + width, (int)y + height };
    return true;
}

static bool take_colours(struct file_request *request, struct zm_error *err)
{
    request->pen_count = strcmp(optarg, "4") == 0 ? FEW_PENS : MANY_PENS;
    return request->pen_count == FEW_PENS || strcmp(optarg, "16") == 0 ||
           zm_fail(err, "--colours takes 4 or 16, not '%s'", optarg);
}

static bool take_window(struct window_options *window, struct zm_error *err)
{
    char *end;
    window->offset = strtoul(optarg, &end, strncasecmp(optarg, "0x", 2) == 0 ? 16 : 10);
    window->wanted = *optarg >= '0' && *optarg <= '9' && *end == '\0';
    return window->wanted ||
           zm_fail(err, "--window takes an offset such as 0x2D75, not '%s'", optarg);
}

static bool take_text(const char **text)
{
    *text = optarg;
    return true;
}

static bool take_header_option(struct header_options *header, int option)
{
    switch (option) {
    case OPTION_HEADER:
        return take_text(&header->system);
    case OPTION_NAME:
        return take_text(&header->name);
    case OPTION_USER:
        return take_text(&header->user);
    case OPTION_TYPE:
        return take_text(&header->type);
    case OPTION_LOAD:
        return take_text(&header->load);
    case OPTION_START:
        return take_text(&header->start);
    case OPTION_ICON:
        return take_text(&header->icon);
    case OPTION_ICON_TEXT:
        return take_text(&header->icon_text);
    case OPTION_PROTECT:
        return header->protect = true;
    default:
        return false;
    }
}

static bool take_option(struct file_request *request, int option, struct zm_error *err)
{
    switch (option) {
    case OPTION_JSON:
        return request->json = true;
    case OPTION_FORCE:
        return request->force = true;
    case OPTION_EXTRACT_ICON:
        return request->extract_icon = true;
    case OPTION_PASSWORD:
        return take_text(&request->keys.password);
    case OPTION_MACHINE_ID:
        return take_text(&request->keys.machine_id);
    case OPTION_WINDOW:
        return take_window(&request->window, err);
    case OPTION_WINDOW_THEME:
        return take_text(&request->window.theme);
    case OPTION_WINDOW_FONT:
        return take_text(&request->window.font);
    case OPTION_AREA:
        return take_area(request, err);
    case OPTION_COLOURS:
        return take_colours(request, err);
    default:
        return take_header_option(&request->header, option);
    }
}

static const struct file_command {
    const char *name, *operands;
    int operand_count;
    const struct option *options;
    bool (*perform)(const struct file_request *request, struct zm_error *err);
} commands[] = {
    { "info", "one file", 1, info_options, info_command_run },
    { "convert", "a file to read and a file to write", 2, convert_options, convert_command_run },
};

static const struct file_command *find_command(int argc, char **argv, struct zm_error *err)
{
    for (size_t i = 0; argc > 1 && i < sizeof commands / sizeof *commands; i++)
        if (strcmp(argv[1], commands[i].name) == 0)
            return &commands[i];
    options_next(argc, argv, "", &(struct option){ 0 }, help, err); /* For --help and --version. */
    zm_set_error(err, "expected info or convert first; try --help");
    return NULL;
}

/* To getopt, the command is the name of the program. */
static bool read_request(const struct file_command *command, int argc, char **argv,
                         struct file_request *request, struct zm_error *err)
{
    int option;
    while ((option = options_next(argc, argv, "", command->options, help, err)) != -1)
        if (!take_option(request, option, err))
            return false;
    if (argc - optind != command->operand_count || !*argv[optind] || !*argv[argc - 1])
        return zm_fail(err, "%s takes %s; try --help", command->name, command->operands);
    request->in = argv[optind];
    request->out = argv[optind + 1];
    return true;
}

int main(int argc, char **argv)
{
    system_hold_standard_streams();
    struct zm_error err;
    struct file_request request = { 0 };
    const struct file_command *command = find_command(argc, argv, &err);
    const bool done =
        command && read_request(command, argc - 1, argv + 1, &request, &err) &&
        command->perform(&request, &err) &&
        ((fflush(stdout) == 0 && !ferror(stdout)) || fail_with_errno(&err, "standard output"));
    if (!done)
        return options_report_error(EXIT_UNUSABLE, err.message);
    return EXIT_DONE;
}
