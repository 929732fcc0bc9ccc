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
