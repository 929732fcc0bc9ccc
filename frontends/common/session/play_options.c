#include "frontends/common/session/play_options.h"

bool play_options_take(struct play_options *options, int option, struct zm_error *err)
{
    long long seed;
    switch (option) {
    case OPTION_SEED:
        options->seeded = options_parse_number("--seed", optarg, 0, UINT32_MAX, &seed, err);
        options->seed = options->seeded ? (uint32_t)seed : 0;
        return options->seeded;
    case OPTION_RESTORE:
        return options_take_file_name("--restore", optarg, &options->restore, err);
    case OPTION_COMMANDS:
        return options_take_file_name("--commands", optarg, &options->commands, err);
    case OPTION_TRANSCRIPT:
        return options_take_file_name("--transcript", optarg, &options->transcript, err);
    case OPTION_RESOURCES:
        return options_take_file_name("--resources", optarg, &options->resources, err);
    case OPTION_FRESH:
        return options->fresh = true;
    case OPTION_STRICT:
        return options->strict = true;
    default:
        return false;
    }
}

bool play_options_take_operands(struct play_options *options, int argc, char **argv,
                                const char **story, struct zm_error *err)
{
    const bool has_blorb = argc >= optind + 2 && !options->resources;
    if (has_blorb && argc > optind + 2)
        return zm_fail(err, "one story at a time: '%s' is one too many", argv[optind + 2]);
    return options_take_story_operand(argc - has_blorb, argv, story, err) &&
           (!has_blorb ||
            options_take_file_name("the Blorb", argv[argc - 1], &options->resources, err));
}
